namespace FpsoLayout.Optimization.Routing;

/// <summary>An obstacle grown by the room that one pipe needs. The centre line may run along it, not into it.</summary>
internal readonly record struct KeepOut(Box Box, bool IsFloor)
{
    public bool Stops(Box leg) => leg.GapTo(Box) < -Gaps.Epsilon && !(IsFloor && leg.Size.Z > Gaps.Epsilon);
}

/// <summary>A crossing of the grid, by the numbers of its three lines.</summary>
internal readonly record struct GridNode(int X, int Y, int Z);

/// <summary>
/// The lines through a pipe's ends and along the faces of what it must avoid, which is where a shortest square route
/// runs (Hanan, 1966). Nodes and edges are never listed: each coordinate has a set of the boxes that cover it, and an
/// edge is blocked if its three coordinates have a box in common.
/// </summary>
internal sealed class EscapeGrid
{
    /// <summary>The sets hold one bit for each.</summary>
    public const int MostKeepOuts = 128;

    private readonly double[][] lines = new double[3][];

    // Entry 2i is for line i, and entry 2i + 1 for the interval after it.
    private readonly UInt128[][] covers = new UInt128[3][];
    private readonly int[][] within = new int[2][];
    private readonly UInt128 solids;

    /// <param name="through">Points that must be nodes.</param>
    /// <param name="bounds">The areas, in plan, that the pipe should stay in.</param>
    /// <param name="lowest">The grid has no line below this.</param>
    public EscapeGrid(List<Point3> through, List<KeepOut> keepOuts, IReadOnlyList<Box> bounds, double lowest)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            lines[axis] = LinesOn(axis, through, keepOuts, axis == 2 ? lowest : double.MinValue);
            covers[axis] = Covers(axis, keepOuts);
        }

        within[0] = Within(0, bounds);
        within[1] = Within(1, bounds);
        for (int box = 0; box < keepOuts.Count; box++)
        {
            solids |= keepOuts[box].IsFloor ? 0 : UInt128.One << box;
        }
    }

    public Point3 this[GridNode node] => new(lines[0][node.X], lines[1][node.Y], lines[2][node.Z]);

    public GridNode NodeAt(Point3 point) => new(LineAt(0, point.X), LineAt(1, point.Y), LineAt(2, point.Z));

    /// <summary>Whether an open edge leaves a node this way; if so, where to and whether it is in bounds.</summary>
    public bool TryStep(GridNode node, Heading heading, out GridNode to, out bool isInBounds)
    {
        int axis = heading.Axis, sign = heading.Sign;
        to = axis == 0 ? node with { X = node.X + sign }
            : axis == 1 ? node with { Y = node.Y + sign }
            : node with { Z = node.Z + sign };
        int x = node.X + to.X, y = node.Y + to.Y, z = node.Z + to.Z;
        if ((uint)x >= covers[0].Length || (uint)y >= covers[1].Length || (uint)z >= covers[2].Length)
        {
            isInBounds = false;
            return false;
        }

        isInBounds = (within[0][x] & within[1][y]) != 0;
        return (covers[0][x] & covers[1][y] & covers[2][z] & (axis == 2 ? solids : UInt128.MaxValue)) == 0;
    }

    private static double[] LinesOn(int axis, List<Point3> through, List<KeepOut> keepOuts, double lowest)
    {
        var all = new List<double>(through.Count + (2 * keepOuts.Count));
        foreach (Point3 point in through)
        {
            all.Add(point[axis]);
        }

        foreach (KeepOut keepOut in keepOuts)
        {
            all.Add(keepOut.Box.Min[axis]);
            all.Add(keepOut.Box.Max[axis]);
        }

        all.Sort();
        var distinct = new List<double>(all.Count);
        foreach (double line in all)
        {
            const double SameLine = Gaps.Epsilon / 2;
            if (line >= lowest - SameLine && (distinct.Count == 0 || line > distinct[^1] + SameLine))
            {
                distinct.Add(line);
            }
        }

        return [.. distinct];
    }

    private UInt128[] Covers(int axis, List<KeepOut> keepOuts)
    {
        double[] line = lines[axis];
        var sets = new UInt128[(2 * line.Length) - 1];
        for (int box = 0; box < keepOuts.Count; box++)
        {
            double min = keepOuts[box].Box.Min[axis] + Gaps.Epsilon, max = keepOuts[box].Box.Max[axis] - Gaps.Epsilon;
            UInt128 bit = UInt128.One << box;
            for (int at = Math.Max(0, 2 * LineAt(axis, min)); at < sets.Length && line[at / 2] < max; at++)
            {
                sets[at] |= line[(at + 1) / 2] > min ? bit : 0;
            }
        }

        return sets;
    }

    private int[] Within(int axis, IReadOnlyList<Box> bounds)
    {
        double[] line = lines[axis];
        int[] sets = new int[(2 * line.Length) - 1];
        for (int box = 0; box < bounds.Count; box++)
        {
            double min = bounds[box].Min[axis] - Gaps.Epsilon, max = bounds[box].Max[axis] + Gaps.Epsilon;
            for (int at = 0; at < sets.Length; at++)
            {
                sets[at] |= line[at / 2] >= min && line[(at + 1) / 2] <= max ? 1 << box : 0;
            }
        }

        return sets;
    }

    /// <summary>The last line at or before the coordinate.</summary>
    private int LineAt(int axis, double coordinate)
    {
        int found = Array.BinarySearch(lines[axis], coordinate);
        return found >= 0 ? found : ~found - 1;
    }
}
