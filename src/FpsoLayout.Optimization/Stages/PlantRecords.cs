namespace FpsoLayout.Optimization.Stages;

/// <summary>
/// The searches of a plant that was optimised as a whole, each restated for the layout that came out.
/// </summary>
internal static class PlantRecords
{
    /// <summary>
    /// The partition's cut; each module's cost on its own, which was not minimised and has no bound; the order on the
    /// hull, which shares the plant's objective and bound; and the plant.
    /// </summary>
    /// <param name="before">
    /// Records from before the plant was searched. The partition's bound on the cut still holds.
    /// </param>
    public static IReadOnlyList<SearchRecord> Of(
        Project project, Layout layout, SearchRecord plant, IEnumerable<SearchRecord> before)
    {
        Verdict verdict = Judge.Check(project, layout with { Cost = null });
        SearchRecord OfCut(SearchRecord partition) =>
            partition.Restated(verdict.Cut, verdict.Cut * (1 - StageResult.ProofGap) <= partition.LowerBound);

        SearchRecord OnItsOwn(string id) => new(Stage.Equipment, id, false, verdict.ModuleCosts[id].Total, 0, 0);

        IEnumerable<SearchRecord> partitions = before.Where(search => search.Stage == Stage.Partition).Select(OfCut);
        IEnumerable<string> laidOut = layout.Modules.Select(module => module.Id).Where(verdict.ModuleCosts.ContainsKey);
        SearchRecord order = plant with { Stage = Stage.Modules, Seconds = 0, Fingerprint = null };
        SearchRecord[] hull = project.Hull is null ? [] : [order];
        return [.. partitions, .. laidOut.Select(OnItsOwn), .. hull, plant];
    }

    /// <summary>The record for another layout than the one that its search ended in. Its bound still holds.</summary>
    public static SearchRecord Restated(this SearchRecord search, double objective, bool isOptimal) => search with
    {
        IsOptimal = isOptimal,
        Objective = objective,
        LowerBound = Math.Min(search.LowerBound, objective),
        Fingerprint = null,
    };
}
