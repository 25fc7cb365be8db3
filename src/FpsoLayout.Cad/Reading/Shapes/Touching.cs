using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Shapes;

/// <summary>Makes one shape of those that touch, such as a pump, its motor and their base plate.</summary>
internal static class Touching
{
    /// <summary>Metres by which things that were meant to meet may miss one another.</summary>
    public const double Gap = 0.02;

    private const double LargestShareOfSpan = 0.005;

    private static readonly Point3[] Compass =
        [.. Enumerable.Range(0, 16).Select(i => new Point3(double.CosPi(i / 16.0), double.SinPi(i / 16.0), 0))];

    /// <summary>The gap in drawing units. It stays small beside what is drawn, since the units may be wrong.</summary>
    public static double GapAmong(IEnumerable<Box> extents, double metresPerUnit)
    {
        double span = extents.Select(extent => extent.Size.Length()).DefaultIfEmpty().Max();
        return Math.Min(Gap / metresPerUnit, LargestShareOfSpan * span);
    }

    /// <summary>In the order of their first parts.</summary>
    /// <param name="mayJoin">Whether a shape can be a part of something.</param>
    public static List<Shape> Join(List<Shape> shapes, Func<Shape, bool> mayJoin, double metresPerUnit)
    {
        List<Shape> parts = shapes.FindAll(shape => mayJoin(shape));
        double gap = GapAmong(parts.Select(part => part.Box.Extent), metresPerUnit);
        var index = new PlanIndex<(int Index, Shape Item)>(parts.Index(), part => part.Item.Box.Extent);
        foreach ((int i, Shape part) in parts.Index())
        {
            foreach ((int k, Shape other) in index.Near(part.Box.Extent.Grown(gap)))
            {
                if (k > i && Touch(part, other, gap))
                {
                    part.Neighbours.Add(other);
                    other.Neighbours.Add(part);
                }
            }
        }

        var order = shapes.Index().ToDictionary(shape => shape.Item, shape => shape.Index);
        return
        [
            .. Joining.Connected(shapes, shape => shape.Neighbours)
                .Select(group => Shape.Of([.. group.OrderBy(part => order[part])])),
        ];
    }

    private static bool Touch(Shape a, Shape b, double gap)
    {
        bool IsFlat(Shape shape) => shape.Box.Size.Z < gap / 20;
        if (a.Box.Extent.GapTo(b.Box.Extent) > gap)
        {
            return false;
        }

        // An outline round a solid marks a space, such as its plinth. Only one that is drawn on it is a detail of it.
        if (IsFlat(a) != IsFlat(b))
        {
            return IsFlat(a) ? b.Covers(a, gap) : a.Covers(b, gap);
        }

        Point3[] these = [.. a.Corners], those = [.. b.Corners];
        Point3[] directions = [a.Box.Axes.X, a.Box.Axes.Y, b.Box.Axes.X, b.Box.Axes.Y, .. Compass];
        return !directions.Any(direction => Lead(these, those, direction) > gap || Lead(those, these, direction) > gap);
    }

    /// <summary>How far the nearest of some corners lies beyond the furthest of the others.</summary>
    private static double Lead(Point3[] ahead, Point3[] behind, Point3 direction) =>
        ahead.Min(corner => corner.Dot(direction)) - behind.Max(corner => corner.Dot(direction));
}
