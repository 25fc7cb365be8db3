using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Routing;

/// <summary>An obstacle grown by the room that one pipe needs. The centre line may run along it but not into it.</summary>
internal readonly record struct KeepOut(Box Box, bool IsFloor)
{
    public bool Stops(Box segment) => segment.GapTo(Box) < -Room.Epsilon && !(IsFloor && segment.Size.Z > Room.Epsilon);
}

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
    /// <param name="grounds">The areas, in plan, that the pipe should stay in.</param>
    /// <param name="lowest">The grid has no line below this.</param>
    public EscapeGrid(IReadOnlyList<Point3> through, IReadOnlyList<KeepOut> keepOuts, IReadOnlyList<Box> grounds, double lowest)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            lines[axis] = LinesOn(axis, through, keepOuts, axis == 2 ? lowest : double.MinValue);
            covers[axis] = new UInt128[(2 * lines[axis].Length) - 1];
            for (int box = 0; box < keepOuts.Count; box++)
            {
                double min = keepOuts[box].Box.Min[axis] + Room.Epsilon, max = keepOuts[box].Box.Max[axis] - Room.Epsilon;
                for (int at = 0; at < covers[axis].Length; at++)
                {
                    covers[axis][at] |= lines[axis][(at + 1) / 2] > min && lines[axis][at / 2] < max ? UInt128.One << box : 0;
                }

                solids |= keepOuts[box].IsFloor ? 0 : UInt128.One << box;
            }
        }

        for (int axis = 0; axis < 2; axis++)
        {
            within[axis] = new int[covers[axis].Length];
            for (int box = 0; box < grounds.Count; box++)
            {
                double min = grounds[box].Min[axis] - Room.Epsilon, max = grounds[box].Max[axis] + Room.Epsilon;
                for (int at = 0; at < within[axis].Length; at++)
                {
                    within[axis][at] |= lines[axis][at / 2] >= min && lines[axis][(at + 1) / 2] <= max ? 1 << box : 0;
                }
            }
        }
    }

    public Point3 this[Node node] => new(lines[0][node.X], lines[1][node.Y], lines[2][node.Z]);

    public Node NodeAt(Point3 point) => new(LineAt(0, point.X), LineAt(1, point.Y), LineAt(2, point.Z));

    /// <summary>Whether there is an open edge from a node this way, and if so where to and whether it keeps to the pipe's grounds.</summary>
    public bool TryStep(Node from, Heading heading, out Node to, out bool isOnGrounds)
    {
        int axis = heading.Axis, sign = heading.Sign;
        to = new Node(from.X + (axis == 0 ? sign : 0), from.Y + (axis == 1 ? sign : 0), from.Z + (axis == 2 ? sign : 0));
        int x = from.X + to.X, y = from.Y + to.Y, z = from.Z + to.Z;
        if ((uint)x >= covers[0].Length || (uint)y >= covers[1].Length || (uint)z >= covers[2].Length)
        {
            isOnGrounds = false;
            return false;
        }

        isOnGrounds = (within[0][x] & within[1][y]) != 0;
        return (covers[0][x] & covers[1][y] & covers[2][z] & (axis == 2 ? solids : UInt128.MaxValue)) == 0;
    }

    private static double[] LinesOn(int axis, IReadOnlyList<Point3> through, IReadOnlyList<KeepOut> keepOuts, double lowest)
    {
        var all = new List<double>();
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
        var distinct = new List<double>();
        foreach (double line in all)
        {
            if (line >= lowest - Room.Epsilon && (distinct.Count == 0 || line > distinct[^1] + (Room.Epsilon / 2)))
            {
                distinct.Add(line);
            }
        }

        return [.. distinct];
    }

    private int LineAt(int axis, double coordinate) => Array.FindLastIndex(lines[axis], line => line <= coordinate);
}

/// <summary>A crossing of the grid, by the numbers of its three lines.</summary>
internal readonly record struct Node(int X, int Y, int Z);
