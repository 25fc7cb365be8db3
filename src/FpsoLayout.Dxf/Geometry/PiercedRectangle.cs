namespace FpsoLayout.Dxf.Geometry;

/// <summary>
/// What is left in plan of a rectangle when others are cut from it, found on the grid of all their sides.
/// </summary>
internal sealed class PiercedRectangle
{
    private const int Cut = -1;

    // Anticlockwise: the direction of each side of a cell, and the corner where that side starts.
    private static readonly (int X, int Y)[] Steps = [(1, 0), (0, 1), (-1, 0), (0, -1)];
    private static readonly (int X, int Y)[] Starts = [(0, 0), (1, 0), (1, 1), (0, 1)];

    private readonly List<double> xs, ys;

    /// <summary>For each cell, <see cref="Cut"/> or the number of its piece, from one.</summary>
    private readonly int[,] pieces;

    /// <param name="tolerance">Sides that are closer together than this are one.</param>
    public PiercedRectangle(Bounds whole, IReadOnlyList<Bounds> holes, double tolerance)
    {
        xs = Lines(whole.Min.X, whole.Max.X, holes.SelectMany(hole => (double[])[hole.Min.X, hole.Max.X]), tolerance);
        ys = Lines(whole.Min.Y, whole.Max.Y, holes.SelectMany(hole => (double[])[hole.Min.Y, hole.Max.Y]), tolerance);
        pieces = new int[xs.Count - 1, ys.Count - 1];
        foreach (Bounds hole in holes)
        {
            (int left, int right) = (Nearest(xs, hole.Min.X), Nearest(xs, hole.Max.X));
            (int low, int high) = (Nearest(ys, hole.Min.Y), Nearest(ys, hole.Max.Y));
            for (int cell = 0; cell < (right - left) * (high - low); cell++)
            {
                pieces[left + cell / (high - low), low + cell % (high - low)] = Cut;
            }
        }
    }

    /// <summary>The loops of each piece, the outer one first, all with the piece on their left.</summary>
    public List<List<List<Vec>>> Outlines()
    {
        List<List<List<Vec>>> outlines = [];
        HashSet<(int, int)> traced = [];
        for (int y = 0; y < ys.Count - 1; y++)
        {
            for (int x = 0; x < xs.Count - 1; x++)
            {
                if (pieces[x, y] == 0)
                {
                    outlines.Add([]);
                    Flood(x, y, outlines.Count);
                }

                // Every loop runs along the lower side of some cell.
                if (IsLeft(x, y) && !IsLeft(x, y - 1) && !traced.Contains((x, y)))
                {
                    outlines[pieces[x, y] - 1].Add(Trace(x, y, traced));
                }
            }
        }

        return outlines;
    }

    private static List<double> Lines(double first, double last, IEnumerable<double> cuts, double tolerance)
    {
        List<double> lines = [first];
        foreach (double cut in cuts.Order())
        {
            if (cut > lines[^1] + tolerance && cut < last - tolerance)
            {
                lines.Add(cut);
            }
        }

        return [.. lines, last];
    }

    private static int Nearest(List<double> lines, double value) =>
        Enumerable.Range(0, lines.Count).MinBy(i => Math.Abs(lines[i] - value));

    private bool IsLeft(int x, int y) => (uint)x < xs.Count - 1 && (uint)y < ys.Count - 1 && pieces[x, y] != Cut;

    private void Flood(int firstX, int firstY, int piece)
    {
        var open = new Stack<(int X, int Y)>([(firstX, firstY)]);
        while (open.TryPop(out (int X, int Y) cell))
        {
            if (IsLeft(cell.X, cell.Y) && pieces[cell.X, cell.Y] == 0)
            {
                pieces[cell.X, cell.Y] = piece;
                foreach ((int x, int y) in Steps)
                {
                    open.Push((cell.X + x, cell.Y + y));
                }
            }
        }
    }

    // Turning left first keeps apart two cells that touch only at a corner.
    private List<Vec> Trace(int firstX, int firstY, HashSet<(int, int)> traced)
    {
        List<Vec> corners = [];
        (int x, int y, int side) = (firstX, firstY, 0);
        do
        {
            if (side == 0)
            {
                traced.Add((x, y));
            }

            (int left, int right) = ((side + 1) % 4, (side + 3) % 4);
            (int aheadX, int aheadY) = (x + Steps[side].X, y + Steps[side].Y);
            (int besideX, int besideY) = (aheadX + Steps[right].X, aheadY + Steps[right].Y);
            if (IsLeft(aheadX, aheadY) && !IsLeft(besideX, besideY))
            {
                (x, y) = (aheadX, aheadY);
                continue;
            }

            corners.Add(new Vec(xs[x + Starts[left].X], ys[y + Starts[left].Y], 0));
            (x, y, side) = IsLeft(aheadX, aheadY) ? (besideX, besideY, right) : (x, y, left);
        }
        while ((x, y, side) != (firstX, firstY, 0));
        return corners;
    }
}
