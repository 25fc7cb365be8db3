using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization;

/// <summary>Runs the stages that a project needs: the partition, the equipment of each module, and the modules on the hull.</summary>
public static class PlantSolver
{
    /// <summary>How long past its limit a run may go to give every module some layout.</summary>
    private static readonly TimeSpan Overtime = TimeSpan.FromSeconds(0.5);

    /// <summary>Cancelling, like the time limit, returns the best layout so far. Pipes are not routed.</summary>
    public static SolveResult Solve(
        Project project, SolveSettings settings, IProgress<SearchProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Threads, 1);
        if (Obstacles.Find(project) is { Count: > 0 } obstacles)
        {
            return new SolveResult(Outcome.Impossible, null, obstacles);
        }

        using var lastCall = new CancellationTokenSource();
        if (settings.TimeLimit is { TotalDays: < 20 } limit)
        {
            lastCall.CancelAfter(Overtime + (limit > TimeSpan.Zero ? limit : TimeSpan.Zero));
        }

        using CancellationTokenRegistration onCancel = cancellation.Register(() => lastCall.CancelAfter(Overtime));
        var run = new SearchRun(settings.TimeLimit, settings.IterationLimit, cancellation)
        {
            Seed = settings.Seed,
            Threads = settings.Threads,
            LastCall = lastCall.Token,
        };
        var context = new StageContext(project, settings, progress);
        StageOutcome outcome = LayOutModules(context, run);
        if (outcome.Layout is { } modules && !settings.StopAfterPartition && project.Hull is not null && modules.Modules.Any(module => module.Length > 0))
        {
            outcome = HullStage.Run(context, modules, run);
        }

        return outcome.Layout is { } layout ? new SolveResult(Outcome.Solved, Certified(project, layout), []) : outcome.Failure!;
    }

    /// <summary>Adds the cost and the pipes' lengths. No layout leaves the solver without passing the judge.</summary>
    private static Layout Certified(Project project, Layout layout)
    {
        bool isOnHull = layout.Modules.Any(module => module.Side is not null);
        Verdict verdict = Judge.Check(isOnHull ? project : project with { Hull = null }, layout with { Cost = null });
        if (!verdict.IsValid)
        {
            throw new InvalidOperationException($"The search made an invalid layout: {string.Join("; ", verdict.Violations.Take(5))}.");
        }

        IEnumerable<Pipe> pipes = verdict.Cost is null ? [] : project.Pipes;
        return layout with { Cost = verdict.Cost, Pipes = [.. pipes.Select(pipe => new PipeRun(pipe.Id, verdict.Plant!.EstimatedLength(pipe)))] };
    }

    /// <summary>Partitions and lays out, and shifts items and tries again for as long as some module turns out not to fit.</summary>
    private static StageOutcome LayOutModules(StageContext context, SearchRun run)
    {
        const int MostAttempts = 40;
        var equipment = new EquipmentStage(context);
        var hints = new PartitionHints { Start = context.Settings.Start };
        for (int attempt = 1; ; attempt++)
        {
            StageOutcome partition = PartitionStage.Run(context, hints, run);
            if (partition.Layout is not { } homes || context.Settings.StopAfterPartition)
            {
                return partition;
            }

            if (EquipmentStage.Refusal(homes) is { } refusal)
            {
                return new StageOutcome(null, refusal);
            }

            (Layout? layout, IReadOnlyList<Misfit> misfits) = equipment.Run(homes, run);
            if (layout is not null)
            {
                return new StageOutcome(layout);
            }

            if (attempt == MostAttempts || run.IsOver || misfits.Any(context.CannotBeRelieved))
            {
                return new StageOutcome(null, equipment.Explain(misfits, run));
            }

            hints = new PartitionHints { Start = homes, Misfits = [.. hints.Misfits, .. misfits] };
        }
    }
}
