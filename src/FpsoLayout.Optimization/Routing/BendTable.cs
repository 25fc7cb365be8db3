namespace FpsoLayout.Optimization.Routing;

/// <summary>The fewest bends that join two headings across a displacement, where nothing is in the way.</summary>
internal static class BendTable
{
    /// <summary>The metres of pipe that one bend is worth.</summary>
    public const double MetresPerBend = 4;

    /// <summary>An offset on one axis is none, or has a sign and is too short for a leg or long enough.</summary>
    private const int Offsets = 5, Displacements = Offsets * Offsets * Offsets;

    private static readonly byte[] Table = Build();

    /// <param name="leastLeg">The least length between two bends. The first and the last leg may have any.</param>
    public static int Fewest(Heading first, Heading last, Point3 displacement, double leastLeg)
    {
        int x = Offset(displacement.X, leastLeg);
        int y = Offset(displacement.Y, leastLeg);
        int z = Offset(displacement.Z, leastLeg);
        return Table[Row(first, last) + x + (Offsets * (y + (Offsets * z)))];
    }

    /// <summary>The length and the bends together, in metres of pipe.</summary>
    public static double Cost(Point3 from, Heading first, Point3 to, Heading last, double leastLeg) =>
        from.ManhattanTo(to) + (MetresPerBend * Fewest(first, last, to - from, leastLeg));

    private static int Row(Heading first, Heading last) => ((first.Index * Heading.Count) + last.Index) * Displacements;

    /// <summary>0 for none; 1 and 2 for a short and a long one upward; 3 and 4 for the same downward.</summary>
    private static int Offset(double distance, double leastLeg)
    {
        double size = Math.Abs(distance);
        return size <= Gaps.Epsilon ? 0 : (distance > 0 ? 1 : 3) + (size < leastLeg - Gaps.Epsilon ? 0 : 1);
    }

    /// <summary>Goes breadth first through sequences of headings, each known by its last and the set between.</summary>
    private static byte[] Build()
    {
        byte[] table = new byte[Heading.Count * Heading.Count * Displacements];
        Array.Fill(table, byte.MaxValue);
        foreach (Heading first in Heading.All)
        {
            var seen = new HashSet<(Heading, int)>();
            var queue = new Queue<(Heading Last, int Between, byte Bends)>([(first, 0, 0)]);
            while (queue.TryDequeue(out var path))
            {
                Span<byte> row = table.AsSpan(Row(first, path.Last), Displacements);
                Enter(row, Bit(first) | Bit(path.Last), path.Between, path.Bends);
                int between = path.Bends == 0 ? 0 : path.Between | Bit(path.Last);
                IEnumerable<Heading> turns = Heading.All.Where(next => next.Axis != path.Last.Axis);
                foreach (Heading next in turns.Where(next => seen.Add((next, between))))
                {
                    queue.Enqueue((next, between, (byte)(path.Bends + 1)));
                }
            }
        }

        return table;
    }

    private static void Enter(Span<byte> row, int outer, int between, byte bends)
    {
        for (int at = 0; at < Displacements; at++)
        {
            if (bends < row[at]
                && Spans(at % Offsets, outer, between)
                && Spans(at / Offsets % Offsets, outer >> 2, between >> 2)
                && Spans(at / (Offsets * Offsets), outer >> 4, between >> 4))
            {
                row[at] = bends;
            }
        }
    }

    /// <summary>Whether the legs on one axis can add up to an offset. The two lowest bits are its headings.</summary>
    private static bool Spans(int offset, int outer, int between)
    {
        const int BothWays = 3;
        int all = (outer | between) & BothWays, wanted = offset <= 2 ? 1 : 2;
        bool hasLongLeg = (between & BothWays) != 0;
        return all == BothWays || offset switch
        {
            0 => !hasLongLeg,
            1 or 3 => all == wanted && !hasLongLeg,
            _ => all == wanted,
        };
    }

    private static int Bit(Heading heading) => 1 << heading.Index;
}
