using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Mip;

namespace FpsoLayout.Optimization.Stages;

/// <summary>
/// Lays out modules that owe nothing to one another: there is no hull, and no item has a choice of module.
/// </summary>
internal static class EquipmentStage
{
    private const double ShareForPreferences = 0.03;

    public static SolveResult Run(StageContext context, SearchRun run)
    {
        var fitting = new FittingStage(context);

        // A lone module's search finds out by itself whether it fits.
        bool isAlone = context.Project.Modules.Count(module => module.IsLaidOut) == 1;
        SolveResult partition = fitting.Run(run, fits: context.Settings.Engine == Engine.Search && !isAlone);
        if (partition.Layout is not { } homes)
        {
            return partition;
        }

        foreach (ModuleJob job in fitting.Jobs)
        {
            job.Search = Kept(context, job);
        }

        ModuleJob[] unsearched = [.. fitting.Jobs.Where(job => job.Search is null)];
        ModuleJob.RunAll(unsearched, run, (job, part) => Optimise(context, job, part));
        if (fitting.Jobs.Any(job => job.Layout is null))
        {
            return fitting.Explain(run);
        }

        var searches = fitting.Jobs.ToDictionary(job => job.Id, job => job.Search!);
        IEnumerable<SearchRecord> inOrder = homes.Modules
            .Select(module => searches.GetValueOrDefault(module.Id))
            .OfType<SearchRecord>();
        return SolveResult.Solved(fitting.Joined(homes) with { Searches = [.. homes.Searches, .. inOrder] });
    }

    /// <summary>The record of a module whose earlier layout stands without a search; else null.</summary>
    private static SearchRecord? Kept(StageContext context, ModuleJob job)
    {
        if (job.Earlier is null || job.Layout != job.Earlier)
        {
            return null;
        }

        double? objective = StageContext.ObjectiveIfValid(job.Project, job.Earlier);
        string fingerprint = StageContext.Fingerprint(job.Project);
        if (context.Unchanged(Stage.Equipment, job.Id, fingerprint, () => objective) is { } unchanged)
        {
            return unchanged;
        }

        return context.IsHeld(job.Id) && objective is { } held
            ? new SearchRecord(Stage.Equipment, job.Id, false, held, 0, 0)
            : null;
    }

    private static void Optimise(StageContext context, ModuleJob job, SearchRun run)
    {
        double share = Preferences.AreNeeded(job.Project, Surroundings.None) ? 1 - ShareForPreferences : 1;
        SearchRun search = run.Part(share, report: context.Reporter(Stage.Equipment, job.Id));
        StageResult result = context.Settings.Engine == Engine.Mip
            ? PlantMip.LayOut(job.Project, search)
            : EquipmentSearch.Solve(job.Project, job.Layout, search);
        (job.IsImpossible, job.IsOutOfTime) = (result.IsImpossible, !result.IsProven);
        if ((result.Best ?? job.Layout) is not { } found)
        {
            return;
        }

        found = Preferences.OfModule(job.Project, found, run);
        job.Layout = job.Earlier is null ? found : NearestEquivalent.Equipment(job.Project, found, job.Earlier);
        StageResult kept = result.Best is null
            ? new StageResult(job.Layout, 0, IsProven: false)
            : result with { Best = job.Layout };
        SearchRecord record = context.Record(Stage.Equipment, job.Id, job.Project, kept, run);
        job.Search = record with { Fingerprint = StageContext.Fingerprint(job.Project) };
    }
}
