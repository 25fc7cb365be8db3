using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Mending.Savings;

/// <summary>
/// Searches on from a mended layout. Proposals come in order of how much they disturb, so that each has to beat what
/// a gentler one has saved already: shorter moves, each touched module alone, those together, and the whole plant.
/// </summary>
internal sealed class SavingSearch
{
    private const double BriefSeconds = 2, BriefSecondsPerModule = 0.6;

    private static readonly TimeSpan PlacingTime = TimeSpan.FromSeconds(0.3);

    private readonly Project project;
    private readonly RevisionTerms terms;
    private readonly IProgress<SearchProgress>? progress;
    private readonly HashSet<string> searched, newItems, newModules;

    /// <summary>The first takes what saves enough; the second takes any saving, to offer it.</summary>
    private SavingFilter taken, offered;

    /// <summary>What the search of the whole plant gave, with its bound.</summary>
    private Layout? whole;

    public SavingSearch(
        Project project, Layout earlier, Layout mended, RevisionTerms terms, IProgress<SearchProgress>? progress)
    {
        (this.project, this.terms, this.progress) = (project, terms, progress);
        var pairs = Placements.ItemPairs(earlier, mended).ToList();
        var settled = pairs.Where(pair => pair.Was.Module == pair.Now.Module).Select(pair => pair.Now.Id);
        newItems = [.. mended.Equipment.Select(item => item.Id).Except(settled)];
        IEnumerable<string> built = earlier.Modules.Where(module => module.Length > 0).Select(module => module.Id);
        newModules = [.. mended.Modules.Where(module => module.Length > 0).Select(module => module.Id).Except(built)];
        searched = terms.Touched is not { } touched ? [.. project.Modules.Select(module => module.Id)] :
        [
            .. project.Modules.Select(module => module.Id).Where(touched.Contains),
            .. earlier.Equipment.Concat(mended.Equipment).Where(i => touched.Contains(i.Id)).Select(i => i.Module),
            .. Disturbance.Between(earlier, mended).Where(m => m.Value.HasFlag(Upset.Rearranged)).Select(m => m.Key),
        ];
        (taken, offered) = (Filter(mended, terms.MinSaving), Filter(mended, 0));
    }

    public IReadOnlyDictionary<string, string> Reasons => taken.Reasons;

    /// <param name="nudged">The layout mended with shorter moves, though more.</param>
    public void Run(Layout? nudged, Budget budget)
    {
        bool isAnotherWay = nudged is not null && Disturbance.Between(taken.Current, nudged).Count > 0;
        Layout mended = WithNewItemsPlaced(taken.Current, budget);
        (taken, offered) = (Filter(mended, terms.MinSaving), Filter(mended, 0));
        if (isAnotherWay)
        {
            Consider(WithNewItemsPlaced(nudged!, budget), isThorough: false, budget);
        }

        foreach (Layout known in terms.Known.Where(known => Judge.Check(project, known.Bare()).IsValid))
        {
            Consider(known, isThorough: true, budget);
        }

        if (searched.Count > 0)
        {
            int occupied = taken.Verdict.ModuleCosts.Keys.Count(searched.Contains);
            var brief = TimeSpan.FromSeconds(Math.Max(BriefSeconds, BriefSecondsPerModule * occupied));
            Search(terms.IsBrief ? budget.AtMost(brief) : budget);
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

    private SavingFilter Filter(Layout start, double minSaving)
    {
        var filter = new SavingFilter(project, start, minSaving, searched);
        newModules.ToList().ForEach(module => filter.Waive(module, Upset.Rearranged | Upset.Reordered | Upset.Slid));
        return filter;
    }

    /// <summary>Nobody has worked from a new item's place, so it goes wherever it costs least.</summary>
    private Layout WithNewItemsPlaced(Layout layout, Budget budget)
    {
        if (newItems.Count == 0 || budget.IsOver)
        {
            return layout;
        }

        Layout? placed = PinnedProject.Place(project, layout, newItems, budget.Part(0.2).AtMost(PlacingTime));
        bool isBetter = placed is not null && Judge.Check(project, placed) is { IsValid: true } verdict
            && verdict.Objective < Judge.Check(project, layout).Objective;
        return isBetter ? placed! : layout;
    }

    private void Search(Budget budget)
    {
        string[] modules = [.. taken.Verdict.ModuleCosts.Keys.Where(searched.Contains)];
        bool isEverything = searched.Count == project.Modules.Count;

        // Where any saving anywhere is taken, or there is one module, the solver does best left to itself.
        if (project.Modules.Count > 1 && !(isEverything && terms.MinSaving == 0))
        {
            Budget inParts = budget.Part(isEverything ? 0.4 : 0.6);
            List<HashSet<string>> parts = [.. modules.Select(module => new HashSet<string> { module })];
            if (modules.Length > 1 && !isEverything && project.Equipment.Any(item => item.Module is null))
            {
                parts.Add([.. modules]);
            }

            foreach ((int done, HashSet<string> part) in parts.Index().TakeWhile(_ => !inParts.IsOver))
            {
                Propose(part, inParts.Part(1.0 / (parts.Count - done)), budget);
            }
        }

        // The rest of the time is for taking its result apart.
        whole = budget.Cancellation.IsCancellationRequested ? null : Propose(null, budget.Part(0.85), budget);
    }

    private Layout? Propose(HashSet<string>? modules, Budget searching, Budget choosing)
    {
        Layout? found = searching.Solve(project, taken.Current, modules, progress).Layout;
        if (found is not null)
        {
            Consider(found, isThorough: true, choosing);
        }

        return found;
    }

    private void Consider(Layout proposal, bool isThorough, Budget budget)
    {
        taken.Consider(proposal, isThorough, budget);
        if (terms.MinSaving > 0)
        {
            offered.Consider(proposal, isThorough, budget);
        }
    }

    private Layout WithSearches(Verdict verdict)
    {
        Layout layout = Judge.Priced(project, verdict.Plant!.Layout);
        if (whole is null || Disturbance.Between(whole, layout).Count == 0)
        {
            return layout with { Searches = whole?.Searches ?? [] };
        }

        // Of another layout's records, only the plant's bound holds for this one.
        double objective = verdict.Objective!.Value;
        SearchRecord Restated(SearchRecord plant) => new(
            Stage.Plant,
            Module: null,
            IsOptimal: plant.IsOptimal && objective <= plant.Objective * (1 + Tolerances.RelativeGap),
            objective,
            Math.Min(objective, plant.LowerBound),
            plant.Seconds);

        return layout with { Searches = [.. whole.Searches.Where(s => s.Stage == Stage.Plant).Select(Restated)] };
    }
}
