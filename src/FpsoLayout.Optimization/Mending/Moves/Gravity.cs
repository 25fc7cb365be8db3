namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>Holds a centre of gravity near a line.</summary>
internal static class Gravity
{
    /// <summary>Weights are rounded to this many parts of their total, which shifts the centre by microns.</summary>
    private const long Shares = 1_000_000;

    /// <param name="masses">Each with twice its offset from the line, so that half a length stays whole.</param>
    public static void NeedWithin(
        Constraints model, IEnumerable<(double Tonnes, Measure DoubleOffset)> masses, double total, double distance)
    {
        if (total > 0)
        {
            var moment = Measure.Sum(
                [.. masses.Select(mass => mass.DoubleOffset.Times((long)Math.Round(Shares * mass.Tonnes / total)))]);
            model.NeedWithin(moment, ((Measure)distance).Times(2 * Shares), scale: 2 * Shares);
        }
    }
}
