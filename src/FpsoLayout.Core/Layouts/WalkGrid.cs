using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Layouts;

/// <summary>Distances along a <see cref="PlanGrid"/>, which are those of the shortest ways round its boxes.</summary>
internal sealed class WalkGrid
{
    /// <summary>Metres by which a way may be too narrow, since a layout's clearances are rounded.</summary>
    public const double Touch = 2e-3;

    private readonly PlanGrid grid;
    private readonly double[] xs, ys, distances;

    /// <summary>For each crossing: the step forward from it, the step to port, and the cell between them.</summary>
    private readonly bool[] isForwardBarred, isPortBarred, isCellBarred;

    private readonly PriorityQueue<int, double> frontier = new();

    /// <param name="goals">Distances are to the nearest corner of these.</param>
    public WalkGrid(Box bounds, IReadOnlyList<Box> obstacles, IReadOnlyList<Box> goals)
    {
        List<Box> ends = [.. goals.Select(goal => Within(bounds, goal))];
        List<Box> shrunk = [.. obstacles.Select(box => box.Grown(-Touch)).Where(box => box.GapInPlanTo(bounds) < 0)];
        grid = new PlanGrid(bounds, [.. ends, .. shrunk]);
        (xs, ys) = (grid.Xs, grid.Ys);
        int count = xs.Length * ys.Length;
        (isForwardBarred, isPortBarred, isCellBarred) = (new bool[count], new bool[count], new bool[count]);
        distances = new double[count];
        Array.Fill(distances, double.PositiveInfinity);
        shrunk.ForEach(Bar);
        foreach (Box end in ends)
        {
            foreach (double x in (double[])[end.Min.X, end.Max.X])
            {
                Reach(At(Array.BinarySearch(xs, x), Array.BinarySearch(ys, end.Min.Y)), 0);
                Reach(At(Array.BinarySearch(xs, x), Array.BinarySearch(ys, end.Max.Y)), 0);
            }
        }

        Spread();
    }

    /// <summary>A box with each side brought within the bounds, in plan.</summary>
    public static Box Within(Box bounds, Box box)
    {
        Point3 Nearest(Point3 point) => new(
            Math.Max(bounds.Min.X, Math.Min(bounds.Max.X, point.X)),
            Math.Max(bounds.Min.Y, Math.Min(bounds.Max.Y, point.Y)),
            point.Z);

        return new Box(Nearest(box.Min), Nearest(box.Max));
    }

    /// <summary>From the place furthest from a goal; null if none leads to one.</summary>
    public StairWalk? Longest()
    {
        StairWalk? longest = null;

        // The furthest point of an open rectangle is as far by way of one corner as by way of the opposite one.
        void Try(int i, int j, int forward, int port)
        {
            (double length, double width) = (xs[forward] - xs[i], ys[port] - ys[j]);
            (double a, double b) = (distances[At(i, j)], distances[At(forward, j)]);
            (double c, double d) = (distances[At(i, port)], distances[At(forward, port)]);
            double metres = (Math.Min(a + d, b + c) + length + width) / 2;
            if (double.IsFinite(metres) && metres > (longest?.Metres ?? 0))
            {
                var from = new Point3(xs[i] + ((d + b - c - a) / 4), ys[j] + ((d + c - b - a) / 4), 0);
                longest = new StairWalk(metres, from + new Point3(length / 2, width / 2, 0));
            }
        }

        for (int i = 0; i < xs.Length; i++)
        {
            for (int j = 0; j < ys.Length; j++)
            {
                // A cell that is barred may still have open sides.
                bool goesForward = GoesForward(i, j), goesToPort = GoesToPort(i, j);
                if (goesForward && goesToPort && !isCellBarred[At(i, j)])
                {
                    Try(i, j, i + 1, j + 1);
                }

                Try(i, j, goesForward ? i + 1 : i, j);
                Try(i, j, i, goesToPort ? j + 1 : j);
            }
        }

        return longest;
    }

    private int At(int i, int j) => (i * ys.Length) + j;

    private bool GoesForward(int i, int j) => i >= 0 && i + 1 < xs.Length && !isForwardBarred[At(i, j)];

    private bool GoesToPort(int i, int j) => j >= 0 && j + 1 < ys.Length && !isPortBarred[At(i, j)];

    /// <summary>Bars what is inside a box. Its sides stay open.</summary>
    private void Bar(Box box)
    {
        (int firstX, int endX, int firstY, int endY) = grid.Under(box);
        for (int i = firstX; i < endX; i++)
        {
            for (int j = firstY; j < endY; j++)
            {
                isCellBarred[At(i, j)] = true;
                isForwardBarred[At(i, j)] |= ys[j] > box.Min.Y;
                isPortBarred[At(i, j)] |= xs[i] > box.Min.X;
            }
        }
    }

    private void Reach(int crossing, double distance)
    {
        if (distance < distances[crossing] - 1e-9)
        {
            distances[crossing] = distance;
            frontier.Enqueue(crossing, distance);
        }
    }

    /// <summary>Dijkstra's method.</summary>
    private void Spread()
    {
        while (frontier.TryDequeue(out int crossing, out double distance))
        {
            (int i, int j) = Math.DivRem(crossing, ys.Length);
            for (int way = -1; way <= 1 && distance <= distances[crossing]; way += 2)
            {
                if (GoesForward(Math.Min(i, i + way), j))
                {
                    Reach(At(i + way, j), distance + Math.Abs(xs[i + way] - xs[i]));
                }

                if (GoesToPort(i, Math.Min(j, j + way)))
                {
                    Reach(At(i, j + way), distance + Math.Abs(ys[j + way] - ys[j]));
                }
            }
        }
    }
}
