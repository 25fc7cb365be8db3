namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>
/// Prices one pipe by the best of a few simple shapes that is clear: its three legs in any order, or up, over and
/// down. Other pipes are not in its way.
/// </summary>
/// <param name="boxes">What is in the way.</param>
internal readonly ref struct PatternRouter(ReadOnlySpan<Box> boxes, PipeJob job, double perBend)
{
    /// <summary>The bends that a pipe is taken to need beyond the fewest, if no shape is clear.</summary>
    private const int ExtraBends = 3;

    /// <summary>The same, if it cannot even leave its nozzle.</summary>
    private const int BlockedBends = 20;

    private readonly ReadOnlySpan<Box> boxes = boxes;
    private readonly double room = job.Radius + Gaps.Ample - Gaps.Least;
    private readonly double leastLeg = 2 * job.ElbowRadius, rate = job.Rates.Level, perBend = perBend;

    /// <param name="first">The heading at the start, as <paramref name="last"/> is beyond the end.</param>
    /// <param name="endsAtAnyHeight">As a pipe does at the rack's edge.</param>
    public double Cost(Point3 start, Heading first, Point3 end, Heading last, bool endsAtAnyHeight)
    {
        int fewestBends = BendTable.Fewest(first, last, end - start, leastLeg);
        double unhindered = (rate * start.ManhattanTo(end)) + (perBend * fewestBends);
        double best = double.PositiveInfinity, enough = unhindered + Gaps.Epsilon;
        for (int order = 0; order < 6 && best > enough; order++)
        {
            int one = order / 2, two = (one + 1 + (order % 2)) % 3;
            Point3 bend = MovedTo(start, end, one);
            best = Better(best, [start, bend, MovedTo(bend, end, two), end], first, last);
        }

        for (int axis = 0; axis < 2 && best > enough; axis++)
        {
            Point3 corner = MovedTo(start, end, axis);
            double z = ClearHeight(start, corner, end);
            Point3 over = end with { Z = z };
            ReadOnlySpan<Point3> shape =
                [start, start with { Z = z }, corner with { Z = z }, over, endsAtAnyHeight ? over : end];
            best = Better(best, shape, first, last);
        }

        if (double.IsFinite(best))
        {
            return best;
        }

        bool isBlocked = TopOfBlocker(start, start) is not null
            || (!endsAtAnyHeight && TopOfBlocker(end, end) is not null);
        return unhindered + (perBend * (isBlocked ? BlockedBends : ExtraBends));
    }

    private static Point3 MovedTo(Point3 point, Point3 target, int axis) =>
        new(axis == 0 ? target.X : point.X, axis == 1 ? target.Y : point.Y, axis == 2 ? target.Z : point.Z);

    /// <summary>The shape's cost if it can be built and is below the best so far; else that.</summary>
    private double Better(double best, ReadOnlySpan<Point3> shape, Heading first, Heading last)
    {
        double cost = 0, sinceBend = double.PositiveInfinity;
        Heading heading = first;
        for (int corner = 1; corner <= shape.Length; corner++)
        {
            bool isBeyond = corner == shape.Length;
            double length = isBeyond ? 0 : shape[corner - 1].ManhattanTo(shape[corner]);
            if (!isBeyond && length <= Gaps.Epsilon)
            {
                continue;
            }

            Heading next = isBeyond ? last : Heading.Between(shape[corner - 1], shape[corner]);
            if (next != heading)
            {
                if (next.Axis == heading.Axis || sinceBend < leastLeg - Gaps.Epsilon)
                {
                    return best;
                }

                (cost, sinceBend, heading) = (cost + perBend, 0, next);
            }

            cost += rate * length;
            sinceBend += length;
        }

        for (int corner = 1; corner < shape.Length && cost < best; corner++)
        {
            cost = TopOfBlocker(shape[corner - 1], shape[corner]) is null ? cost : best;
        }

        return Math.Min(cost, best);
    }

    /// <summary>The lowest height, below neither end, at which two level legs pass over everything.</summary>
    private double ClearHeight(Point3 start, Point3 corner, Point3 end)
    {
        double z = Math.Max(start.Z, end.Z);
        while ((TopOfBlocker(start with { Z = z }, corner with { Z = z })
            ?? TopOfBlocker(corner with { Z = z }, end with { Z = z })) is { } top)
        {
            z = Math.Max(top + room + Gaps.Ample, Math.Max(start.Z, end.Z) + leastLeg);
        }

        return z;
    }

    /// <summary>The top of a box that a leg comes too close to; null if there is none.</summary>
    private double? TopOfBlocker(Point3 start, Point3 end)
    {
        (double aft, double fore) = start.X < end.X ? (start.X - room, end.X + room) : (end.X - room, start.X + room);
        (double right, double left) = start.Y < end.Y ? (start.Y - room, end.Y + room) : (end.Y - room, start.Y + room);
        (double low, double high) = start.Z < end.Z ? (start.Z - room, end.Z + room) : (end.Z - room, start.Z + room);
        foreach (ref readonly Box box in boxes)
        {
            if (box.Min.X < fore && box.Max.X > aft && box.Min.Y < left && box.Max.Y > right
                && box.Max.Z > low && box.Min.Z < high)
            {
                return box.Max.Z;
            }
        }

        return null;
    }
}
