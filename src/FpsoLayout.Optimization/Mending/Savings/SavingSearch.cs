using FpsoLayout.Optimization.HullRows;
using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization.Mending.Savings;

/// <summary>
/// Searches on from a mended layout. Proposals come in order of how much they disturb, so that each has to beat what
/// a gentler one has saved already: each touched module alone, those together, and the whole plant. A fixed amount of
/// work comes first, so that a short limit or a slow machine writes no worse a revision.
/// </summary>
internal sealed class SavingSearch
{
    private const long StepsPerModule = 40, StepsForOrder = 40, StepsForWhole = 200;
    private const int MostModulesBriefly = 4;

    /// <summary>A larger plant is not searched as a whole unless the user allows time for it.</summary>
    private const int MostItemsWholeBriefly = 40;

    /// <summary>The MIP engine does not count steps.</summary>
    private static readonly TimeSpan BriefForMip = TimeSpan.FromSeconds(3);

    private readonly Project project;
    private readonly RevisionTerms terms;
    private readonly IProgress<SearchProgress>? progress;
    private readonly HashSet<string> searched;
    private readonly Layout mended;
    private readonly Dictionary<string, ModulePlacement> built;

    /// <summary>The first takes what saves enough; the second takes any saving, to offer it.</summary>
    private readonly SavingFilter taken, offered;

    /// <summary>What the search of the whole plant gave, with its bound.</summary>
    private Layout? whole;

    public SavingSearch(
        Project project, Layout earlier, Layout mended, RevisionTerms terms, IProgress<SearchProgress>? progress)
    {
        (this.project, this.mended, this.terms, this.progress) = (project, mended, terms, progress);
        built = earlier.Modules.Where(module => module.Length > 0).ToDictionary(module => module.Id);
        searched = ModulesToSearch(earlier);

        // What a plant could save after a mending is mostly slack that the edit did not cause, so it is only offered.
        bool onlyOffers = !terms.Accept && mended.Equipment.DistinctBy(item => item.Module).Count() > 1
            && (Disturbance.Between(earlier, mended).Count > 0 || !Judge.Check(project, earlier.Bare()).IsValid);
        (taken, offered) = (Filter(onlyOffers ? 1 : terms.MinSaving, terms.Accept), Filter(0, accepts: true));
    }

    /// <summary>The items and modules that savings have moved.</summary>
    public IEnumerable<string> Moved => Placements.MovedItems(mended, taken.Current).Select(pair => pair.Now.Id)
        .Concat(Disturbance.Between(mended, taken.Current).Keys);

    public void Run(SearchRun run)
    {
        foreach (Layout known in terms.Known.Where(known => Judge.Check(project, known.Bare()).IsSound))
        {
            Consider(known, run.Untimed(1));
        }

        // A search that is limited by steps alone is a fixed amount of work already.
        bool isTimed = terms.Search is not { TimeLimit: null, IterationLimit: not null };
        bool hasSearched = isTimed && terms.Search.Engine == Engine.Search;
        if (searched.Count > 0 && hasSearched)
        {
            SearchBriefly(run.Untimed(1) with { Threads = run.Threads });
        }

        if (searched.Count > 0 && whole?.IsOptimal != true && !(terms.IsBrief && hasSearched) && !run.IsOver)
        {
            Search(terms.IsBrief ? run.AtMost(BriefForMip) : run);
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

    private HashSet<string> ModulesToSearch(Layout earlier)
    {
        bool IsTouched(string id) => terms.Touched?.Contains(id) ?? true;

        var holders = earlier.Equipment.Concat(mended.Equipment).Where(item => IsTouched(item.Id));
        var changed = mended.Equipment.Except(earlier.Equipment);
        HashSet<string> homes = [.. holders.Concat(changed).Select(item => item.Module)];
        return [.. project.Modules.Select(module => module.Id).Where(id => IsTouched(id) || homes.Contains(id))];
    }

    private SavingFilter Filter(double minSaving, bool accepts)
    {
        var filter = new SavingFilter(project, mended, minSaving, searched) { Accepts = accepts };
        foreach (Module module in project.Modules)
        {
            // Nobody has worked from a module that was not built, nor from a place on the hull that it did not have.
            ModulePlacement? was = built.GetValueOrDefault(module.Id);
            filter.Waive(module.Id, was is null ? Upset.Rearranged : Upset.None);
            filter.Waive(module.Id, project.Hull is not null && was?.Side is null ? Upset.Reordered : Upset.None);
        }

        return filter;
    }

    private void SearchBriefly(SearchRun run)
    {
        Layout start = taken.Current;
        Layout? Resumed(HashSet<string>? modules, long steps) =>
            PlantSolver.Resume(project, start, modules, run.Untimed(steps)).Layout;

        Dictionary<string, double> shares = Disturbance.Shares(taken.Verdict);
        IEnumerable<string> dearest = taken.Verdict.ModuleCosts.Keys.Where(searched.Contains)
            .Where(_ => project.Modules.Count > 1).OrderByDescending(id => shares[id]).Take(MostModulesBriefly);
        bool isSmall = project.Equipment.Count <= MostItemsWholeBriefly || project.Modules.Count == 1;
        Layout? Proposal(string? module) =>
            module is not null ? Resumed([module], StepsPerModule)
            : isSmall ? whole = Resumed(null, StepsForWhole)
            : project.Hull is null ? null
            : HullSearch.Solve(project, start, start, run.Untimed(StepsForOrder)).Best;

        foreach (Layout proposal in run.Map((string?[])[.. dearest, null], Proposal).OfType<Layout>())
        {
            Consider(proposal, run);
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
            Consider(found, choosing);
        }

        return found;
    }

    private void Consider(Layout proposal, SearchRun run)
    {
        taken.Consider(proposal, run);
        if (terms.MinSaving > 0 || !terms.Accept)
        {
            offered.Consider(proposal, run);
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
