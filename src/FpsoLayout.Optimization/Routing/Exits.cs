namespace FpsoLayout.Optimization.Routing;

/// <summary>Chooses the stubs by which a pipe may leave each of its terminals, as the site stands.</summary>
internal sealed class Exits(Site site)
{
    private const int MostTees = 8, MostTieIns = 5, MostTieInsPerLevel = 2;

    /// <summary>Keeps a way out of each terminal free. Those with the least choice choose first.</summary>
    /// <remarks>Pipes that are laid do not count: they can be ripped up.</remarks>
    public void Reserve(IEnumerable<Terminal> terminals)
    {
        foreach (Terminal end in terminals.OrderBy(end => FromItem(end.Largest, end, Standard.Roomy).Count()))
        {
            PipeJob job = end.Largest;
            Point3 target = site.PointOf(job.Other(end));
            Point3 toward = job.CrossesModules || !job.Other(end).IsOnItem ? target with { Y = 0 } : target;
            IEnumerable<Stub> open =
                from standard in Enum.GetValues<Standard>()
                from stub in FromItem(job, end, standard).OrderBy(stub => stub.Rank)
                    .ThenByDescending(stub => stub.Corners.Count)
                    .ThenBy(stub => stub.Corners[1].ManhattanTo(toward) + stub.Cost)
                where CanBeReserved(end, stub)
                select stub;
            site.Reserve(end, open.FirstOrDefault());
        }
    }

    /// <summary>Whether the terminal's reserved way is still open, and long enough for an elbow.</summary>
    public bool HasRoom(Terminal end) => end.Reserved is { } stub && CanBeReserved(end, stub)
        && stub.End.ManhattanTo(stub.Corners[1]) >= end.Largest.ElbowRadius - Gaps.Epsilon;

    /// <summary>The open stubs, best first.</summary>
    /// <param name="counts">Whether an obstacle must be avoided.</param>
    public List<Stub> Open(PipeJob job, Terminal end, Standard standard, Lane? lane, Func<Obstacle, bool> counts)
    {
        bool IsOpen(Stub stub) => !site.Blockers(job, end, stub, standard).Any(counts);

        List<PipeJob> mains = end.Jobs.FindAll(other => other != job && other.Route is { Count: > 1 });
        if (mains.Count > 0 && standard.NeedsTees())
        {
            var tees = new Tees(site, job, end, mains, standard.Gap(job));
            IEnumerable<Stub> outlets = tees.Toward(Anchor(job.Other(end)))
                .Where(stub => stub.Tip.Z >= job.Radius && (lane?.Allows(stub.Corners[^2], stub.Tip) ?? true));
            return [.. outlets.Where(IsOpen).Take(MostTees)];
        }

        if (end.IsOnItem)
        {
            List<Stub> open = [.. FromItem(job, end, standard).Where(IsOpen)];
            if (standard != Standard.Roomy)
            {
                return open;
            }

            // A tight spot at the nozzle should not cost the rest of the route its gap.
            open = open.Exists(stub => stub.Rank == 0) ? open : [.. FromItem(job, end, Standard.Tight).Where(IsOpen)];
            return open.FindAll(stub => stub.Rank == open[0].Rank);
        }

        PlacedModule module = site.HomeOf(end);
        return lane is null
            ? [.. Edges(end).SelectMany(edge => FromInside(job, end, edge, standard).Where(IsOpen).Take(MostTieIns))]
            : [.. lane.EntryLevels.SelectMany(level =>
                TieIns.FromRack(module, job, level, lane.Rack.Inset(job)).Where(IsOpen).Take(MostTieInsPerLevel))];
    }

    /// <summary>Every way out of an item, open or not.</summary>
    public IEnumerable<Stub> FromItem(PipeJob job, Terminal end, Standard standard)
    {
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

    private bool CanBeReserved(Terminal end, Stub stub) =>
        site.Blockers(end.Largest, end, stub, Standard.Roomy).All(blocker => blocker.Laid is not null);

    private bool Crowds(PipeJob job, Terminal end, Terminal other)
    {
        if (job.EndsAt(other) || (end.Kind == TerminalKind.Centre && other.Kind == TerminalKind.Centre))
        {
            return false;
        }

        (Point3 mine, Point3 theirs) = (site.PointOf(end), site.PointOf(other));
        double needed = PipeSpacing.Between(job.Pipe, other.Largest.Pipe) + Gaps.Least;
        return new Box(mine, mine).GapTo(new Box(theirs, theirs)) < needed;
    }

    private IEnumerable<Stub> FromInside(PipeJob job, Terminal end, Heading outward, Standard standard)
    {
        PlacedModule module = site.HomeOf(end);
        Point3 tip = Anchor(job.Other(end));
        double edge = TieIns.EdgeOf(module, outward), length = standard.Elbow(job);

        // From a nozzle at the very edge, the pipe makes its last bend over the rack.
        double depth = site.Plant.Rack?.Size.Y ?? (end.Kind == TerminalKind.Rack ? double.PositiveInfinity : 0);
        double beyond = Math.Clamp((outward.Sign * (tip.Y - edge)) + length, 0, depth);
        double height = site.Plant.Project.Hull?.RackElevation ?? Math.Max(tip.Z, job.Radius);
        var near = new Point3(tip.X, edge + (outward.Sign * beyond), height);
        return TieIns.FromInside(module, job, near, outward, length);
    }
}
