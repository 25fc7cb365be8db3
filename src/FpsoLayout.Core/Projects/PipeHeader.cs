namespace FpsoLayout.Core.Projects;

/// <summary>A main along the pipe rack, such as the flare's, into which pipes tee.</summary>
/// <param name="Size">Nominal size in inches.</param>
public sealed record PipeHeader(string Id, double Size, double CostPerMetre)
{
    public string? Class { get; init; }

    /// <summary>Whether all that flow into it must drain, and join it from above.</summary>
    public bool NoPockets { get; init; }

    /// <summary>For spacing, drawing and counting it like any other line. Both its ends are itself.</summary>
    public Pipe ToPipe() => new(Id, Id, Id, CostPerMetre) { Size = Size, Class = Class };
}
