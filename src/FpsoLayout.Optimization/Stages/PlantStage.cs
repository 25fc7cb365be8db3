using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.WholePlant;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Lays out a plant whose partition, modules and hull bear on one another's cost, as a whole.</summary>
internal sealed class PlantStage
{
    /// <summary>
    /// Of the time left: for the modules' bounds, for the search before the MIP model, for that, and for ties.
    /// </summary>
    private const double BoundShare = 0.02, ShareBeforeMip = 0.3, MipShare = 0.6, TieShare = 0.02;

    private const long StepsBeforeMip = 150, SketchStepsPerItem = 2, BoundStepsPerPair = 5;

    private const double SketchShare = 0.15;

    /// <summary>What getting the modules onto the hull may take past the limit, for want of any layout.</summary>
    private const long StepsForAnyOrder = 3000;

    /// <summary>
    /// A plant with at most this many items and modules together is handed to the MIP model for a proof.
    /// </summary>
    private const int Tiny = 9;

    /// <summary>Beyond this, even the MIP engine keeps to its stages.</summary>
    private const int MostItemsInOneModel = 40;

    private static readonly TimeSpan LongestMip = TimeSpan.FromSeconds(20);

    private readonly StageContext context;
    private readonly Project project;
    private readonly PlantIndex index;
    private readonly SearchRun run;
    private readonly Regrouping? regrouping;
    private IReadOnlyList<SearchRecord> partitionRecords = [];
    private SolveResult? failure;
    private double lowerBound;
    private bool isProvenByMip;

    private PlantStage(StageContext context, PlantIndex index, SearchRun run)
    {
        (this.context, this.index, this.run, project) = (context, index, run, context.Project);
        regrouping = HasChoiceOfModules(project) ? new Regrouping(index) : null;
        lowerBound = PlantBound.OfAnyPartition(index);
    }

    private bool IsTiny => project.Equipment.Count + project.Modules.Count <= Tiny;

    /// <summary>False where the best of each stage makes the best plant.</summary>
    public static bool IsNeeded(ProjectModel model)
    {
        Project project = model.Project;
        bool balancesWidths = model.All<Heel>().Any() && project.Modules.Any(module => module.Widths.Count > 1);
        return HasChoiceOfModules(project)
            || (project.Hull is not null && (project.Equipment.Count > 0 || balancesWidths));
    }

    public static SolveResult Run(StageContext context, SearchRun run)
    {
        var index = new PlantIndex(context.Model);
        JudgedPlant? earlier = index.Adopt(context.Settings.Start);
        string fingerprint = StageContext.Fingerprint(context.Project);
        if (context.Unchanged(Stage.Plant, null, fingerprint, () => earlier?.Objective) is not null)
        {
            var reused = context.Settings.Start!.Searches.Select(search => search with { Seconds = 0 });
            return SolveResult.Solved(earlier!.Layout with { Searches = [.. reused] });
        }

        var stage = new PlantStage(context, index, run);
        if (earlier is not null)
        {
            context.Reporter(Stage.Plant, null)(earlier.Objective, Math.Min(stage.lowerBound, earlier.Objective));
        }

        bool isWhole = earlier is null || context.Settings.Disturbable is null;
        JudgedPlant? best = !isWhole ? stage.Improve(null, earlier, run)
            : context.Settings.Engine == Engine.Mip ? stage.WithMipEngine(earlier)
            : stage.Search(earlier);
        if (best is null)
        {
            return stage.failure!;
        }

        bool beatsEarlier =
            earlier is null || (best != earlier && !Ties.Keeps(context.Project, earlier.Layout, best.Layout));
        best = beatsEarlier ? stage.Preferred(best) : earlier!;
        var result = new StageResult(best.Layout, stage.lowerBound, IsProven: true);
        SearchRecord whole = context.Record(Stage.Plant, null, context.Project, result, run) with
        {
            Fingerprint = isWhole ? fingerprint : null,
        };
        var records = PlantRecords.Of(context.Project, best.Layout, whole, stage.partitionRecords);
        return SolveResult.Solved(best.Layout with { Searches = records });
    }

    private static bool HasChoiceOfModules(Project project) =>
        project.Equipment.Any(item => item.Module is null) && project.Modules.Count(module => module.IsLaidOut) > 1;

