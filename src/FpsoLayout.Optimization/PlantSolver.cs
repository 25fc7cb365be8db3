using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization;

/// <summary>Lays out a project: its partition, the equipment of each module, and the modules on the hull.</summary>
public static class PlantSolver
{
    /// <summary>
    /// Cancelling, like the time limit, returns the best layout so far. Pipes are not routed. The project must be one
    /// in which <see cref="ProjectCheck"/> finds no error.
    /// </summary>
    public static SolveResult Solve(
        Project project,
        SolveSettings settings,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Threads, 1);
        if (settings.Engine == Engine.Mip && NativeSolver.Fault is { } fault)
        {
            throw new SolverUnavailableException(fault);
        }

        if (Obstacles.Find(project) is { Count: > 0 } obstacles)
        {
            return new SolveResult(Outcome.Impossible, null, obstacles);
        }

        SearchRun run = SearchRun.Of(settings, cancellation);
        StageOutcome outcome = RunStage(new StageContext(project, settings, progress), run);
        return outcome.Layout is { } layout ? Certified(project, layout) : outcome.Failure!;
    }

    /// <summary>Adds the cost and the pipes' lengths. No layout leaves the solver without passing the judge.</summary>
    internal static SolveResult Certified(Project project, Layout layout)
    {
        Project judged = layout.Modules.Any(module => module.Side is not null) ? project : project with { Hull = null };
        layout = layout with { Cost = null, Pipes = [] };
        if (Judge.Check(judged, layout) is { IsSound: false } verdict)
        {
            string violations = string.Join("; ", verdict.Violations.Take(5).DefaultIfEmpty("a module is empty"));
            throw new InvalidOperationException($"The search made an invalid layout: {violations}.");
        }

        return new SolveResult(Outcome.Solved, Judge.Priced(judged, layout), []);
    }

    private static StageOutcome RunStage(StageContext context, SearchRun run)
    {
        if (context.Settings.StopAfterPartition)
        {
            return PartitionStage.Run(context, new PartitionHints { Start = context.Settings.Start }, run);
        }

        if (PlantStage.IsNeeded(context.Project))
        {
            return PlantStage.Run(context, run);
        }

        return context.Project.Hull is null ? EquipmentStage.Run(context, run) : HullStage.Run(context, run);
    }
}
