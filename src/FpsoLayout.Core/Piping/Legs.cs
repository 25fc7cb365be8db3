using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Piping;

/// <summary>The straight pieces of a square route.</summary>
public static class Legs
{
    /// <summary>Layout files round coordinates to a micrometre.</summary>
    private const double SamePoint = 1e-5;

    public static IEnumerable<Box> Of(IReadOnlyList<Point3> corners) => corners.Zip(corners.Skip(1), Box.Between);

    /// <summary>The ends and the bends, without points that repeat or lie part way along a leg.</summary>
    public static IReadOnlyList<Point3> Corners(IEnumerable<Point3> points)
    {
        var corners = new List<Point3>();
        foreach (Point3 point in points)
        {
            if (corners.Count > 1 && LiesBetween(corners[^1], corners[^2], point))
            {
                corners[^1] = point;
            }
            else if (corners.Count == 0 || point.ManhattanTo(corners[^1]) > SamePoint)
            {
                corners.Add(point);
            }
        }

        return corners;
    }

    /// <summary>In a straight line, since pipes are round; negative by the depth of an overlap.</summary>
    public static double Distance(Box a, Box b)
    {
        double x = Math.Max(0, a.GapTo(b, 0)), y = Math.Max(0, a.GapTo(b, 1)), z = Math.Max(0, a.GapTo(b, 2));
        return x + y + z > 0 ? Math.Sqrt((x * x) + (y * y) + (z * z)) : a.GapTo(b);
    }

    internal static double Distance(Point3 a, Point3 b) => Distance(new Box(a, a), new Box(b, b));

    /// <summary>The axis along which a leg runs.</summary>
    internal static int Axis(Box leg) => leg.Size.X >= Math.Max(leg.Size.Y, leg.Size.Z) ? 0
        : leg.Size.Y >= leg.Size.Z ? 1
        : 2;

    private static bool LiesBetween(Point3 point, Point3 from, Point3 to)
    {
        var leg = Box.Between(from, to);
        return from.ManhattanTo(point) + point.ManhattanTo(to) - leg.Size[Axis(leg)] <= SamePoint;
    }
}
