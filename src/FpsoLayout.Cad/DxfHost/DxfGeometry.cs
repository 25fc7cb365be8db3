using FpsoLayout.Core.Geometry;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>The DXF library knows nothing of Core, so each has its own points and boxes.</summary>
internal static class DxfGeometry
{
    public static Point3 ToPoint(this Vec point) => new(point.X + 0.0, point.Y + 0.0, point.Z + 0.0);

    public static Box ToBox(this Bounds bounds) => new(bounds.Min.ToPoint(), bounds.Max.ToPoint());

    /// <summary>Rounded, so that 2.5 m is not written as 2499.9999999999995 mm.</summary>
    public static double InUnits(this double metres, double metresPerUnit) => Math.Round(metres / metresPerUnit, 9);

    public static Vec InUnits(this Point3 point, double metresPerUnit) =>
        new(point.X.InUnits(metresPerUnit), point.Y.InUnits(metresPerUnit), point.Z.InUnits(metresPerUnit));

    public static Bounds InUnits(this Box box, double metresPerUnit) =>
        new(box.Min.InUnits(metresPerUnit), box.Max.InUnits(metresPerUnit));
}