    private JudgedPlant? Search(JudgedPlant? earlier)
    {
        // The MIP model counts no steps, so a run that must repeat exactly asks it only when it has found nothing.
        bool provesFirst = IsTiny && !run.CountsSteps;
        JudgedPlant? best = SearchWithin(
            provesFirst ? run.Part(ShareBeforeMip).AtMost(StepsBeforeMip) : run.Part(1 - TieShare), earlier);
        if (IsTiny && (provesFirst || best is null) && !IsSettled(best) && NativeSolver.IsAvailable)
        {
            TimeSpan? share = run.TimeLeft * MipShare;
            best = SolveAsMip(best, run.For(share < LongestMip ? share : LongestMip));
        }

        return provesFirst && !IsSettled(best) ? SearchWithin(run.Part(1 - TieShare), best) : best;
    }

    private bool IsSettled(JudgedPlant? best) => run.IsOver
        || isProvenByMip
        || (best is null ? failure!.Outcome == Outcome.Impossible : best.Meets(lowerBound, project));

    private JudgedPlant? SearchWithin(SearchRun search, JudgedPlant? earlier)
    {
        JudgedPlant? first = FirstLayout(search);
        return first is null && earlier is null ? null : Improve(first, earlier, search);
    }

    /// <summary>The stages run in turn: partition, a layout for each module, and an order on the hull.</summary>
    private JudgedPlant? FirstLayout(SearchRun search)
    {
        var fitting = new FittingStage(context);
        SolveResult partition = fitting.Run(search);
        if (partition.Layout is not { } homes)
        {
            failure = partition;
            return null;
        }

        partitionRecords = homes.Searches;
        if (project.Hull.HasFixtures() || project.Hull?.MaxLength is not null)
        {
            Sketch(fitting, fitting.Joined(homes), search);
        }

        if (OnTheHull(fitting.Joined(homes) with { Searches = [] }, search) is not { } first)
        {
            return null;
        }

        context.Reporter(Stage.Plant, null)(first.Objective, Math.Min(lowerBound, first.Objective));
        if (regrouping is null)
        {
            BoundModules(fitting, first.Layout, search);
            var order = new HullOrder(index, new SeededRandom(run.Seed, 0), search.Unhurried());
            first = JudgedPlant.Better(first, order.Rearranged(first.Layout, steps: 2 * project.Modules.Count));
        }

        return first;
    }

    private JudgedPlant? OnTheHull(Layout modules, SearchRun search)
    {
        modules = context.Settings.Start is { } start ? NearestEquivalent.OnHullAs(start, modules) : modules;
        var repair = new HullRepair(index, regrouping, search.IsOver ? search.Overtime() : search.Part(1));
        JudgedPlant? first = repair.Fit(modules);
        if (first is null && repair.IsOutOfTime && !search.Cancellation.IsCancellationRequested)
        {
            modules = repair.Nearest ?? modules;
            repair = new HullRepair(index, regrouping, search.For(null).AtMost(StepsForAnyOrder)) { IsUrgent = true };
            first = repair.Fit(modules);
        }

        failure = first is null
            ? HullFailure.Explain(project, repair.Nearest ?? modules, repair.IsOutOfTime, run)
            : null;
        return first;
    }

    /// <summary>
    /// A hull of a given length has little room to spare. So each module is made short by
    /// a brief search that prices its length at all the pipes that may pass it.
    /// </summary>
    private void Sketch(FittingStage fitting, Layout draft, SearchRun search)
    {
        double passing = index.Pipes.Where(pipe => index.HomeOf(pipe.From, draft) != index.HomeOf(pipe.To, draft))
            .Sum(pipe => pipe.Level) / draft.Modules.Count;
        ModuleJob.RunAll(fitting.Jobs, search.Part(SketchShare), (job, part) =>
        {
            index.Stock.For(draft, index.ModuleIndex(job.Id)).With(job.Layout!);
            Surroundings around = new ModuleSurroundings(index, draft, index.ModuleIndex(job.Id)).Anywhere(job.Side);
            around = around with { PerMetre = around.PerMetre + passing };
            var random = new SeededRandom(run.Seed, index.ModuleIndex(job.Id));
            long steps = SketchStepsPerItem * job.Project.Equipment.Count;
            job.Layout = EquipmentSearch.Improve(job.Project, around, job.Layout, steps, afresh: true, random, part)
                ?? job.Layout;
        });
    }

