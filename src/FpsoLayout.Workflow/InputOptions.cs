using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow;

/// <summary>What a run says in place of its input files.</summary>
public sealed record InputOptions
{
    /// <summary>The drawings' units, in place of those that they state.</summary>
    public double? MetresPerUnit { get; init; }

    /// <summary>The model to read of a DGN file, in place of its default one.</summary>
    public string? Model { get; init; }

    /// <summary>The weight of pipe against area on the hull, from 0 to 1, in place of the project's.</summary>
    public double? Alpha { get; init; }

    /// <summary>A layout file to compare with. If it is valid, the result is never dearer.</summary>
    public string? Baseline { get; init; }

    /// <summary>
    /// What to leave out of what the drawing remembers: inputs by their names, "alpha", "units" or "layout".
    /// </summary>
    public IReadOnlyList<string> Forget { get; init; } = [];

    /// <summary>To try how the drawing would read if it remembered this.</summary>
    internal RememberedInput? InPlaceOfMemory { get; init; }

    internal void ThrowIfOutOfRange()
    {
        if (Alpha is { } alpha and not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(Alpha), alpha, "Alpha must be from 0 to 1.");
        }

        if (MetresPerUnit is { } unit and not (> 0 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(nameof(MetresPerUnit), unit, "A unit must be a positive length.");
        }
    }
}
