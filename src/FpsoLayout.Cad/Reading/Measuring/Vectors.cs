using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Measuring;

internal static class Vectors
{
    public static Point3 AlongX { get; } = new(1, 0, 0);

    public static Point3 Up { get; } = new(0, 0, 1);

    public static double Dot(this Point3 a, Point3 b) => (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z);

    public static Point3 Cross(this Point3 a, Point3 b) =>
        new((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X));

    public static double Length(this Point3 a) => Math.Sqrt(a.Dot(a));

    public static Point3 Unit(this Point3 a) => a * (1 / a.Length());

    public static Point3 InPlan(this Point3 a) => a with { Z = 0 };

    public static bool IsFinite(this Point3 a) => double.IsFinite(a.Dot(a));

    public static Box Extent(this IEnumerable<Point3> points) =>
        points.Select(point => new Box(point, point)).Aggregate((a, b) => a.Union(b));

    /// <summary>Of a direction in plan and its three quarter turns, the one nearest to the world's x.</summary>
    public static Point3 TurnedTowardsX(this Point3 direction) =>
        Orientation.All.Take(4).Select(turn => turn.Apply(direction)).MaxBy(turned => turned.X);

    /// <summary>
    /// The point from <paramref name="a"/> to <paramref name="b"/> that is nearest to <paramref name="point"/>.
    /// </summary>
    public static Point3 NearestOn(this Point3 point, Point3 a, Point3 b) =>
        a == b ? a : a + ((b - a) * Math.Clamp((point - a).Dot(b - a) / (b - a).Dot(b - a), 0, 1));
}
