namespace FpsoLayout.Optimization.Routing;

/// <summary>
/// Gives each header a lane in the middle of the rack, which leaves the sides to the lines that come and go. Utilities
/// take the lowest tier. Those that drain lie above them, and above the vessels that they drain into.
/// </summary>
internal sealed class HeaderLanes(Site site)
{
    private const double MiddleShare = 0.75;

    private double HalfWidth => site.Plant.Rack!.Value.Max.Y;

    /// <summary>Each header keeps its lane in the layout, if it can. Pipes that prevent it are lifted.</summary>
    public void KeepStored()
    {
        foreach (HeaderRun header in site.Headers)
        {
            if (site.Plant.Layout.Headers.FirstOrDefault(run => run.Id == header.Pipe.Id)?.Route is [var aft, var fore]
                && Math.Abs(aft.Y) + header.Radius <= HalfWidth && aft.Z >= header.Radius)
            {
                Keep(header, Box.Between(aft, aft with { X = fore.X }));
            }

            header.Jobs.FindAll(job => job.Route is not null && !IsTeedIn(header, job)).ForEach(Lift);
        }
    }

    /// <summary>For those that have none, the largest first.</summary>
    public void Choose(PipeRack rack)
    {
        foreach (HeaderRun header in site.Headers.Where(header => header.Lane is null)
            .OrderBy(header => header.Drains).ThenByDescending(header => header.Radius))
        {
            double lowest = header.Drains ? Math.Min(LeastToDrain(header), rack.HighestUsualTier) : 0;
            IEnumerable<Box> lanes =
                from z in rack.Tiers
                where z >= lowest - Gaps.Epsilon
                from span in Spans(header, new Point3(0, 0, z))
                from lane in Abreast(header, span)
                where !InTheWay(header, lane, Gaps.Ample).Any()
                select lane;
            foreach (Box lane in lanes.Take(1))
            {
                site.Put(header, lane);
            }
        }
    }

    private static bool IsTeedIn(HeaderRun header, PipeJob job) =>
        header.Lane is { } lane && Site.Touches(lane, header.TeeOf(job));

    private void Keep(HeaderRun header, Box stored)
    {
        Box[] spans = [.. Spans(header, stored.Min).Select(stored.Union)];
        Box lane = spans.FirstOrDefault(span => !InTheWay(header, span, 0).Any(), spans[^1]);
        List<Obstacle> clashes = [.. InTheWay(header, lane, 0)];
        if (clashes.TrueForAll(clash => clash.Laid is not null))
        {
            clashes.ForEach(clash => Lift(clash.Laid!));
            site.Put(header, lane);
        }
    }

    private void Lift(PipeJob job) => site.Put(job, null);

    /// <summary>Along the whole of all that it serves, so that tees may go anywhere; or else from end to end.</summary>
    private Box[] Spans(HeaderRun header, Point3 through)
    {
        Box rack = site.Plant.Rack!.Value;
        Box Span(IEnumerable<double> xs) => new(through with { X = xs.Min() }, through with { X = xs.Max() });
        double RoomFor(PipeJob job) => 2 * Math.Max(job.TurningRoom, header.Radius + job.Radius + Gaps.Ample);
        bool IsAstride(Terminal end) => end.Kind == TerminalKind.Structure && site.BodyOf(end).GapTo(rack, 1) < 0;

        List<Terminal> ends = header.Jobs.ConvertAll(header.FarEnd);
        List<double> grounds =
        [
            .. ends.Where(end => !IsAstride(end)).Select(site.GroundOf)
                .SelectMany(ground => new[] { ground.Min.X, ground.Max.X }),
        ];

        // It stops short of a structure that stands in its way.
        var served = new Point3(grounds.DefaultIfEmpty(rack.Centre.X).Average(), 0, 0);
        double Reach(Terminal end) => IsAstride(end)
            ? site.BodyOf(end).Grown(RoomFor(end.Largest)).Nearest(served).X
            : site.Middle(end).X;

        return [Span(ends.Select(Reach).Concat(grounds)), Span(ends.Select(Reach))];
    }

    /// <summary>The centre line, and the lanes beside whatever lies on the tier, from the middle out.</summary>
    private IEnumerable<Box> Abreast(HeaderRun header, Box span)
    {
        double furthest = Math.Min(HalfWidth - header.Radius, Math.Max(0, (MiddleShare * HalfWidth) - header.Radius));
        var tier = new Box(span.Min with { Y = -HalfWidth }, span.Max with { Y = HalfWidth });
        return site.Near(tier).Select(other => other.Box.Grown(Room(header, other, Gaps.Ample)))
            .SelectMany(box => new[] { box.Min.Y, box.Max.Y }).Append(0)
            .Where(y => Math.Abs(y) <= furthest).Distinct().OrderBy(Math.Abs)
            .Select(y => span.Moved(new Point3(0, y, 0)));
    }

    private IEnumerable<Obstacle> InTheWay(HeaderRun header, Box lane, double gap) => site.Near(lane).Where(other =>
        !other.IsFloor && !(other.Laid is { } job && header.Takes(job)) && other.ReservedFor?.IsFree != true
        && lane.GapTo(other.Box) < Room(header, other, gap) - Gaps.Epsilon);

    private static double Room(HeaderRun header, Obstacle other, double gap) =>
        gap + (other.Pipe is { } pipe ? PipeSpacing.Between(header.Pipe, pipe) : header.Radius);

    private double LeastToDrain(HeaderRun header) =>
        site.Headers.Where(other => !other.Drains).Select(other => other.Lane?.Max.Z + Gaps.Ample)
            .Concat(
                from job in header.Jobs
                where header.DrainsInto(job) && job.To.IsOnItem
                select (double?)site.BodyOf(job.To).Max.Z + job.ElbowRadius)
            .Max() ?? 0;
}
