using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Stage 2: lays out the modules side by side. What it learns of a module is kept when the partition is tried again.</summary>
internal sealed class EquipmentStage(StageContext context)
{
    private const double ShareLeftForHull = 0.06;
    private const long StepsToTryFit = 1500;

    /// <summary>The searches keep every pair of a module's items, which beyond this takes gigabytes.</summary>
    private const int MostItems = 1500;

    private readonly Dictionary<string, ModuleJob> jobs = [];

    /// <summary>Null unless a module holds too many items to be searched.</summary>
    public static SolveResult? Refusal(Layout homes)
    {
        string[] reasons =
        [
            .. homes.Equipment.CountBy(item => item.Module).Where(module => module.Value > MostItems)
                .Select(module => $"{module.Key} holds {module.Value} items, and the limit is {MostItems}. Split it into several modules."),
        ];
        return reasons.Length == 0 ? null : new SolveResult(Outcome.NoneFound, null, reasons);
    }

    /// <summary>The whole plant's layout without sides, or else the modules that did not fit.</summary>
    public (Layout? Layout, IReadOnlyList<Misfit> Misfits) Run(Layout homes, SearchRun run)
    {
        List<ModuleJob> modules = [.. homes.Equipment.GroupBy(item => item.Module, item => item.Id).Select(items => JobFor(items.Key, items))];
        List<Misfit> Misfits(Func<ModuleJob, bool> failed) => [.. modules.Where(job => job.Layout is null && failed(job)).Select(job => job.Misfit)];

        // A quick look at every module finds a misfit while there is time to mend it, and leaves an interrupted run something to write.
        if (modules.Count > 1 && context.Settings.Engine == Engine.Search)
        {
            InLanes([.. modules.Where(job => job.Layout is null)], run.Part(0.3), TryFit);
            if (Misfits(job => job.IsImpossible || !context.CannotBeRelieved(job.Misfit)) is { Count: > 0 } early)
            {
                return (null, early);
            }
        }

        InLanes([.. modules.Where(job => job.Search is null)], run.Part(context.Project.Hull is null ? 1 : 1 - ShareLeftForHull), Optimise);
        return Misfits(_ => true) is { Count: > 0 } misfits ? (null, misfits) : (Joined(homes, modules), []);
    }

    public SolveResult Explain(IReadOnlyList<Misfit> misfits, SearchRun run)
    {
        static string NotFound(Misfit misfit) => $"No layout of the {misfit.Items.Count} items in {misfit.Module} was found in time.";

        Misfit[] impossible = [.. misfits.Where(misfit => misfit.IsProven && context.CannotBeRelieved(misfit))];
        return impossible.Length > 0
            ? new SolveResult(Outcome.Impossible, null, [.. impossible.SelectMany(misfit => Conflict.InModule(JobFor(misfit.Module, misfit.Items).Project, run.Part(0.5)))])
            : new SolveResult(Outcome.NoneFound, null, [.. misfits.Select(NotFound), StageContext.MoreTime]);
    }

    /// <summary>Gives each thread a list of modules of about equal work. Small modules go first, and pass on the time that a proof saves.</summary>
    private static void InLanes(List<ModuleJob> modules, SearchRun run, Action<ModuleJob, SearchRun> solve)
    {
        List<ModuleJob>[] lanes = [.. Enumerable.Range(0, Math.Min(run.Threads, modules.Count)).Select(_ => new List<ModuleJob>())];
        foreach (ModuleJob job in modules.OrderByDescending(job => job.Work))
        {
            lanes.MinBy(lane => lane.Sum(queued => queued.Work))!.Insert(0, job);
        }

        Workers.Run(lanes.Length, lane =>
        {
            double left = lanes[lane].Sum(job => job.Work);
            foreach (ModuleJob job in lanes[lane])
            {
                solve(job, run.Part(job.Work / left, threads: (run.Threads + lanes.Length - 1 - lane) / lanes.Length));
                left -= job.Work;
            }
        });
    }

    private static Layout Joined(Layout homes, List<ModuleJob> modules)
    {
        var laidOut = modules.ToDictionary(job => job.Id);
        var positions = modules.SelectMany(job => job.Layout!.Equipment).ToDictionary(item => item.Id);
        return new Layout(
            [.. homes.Modules.Select(module => laidOut.GetValueOrDefault(module.Id)?.Layout!.Modules[0] ?? module)],
            [.. homes.Equipment.Select(item => positions[item.Id])])
        {
            Searches = [.. homes.Searches, .. homes.Modules.Select(module => laidOut.GetValueOrDefault(module.Id)?.Search).OfType<SearchRecord>()],
        };
    }

    private ModuleJob JobFor(string moduleId, IEnumerable<string> items)
    {
        Project project = ModuleProject.Of(context.Project, moduleId, items);
        string fingerprint = StageContext.Fingerprint(project);
        if (!jobs.TryGetValue(fingerprint, out ModuleJob? job))
        {
            Layout? earlier = context.Settings.Start is { } start ? Steadying.PartOf(start, project) : null;
            job = jobs[fingerprint] = new ModuleJob(project, fingerprint, earlier);
            job.Search = context.Unchanged(Stage.Equipment, moduleId, fingerprint, () => earlier is null ? null : Steadying.ObjectiveIfValid(project, earlier));
            job.Layout = job.Search is null ? null : earlier;
        }

        return job;
    }

    private static void TryFit(ModuleJob job, SearchRun run) =>
        job.Take(EquipmentSearch.Solve(job.Project, job.Earlier, run.AtMost(StepsToTryFit) with { StopsAtFirst = true }));

    private void Optimise(ModuleJob job, SearchRun run)
    {
        run = run with { Report = context.Reporter(Stage.Equipment, job.Id) };
        StageResult result = context.Settings.Engine == Engine.Mip ? EquipmentMip.Solve(job.Project, run)
            : run.IsOver && job.Layout is not null ? new StageResult(job.Layout, job.LowerBound, IsProven: false)
            : EquipmentSearch.Solve(job.Project, job.Layout ?? job.Earlier, run);
        job.Take(result);
        if (job.Layout is { } found)
        {
            job.Layout = job.Earlier is null ? found : Steadying.Equipment(job.Project, found, job.Earlier);
            double objective = Judge.Check(job.Project, job.Layout).Objective!.Value;
            job.Search = context.Record(Stage.Equipment, job.Id, result, objective, run) with { Fingerprint = job.Fingerprint };
        }
    }

    /// <param name="Earlier">Where its items were in the layout that the run starts from.</param>
    private sealed record ModuleJob(Project Project, string Fingerprint, Layout? Earlier)
    {
        public string Id => Project.Modules[0].Id;

        public double Work => Math.Pow(Project.Equipment.Count, 2);

        public Layout? Layout { get; set; }

        /// <summary>Null until the module has had its full search.</summary>
        public SearchRecord? Search { get; set; }

        public double LowerBound { get; private set; }

        public bool IsImpossible { get; private set; }

        public Misfit Misfit => new(Id, [.. Project.Equipment.Select(item => item.Id)], IsImpossible);

        public void Take(StageResult result) =>
            (Layout, LowerBound, IsImpossible) = (result.Best ?? Layout, result.LowerBound, result is { Best: null, IsProven: true });
    }
}
