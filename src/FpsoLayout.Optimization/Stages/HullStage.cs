using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.HullRows;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Gives each given footprint a side and a place along the rack, in a project without equipment.</summary>
internal static class HullStage
{
    public static SolveResult Run(StageContext context, SearchRun run)
    {
        Project project = context.Project;
        Layout modules = PartitionLayout.Of(project, _ => "");
        if (modules.Modules.All(module => module.Length <= 0))
        {
            return SolveResult.Solved(modules);
        }

        string fingerprint = StageContext.Fingerprint(project);
        Layout? earlier = context.Settings.Start is { } start && start.Modules.Any(module => module.Side is not null)
            ? NearestEquivalent.OnHullAs(start, modules)
            : null;
        double? earlierObjective = earlier is null ? null : StageContext.ObjectiveIfValid(project, earlier);
        if (context.Unchanged(Stage.Modules, null, fingerprint, () => earlierObjective) is { } unchanged)
        {
            return SolveResult.Solved(earlier! with { Searches = [unchanged] });
        }

        if (context.Settings.Disturbable is not null && earlierObjective is { } held)
        {
            var unsearched = new SearchRecord(Stage.Modules, null, false, held, 0, 0);
            return SolveResult.Solved(earlier! with { Searches = [unsearched] });
        }

        SearchRun part = run.Part(1, report: context.Reporter(Stage.Modules, null));
        StageResult result = context.Settings.Engine == Engine.Mip
            ? PlantMip.Arrange(project, modules, part)
            : HullSearch.Solve(project, modules, earlier, part);
        if (result.Best is null && earlierObjective is not null)
        {
            result = new StageResult(earlier, 0, IsProven: false);
        }

        if (result.Best is not { } found)
        {
            return result.IsProven
                ? SolveResult.Impossible(Conflict.OnHull(project, modules, run))
                : SolveResult.NoneFound(
                    ["No arrangement of the modules on the hull was found."], isOutOfTime: part.IsOver);
        }

        Layout best = earlier is null ? found : NearestEquivalent.Modules(project, found, earlier);
        SearchRecord search = context.Record(Stage.Modules, null, project, result with { Best = best }, part);
        return SolveResult.Solved(best with { Searches = [search with { Fingerprint = fingerprint }] });
    }
}
