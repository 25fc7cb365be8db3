namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// The exact searches count whole micrometres, so that touching boxes never overlap by a rounding error.
/// </summary>
internal static class Grid
{
    public const double PerMetre = 1e6;

    /// <summary>
    /// What a layout may use of the judge's tolerance: all but what rounding to the grid may have taken.
    /// </summary>
    public static readonly long Tolerance = Of(Tolerances.Length) - 5;

    /// <summary>
    /// More than the judge forgives any one distance, even between two things that are each off by its tolerance.
    /// Only a search with this tolerance shows that the judge accepts nothing.
    /// </summary>
    public static readonly long GenerousTolerance = (2 * Of(Tolerances.Length)) + 5;

    public static long Of(double metres) => (long)Math.Round(metres * PerMetre);

    /// <summary>For sizes and gaps: rounding them up could rule out a layout that just fits.</summary>
    public static long AtMost(double metres) => (long)Math.Floor((metres * PerMetre) + 1e-3);

    public static double Metres(long units) => units / PerMetre;
}
