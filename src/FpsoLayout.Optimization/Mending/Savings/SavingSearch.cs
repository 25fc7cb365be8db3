using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization.Mending.Savings;

/// <summary>
/// Searches on from a mended layout. Proposals come in order of how much they disturb, so that each has to beat what
/// a gentler one has saved already: shorter moves, other places for the items that moved and their neighbours, each
/// touched module alone, those together, and the whole plant.
/// </summary>
internal sealed class SavingSearch
{
    private const double BriefSeconds = 2, BriefSecondsPerModule = 0.6;
    private const int MostEditedItems = 8, NeighboursFreed = 4;
    private const long PlacingSteps = 80;

    private static readonly TimeSpan LeastForPlacing = TimeSpan.FromSeconds(2);

    private readonly Project project;
    private readonly RevisionTerms terms;
    private readonly IProgress<SearchProgress>? progress;
    private readonly HashSet<string> searched, newItems, editedItems;
    private readonly Dictionary<string, ModulePlacement> built;

    /// <summary>The first takes what saves enough; the second takes any saving, to offer it.</summary>
    private SavingFilter taken, offered;

    /// <summary>What the search of the whole plant gave, with its bound.</summary>
    private Layout? whole;

    public SavingSearch(
        Project project, Layout earlier, Layout mended, RevisionTerms terms, IProgress<SearchProgress>? progress)
    {
        (this.project, this.terms, this.progress) = (project, terms, progress);
        built = earlier.Modules.Where(module => module.Length > 0).ToDictionary(module => module.Id);
        var settled = earlier.Equipment.Select(item => (item.Id, item.Module));
        newItems = [.. mended.Equipment.ExceptBy(settled, item => (item.Id, item.Module)).Select(item => item.Id)];
        editedItems = [.. Placements.MovedItems(earlier, mended).Select(pair => pair.Now.Id), .. newItems];
        searched = ModulesToSearch(earlier, mended);
        (taken, offered) = (Filter(mended, terms.MinSaving), Filter(mended, 0));
    }

    public IReadOnlyDictionary<string, string> Reasons => taken.Reasons;

    /// <param name="nudged">The layout mended with shorter moves, though more.</param>
    public void Run(Layout? nudged, SearchRun run)
    {
        bool isAnotherWay = nudged is not null && Disturbance.Between(taken.Current, nudged).Count > 0;
        Layout mended = WithNewItemsPlaced(taken.Current, run);
        (taken, offered) = (Filter(mended, terms.MinSaving), Filter(mended, 0));
        if (isAnotherWay)
        {
            Consider(WithNewItemsPlaced(nudged!, run), isThorough: false, run);
        }

        foreach (Layout known in terms.Known.Where(known => Judge.Check(project, known.Bare()).IsSound))
        {
            Consider(known, isThorough: true, run);
        }

        if (searched.Count > 0)
        {
            int occupied = taken.Verdict.ModuleCosts.Keys.Count(searched.Contains);
            double seconds = Math.Max(BriefSeconds, BriefSecondsPerModule * occupied);
            var brief = TimeSpan.FromSeconds(Math.Max(seconds - run.Elapsed.TotalSeconds, 0.75 * seconds));
            run = terms.IsBrief ? run.AtMost(brief) : run;
            SearchNearTheMoves(run);
            Search(run);
        }
    }

    /// <summary>Priced, and with no more of a proof than holds for it.</summary>
    public Layout Result() => WithSearches(taken.Verdict);

    public SavingOffer? Offer()
    {
        double saving = taken.Verdict.Objective!.Value - offered.Verdict.Objective!.Value;
        string[] modules = [.. Disturbance.Between(taken.Current, offered.Current).Keys.Order(StringComparer.Ordinal)];
        double cost = modules.Sum(Disturbance.Shares(taken.Verdict).GetValueOrDefault);
        return saving > Tolerances.RelativeGap * taken.Verdict.Objective && modules.Length > 0
            ? new SavingOffer(WithSearches(offered.Verdict), saving / Math.Max(saving, cost), modules)
            : null;
    }

    private HashSet<string> ModulesToSearch(Layout earlier, Layout mended)
    {
        bool IsTouched(string id) => terms.Touched?.Contains(id) ?? true;

        HashSet<string> holders = earlier.Equipment.Concat(mended.Equipment)
            .Where(item => IsTouched(item.Id) || editedItems.Contains(item.Id))
            .Select(item => item.Module).ToHashSet();
        return [.. project.Modules.Select(module => module.Id).Where(id => IsTouched(id) || holders.Contains(id))];
    }

