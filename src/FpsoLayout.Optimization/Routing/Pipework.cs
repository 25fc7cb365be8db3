using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Lays pipes one by one, each clear of those before it, and rips some up when they bar the way.</summary>
internal sealed class Pipework
{
    private const int MostRipUps = 4;

    /// <summary>Once a pipe has a route, so many of the rack's lanes are tried for a better one.</summary>
    private const int LanesCompared = 4;

    private readonly PipeRack? rack;
    private readonly Shortcuts shortcuts;
    private readonly CancellationToken cancellation;

    /// <param name="laid">Valid routes that are in place from the start.</param>
    public Pipework(PlacedPlant plant, IEnumerable<PipeRun> laid, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        Site = new Site(plant);
        Exits = new Exits(Site);
        Finder = new RouteFinder(Site, cancellation);
        shortcuts = new Shortcuts(Site, Exits);
        Exits.Reserve(Site.Jobs.SelectMany(job => job.Ends).Distinct().Where(end => end.IsOnItem));
        foreach (var (job, run) in Site.Jobs.Join(laid, job => job.Pipe.Id, run => run.Id, ValueTuple.Create))
        {
            Point3 origin = PipeLine.OriginOf(plant, job.Pipe);
            Site.Put(job, AtLeastALeg(Legs.Corners(run.Route!.Select(corner => corner + origin))));
        }

        rack = plant.Rack is { } area ? new PipeRack(Site, area) : null;
        Site.Log.Commit();
    }

    public Site Site { get; }

    public Exits Exits { get; }

    public RouteFinder Finder { get; }

    /// <summary>Gives each pipe that has no route one, or a reason.</summary>
    public void LayAll()
    {
        foreach (PipeJob job in Site.Jobs.Where(job => job.Route is null))
        {
            if (!cancellation.IsCancellationRequested && !Lay(job, Standard.ShortLegs))
            {
                job.WhyUnrouted = cancellation.IsCancellationRequested ? null : Diagnosis.Of(this, job);
            }

            Site.Log.Commit();
        }
    }

    /// <summary>Routes the pipe to the best standard that it can meet. Other pipes may move, but stay routed.</summary>
    public bool Lay(PipeJob job, Standard worst) =>
        TryLay(job, Standard.Roomy, Standard.Tight)
        || TryRipUp(job, Standard.Tight)
        || TryLay(job, Standard.Touching, Standard.Touching)
        || TryRipUp(job, Standard.Touching)
        || (worst == Standard.ShortLegs && (TryLay(job, worst, worst) || TryRipUp(job, worst)));

    /// <summary>As <see cref="Lay"/>, but no other pipe moves.</summary>
    public bool TryLay(PipeJob job, Standard best, Standard worst)
    {
        IReadOnlyList<Point3>? route = shortcuts.Straight(job);
        for (Standard standard = best; route is null && standard <= worst; standard++)
        {
            FoundRoute? found = Find(job, standard, _ => true);
            route = found is null ? null : shortcuts.Trimmed(job, AtLeastALeg(found.Corners));
        }

        if (route is not null)
        {
            Site.Put(job, route);
        }

        return route is not null;
    }

    public bool CanBeStraight(PipeJob job) => shortcuts.Straight(job) is not null;

    /// <param name="counts">Whether an obstacle must be avoided.</param>
    public FoundRoute? Find(PipeJob job, Standard standard, Func<Obstacle, bool> counts)
    {
        if (!job.CrossesModules)
        {
            return Find(job, standard, counts, lane: null, bound: double.PositiveInfinity);
        }

        FoundRoute? best = null;
        int tried = 0;
        foreach (Lane lane in rack!.LanesFor(job, Exits.Anchor(job.From), Exits.Anchor(job.To)))
        {
            if (tried++ >= LanesCompared && (best is not null || Finder.GaveUp))
            {
                break;
            }

            double bound = (best?.Cost ?? double.PositiveInfinity) - lane.Surcharge;
            if (Find(job, standard, counts, lane, bound) is { } route)
            {
                best = route with { Cost = route.Cost + lane.Surcharge };
            }
        }

        return best;
    }

