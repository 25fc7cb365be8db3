using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Checking;

/// <summary>What a layout costs and what is wrong with it.</summary>
public sealed record Verdict(IReadOnlyList<string> Violations)
{
    public bool IsValid => Violations.Count == 0;

    /// <summary>Null when the layout is not of this project.</summary>
    public PlacedPlant? Plant { get; init; }

    /// <summary>Null when the layout is not of this project, or is a partition alone.</summary>
    public LayoutCost? Cost { get; init; }

    /// <summary>The partition's objective: the cost per metre, with the pipe factor, of the pipes between modules.</summary>
    public double Cut { get; init; }

    /// <summary>The equipment stage's cost of each module that holds any, by id.</summary>
    public IReadOnlyDictionary<string, LayoutCost> ModuleCosts { get; init; } = new Dictionary<string, LayoutCost>();

    /// <summary>The hull's area and the pipes between modules, unweighted; null off a hull.</summary>
    public LayoutCost? HullCost { get; init; }

    /// <summary>On a hull, its cost weighted by alpha; else the total cost.</summary>
    public double? Objective { get; init; }

    public IReadOnlyList<RuleOutcome> Rules { get; init; } = [];
}
