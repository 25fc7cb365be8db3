using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Finds square routes for the pipes of a finished layout. It moves no equipment and changes no cost.</summary>
public static class PipeRouter
{
    private const string NotReached = "routing was stopped before it reached this pipe";

    /// <summary>
    /// The layout with a route, or a reason why there is none, for every pipe; a partition alone is returned as it is.
    /// The routes do not depend on the number of threads. Cancelling keeps those found so far.
    /// </summary>
    /// <param name="layout">It must list exactly the project's modules and equipment.</param>
    public static Layout Route(Project project, Layout layout, int threads, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads);
        if (layout.IsPartitionOnly)
        {
            return layout;
        }

        var plant = new PlacedPlant(project, layout);
        var pipes = new PipeJobs(plant);
        List<PipeJob> jobs = pipes.InOrder();
        var site = new Site(plant, jobs);
        List<IGrouping<string, PipeJob>> byModule = [.. jobs.Where(job => job.Rack is null).GroupBy(job => job.From.Module.Id)];
        Parallel.ForEach(
            byModule, new ParallelOptions { MaxDegreeOfParallelism = threads }, inner => LayAll(new Pipework(site, cancellation), inner, cancellation));

        // Pipes of neighbouring modules can meet in the gap between them. Those are laid again, with the rack's.
        var whole = new Pipework(site, cancellation);
        jobs.ForEach(whole.Adopt);
        LayAll(whole, jobs.Where(job => job.Route is null && job.WhyUnrouted is null), cancellation);

        var byId = jobs.ToDictionary(job => job.Pipe.Id);
        return layout with { Pipes = [.. project.Pipes.Select(pipe => RunOf(plant, pipe, byId.GetValueOrDefault(pipe.Id), pipes.Hindrance(pipe)))] };
    }

    private static void LayAll(Pipework pipework, IEnumerable<PipeJob> jobs, CancellationToken cancellation)
    {
        foreach (PipeJob job in jobs.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            pipework.Lay(job);
        }
    }

    private static PipeRun RunOf(PlacedPlant plant, Pipe pipe, PipeJob? job, string? hindrance)
    {
        var run = new PipeRun(pipe.Id, plant.EstimatedLength(pipe));
        if (job?.Route is not { } route)
        {
            return run with { WhyUnrouted = hindrance ?? job?.WhyUnrouted ?? NotReached };
        }

        Point3 origin = job.Rack is null ? job.From.Module.Origin : default;
        return run with { Route = [.. route.Select(corner => corner - origin)] };
    }
}
