using FpsoLayout.Core.Piping;
using FpsoLayout.Optimization.Routing.Adjusting;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Turns and slides items while the cost as routed falls, lining nozzles up to save jogs and bends.</summary>
internal static class Polisher
{
    /// <summary>
    /// A valid, routed and priced layout in which every item keeps its module and its deck. No pipe loses its route,
    /// and the same routes never cost more than before. The estimate may rise; a claim of optimal then goes.
    /// </summary>
    /// <param name="layout">Pipes without a valid route are routed first. If invalid, it comes back as it is.</param>
    /// <param name="settings">At one of its limits, as when cancelled, the best so far is returned.</param>
    public static Layout Polish(
        Project project, Layout layout, SolveSettings settings, CancellationToken cancellation = default)
    {
        if (layout.IsPartitionOnly || !Judge.Check(project, DeckPlan.With(layout, [])).IsValid)
        {
            return layout;
        }

        SearchRun run = SearchRun.Of(settings, cancellation);
        using CancellationTokenSource deadline = run.Deadline();
        var plant = new PlacedPlant(project, layout);
        IReadOnlyList<PipeRun> valid = StoredRoutes.StillValid(plant);
        if (valid.Count + layout.Pipes.Count(pipe => pipe.WhyUnrouted is not null) < project.Pipes.Count)
        {
            layout = PipeRouter.Reroute(project, layout, layout, cancellation);
            valid = [.. layout.Pipes.Where(pipe => pipe.Route is not null)];
        }

        var pipework = new Pipework(plant, valid, deadline.Token);
        new PolishRun(pipework, run, deadline.Token).Run();
        Layout polished = Claims.CarriedOver(project, layout, pipework.ToLayout());

        // Items have moved, so a pipe that had no route may now have one, or another reason.
        return PipeRouter.Reroute(project, polished, polished, cancellation);
    }
}
