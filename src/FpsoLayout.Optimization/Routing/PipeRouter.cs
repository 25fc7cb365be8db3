using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>
/// Finds square routes for the pipes of a finished layout, and prices it as routed. It moves no equipment. The work
/// for each pipe is bounded, so routing always ends; cancelling keeps the routes found so far.
/// </summary>
internal static class PipeRouter
{
    /// <summary>
    /// The layout with a route, or a reason why there is none, for every pipe. A partition alone is returned as it is.
    /// </summary>
    /// <param name="layout">It must list exactly the project's modules and equipment.</param>
    public static Layout Route(Project project, Layout layout, CancellationToken cancellation = default) =>
        Reroute(project, layout, layout with { Pipes = [] }, cancellation);

    /// <summary>As <see cref="Route"/>, but each earlier route that is still valid comes back unchanged.</summary>
    /// <param name="earlier">Only its routes are read. It may be a layout of a project that has since changed.</param>
    public static Layout Reroute(
        Project project, Layout layout, Layout earlier, CancellationToken cancellation = default)
    {
        if (layout.IsPartitionOnly)
        {
            return layout;
        }

        var plant = new PlacedPlant(project, layout with { Pipes = earlier.Pipes, Headers = earlier.Headers });
        var kept = StoredRoutes.StillValid(plant).ToDictionary(run => run.Id);
        var pipework = new Pipework(plant, kept.Values, cancellation);
        foreach (PipeJob job in pipework.Site.Jobs)
        {
            job.IsKept = job.Route is not null;
            if (!job.IsKept)
            {
                kept.Remove(job.Pipe.Id);
            }
        }

        pipework.LayAll();
        Layout routed = pipework.ToLayout();

        // To the last digit, which a change of frame and back would not keep.
        PipeRun Unchanged(PipeRun run) => kept.GetValueOrDefault(run.Id, run) with { Length = run.Length };
        return routed with { Pipes = [.. routed.Pipes.Select(Unchanged)] };
    }
}
