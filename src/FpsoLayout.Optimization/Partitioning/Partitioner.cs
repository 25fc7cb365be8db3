using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.Partitioning;

/// <summary>Gives every item a module, cutting as little pipe as it can.</summary>
internal sealed class Partitioner
{
    /// <summary>What moving an item from its earlier module must save, in typical edges.</summary>
    private const double PriceOfMoving = 0.05;

    /// <summary>A price that only breaks ties.</summary>
    private const double TokenPrice = 1e-7;

    /// <summary>How hard to try for a partition within a margin, and how hard for any at all.</summary>
    private const int MarginEffort = 4, FirstEffort = 32, LastEffort = 1024;

    private const int StepsToTryFit = 200;

    private readonly PlantGraph graph;
    private readonly LimitLevels levels;
    private readonly Edge[] stays;
    private readonly Dictionary<int, int> earlierHomes;
    private readonly SearchRun run;
    private ExactAnswer? exact;

    private Partitioner(PlantGraph graph, PartitionHints hints, SearchRun run)
    {
        (this.graph, this.run) = (graph, run);
        stays = graph.EdgesTo(hints.Start);
        int CommonestHome(IEnumerable<Edge> ofGroup) =>
            ofGroup.CountBy(stay => stay.To - graph.Groups.Length).MaxBy(module => module.Value).Key;
        earlierHomes = stays.GroupBy(stay => stay.From).ToDictionary(group => group.Key, CommonestHome);
        levels = new LimitLevels(graph, hints.Misfits, earlierHomes);
    }

    private double Bound => exact?.LowerBound ?? graph.FixedCut;

    /// <summary>The result lists the items without positions, and its bound is on the cut.</summary>
    public static StageResult Solve(Project project, PartitionHints hints, SearchRun run)
    {
        var graph = new PlantGraph(project);
        bool hasHomelessGroup = graph.Choices.Any(modules => modules.Length == 0);
        return hasHomelessGroup ? StageResult.Impossible : new Partitioner(graph, hints, run).Solve();
    }

    private StageResult Solve()
    {
        if (levels.Necessary.AreInfeasible(graph))
        {
            return StageResult.Impossible;
        }

        if (AnyPartition() is not { } valid)
        {
            return new StageResult(null, Bound, double.IsPositiveInfinity(Bound));
        }

        (PartitionLimits limits, int[] homes) = Search(valid);
        if (!IsProven(homes) && Exact(isOneKnown: true) is { } other && CutsLess(other, homes))
        {
            homes = Adopt(other, limits) ?? AdoptIfItFits(other, limits) ?? homes;
        }

        double cut = graph.Cut(homes);
        run.Report(cut, Math.Min(Bound, cut));
        return new StageResult(graph.ToLayout(homes), Bound, IsProven(homes));
    }

    private bool IsProven(int[] homes) => graph.Cut(homes) * (1 - StageResult.ProofGap) <= Bound;

    private bool CutsLess(int[] homes, int[] other) =>
        graph.Cut(homes) < graph.Cut(other) * (1 - (StageResult.ProofGap / 2));

    /// <summary>One within the necessary limits, whatever it cuts.</summary>
    private Partition? AnyPartition()
    {
        PartitionSearch search = Searching(levels.Necessary, PriceOfMoving);
        int[] start = search.FirstHomes(earlierHomes);
        Partition? found = search.Repair(start, FirstEffort) ?? InOvertime(start);
        if (found is null && Exact(isOneKnown: false) is { } homes)
        {
            found = search.Checked(homes);
        }

        // While the question is open, what is left of a limit has no better use.
        while (found is null && double.IsFinite(Bound) && run.Spent > 0 && !run.IsOver)
        {
            found = search.Repair(start, LastEffort);
        }

        return found;
    }

    private Partition? InOvertime(int[] start)
    {
        if (!run.IsOver)
        {
            return null;
        }

        var problem = new PartitionProblem(graph, levels.Necessary, []);
        return new PartitionSearch(problem, run.Overtime()).Repair(start, FirstEffort);
    }

    /// <summary>The heuristic's best within the most comfortable limits that it can meet.</summary>
    private (PartitionLimits, int[]) Search(Partition valid)
    {
        int[] Best(PartitionSearch search, Partition first) =>
            (stays.Length > 0 ? search.Improve(first) : search.Explore(first)).Homes;

        foreach (PartitionLimits limits in levels.Margins().Where(limits => !limits.AreInfeasible(graph)))
        {
            PartitionSearch search = Searching(limits, PriceOfMoving);
            Partition? first = search.Checked(valid.Homes)
                ?? search.Repair(search.FirstHomes(earlierHomes), MarginEffort)
                ?? search.Repair(valid.Homes, MarginEffort);
            if (first is not null)
            {
                return (limits, Best(search, first));
            }
        }

        return (levels.Necessary, Best(Searching(levels.Necessary, PriceOfMoving), valid));
    }

    /// <summary>
    /// CP-SAT's best within the necessary limits. It is asked at most once, and only if it has a chance.
    /// </summary>
    private int[]? Exact(bool isOneKnown)
    {
        if (!run.IsOver && ExactPartition.HasChance(graph, isOneKnown) && NativeSolver.IsAvailable)
        {
            exact ??= ExactPartition.Solve(graph, levels.Necessary, run);
        }

        return exact?.Homes;
    }

    /// <summary>
    /// The homes if they are within the limits, brought as near to the earlier layout as their cut allows.
    /// </summary>
    private int[]? Adopt(int[] homes, PartitionLimits limits)
    {
        PartitionSearch search = Searching(limits, TokenPrice);
        if (search.Checked(homes) is not { } adopted)
        {
            return null;
        }

        return (stays.Length > 0 ? search.Improve(adopted) : adopted).Homes;
    }

    /// <summary>
    /// Adopts homes beyond the margin of floor if a short search lays out every module. The margin only guesses at
    /// that, and yields to the answer.
    /// </summary>
    private int[]? AdoptIfItFits(int[] homes, PartitionLimits limits)
    {
        PartitionLimits noFloorMargin = limits with { Resources = levels.Necessary.Resources };
        if (Adopt(homes, noFloorMargin) is not { } crowded)
        {
            return null;
        }

        var byModule = graph.ToLayout(crowded).Equipment.GroupBy(item => item.Module, item => item.Id);
        return byModule.All(items => !run.IsOver && IsShownToFit(items.Key, items)) ? crowded : null;
    }

    private bool IsShownToFit(string moduleId, IEnumerable<string> items)
    {
        Project module = ModuleProject.Of(graph.Project, moduleId, items);
        SearchRun probe = run.Part(0.25).AtMost(StepsToTryFit) with { StopsAtFirst = true };
        return EquipmentSearch.Solve(module, null, probe).Best is not null;
    }

    private PartitionSearch Searching(PartitionLimits limits, double priceOfMoving)
    {
        IEnumerable<Edge> priced = stays.Select(stay => stay with { Cost = priceOfMoving * graph.TypicalEdge });
        return new PartitionSearch(new PartitionProblem(graph, limits, priced), run);
    }
}
