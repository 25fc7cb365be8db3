using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Scenes;

/// <summary>The diamond round a nozzle's point, since a bare point hardly shows. An assumed one has half.</summary>
internal static class NozzleSymbol
{
    public const double Radius = 0.15;

    public static Point3[] At(Point3 centre, bool isAssumed = false) =>
        [.. Orientation.All.Take(isAssumed ? 3 : 4).Select(turn => centre + turn.Apply(new Point3(Radius, 0, 0)))];
}
