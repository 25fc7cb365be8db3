using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization;

/// <summary>Lays out a project: its partition, the equipment of each module, and the modules on the hull.</summary>
internal static class PlantSolver
{
    /// <summary>
    /// Cancelling, like the time limit, returns the best layout so far. Pipes are not routed. The project must be one
    /// in which <see cref="ProjectCheck"/> finds no error.
    /// </summary>
    public static SolveResult Solve(
        Project project,
        SolveSettings settings,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default) =>
        Solve(project, settings, SearchRun.Of(settings, cancellation), progress);

    /// <summary>Searches on from a layout, for all that is left of a run.</summary>
    /// <param name="disturbable">The modules that may be laid out again; null for the whole plant.</param>
    public static SolveResult Resume(
        Project project,
        Layout start,
        IReadOnlySet<string>? disturbable,
        SearchRun run,
        Engine engine = Engine.Search,
        IProgress<SearchProgress>? progress = null)
    {
        engine = disturbable is null ? engine : Engine.Search;
        var settings = new SolveSettings { Start = start, Disturbable = disturbable, Engine = engine };
        return Solve(project, settings, run.Part(1), progress);
    }

    /// <summary>The limits, the seed and the threads are the run's.</summary>
    public static SolveResult Solve(
        Project project, SolveSettings settings, SearchRun run, IProgress<SearchProgress>? progress)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(run.Threads, 1);
        if (settings.Engine == Engine.Mip && NativeSolver.Fault is { } fault)
        {
            throw new SolverUnavailableException(fault);
        }

        if (settings is { Engine: Engine.Mip, StopAfterPartition: false })
        {
            ModelSize.CheckStages(project);
        }

        Lookalikes? lookalikes = project.Hull.HasFixtures() && settings.Engine == Engine.Search
            ? new Lookalikes(new ProjectModel(project))
            : null;
        var history = new SearchHistory(progress);
        var context = new StageContext(lookalikes?.Mirrorable ?? project, settings, history);
        SolveResult outcome = Obstacles.Find(context.Model) is { Count: > 0 } obstacles
            ? SolveResult.Impossible(obstacles)
            : RunStage(context, run);
        return outcome.Layout is { } layout
            ? Certified(project, lookalikes?.Unmirrored(layout) ?? layout) with { LateSaving = history.LateSaving() }
            : outcome;
    }

    /// <summary>Adds the cost and the pipes' lengths. No layout leaves the solver without passing the judge.</summary>
    public static SolveResult Certified(Project project, Layout layout)
    {
        Project judged = layout.Modules.Any(module => module.Side is not null) ? project : project with { Hull = null };
        layout = layout with { Cost = null, Pipes = [] };
        if (Judge.Check(judged, layout) is { IsSound: false } verdict)
        {
            string violations = string.Join("; ", verdict.Violations.Take(5).DefaultIfEmpty("a module is empty"));
            throw new InvalidOperationException($"The search made an invalid layout: {violations}.");
        }

        return SolveResult.Solved(Judge.Priced(judged, layout));
    }

    private static SolveResult RunStage(StageContext context, SearchRun run)
    {
        if (context.Settings.StopAfterPartition)
        {
            return PartitionStage.Run(context, new PartitionHints { Start = context.Settings.Start }, run);
        }

        if (PlantStage.IsNeeded(context.Model))
        {
            return PlantStage.Run(context, run);
        }

        return context.Project.Hull is null ? EquipmentStage.Run(context, run) : HullStage.Run(context, run);
    }
}
