using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Measuring;

/// <summary>The box of least plan area round a shape, turned about z, by rotating calipers (Toussaint, 1983).</summary>
internal static class SmallestBox
{
    private const double SameSize = 1e-6;
    private const int FewestCornersOfACircle = 12;

    /// <summary>Its x runs along the longer side, towards the bow or else to port.</summary>
    public static TurnedBox Round(IReadOnlyList<Point3> points)
    {
        List<Point3> hull = ConvexHull(points);
        if (AsCircle(hull) is (Point3 centre, double diameter))
        {
            Box extent = points.Extent();
            return new TurnedBox(
                (points[0] + centre) with { Z = extent.Min.Z },
                TurnedBox.Heading(Vectors.AlongX),
                new Point3(diameter, diameter, extent.Size.Z));
        }

        var box = TurnedBox.Round(points, TurnedBox.Heading(BestDirection(hull).TurnedTowardsX()));
        Point3 across = box.Axes.Y.X < -SameSize ? box.Axes.Y * -1 : box.Axes.Y;
        return box.Size.Y > box.Size.X * (1 + SameSize) ? box.Headed(across) : box;
    }

    /// <summary>The box along a block's own axes, unless its body was drawn askew in them.</summary>
    public static TurnedBox InBlock(IReadOnlyList<Point3> points, BlockAxes? axes)
    {
        var square = TurnedBox.Round(points, axes);
        List<Point3> outline = CornersOf([.. points.Select(square.ToOwn)]);
        TurnedBox turned = Round(outline);
        Point3 InWorld(Point3 axis) => (square.Axes.X * axis.X) + (square.Axes.Y * axis.Y);
        return IsAskew(outline, turned, square.Size.X * square.Size.Y)
            ? TurnedBox.Round(points, new BlockAxes(InWorld(turned.Axes.X), InWorld(turned.Axes.Y), square.Axes.Z))
            : square;
    }

    /// <summary>The area in plan inside a closed outline; negative if that runs clockwise.</summary>
    public static double SignedArea(IReadOnlyList<Point3> outline) =>
        outline.Zip(outline.Skip(1), (a, b) => (a - outline[0]).Cross(b - outline[0]).Z).Sum() / 2;

    /// <summary>The corners of the convex hull in plan; at least one.</summary>
    public static List<Point3> CornersOf(IReadOnlyList<Point3> points) =>
        [.. ConvexHull(points).DefaultIfEmpty().Select(corner => corner + points[0].InPlan())];

    /// <summary>
    /// An arrow or a vessel with a platform may fit a slanting box better too. But the one is symmetric about its
    /// block's axis, and the other gains little and does not fill that box.
    /// </summary>
    /// <param name="outline">About the centre of its box in the block's axes.</param>
    private static bool IsAskew(List<Point3> outline, TurnedBox turned, double squareArea)
    {
        double area = turned.Size.X * turned.Size.Y, filled = SignedArea(outline) / area;
        bool IsMirroredBy(int x, int y) =>
            outline.TrueForAll(corner => turned.PlanDistanceTo(new Point3(x * corner.X, y * corner.Y, 0))
                <= 1e-3 * turned.Size.X);
        return area > SameSize * squareArea && area < (filled > 0.9 ? 0.98 : 0.8) * squareArea
            && (filled > 0.99 || !(IsMirroredBy(1, -1) || IsMirroredBy(-1, 1)));
    }

    /// <summary>Anticlockwise in plan and relative to the first point, by Andrew's monotone chain.</summary>
    private static List<Point3> ConvexHull(IReadOnlyList<Point3> points)
    {
        IEnumerable<Point3> inPlan = points.Select(point => (point - points[0]).InPlan()).Distinct();
        List<Point3> sorted = [.. inPlan.OrderBy(point => point.X).ThenBy(point => point.Y)];

        // Corners that only noise makes, as where the top of a shape lies over its base, would stall the calipers.
        double straight = 1e-10 * Math.Pow(sorted.Extent().Size.Length(), 2);
        List<Point3> Chain(IEnumerable<Point3> inOrder)
        {
            var chain = new List<Point3>();
            foreach (Point3 point in inOrder)
            {
                while (chain.Count >= 2 && (chain[^1] - chain[^2]).Cross(point - chain[^2]).Z <= straight)
                {
                    chain.RemoveAt(chain.Count - 1);
                }

                chain.Add(point);
            }

            return chain[..^1];
        }

        return [.. Chain(sorted), .. Chain(Enumerable.Reverse(sorted))];
    }

    /// <summary>
    /// A round shape comes as a polygon, whose smallest box would be a little too small and turned for nothing.
    /// </summary>
    private static (Point3 Centre, double Diameter)? AsCircle(List<Point3> hull)
    {
        if (hull.Count < FewestCornersOfACircle)
        {
            return null;
        }

        Point3 a = hull[hull.Count / 3] - hull[0], b = hull[2 * hull.Count / 3] - hull[0];
        Point3 centre = hull[0] + (((b * a.Dot(a)) - (a * b.Dot(b))).Cross(Vectors.Up) * (0.5 / a.Cross(b).Z));
        double radius = (hull[0] - centre).Length();
        bool isRound = hull.Zip(hull.Skip(1).Append(hull[0]))
            .All(edge => Math.Abs((edge.First - centre).Length() - radius) <= 1e-4 * radius
                && (edge.Second - edge.First).Length() < 0.6 * radius);
        return isRound ? (centre, 2 * radius) : null;
    }

    private static Point3 BestDirection(List<Point3> hull)
    {
        if (hull.Count < 3)
        {
            return hull.Count == 2 ? (hull[1] - hull[0]).Unit() : Vectors.AlongX;
        }

        Point3 size = hull.Extent().Size;
        (Point3 best, double least) = (Vectors.AlongX, size.X * size.Y);
        int[] calipers = [-1, -1, -1];
        for (int i = 0; i < hull.Count; i++)
        {
            Point3 along = (hull[(i + 1) % hull.Count] - hull[i]).Unit(), inward = Vectors.Up.Cross(along);
            double length = Furthest(hull, along, ref calipers[0]) + Furthest(hull, along * -1, ref calipers[1]);
            double area = length * (Furthest(hull, inward, ref calipers[2]) - hull[i].Dot(inward));
            if (area < least * (1 - SameSize))
            {
                (best, least) = (along, area);
            }
        }

        return best;
    }

    /// <summary>
    /// How far the hull reaches in a direction. The corner moves on from where the last direction left it.
    /// </summary>
    private static double Furthest(List<Point3> hull, Point3 direction, ref int corner)
    {
        corner = corner >= 0 ? corner : Enumerable.Range(0, hull.Count).MaxBy(i => hull[i].Dot(direction));
        bool NextIsAsFar(int at) => hull[(at + 1) % hull.Count].Dot(direction) >= hull[at].Dot(direction);

        for (int steps = 0; steps < hull.Count && NextIsAsFar(corner); steps++)
        {
            corner = (corner + 1) % hull.Count;
        }

        return hull[corner].Dot(direction);
    }
}
