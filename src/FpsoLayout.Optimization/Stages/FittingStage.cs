using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Stages;

/// <summary>
/// Partitions the plant and gives each module some layout, shifting items and trying again for as long as one turns
/// out not to fit. What it learns of a module is kept when the partition is tried again.
/// </summary>
internal sealed class FittingStage(StageContext context)
{
    private const int MostAttempts = 40;
    private const long StepsToTryFit = 1500;

    /// <summary>Past the limit, for want of any layout: the further attempts, and the steps of each search.</summary>
    private const int OvertimeAttempts = 8, StepsPerAttempt = 100;

    /// <summary>The searches keep every pair of a module's items, which beyond this takes gigabytes.</summary>
    private const int MostItems = 1500;

    private readonly Dictionary<string, ModuleJob> known = [];

    /// <summary>The modules that hold equipment, after a run that found a layout.</summary>
    public IReadOnlyList<ModuleJob> Jobs { get; private set; } = [];

    /// <summary>The plant with each module's present layout, and the side that it is for if there is a hull.</summary>
    public Layout Joined(Layout homes)
    {
        var laidOut = Jobs.ToDictionary(job => job.Id);
        var positions = Jobs.SelectMany(job => job.Layout!.Equipment).ToDictionary(item => item.Id);
        ModulePlacement Placed(ModulePlacement module) => laidOut.TryGetValue(module.Id, out ModuleJob? job)
            ? job.Layout!.Modules[0] with { Side = context.Project.Hull is null ? null : job.Side }
            : module;

        return homes with
        {
            Modules = [.. homes.Modules.Select(Placed)],
            Equipment = [.. homes.Equipment.Select(item => positions[item.Id])],
        };
    }

    /// <summary>The partition, once <see cref="Jobs"/> all have a layout.</summary>
    /// <param name="fits">False only finds the jobs, for an engine that fits and optimises in one.</param>
    public SolveResult Run(SearchRun run, bool fits = true)
    {
        var hints = new PartitionHints { Start = context.Settings.Start };
        SearchRun asked = run;
        for (int attempt = 1, lastAttempt = MostAttempts; ; attempt++)
        {
            SolveResult partition = PartitionStage.Run(context, hints, run);
            if (partition.Layout is not { } homes)
            {
                return partition;
            }

            if (Overfull(homes) is { Count: > 0 } reasons)
            {
                return new SolveResult(Outcome.NoneFound, null, reasons);
            }

            var byModule = homes.Equipment.GroupBy(item => item.Module, item => item.Id);
            Jobs = [.. byModule.Select(items => JobFor(items.Key, items))];
            if (!fits || Fit(run) is not { Count: > 0 } misfits)
            {
                return partition;
            }

            if (run.IsOver && !run.Cancellation.IsCancellationRequested && lastAttempt == MostAttempts)
            {
                (run, lastAttempt) = (run.For(null).AtMost(StepsPerAttempt), attempt + OvertimeAttempts);
            }

            if (attempt == lastAttempt || run.IsOver || misfits.Any(context.CannotBeRelieved))
            {
                return Explain(asked);
            }

            hints = new PartitionHints { Start = homes, Misfits = [.. hints.Misfits, .. misfits] };
        }
    }

    /// <summary>Why some of the <see cref="Jobs"/> have no layout.</summary>
    public SolveResult Explain(SearchRun run)
    {
        ModuleJob[] failed = [.. Jobs.Where(job => job.Layout is null)];
        ModuleJob[] impossible = [.. failed.Where(job => job.IsImpossible && context.CannotBeRelieved(job.Misfit))];
        IEnumerable<string> Conflicts(ModuleJob job) =>
            Conflict.InModule(job.Project, context.Project.Hull, job.Sides, run.Part(0.5));
        string NotFound(ModuleJob job) =>
            $"No layout of the {job.Project.Equipment.Count} items in {job.Id} was found.";

        if (impossible.Length > 0)
        {
            return SolveResult.Impossible([.. impossible.SelectMany(Conflicts)]);
        }

        bool isOutOfTime = run.IsOver || failed.Any(job => job.IsOutOfTime);
        return SolveResult.NoneFound(failed.Select(NotFound), isOutOfTime);
    }

    private static List<string> Overfull(Layout homes) =>
    [
        .. homes.Equipment.CountBy(item => item.Module).Where(module => module.Value > MostItems)
            .Select(module => $"{module.Key} holds {module.Value} items, and the limit is {MostItems}. "
                + "Split it into several modules."),
    ];

    /// <summary>
    /// A quick look at every module finds a misfit while there is time to mend it. Those that cannot be relieved get
    /// the rest.
    /// </summary>
    private List<Misfit> Fit(SearchRun run)
    {
        List<ModuleJob> Open() => [.. Jobs.Where(job => job.Layout is null && !job.IsImpossible)];
        List<Misfit> Misfits() => [.. Jobs.Where(job => job.Layout is null).Select(job => job.Misfit)];

        if (Jobs.Count > 1 || context.Project.Modules.Count(module => module.IsLaidOut) > 1)
        {
            ModuleJob.RunAll(Open(), run.Part(0.3), (job, part) => TryFit(job, part.AtMost(StepsToTryFit)));
        }

        if (Misfits().All(misfit => !misfit.IsProven && context.CannotBeRelieved(misfit)))
        {
            ModuleJob.RunAll(Open(), run.Part(1), TryFit);
        }

        return Misfits();
    }

    private void TryFit(ModuleJob job, SearchRun run)
    {
        job.IsImpossible = true;
        foreach ((int tried, Side side) in job.Sides.Index().TakeWhile(_ => job.Layout is null))
        {
            SearchRun part = run.Part(1.0 / (job.Sides.Length - tried)) with { StopsAtFirst = true };
            var around = new Surroundings { Side = side, Hull = context.Project.Hull };
            StageResult result = EquipmentSearch.Solve(job.Project, around, job.Earlier, part);
            (job.Layout, job.Side) = (result.Best, side);
            job.IsImpossible &= result.IsImpossible;
            job.IsOutOfTime = part.IsOver;
        }
    }

    private ModuleJob JobFor(string moduleId, IEnumerable<string> items)
    {
        string key = string.Join('\n', items.Prepend(moduleId));
        if (!known.TryGetValue(key, out ModuleJob? job))
        {
            Project project = ModuleProject.Of(context.Project, moduleId, items);
            Layout? earlier = context.Settings.Start is { } start ? ModuleImages.PartOf(start, project) : null;
            job = known[key] = new ModuleJob(project, ModuleImages.SidesToTry(context.Model, project), earlier);
            bool stands = earlier is not null && context.Project.Hull.AllowsSize(earlier.Modules[0])
                && ModuleImages.Check(project, earlier, job.Side).IsValid;
            job.Layout = stands ? earlier : null;
        }

        return job;
    }
}
