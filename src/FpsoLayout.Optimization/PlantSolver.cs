using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Conflicts;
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
        Project project, SolveSettings settings, IProgress<SearchProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Threads, 1);
        if (Obstacles.Find(project) is { Count: > 0 } obstacles)
        {
            return new SolveResult(Outcome.Impossible, null, obstacles);
        }

        SearchRun run = SearchRun.Of(settings, cancellation);
        var context = new StageContext(project, settings, progress);
        StageOutcome outcome =
            settings.StopAfterPartition ? PartitionStage.Run(context, new PartitionHints { Start = settings.Start }, run)
            : PlantStage.IsNeeded(project) ? PlantStage.Run(context, run)
            : project.Hull is null ? EquipmentStage.Run(context, run)
            : HullStage.Run(context, run);
        return outcome.Layout is { } layout ? Certified(project, layout) : outcome.Failure!;
    }

    /// <summary>Adds the cost and the pipes' lengths. No layout leaves the solver without passing the judge.</summary>
    internal static SolveResult Certified(Project project, Layout layout)
    {
        Project judged = layout.Modules.Any(module => module.Side is not null) ? project : project with { Hull = null };
        layout = layout with { Cost = null, Pipes = [] };
        if (Judge.Check(judged, layout) is { IsValid: false } verdict)
        {
            throw new InvalidOperationException($"The search made an invalid layout: {string.Join("; ", verdict.Violations.Take(5))}.");
        }

        return new SolveResult(Outcome.Solved, Judge.Priced(judged, layout), []);
    }
}
