namespace FpsoLayout.Optimization.Searching;

/// <summary>The exact searches count whole micrometres, so that touching boxes never overlap by a rounding error.</summary>
internal static class Grid
{
    public const double PerMetre = 1e6;

    public static long Of(double metres) => (long)Math.Round(metres * PerMetre);

    /// <summary>For sizes and gaps: rounding them up could rule out a layout that just fits.</summary>
    public static long AtMost(double metres) => (long)Math.Floor((metres * PerMetre) + 1e-3);

    public static double Metres(long units) => units / PerMetre;
}
