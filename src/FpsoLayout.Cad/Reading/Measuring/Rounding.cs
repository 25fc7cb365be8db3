using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Measuring;

/// <summary>Takes the noise of turning, scaling and survey-sized coordinates off measured metres.</summary>
internal static class Rounding
{
    private const double Noise = 3e-6;

    /// <summary>To a tenth of a millimetre if only noise is lost by that, else to a micrometre.</summary>
    public static double Clean(double metres) =>
        (Math.Round(metres, 4) is var round && Math.Abs(round - metres) <= Noise ? round : Math.Round(metres, 6)) + 0.0;

    public static Point3 Clean(Point3 metres) => new(Clean(metres.X), Clean(metres.Y), Clean(metres.Z));
}
