using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Views;

/// <summary>Geometry on the page, where z does not count.</summary>
public static class Flat
{
    public static Box Around(Point3 centre, double width, double height)
    {
        var half = new Point3(width / 2, height / 2, 0);
        return new Box(centre - half, centre + half);
    }

    public static Box Extent(IEnumerable<Point3> points) =>
        points.Select(point => new Box(point, point)).Aggregate((all, point) => all.Union(point));

    public static double Distance(Point3 a, Point3 b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    /// <summary>False for boxes that only touch.</summary>
    public static bool Overlap(in Box a, in Box b) =>
        a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y;

    public static bool Holds(in Box outer, in Box inner) =>
        outer.Min.X <= inner.Min.X && inner.Max.X <= outer.Max.X
        && outer.Min.Y <= inner.Min.Y && inner.Max.Y <= outer.Max.Y;

    /// <summary>Anticlockwise from the bottom left, on the face nearest the reader.</summary>
    public static IReadOnlyList<Point3> Corners(Box box) =>
        [box.Min with { Z = box.Max.Z }, box.Max with { Y = box.Min.Y }, box.Max, box.Max with { X = box.Min.X }];

    /// <summary>The part of a line that is in a box, as fractions of its length; null if there is none.</summary>
    public static (double From, double To)? Clip(Point3 start, Point3 end, Box box) => Clip(start, end, box, axes: 2);

    internal static (double From, double To)? Clip(Point3 start, Point3 end, Box box, int axes)
    {
        double from = 0, to = 1;
        for (int axis = 0; axis < axes; axis++)
        {
            double change = end[axis] - start[axis];
            double toLow = box.Min[axis] - start[axis], toHigh = box.Max[axis] - start[axis];
            if (Math.Abs(change) > 1e-12)
            {
                from = Math.Max(from, Math.Min(toLow / change, toHigh / change));
                to = Math.Min(to, Math.Max(toLow / change, toHigh / change));
            }
            else if (toLow > 0 || toHigh < 0)
            {
                return null;
            }
        }

        return from < to ? (from, to) : null;
    }
}
