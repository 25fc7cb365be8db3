using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Modules;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Stage 3: gives each module a side and a place along the rack.</summary>
internal static class HullStage
{
    /// <param name="modules">With every module's length and every item's position.</param>
    public static StageOutcome Run(StageContext context, Layout modules, SearchRun run)
    {
        Project project = context.Project;
        string fingerprint = StageContext.Fingerprint(project, string.Concat(modules.Modules.Select(module => Figures.Plain(module.Length) + ";"))
            + string.Concat(modules.Searches.Select(search => search.Fingerprint)));
        Layout? earlier = context.Settings.Start is { } start && start.Modules.Any(module => module.Side is not null)
            ? Steadying.OnHullAs(start, modules) : null;
        if (earlier is not null && context.Unchanged(Stage.Modules, null, fingerprint, () => Steadying.ObjectiveIfValid(project, earlier)) is { } unchanged)
        {
            return new StageOutcome(earlier with { Searches = [.. modules.Searches, unchanged] });
        }

        SearchRun part = run.Part(1, report: context.Reporter(Stage.Modules, null));
        StageResult result = context.Settings.Engine == Engine.Mip ? HullMip.Solve(project, modules, part) : HullSearch.Solve(project, modules, earlier, part);
        if (result.Best is not { } found)
        {
            return new StageOutcome(null, result.IsProven
                ? Impossible(project, modules, run)
                : new SolveResult(Outcome.NoneFound, null, ["No arrangement of the modules on the hull was found in time.", StageContext.MoreTime]));
        }

        Layout best = earlier is null ? found : Steadying.Modules(project, found, earlier);
        SearchRecord search = context.Record(Stage.Modules, null, result, Judge.Check(project, best).Objective!.Value, part);
        return new StageOutcome(best with { Searches = [.. modules.Searches, search with { Fingerprint = fingerprint }] });
    }

    /// <summary>The proof holds only for the lengths that the equipment stage chose, unless the rules conflict at any lengths.</summary>
    private static SolveResult Impossible(Project project, Layout modules, SearchRun run)
    {
        (IReadOnlyList<string> reasons, bool atAnyLengths) = Conflict.OnHull(project, modules, run);
        return modules.Equipment.Count == 0 || atAnyLengths
            ? new SolveResult(Outcome.Impossible, null, reasons)
            : new SolveResult(Outcome.NoneFound, null,
                [.. reasons, "That is so for the modules as they were laid out. Giving them a lower maxLength may also help."]);
    }
}