    /// <summary>The laid pipes that a route runs into.</summary>
    public List<PipeJob> InTheWay(PipeJob job, FoundRoute route, Standard standard)
    {
        IEnumerable<Obstacle> clashes = Legs.Of(route.Free)
            .SelectMany(leg => Site.Near(job, leg, standard).Where(other => other.IsTooClose(job, leg)))
            .Concat(Site.Blockers(job, job.From, route.Start, standard))
            .Concat(Site.Blockers(job, job.To, route.Goal, standard));
        return [.. clashes.Select(obstacle => obstacle.Laid).OfType<PipeJob>().Distinct()];
    }

    /// <summary>Takes a plant in which items of one module have moved, and finds their nozzles new ways out.</summary>
    /// <returns>The pipes that end on those items or are now in the way. They still lie where they did.</returns>
    public HashSet<PipeJob> MoveItems(PlacedPlant plant, IReadOnlyList<PlacedItem> moved)
    {
        string moduleId = moved[0].Module.Id;
        var items = moved.Select(item => item.Id).ToHashSet();
        Site.Rearrange(plant, moduleId);
        PlacedModule module = plant.FindModule(moduleId)!;
        List<Terminal> stale = [.. moved.SelectMany(item => Site.TerminalsOf(item.Id))];
        HashSet<PipeJob> disturbed = [.. stale.SelectMany(end => end.Jobs), .. Site.PipesThrough(module, items)];
        stale.ForEach(end => Site.Reserve(end, null));
        stale.AddRange(module.Items.Where(item => !items.Contains(item.Id))
            .SelectMany(item => Site.TerminalsOf(item.Id)).Where(end => !Exits.HasRoom(end)));
        Exits.Reserve(stale);
        disturbed.UnionWith(
            from end in stale
            where end.Reserved is not null
            from blocker in Site.Blockers(end.Largest, end, end.Reserved!, Standard.Roomy)
            where blocker.Laid is not null
            select blocker.Laid);
        return disturbed;
    }

    /// <summary>The layout with the routes as they lie, priced.</summary>
    public Layout ToLayout()
    {
        PlacedPlant plant = Site.Plant;
        var jobs = Site.Jobs.ToDictionary(job => job.Pipe.Id);
        PipeRun RunOf(Pipe pipe)
        {
            PipeJob? job = jobs.GetValueOrDefault(pipe.Id);
            Point3 origin = PipeLine.OriginOf(plant, pipe);
            string? why = job is null ? PipeJobs.Hindrance(plant, pipe) : job.WhyUnrouted ?? Diagnosis.NotReached;
            return job?.Route is { } route
                ? new PipeRun(pipe.Id, 0) { Route = [.. route.Select(corner => corner - origin)] }
                : new PipeRun(pipe.Id, 0) { WhyUnrouted = why };
        }

        return Judge.Priced(plant.Project, plant.Layout with { Pipes = [.. plant.Project.Pipes.Select(RunOf)] });
    }

    private static IReadOnlyList<Point3> AtLeastALeg(IReadOnlyList<Point3> corners) =>
        corners is [var only] ? [only, only] : corners;

    private FoundRoute? Find(PipeJob job, Standard standard, Func<Obstacle, bool> counts, Lane? lane, double bound)
    {
        List<Stub> starts = Exits.Open(job, job.From, standard, lane, counts);
        List<Stub> goals = Exits.Open(job, job.To, standard, lane, counts);
        var course = new Course(starts, goals, 2 * standard.Elbow(job), job.Pipe.NoPockets, lane);
        return starts.Count == 0 || goals.Count == 0 ? null : Finder.Find(job, course, standard, counts, bound);
    }

    /// <summary>Takes the way that the pipe would have on its own, if those in it can all go round.</summary>
    private bool TryRipUp(PipeJob job, Standard standard)
    {
        var staying = new HashSet<PipeJob>();
        bool Stays(Obstacle obstacle) =>
            obstacle.Laid is not { } other || other.IsKept || other.Joins(job) || staying.Contains(other);

        for (int attempt = 0; attempt < MostRipUps && Find(job, standard, Stays) is { } route; attempt++)
        {
            int before = Site.Log.Mark;
            List<PipeJob> moving = InTheWay(job, route, standard);
            moving.ForEach(other => Site.Put(other, null));
            Site.Put(job, AtLeastALeg(route.Corners));
            if (moving.Find(other => !TryLay(other, Standard.Roomy, standard)) is not { } stuck)
            {
                return true;
            }

            Site.Log.RollBackTo(before);
            staying.Add(stuck);
        }

        return false;
    }
}