    private SavingFilter Filter(Layout start, double minSaving)
    {
        var filter = new SavingFilter(project, start, minSaving, searched);
        foreach (Module module in project.Modules)
        {
            // Nobody has worked from a module that was not built, nor from a place on the hull that it did not have.
            ModulePlacement? was = built.GetValueOrDefault(module.Id);
            filter.Waive(module.Id, was is null ? Upset.Rearranged : Upset.None);
            filter.Waive(module.Id, project.Hull is not null && was?.Side is null ? Upset.Reordered : Upset.None);
        }

        return filter;
    }

    /// <summary>Nobody has worked from a new item's place, so it goes wherever it costs least.</summary>
    private Layout WithNewItemsPlaced(Layout layout, SearchRun run)
    {
        if (newItems.Count == 0)
        {
            return layout;
        }

        SearchRun placing = run.Part(0.2).AtLeast(LeastForPlacing).InSteps(PlacingSteps);
        Layout? found = PinnedProject.Place(project, layout, newItems, keepsSizes: true, placing);
        Layout? placed = found is null ? null : layout.With([], found.Equipment.Where(i => newItems.Contains(i.Id)));
        bool isBetter = placed is not null && Judge.Check(project, placed) is { IsValid: true } verdict
            && verdict.Objective < Judge.Check(project, layout).Objective;
        return isBetter ? placed! : layout;
    }

    /// <summary>Mending is blind to cost. Most of what it adds can be won back by moving the same few items.</summary>
    private void SearchNearTheMoves(SearchRun run)
    {
        int[] widening = editedItems.Count is > 0 and <= MostEditedItems ? [0, NeighboursFreed] : [];
        foreach (int neighbours in widening.TakeWhile(_ => !run.IsOver))
        {
            HashSet<string> free = PinnedProject.WithNeighbours(taken.Current, editedItems, neighbours);
            SearchRun placing = run.Part(0.2).InSteps(PlacingSteps);
            if (PinnedProject.Place(project, taken.Current, free, keepsSizes: false, placing) is { } found)
            {
                Consider(found, isThorough: false, run);
            }
        }
    }

    private void Search(SearchRun run)
    {
        string[] modules = [.. taken.Verdict.ModuleCosts.Keys.Where(searched.Contains)];
        bool isEverything = searched.Count == project.Modules.Count;

        // Where any saving anywhere is taken, or there is one module, the solver does best left to itself.
        if (project.Modules.Count > 1 && !(isEverything && terms.MinSaving == 0))
        {
            SearchRun inParts = run.Part(isEverything ? 0.4 : 0.6);
            List<HashSet<string>> parts = [.. modules.Select(module => new HashSet<string> { module })];
            if (modules.Length > 1 && !isEverything && project.Equipment.Any(item => item.Module is null))
            {
                parts.Add([.. modules]);
            }

            foreach ((int done, HashSet<string> part) in parts.Index().TakeWhile(_ => !inParts.IsOver))
            {
                Propose(part, inParts.Part(1.0 / (parts.Count - done)), run);
            }
        }

        // The rest of the time is for taking its result apart.
        whole = run.Cancellation.IsCancellationRequested ? null : Propose(null, run.Part(0.85), run);
    }

    private Layout? Propose(HashSet<string>? modules, SearchRun searching, SearchRun choosing)
    {
        Layout? found =
            PlantSolver.Resume(project, taken.Current, modules, searching, terms.Search.Engine, progress).Layout;
        if (found is not null)
        {
            Consider(found, isThorough: true, choosing);
        }

        return found;
    }

    private void Consider(Layout proposal, bool isThorough, SearchRun run)
    {
        taken.Consider(proposal, isThorough, run);
        if (terms.MinSaving > 0)
        {
            offered.Consider(proposal, isThorough, run);
        }
    }

    private Layout WithSearches(Verdict verdict)
    {
        Layout layout = Judge.Priced(project, verdict.Plant!.Layout);
        if (whole is null || Disturbance.Between(whole, layout).Count == 0)
        {
            return layout with { Searches = whole?.Searches ?? [] };
        }

        // Of another layout's records, only the bound for the whole project holds for this one.
        double objective = verdict.Objective!.Value;
        SearchRecord Restated(SearchRecord search) => search.Restated(
            objective, search.IsOptimal && objective <= search.Objective * (1 + Tolerances.RelativeGap));

        var ofWhole = whole.Searches.Where(search => search.Stage == Stage.Plant || whole.Searches.Count == 1);
        return layout with { Searches = [.. ofWhole.Select(Restated)] };
    }
}
