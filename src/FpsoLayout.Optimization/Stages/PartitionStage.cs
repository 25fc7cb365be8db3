using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Gives every item a module.</summary>
internal static class PartitionStage
{
    /// <summary>It takes this many steps for each item if that is between these shares of the run.</summary>
    private const double StepsPerItem = 4, LeastShare = 0.05, MostShare = 0.3;

    private static readonly TimeSpan LeastForAnItem = TimeSpan.FromMilliseconds(0.5);

    public static SolveResult Run(StageContext context, PartitionHints hints, SearchRun run)
    {
        // The hull limits how long a module may be, but its alpha has no bearing here.
        Hull? hull = context.Project.Hull;
        Project project = context.Project with { Hull = hull is null ? null : hull with { Alpha = 1 } };
        if (!context.HasLooseItems)
        {
            return SolveResult.Solved(PartitionLayout.Of(project, item => item.Module!));
        }

        string fingerprint = StageContext.Fingerprint(project);
        Dictionary<string, string> earlier = hints.Start?.Equipment
            .DistinctBy(item => item.Id)
            .ToDictionary(item => item.Id, item => item.Module) ?? [];
        Layout asBefore = PartitionLayout.Of(project, item => earlier.GetValueOrDefault(item.Id, ""));
        if (hints.Misfits.Count == 0
            && context.Unchanged(Stage.Partition, null, fingerprint, () => Cut(project, asBefore)) is { } unchanged)
        {
            return SolveResult.Solved(asBefore with { Searches = [unchanged] });
        }

        double wanted = StepsPerItem * project.Equipment.Count / Math.Max(1, run.NominalStepsLeft * run.Threads);
        double usualShare = Math.Clamp(wanted, LeastShare, MostShare) / (hints.Misfits.Count == 0 ? 1 : 4);
        double share = context.Settings.StopAfterPartition ? 1 : usualShare;

        // No later search makes up for a partition that was cut short.
        SearchRun part = run.Part(share, report: context.Reporter(Stage.Partition, null))
            .AtLeast(LeastForAnItem * project.Equipment.Count);
        StageResult result = Partitioner.Solve(project, hints, part);
        if (result is { Best: null, IsProven: false } && share < 1)
        {
            part = run.Part(0.7, report: part.Report);
            result = Partitioner.Solve(project, hints, part);
        }

        if (result.Best is not { } best)
        {
            return result.IsProven
                ? SolveResult.Impossible(Conflict.InPartition(project, hints, run))
                : SolveResult.NoneFound(
                    ["No way to share the equipment among the modules was found."], isOutOfTime: part.IsOver);
        }

        SearchRecord search = context.Record(Stage.Partition, null, project, result, part);
        return SolveResult.Solved(best with { Searches = [search with { Fingerprint = fingerprint }] });
    }

    private static double? Cut(Project project, Layout homes) =>
        Judge.Check(project, homes) is { IsSound: true } verdict ? verdict.Cut : null;
}
