namespace FpsoLayout.Core.Layouts;

public enum Stage
{
    Partition,
    Equipment,
    Modules,

    /// <summary>The whole plant as one: its objective and its bound are the plant's.</summary>
    Plant,
}

/// <summary>What one search found and what it proved.</summary>
/// <param name="Module">The module that an equipment search laid out.</param>
/// <param name="IsOptimal">Proven to a relative gap of 1e-6.</param>
public sealed record SearchRecord(
    Stage Stage, string? Module, bool IsOptimal, double Objective, double LowerBound, double Seconds)
{
    /// <summary>A digest of the search's input, by which a later run knows that it need not search again.</summary>
    public string? Fingerprint { get; init; }
}
