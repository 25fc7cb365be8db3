namespace FpsoLayout.Core.Projects;

/// <summary>A line that flows from one end to another: an item, module, structure or header, or the rack.</summary>
public sealed record Pipe(string Id, string From, string To, double CostPerMetre)
{
    /// <summary>The end of a line that leaves by the pipe rack, unless an item or a module has this id.</summary>
    public const string Rack = "rack";

    public string? FromNozzle { get; init; }

    public string? ToNozzle { get; init; }

    /// <summary>The cost of pumping along a level metre.</summary>
    public double PumpingPerMetre { get; init; }

    /// <summary>The cost of pumping for each metre that its end is above its start.</summary>
    public double LiftPerMetre { get; init; }

    /// <summary>The id of the line that this one tees into. It still has two ends of its own, and their cost.</summary>
    public string? BranchOf { get; init; }

    /// <summary>Outside diameter in metres, which routing keeps clear.</summary>
    public double? Diameter { get; init; }

    /// <summary>The line must drain, so its route may not fall and then rise again.</summary>
    public bool NoPockets { get; init; }

    /// <summary>Nominal size in inches.</summary>
    public double? Size { get; init; }

    public string? Class { get; init; }

    /// <summary>Decides where it leaves a vessel that has no nozzle for it.</summary>
    public Phase? Phase { get; init; }
}

public enum Phase
{
    Gas,
    Liquid,
}
