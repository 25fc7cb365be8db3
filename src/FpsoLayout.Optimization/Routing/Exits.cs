namespace FpsoLayout.Optimization.Routing;

/// <summary>Chooses the stubs by which a pipe may leave each of its terminals, as the site stands.</summary>
internal sealed class Exits(Site site, Walkways walkways)
{
    private const int MostTees = 8, MostTieIns = 5, MostTieInsPerLevel = 2, MostOnHeader = 6, MostAims = 3;

    public FreeExits Free { get; } = new(site, walkways);

    /// <summary>Keeps a way out of each terminal free. Those with the least choice choose first.</summary>
    /// <remarks>Pipes that are laid do not count: they can be ripped up.</remarks>
    public void Reserve(IEnumerable<Terminal> terminals)
    {
        foreach (Terminal end in terminals.OrderBy(end => end.IsFree).ThenBy(end =>
            end.IsFree ? -end.Largest.Radius : FromItem(end.Largest, end, Standard.Roomy).Count()))
        {
            PipeJob job = end.Largest;
            Point3 target = site.PointOf(job.Other(end));
            Point3 toward = job.CrossesModules || !job.Other(end).IsOnItem ? target with { Y = 0 } : target;
            IEnumerable<Stub> BestFirst(Standard standard) => end.IsFree
                ? Free.All(job, end, standard).Where(stub => Free.IsSpaced(job, stub, standard, Obstacle.IsFixed))
                : FromItem(job, end, standard).OrderBy(stub => stub.Rank).ThenByDescending(stub => stub.Corners.Count)
                    .ThenBy(stub => stub.Corners[1].ManhattanTo(toward) + stub.Cost);

            IEnumerable<Stub> ways = Enum.GetValues<Standard>().SelectMany(BestFirst);
            site.Reserve(end, ways.FirstOrDefault(stub => CanBeReserved(end, stub)));
        }
    }

    /// <summary>Whether the terminal's reserved way is still open, and long enough for an elbow.</summary>
    public bool HasRoom(Terminal end) => end.Reserved is { } stub && CanBeReserved(end, stub)
        && stub.End.ManhattanTo(stub.Corners[1]) >= end.Largest.ElbowRadius - Gaps.Epsilon;

    /// <summary>The open stubs at the pipe's start and at its end, best first.</summary>
    /// <param name="counts">Whether an obstacle must be avoided.</param>
    public (List<Stub> Starts, List<Stub> Goals) Open(
        PipeJob job, Standard standard, Lane? lane, Func<Obstacle, bool> counts)
    {
        Stub Priced(Stub stub) =>
            stub with { Cost = stub.Cost + walkways.Surcharge(job, Box.Between(stub.Corners[^2], stub.Tip)) };
        List<Stub> At(Terminal end, List<Stub> far) => Open(job, end, standard, lane, counts, far).ConvertAll(Priced);

        // A tie-in or a tee on a header lines up with what the other end offers.
        Terminal first = job.From.IsOnItem || job.From.IsFree || job.To.Kind == TerminalKind.Header ? job.From : job.To;
        List<Stub> firsts = At(first, []), seconds = firsts.Count == 0 ? [] : At(job.Other(first), firsts);
        return first == job.From ? (firsts, seconds) : (seconds, firsts);
    }

    /// <summary>Every way out of an item, open or not.</summary>
    public IEnumerable<Stub> FromItem(PipeJob job, Terminal end, Standard standard)
    {
        if (end.Nozzle is null)
        {
            return Free.All(job, end, standard);
        }

        PlacedItem item = site.Plant.FindItem(end.Id)!;
        List<Stub> straight = NozzleStubs.Straight(site.HomeOf(end), item, end.Nozzle, job, standard);
        List<Terminal> crowding = [.. site.TerminalsOf(end.Id).Where(other => Crowds(job, end, other))];
        if (crowding.Count == 0)
        {
            return straight;
        }

        double widest = crowding.Max(other => PipeSpacing.Between(job.Pipe, other.Largest.Pipe));
        double aside = Math.Max(2 * standard.Elbow(job), widest + standard.Gap(job));
        List<Point3> neighbours = crowding.ConvertAll(site.PointOf);

        // One that is hemmed in goes straight on, past the elbows of the others.
        double theirElbows = crowding.Select(other => other.Largest)
            .Max(other => Math.Max(other.ElbowRadius, other.Radius + Gaps.Ample));
        double past = theirElbows + widest + Gaps.Ample;
        return straight.SelectMany(stub => NozzleStubs.TurningAway(stub, neighbours, aside).Append(stub.RunOn(past)));
    }

    /// <summary>Roughly where a pipe is free to bend at this end.</summary>
    public Point3 Anchor(Terminal end) => end.Reserved?.Tip ?? site.PointOf(end);

