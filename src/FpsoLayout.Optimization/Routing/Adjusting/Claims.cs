using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>Keeps a layout's record of its searches true after items have moved for the sake of their pipes.</summary>
internal static class Claims
{
    /// <summary>The new layout with the old one's searches. Bounds hold; a proof only if nothing got dearer.</summary>
    public static Layout CarriedOver(Project project, Layout before, Layout after)
    {
        if (before.Equipment.SequenceEqual(after.Equipment) && before.Modules.SequenceEqual(after.Modules))
        {
            return after with { Searches = before.Searches };
        }

        Verdict then = Judge.Check(project, before with { Pipes = [] });
        Verdict now = Judge.Check(project, after with { Pipes = [] });
        double ModuleCost(Verdict verdict, string? id) => verdict.ModuleCosts.GetValueOrDefault(id ?? "")?.Total ?? 0;
        SearchRecord Corrected(SearchRecord search)
        {
            double rise = search.Stage == Stage.Equipment
                ? ModuleCost(now, search.Module) - ModuleCost(then, search.Module)
                : now.Objective!.Value - then.Objective!.Value;
            bool isAsCheap = now.Objective <= then.Objective + Tolerances.Rounding && rise <= Tolerances.Rounding;
            return search.Restated(search.Objective + rise, search.IsOptimal && isAsCheap);
        }

        return after with
        {
            Searches = [.. before.Searches.Select(each => each.Stage == Stage.Partition ? each : Corrected(each))],
        };
    }
}
