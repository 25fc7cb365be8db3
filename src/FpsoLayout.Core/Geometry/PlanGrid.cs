namespace FpsoLayout.Core.Geometry;

/// <summary>
/// The lines through every side of some boxes in plan, within bounds. A way that goes along the axes and round the
/// boxes can always keep to them, however narrow a passage is.
/// </summary>
internal sealed class PlanGrid(Box bounds, IReadOnlyList<Box> boxes)
{
    /// <summary>In rising order. The first and the last are the bounds, even where those leave no room.</summary>
    public double[] Xs { get; } = LinesAlong(0, bounds, boxes);

    public double[] Ys { get; } = LinesAlong(1, bounds, boxes);

    /// <summary>The crossings from a box's aft and starboard sides up to, but not on, its other two.</summary>
    public (int FirstX, int EndX, int FirstY, int EndY) Under(Box box) =>
        (FirstFrom(Xs, box.Min.X), FirstFrom(Xs, box.Max.X), FirstFrom(Ys, box.Min.Y), FirstFrom(Ys, box.Max.Y));

    private static int FirstFrom(double[] lines, double least) =>
        Array.BinarySearch(lines, least) is var at && at < 0 ? ~at : at;

    private static double[] LinesAlong(int axis, Box bounds, IReadOnlyList<Box> boxes)
    {
        (double first, double last) = (bounds.Min[axis], bounds.Max[axis]);
        IEnumerable<double> sides = boxes.SelectMany(box => (double[])[box.Min[axis], box.Max[axis]]);
        return [first, .. sides.Where(side => side > first && side < last).Distinct().Order(), Math.Max(first, last)];
    }
}
