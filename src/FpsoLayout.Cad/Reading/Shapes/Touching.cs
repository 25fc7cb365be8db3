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
        List<Part> parts = [.. shapes.Where(mayJoin).Select((shape, i) => new Part(i, shape))];
        double gap = GapAmong(parts.Select(part => part.Extent), metresPerUnit);
        var index = new PlanIndex<Part>(parts, part => part.Extent);
        foreach (Part part in parts)
        {
            foreach (Part other in index.Near(part.Extent.Grown(gap)))
            {
                if (other.Number > part.Number && Touch(part, other, gap))
                {
                    part.Shape.Neighbours.Add(other.Shape);
                    other.Shape.Neighbours.Add(part.Shape);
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

    private static bool Touch(Part a, Part b, double gap)
    {
        bool IsFlat(Part part) => part.Shape.Box.Size.Z < gap / 20;
        if (a.Extent.GapTo(b.Extent) > gap)
        {
            return false;
        }

        // An outline round a solid marks a space, such as its plinth. Only one that is drawn on it is a detail of it.
        if (IsFlat(a) != IsFlat(b))
        {
            return IsFlat(a) ? b.Shape.Covers(a.Shape, gap) : a.Shape.Covers(b.Shape, gap);
        }

        for (int i = 0; i < Compass.Length; i++)
        {
            if (a.Reach[i].Least > b.Reach[i].Most + gap || b.Reach[i].Least > a.Reach[i].Most + gap)
            {
                return false;
            }
        }

        return !IsBesideTheBox(a.Shape.Box, b.Shape.Box, gap) && !IsBesideTheBox(b.Shape.Box, a.Shape.Box, gap);
    }

    /// <summary>Whether the other box lies wholly beyond one side of this one, at whatever angle that runs.</summary>
    private static bool IsBesideTheBox(TurnedBox box, TurnedBox other, double gap)
    {
        bool IsBeyond(Point3 axis) =>
            Math.Abs((other.Centre - box.Centre).Dot(axis)) > box.HalfAlong(axis) + other.HalfAlong(axis) + gap;
        return IsBeyond(box.Axes.X) || IsBeyond(box.Axes.Y);
    }

    private sealed record Part(int Number, Shape Shape)
    {
        public Box Extent { get; } = Shape.Box.Extent;

        /// <summary>In each direction, so that a round shape does not touch by its box's corners.</summary>
        public (double Least, double Most)[] Reach => field ??= Array.ConvertAll(Compass, direction => (
            Shape.Corners.Min(corner => corner.Dot(direction)), Shape.Corners.Max(corner => corner.Dot(direction))));
    }
}
