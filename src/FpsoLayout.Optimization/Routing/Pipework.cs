using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Lays pipes one after another, each clear of those before it, and rips some up when they bar the way.</summary>
internal sealed class Pipework(Site site, CancellationToken cancellation)
{
    /// <summary>Each way out has a long stub and a short one, and a box has six faces.</summary>
    private const int MostWays = 12;

    private const int MostPairsOfWays = 40;
    private const int MostRipUps = 6;

    private readonly ObstacleMap laid = new(site.Length);
    private readonly RouteFinder finder = new(cancellation);

    /// <summary>Gives the job its route, or the reason why it has none. Pipes laid earlier may move, but stay routed.</summary>
    public void Lay(PipeJob job)
    {
        if (Straight(job) is { } straight)
        {
            Put(job, straight);
            return;
        }

        foreach ((Stub from, Stub to) in PairsOfWays(job))
        {
            if (cancellation.IsCancellationRequested || TryLay(job, from, to) || (!finder.GaveUp && TryRipUp(job, from, to)))
            {
                return;
            }

            if (finder.GaveUp)
            {
                break;
            }
        }

        job.WhyUnrouted = cancellation.IsCancellationRequested ? null : Reason(job);
    }

    /// <summary>Takes over a route that was found without sight of the pipes here, or drops it if it clashes with them.</summary>
    public void Adopt(PipeJob job)
    {
        IReadOnlyList<Point3>? route = job.Route;
        job.Route = null;
        if (route is not null && InTheWay(job, route).Count == 0)
        {
            Put(job, route);
        }
    }

    /// <summary>Nozzles that touch or face each other need no room to bend.</summary>
    private Point3[]? Straight(PipeJob job)
    {
        if (job.From.Ways.FirstOrDefault() is not { Item: not null } from || job.To.Ways.FirstOrDefault() is not { Item: not null } to)
        {
            return null;
        }

        double length = from.End.ManhattanTo(to.End);
        bool faceEachOther = from.Heading == to.Heading.Opposite && (from.End + from.Heading.Step(length)).ManhattanTo(to.End) < Room.Epsilon;
        Point3[] route = [from.End, to.End];
        var run = Box.Between(from.End, to.End);
        return (faceEachOther || length < Room.Epsilon) && (job.Rack is not { } rack || run.GapTo(rack, 1) <= 0) && InTheWay(job, route).Count == 0
            && !site.Near(job, run).Exists(obstacle => obstacle.Item != from.Item && obstacle.Item != to.Item && Site.IsTooClose(job, run, obstacle))
            ? route
            : null;
    }

    /// <summary>The reserved stubs first; then, for nozzles that have a choice, the next shortest ways out.</summary>
    private IEnumerable<(Stub From, Stub To)> PairsOfWays(PipeJob job)
    {
        if (job.From.Reserved is not { } from || job.To.Reserved is not { } to)
        {
            yield break;
        }

        yield return (from, to);
        List<Stub> OpenWays(PipeEnd end) => [.. end.Ways.Where(stub => site.Blocker(job, stub) is null).Take(MostWays)];
        List<Stub> ends = OpenWays(job.To);
        foreach ((Stub, Stub) pair in OpenWays(job.From).SelectMany(_ => ends, (start, end) => (start, end)).Where(pair => pair != (from, to))
            .OrderBy(pair => pair.start.Length + pair.end.Length).Take(MostPairsOfWays))
        {
            yield return pair;
        }
    }

    private bool TryLay(PipeJob job, Stub from, Stub to) => Put(job, Find(job, from, to, _ => true));

    /// <summary>Takes the way that the pipe would have on its own, if those that are in it can all go round. Otherwise nothing changes.</summary>
    private bool TryRipUp(PipeJob job, Stub from, Stub to)
    {
        var staying = new HashSet<PipeJob>();
        for (int attempt = 0; attempt < MostRipUps && Find(job, from, to, staying.Contains) is { } route; attempt++)
        {
            List<PipeJob> moving = InTheWay(job, route);
            List<IReadOnlyList<Point3>?> before = moving.ConvertAll(other => other.Route);
            moving.ForEach(Lift);
            Put(job, route);
            if (moving.Find(other => !PairsOfWays(other).Any(ways => TryLay(other, ways.From, ways.To))) is not { } stuck)
            {
                return true;
            }

            Lift(job);
            moving.ForEach(Lift);
            foreach ((PipeJob other, IReadOnlyList<Point3>? old) in moving.Zip(before))
            {
                Put(other, old);
            }

            staying.Add(stuck);
        }

        return false;
    }

    /// <summary>With ample room if there is a way, else with the least.</summary>
    /// <param name="counts">Whether a pipe that is already laid must be avoided.</param>
    private List<Point3>? Find(PipeJob job, Stub from, Stub to, Func<PipeJob, bool> counts)
    {
        IEnumerable<Obstacle> Near(Box segment) => site.Near(job, segment).Concat(site.Near(job, segment, laid).Where(run => counts(run.Owner!)));

        return InTheWay(job, [from.End, from.Tip]).Concat(InTheWay(job, [to.End, to.Tip])).Any(counts)
            ? null
            : finder.Find(job, from, to, Near, Room.Ample) ?? finder.Find(job, from, to, Near, Room.Least);
    }

    private List<PipeJob> InTheWay(PipeJob job, IReadOnlyList<Point3> route) =>
    [
        .. PipeJob.Segments(route).SelectMany(segment => site.Near(job, segment, laid).Where(run => Site.IsTooClose(job, segment, run)))
            .Select(run => run.Owner!).Distinct(),
    ];

    private bool Put(PipeJob job, IReadOnlyList<Point3>? route)
    {
        job.Route = route;
        foreach (Box segment in PipeJob.Segments(route ?? []))
        {
            laid.Add(Obstacle.Of(job, segment));
        }

        return route is not null;
    }

    private void Lift(PipeJob job)
    {
        foreach (Box segment in PipeJob.Segments(job.Route ?? []))
        {
            laid.Remove(job, segment);
        }

        job.Route = null;
    }

    private string Reason(PipeJob job)
    {
        static string List(IEnumerable<string> names) => string.Join(", ", names.Distinct().Take(5));

        if (job.From.Reserved is not { } from || job.To.Reserved is not { } to)
        {
            PipeEnd end = job.From.Reserved is null ? job.From : job.To;
            return $"{end.Name} is blocked by {List(end.Ways.Take(MostWays).Select(stub => site.Blocker(job, stub)!.Name).DefaultIfEmpty("deck 0"))}";
        }

        if (finder.GaveUp)
        {
            return "the way is so crowded that the search gave up";
        }

        // Taking away one demand at a time shows which of them is at fault.
        var anySlope = new PipeJob(job.Pipe with { NoPockets = false }, job.From, job.To) { Rack = job.Rack };
        List<Point3>? Alone(PipeJob pipe) => finder.Find(pipe, from, to, segment => site.Near(job, segment), Room.Least);
        if (Alone(job) is { } route)
        {
            return $"it would cross {List(InTheWay(job, route).Select(other => $"pipe {other.Pipe.Id}").DefaultIfEmpty("other pipes"))}, "
                + "for which no other way was found";
        }

        return job.Pipe.NoPockets && Alone(anySlope) is not null
            ? $"every way from {job.From.Name} to {job.To.Name} has a pocket"
            : $"there is no room for it past {List(finder.Met.Where(obstacle => !obstacle.IsFloor).Select(obstacle => obstacle.Name))}";
    }
}
