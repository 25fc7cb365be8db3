using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Lays pipes one by one, each clear of those before it, and rips some up when they bar the way.</summary>
internal sealed class Pipework
{
    private const int MostRipUps = 4;

    private readonly Shortcuts shortcuts;
    private readonly CancellationToken cancellation;

    /// <param name="laid">Valid routes that are in place from the start, unless their headers have to move.</param>
    public Pipework(PlacedPlant plant, IEnumerable<PipeRun> laid, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        Site = new Site(plant);
        Walkways = new Walkways(Site);
        Exits = new Exits(Site, Walkways);
        shortcuts = new Shortcuts(Site, Exits, Walkways);
        Exits.Reserve(Site.Jobs.SelectMany(job => job.Ends).Distinct().Where(end => end.IsOnItem));
        foreach (var (job, run) in Site.Jobs.Join(laid, job => job.Pipe.Id, run => run.Id, ValueTuple.Create))
        {
            Point3 origin = PipeLine.OriginOf(plant, job.Pipe);
            Site.Put(job, AtLeastALeg(Legs.Corners(run.Route!.Select(corner => corner + origin))));
        }

        PipeRack? rack = null;
        if (plant.Rack is { } area)
        {
            var headers = new HeaderLanes(Site);
            headers.KeepStored();
            rack = new PipeRack(Site, Walkways, area);
            headers.Choose(rack);
        }

        Finder = new RouteFinder(Site, cancellation);
        Scout = new Scout(Site, Exits, Walkways, rack, Finder);
        Site.Log.Commit();
    }

    public Site Site { get; }

    public Walkways Walkways { get; }

    public Exits Exits { get; }

    public RouteFinder Finder { get; }

    public Scout Scout { get; }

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
        IReadOnlyList<Point3>? route = shortcuts.Straight(job) ?? Outfall(job, best, worst) ?? Search(job, best, worst);
        if (route is not null)
        {
            Site.Put(job, route);
        }

        return route is not null;
    }

    public bool CanBeStraight(PipeJob job) => shortcuts.Straight(job) is not null;

    /// <summary>The laid pipes that a route runs into, or with which it would shut an item in.</summary>
    public List<PipeJob> InTheWay(PipeJob job, FoundRoute route, Standard standard, Func<Obstacle, bool> stays)
    {
        IEnumerable<Obstacle> clashes = Legs.Of(route.Free)
            .SelectMany(leg => Site.Near(job, leg, standard).Where(other => other.IsTooClose(job, leg)))
            .Concat(Site.Blockers(job, job.From, route.Start, standard))
            .Concat(Site.Blockers(job, job.To, route.Goal, standard));
        IEnumerable<PipeJob> barring = Walkways.Barring(job, route.Corners, stays);
        return [.. clashes.Select(obstacle => obstacle.Laid).OfType<PipeJob>().Union(barring)];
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
            where end.Reserved is not null && !end.IsFree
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

        return Judge.Priced(plant.Project, plant.Layout with
        {
            Pipes = [.. plant.Project.Pipes.Select(RunOf)],
            Headers = [.. Site.Headers.Select(header => new PipeRun(header.Pipe.Id, 0) { Route = header.Route })],
        });
    }

    private static IReadOnlyList<Point3> AtLeastALeg(IReadOnlyList<Point3> corners) =>
        corners is [var only] ? [only, only] : corners;

    private IReadOnlyList<Point3>? Search(PipeJob job, Standard best, Standard worst)
    {
        FoundRoute? found = null;
        for (Standard standard = best; found is null && standard <= worst; standard++)
        {
            found = Scout.Find(job, standard, _ => true);
        }

        return found is null ? null : shortcuts.Trimmed(job, AtLeastALeg(found.Corners));
    }

    /// <summary>The line that empties a draining header falls all the way, if it can.</summary>
    private IReadOnlyList<Point3>? Outfall(PipeJob job, Standard best, Standard worst)
    {
        if (job.Drains || Site.HeaderOf(job)?.DrainsInto(job) != true)
        {
            return null;
        }

        job.Drains = true;
        IReadOnlyList<Point3>? route = Search(job, best, worst);
        job.Drains = false;
        return route;
    }

    /// <summary>Takes the way that the pipe would have on its own, if those in it can all go round.</summary>
    private bool TryRipUp(PipeJob job, Standard standard)
    {
        var staying = new HashSet<PipeJob>();
        bool Stays(Obstacle obstacle) =>
            obstacle.Laid is not { } other || other.IsKept || other.Joins(job) || staying.Contains(other);

        for (int attempt = 0; attempt < MostRipUps && Scout.Find(job, standard, Stays) is { } route; attempt++)
        {
            int before = Site.Log.Mark;
            List<PipeJob> moving = InTheWay(job, route, standard, Stays);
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
