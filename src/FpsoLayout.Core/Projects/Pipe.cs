namespace FpsoLayout.Core.Projects;

/// <summary>A line between two ends, each an item or a module.</summary>
public sealed record Pipe(string Id, string From, string To, double CostPerMetre)
{
    public string? FromNozzle { get; init; }

    public string? ToNozzle { get; init; }

    /// <summary>Outside diameter in metres, which routing keeps clear.</summary>
    public double? Diameter { get; init; }

    /// <summary>The line must drain, so its route may not fall and then rise again.</summary>
    public bool NoPockets { get; init; }

    /// <summary>Nominal size in inches.</summary>
    public double? Size { get; init; }

    public string? Class { get; init; }
}
