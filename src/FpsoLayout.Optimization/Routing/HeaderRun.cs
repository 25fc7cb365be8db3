namespace FpsoLayout.Optimization.Routing;

/// <summary>A header on the rack. Its lane is taken before any pipe is laid, and it is cut to length after.</summary>
internal sealed class HeaderRun
{
    public HeaderRun(PipeHeader header, IEnumerable<PipeJob> all)
    {
        (Pipe, Drains) = (header.ToPipe(), header.NoPockets);
        Jobs = [.. all.Where(Takes)];
    }

    public Pipe Pipe { get; }

    public bool Drains { get; }

    public List<PipeJob> Jobs { get; }

    public bool IsUsed => Jobs.Count > 0;

    public double Radius => PipeSpacing.Radius(Pipe);

    /// <summary>The centre line that is kept free for it; null if the rack has no room.</summary>
    public Box? Lane { get; set; }

    /// <summary>From a little aft of its first tee to a little forward of its last; null without any.</summary>
    public IReadOnlyList<Point3>? Route
    {
        get
        {
            double[] tees = [.. Jobs.Where(job => job.Route is not null).Select(job => TeeOf(job).X)];
            return Lane is { } lane && tees.Length > 0
                ?
                [
                    lane.Nearest(lane.Min with { X = tees.Min() - (2 * Radius) }),
                    lane.Nearest(lane.Min with { X = tees.Max() + (2 * Radius) }),
                ]
                : null;
        }
    }

    public double Length => Route is [var aft, var forward] ? forward.X - aft.X : 0;

    public bool Takes(PipeJob job) => job.Ends.Any(IsOnIt);

    public Terminal FarEnd(PipeJob job) => IsOnIt(job.From) ? job.To : job.From;

    /// <summary>Where a pipe that is laid ends on it.</summary>
    public Point3 TeeOf(PipeJob job) => job.Route![IsOnIt(job.From) ? 0 : ^1];

    /// <summary>Whether the pipe takes away what drains into the header, and so should only fall.</summary>
    public bool DrainsInto(PipeJob job) => Drains && IsOnIt(job.From);

    /// <summary>For each way in which a pipe may leave it, the stubs nearest to each of these points first.</summary>
    public IEnumerable<IEnumerable<Stub>> Outlets(PipeJob job, Standard standard, IReadOnlyList<Point3> near)
    {
        Box lane = Lane!.Value;
        double length = Math.Max(standard.Elbow(job), Radius + job.Radius + standard.Gap(job));
        bool falls = DrainsInto(job) && job.Drains;
        Stub From(Point3 tee, Heading way) =>
            Stub.Straight(tee, way, length) with { HasMetRack = true, HasFallen = falls || way == Heading.Down };

        // A branch to the side bars the lanes beside the header, so it is for an outfall or for want of another way.
        var aside = Heading.Along(1, near[0].Y - lane.Min.Y);
        Heading[] ways = Drains && !DrainsInto(job) ? [Heading.Up]
            : falls ? [Heading.Down, aside]
            : standard.NeedsTees() ? [Heading.Up, Heading.Down]
            : [Heading.Up, Heading.Down, aside];
        IEnumerable<Point3> tees = near.Select(lane.Nearest)
            .Concat(Lattice.On(lane, near[0], Math.Max(1, job.TurningRoom))).Distinct();
        foreach (Heading way in ways)
        {
            yield return tees.Select(tee => From(tee, way)).Where(stub => stub.Tip.Z >= job.Radius);
        }

        // A structure beyond its end is met head on.
        double beyond = near[0].X - lane.Nearest(near[0]).X;
        if (FarEnd(job).Kind == TerminalKind.Structure && Math.Abs(beyond) > Gaps.Epsilon && ways is not [_])
        {
            yield return [From(lane.Nearest(near[0]), Heading.Along(0, beyond))];
        }
    }

    private bool IsOnIt(Terminal end) => end.Kind == TerminalKind.Header && end.Id == Pipe.Id;
}
