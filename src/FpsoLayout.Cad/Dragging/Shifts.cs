using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Dragging;

/// <summary>Displacements in metres, which are alike within a millimetre.</summary>
internal static class Shifts
{
    public const double Millimetre = 1e-3;

    public static bool IsLike(this Point3 shift, Point3 other) => (shift - other).Length() <= Millimetre;

    public static bool IsNone(this Point3 shift) => shift.IsLike(default);

    /// <summary>A coordinate that is moved comes to a whole millimetre; one that is not stays as it is.</summary>
    public static double Moved(double coordinate, double by) =>
        Math.Abs(by) <= Millimetre ? coordinate : Math.Round(coordinate + by, 3) + 0.0;
}
