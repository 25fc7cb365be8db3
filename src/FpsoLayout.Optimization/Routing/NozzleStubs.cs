namespace FpsoLayout.Optimization.Routing;

/// <summary>The ways in which a pipe could leave a nozzle, whatever may be in the way.</summary>
internal static class NozzleStubs
{
    private const double OnTheFace = 2 * Tolerances.Length;

    /// <summary>The metres of pipe that each worse way out of a box is worth.</summary>
    public const double RankCost = 3;

    /// <summary>Best first.</summary>
    public static List<Stub> Straight(
        PlacedModule module, PlacedItem item, string nozzle, PipeJob job, Standard standard)
    {
        Box box = item.Box.Moved(module.Origin);
        Point3 end = item.PipeEnd(nozzle) + module.Origin;
        double Depth(Heading way) => way.Of((way.Sign > 0 ? box.Max : box.Min) - end);

        // A nozzle on or beyond a face points outward. Only one with deck 0 in its way may lead off sideways.
        bool isInside = Heading.All.Min(Depth) > OnTheFace;
        double dropNeeded = Math.Max(job.ElbowRadius, job.Radius + Gaps.Least) + job.Radius + Gaps.Least;
        bool isGrounded = Depth(Heading.Down) <= OnTheFace && Math.Min(box.Min.Z, end.Z) < dropNeeded;
        var stubs = new List<Stub>();
        foreach (Heading way in Heading.All.OrderBy(way => Math.Round(Depth(way), 3)))
        {
            double gap = GapOverTheModule(module.Footprint, box, way, job.Radius, standard.Gap(job));
            double length = Math.Max(standard.Elbow(job), Math.Max(0, Depth(way)) + job.Radius + gap);
            if (way == Heading.Down)
            {
                // Above deck 0 there may be room for the pipe but not for its gap.
                double least = Math.Max(standard.Elbow(job), Math.Max(0, Depth(way)) + job.Radius + Gaps.Least);
                length = Math.Min(length, end.Z - job.Radius - Gaps.Least);
                if (length < least)
                {
                    continue;
                }
            }

            if (isInside || Depth(way) <= OnTheFace || (isGrounded && way != Heading.Up))
            {
                bool isAsGood = stubs.Count == 0 || Depth(way) <= Depth(stubs[0].Heading) + OnTheFace;
                int rank = isAsGood ? 0 : stubs.Count;
                stubs.Add(Stub.Straight(end, way, length) with { Rank = rank, Cost = length + (rank * RankCost) });
            }
        }

        return stubs;
    }

    /// <summary>A stub that turns aside at once, for a nozzle with neighbours too close to run beside.</summary>
    /// <param name="aside">The length of the second leg.</param>
    public static IEnumerable<Stub> TurningAway(Stub straight, IReadOnlyList<Point3> neighbours, double aside) =>
        from way in Heading.All
        let retreat = neighbours.Min(neighbour => way.Of(straight.End - neighbour))
        let tip = straight.Tip + way.Step(aside)
        where way.Axis != straight.Heading.Axis && retreat >= -Gaps.Epsilon && tip.Z >= 0
        orderby retreat descending
        select new Stub([.. straight.Corners, tip], way, straight.Cost + aside + BendTable.MetresPerBend)
        {
            Rank = straight.Rank,
        };

    /// <summary>A stub gives up some of its gap if that keeps it over the module.</summary>
    private static double GapOverTheModule(Box footprint, Box box, Heading way, double radius, double gap)
    {
        double spare = way.Of(way.Sign > 0 ? footprint.Max - box.Max : footprint.Min - box.Min) - radius;
        return way.Axis < 2 && spare > Gaps.Least ? Math.Min(spare, gap) : gap;
    }
}