    /// <summary>The edges by which a pipe may leave its module. Off a hull, a module is met on either side.</summary>
    public Heading[] Edges(Terminal end) => end.Kind == TerminalKind.OwnModule && !site.Plant.IsOnHull
        ? [Heading.Starboard, Heading.Port]
        : [TieIns.Outward(site.HomeOf(end))];

    private List<Stub> Open(
        PipeJob job, Terminal end, Standard standard, Lane? lane, Func<Obstacle, bool> counts, List<Stub> far)
    {
        bool IsOpen(Stub stub) => !site.Blockers(job, end, stub, standard).Any(counts);
        bool IsOpenAndSpaced(Stub stub) => IsOpen(stub) && Free.IsSpaced(job, stub, standard, counts);

        List<PipeJob> mains = end.Jobs.FindAll(other => other != job && other.Route is { Count: > 1 });
        List<Stub> tees = [];
        if (mains.Count > 0 && (standard.NeedsTees() || end.IsFree))
        {
            IEnumerable<Stub> outlets = new Tees(site, job, end, mains, standard.Gap(job))
                .Toward(Anchor(job.Other(end)))
                .Where(stub => stub.Tip.Z >= job.Radius && (lane?.Allows(stub.Corners[^2], stub.Tip) ?? true));
            tees = [.. outlets.Where(IsOpen).Take(MostTees)];

            // A branch that cannot tee off its line may have a point of its own.
            if (!end.IsFree || (standard == Standard.Roomy && tees.Count > 0))
            {
                return tees;
            }
        }

        Terminal other = job.Other(end);
        List<Point3> near = other.IsFree || end.Kind == TerminalKind.Header
            ? [.. far.Select(stub => stub.Tip).DistinctBy(tip => (tip.X, tip.Z)).Take(MostAims)]
            : [Anchor(other)];
        return end.Kind switch
        {
            TerminalKind.Nozzle => FromNozzle(job, end, standard, IsOpen),
            TerminalKind.Header => [.. site.HeaderOf(job)!.Outlets(job, standard, near)
                .SelectMany(stubs => stubs.Where(IsOpen).Take(MostOnHeader))],
            _ when end.IsFree || (end.Kind == TerminalKind.Rack && other.Kind == TerminalKind.Structure) =>
                [.. tees, .. Free.Open(job, end, standard, lane, IsOpenAndSpaced)],
            _ when lane is null => [.. Edges(end).SelectMany(edge => near.SelectMany(tip =>
                FromInside(job, end, tip, edge, standard).Where(IsOpen).Take(1 + ((MostTieIns - 1) / near.Count))))],
            _ => [.. lane.EntryLevels.SelectMany(level => TieIns
                .FromRack(site.HomeOf(end), job, level, lane.Rack.Inset(job)).Where(IsOpen).Take(MostTieInsPerLevel))],
        };
    }

    private List<Stub> FromNozzle(PipeJob job, Terminal end, Standard standard, Func<Stub, bool> isOpen)
    {
        List<Stub> open = [.. FromItem(job, end, standard).Where(isOpen)];
        if (standard != Standard.Roomy)
        {
            return open;
        }

        // A tight spot at the nozzle should not cost the rest of the route its gap.
        open = open.Exists(stub => stub.Rank == 0) ? open : [.. FromItem(job, end, Standard.Tight).Where(isOpen)];
        return open.FindAll(stub => stub.Rank == open[0].Rank);
    }

    private bool CanBeReserved(Terminal end, Stub stub) =>
        site.Blockers(end.Largest, end, stub, Standard.Roomy).All(blocker => blocker.Laid is not null);

    private bool Crowds(PipeJob job, Terminal end, Terminal other)
    {
        if (job.EndsAt(other) || other.IsFree)
        {
            return false;
        }

        (Point3 mine, Point3 theirs) = (site.PointOf(end), site.PointOf(other));
        double needed = PipeSpacing.Between(job.Pipe, other.Largest.Pipe) + Gaps.Least;
        return new Box(mine, mine).GapTo(new Box(theirs, theirs)) < needed;
    }

    private IEnumerable<Stub> FromInside(PipeJob job, Terminal end, Point3 tip, Heading outward, Standard standard)
    {
        PlacedModule module = site.HomeOf(end);
        double edge = TieIns.EdgeOf(module, outward), length = standard.Elbow(job);

        // From a nozzle at the very edge, the pipe makes its last bend over the rack.
        double depth = site.Plant.Rack?.Size.Y ?? (end.Kind == TerminalKind.Rack ? double.PositiveInfinity : 0);
        double beyond = Math.Clamp((outward.Sign * (tip.Y - edge)) + length, 0, depth);
        double height = site.Plant.Project.Hull?.RackElevation ?? Math.Max(tip.Z, job.Radius);
        double overhead = walkways.Above(job, end, height);
        height = overhead > height ? Math.Max(overhead, tip.Z + (2 * length)) : height;
        var near = new Point3(tip.X, edge + (outward.Sign * beyond), height);
        return TieIns.FromInside(module, job, near, outward, length);
    }
}
