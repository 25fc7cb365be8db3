using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Checking;

/// <summary>What a layout costs and what is wrong with it.</summary>
public sealed record Verdict(IReadOnlyList<Violation> Faults)
{
    public bool IsValid => Faults.Count == 0;

    /// <summary>The text of each fault.</summary>
    public IReadOnlyList<string> Violations => [.. Faults.Select(fault => fault.Text)];

    /// <summary>The modules that the layout leaves empty, though a pipe or a rule counts on them.</summary>
    public IReadOnlyList<Occupancy> Emptied { get; init; } = [];

    /// <summary>Valid, and with nothing <see cref="Emptied"/>. A search keeps no other layout.</summary>
    public bool IsSound => IsValid && Emptied.Count == 0;

    /// <summary>Null when the layout is not of this project.</summary>
    public PlacedPlant? Plant { get; init; }

    /// <summary>Null when the layout is not of this project, or is a partition alone.</summary>
    public LayoutCost? Cost { get; init; }

    /// <summary>The cost again, with each routed pipe at its routed length; null unless routing has run.</summary>
    public LayoutCost? RoutedCost { get; init; }

    /// <summary>The cost per metre, with the pipe factor, of the pipes between modules.</summary>
    public double Cut { get; init; }

    /// <summary>
    /// What each module that holds equipment costs on its own, by id: its area, decks and supports, the pipes between
    /// its items, and their pipes to the rack.
    /// </summary>
    public IReadOnlyDictionary<string, LayoutCost> ModuleCosts { get; init; } = new Dictionary<string, LayoutCost>();

    /// <summary>The hull's area and the pipes that no module's cost has, unweighted; null off a hull.</summary>
    public LayoutCost? HullCost { get; init; }

    /// <summary>The whole plant's cost under <see cref="Projects.ObjectiveWeights"/>.</summary>
    public double? Objective { get; init; }

    public IReadOnlyList<RuleOutcome> Rules { get; init; } = [];
}