    /// <summary>
    /// With a given partition, each module's best layout anywhere on the hull adds to a bound, and to the stock.
    /// </summary>
    private void BoundModules(FittingStage fitting, Layout draft, SearchRun search)
    {
        bool isAlone = draft.Modules.Count(module => module.Length > 0) == 1;
        double sum = PlantBound.BetweenModules(index, draft);
        var gate = new Lock();
        ModuleJob.RunAll(fitting.Jobs, search.Part(isAlone ? 0.8 : BoundShare), (job, share) =>
        {
            double least = double.PositiveInfinity;
            foreach ((int done, Side side) in job.Sides.Index())
            {
                SearchRun part = share.Part(1.0 / (job.Sides.Length - done));
                Surroundings around = new ModuleSurroundings(index, draft, index.ModuleIndex(job.Id)).Anywhere(side);
                StageResult result = EquipmentSearch.Solve(
                    job.Project, around, job.Layout, isAlone ? part : part.AtMost(BoundStepsPerPair * (long)job.Work));
                if (result.Best is { } found)
                {
                    index.Stock.For(draft, index.ModuleIndex(job.Id)).With(found);
                }

                least = Math.Min(least, result.LowerBound);
            }

            lock (gate)
            {
                sum += least;
            }
        });
        lowerBound = double.IsFinite(sum) ? Math.Max(lowerBound, sum) : lowerBound;
    }

    private JudgedPlant Improve(JudgedPlant? first, JudgedPlant? earlier, SearchRun search)
    {
        bool holdsModules = earlier is not null && context.Settings.Disturbable is not null;
        Func<int, bool>? mayChange = holdsModules ? module => !context.IsHeld(project.Modules[module].Id) : null;
        SearchRun part = search.Part(1, report: context.Reporter(Stage.Plant, null));
        var best = new BestPlant(JudgedPlant.Better(earlier, first)!, project, lowerBound, part);
        return new PlantSearch(index, regrouping, mayChange, best, part).Run(first);
    }

    private JudgedPlant? WithMipEngine(JudgedPlant? earlier)
    {
        bool triesWhole = project.Equipment.Count <= MostItemsInOneModel;
        Layout? staged = IsTiny ? null : MipStages.Run(context, run.Part(triesWhole ? 0.7 : 1));
        JudgedPlant? known = JudgedPlant.Better(earlier, index.Adopt(staged));
        failure = known is null
            ? SolveResult.NoneFound(["No layout of the plant was found."], isOutOfTime: run.IsOver || triesWhole)
            : null;
        return triesWhole ? SolveAsMip(known, run) : known;
    }

    private JudgedPlant? SolveAsMip(JudgedPlant? known, SearchRun part)
    {
        StageResult result = PlantMip.Solve(project, part);
        isProvenByMip = result.IsProven;
        JudgedPlant? best = JudgedPlant.Better(known, index.Adopt(result.Best));
        if (best is not null)
        {
            lowerBound = double.IsFinite(result.LowerBound) ? Math.Max(lowerBound, result.LowerBound) : lowerBound;
        }
        else if (result.IsProven)
        {
            IEnumerable<string> nearest = context.Settings.Engine == Engine.Search
                ? failure!.Reasons.SkipLast(1)
                : [];
            failure = SolveResult.Impossible(["No layout of the plant keeps all its rules and limits.", .. nearest]);
        }

        return best;
    }

    /// <summary>Shortens and lowers each module where that is free, and unmirrors what can be.</summary>
    private JudgedPlant Preferred(JudgedPlant plant)
    {
        var order = new HullOrder(index, new SeededRandom(run.Seed, 0), run);
        var free = index.Occupied(plant.Layout).Where(module => !context.IsHeld(project.Modules[module].Id));
        foreach (int module in free.TakeWhile(_ => !run.IsOver))
        {
            Project alone = ModuleProject.Of(project, project.Modules[module].Id, plant.Layout);
            Surroundings around = new ModuleSurroundings(index, plant.Layout, module).With(LengthPricing.Marginal);
            if (Preferences.AreNeeded(alone, new Surroundings { Weights = ObjectiveWeights.Of(project) })
                && Preferences.Compacted(
                    alone, around, ModuleImages.PartOf(plant.Layout, alone)!, plant.Objective, run) is { } compact
                && order.Slid(index.With(plant.Layout, compact)) is { } slid
                && !plant.IsCheaperThan(slid))
            {
                plant = slid;
            }
        }

        return JudgedPlant.Of(
            project, Preferences.Unmirrored(project, plant.Layout, item => !context.IsHeld(item.Module)))!;
    }
}
