using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Partitioning;

/// <param name="Homes">The best found; null if none. Rounding is lenient, so they may break a limit by a hair.</param>
/// <param name="LowerBound">On the cut; infinite if no partition is within the limits.</param>
internal sealed record ExactAnswer(int[]? Homes, double LowerBound);

/// <summary>
/// The partition on CP-SAT. Figures are rounded to whole numbers in the direction that keeps its bound true.
/// </summary>
internal sealed class ExactPartition
{
    /// <summary>
    /// The base-2 logarithm of the number of partitions, beyond which a proof of optimality is out of reach.
    /// </summary>
    private const double MostBits = 100;

    private const int MostChoices = 5000;

    /// <summary>In CP-SAT's deterministic time, so that a run repeats; roughly seconds.</summary>
    private const double Effort = 2;

    private const double Resolution = 1e11;

    private readonly PlantGraph graph;
    private readonly CpModel model = new();
    private readonly ILiteral[][] isIn;
    private readonly double costScale;

    private ExactPartition(PlantGraph graph, PartitionLimits limits, Edge[] edges)
    {
        this.graph = graph;
        ILiteral NewChoice(bool isAllowed) => isAllowed ? model.NewBoolVar("") : model.FalseLiteral();
        isIn = [.. graph.Allowed.Select(modules => modules.Select(NewChoice).ToArray())];
        Array.ForEach(isIn, modules => model.AddExactlyOne(modules));
        Array.ForEach(limits.Resources, Respect);
        Array.ForEach(graph.MustHold, module => model.AddBoolOr(isIn.Select(modules => modules[module])));
        foreach (Exclusion exclusion in limits.Exclusions)
        {
            foreach (int module in AllModules.Where(module => exclusion.Modules[module]))
            {
                model.AddBoolOr(exclusion.Groups.Select(group => isIn[group][module].Not()));
            }
        }

        costScale = Resolution / (graph.TypicalEdge * Math.Max(1, graph.Edges.Length));
        IEnumerable<long> costs = edges.Select(edge => (long)(edge.Cost * costScale));
        model.Minimize(LinearExpr.WeightedSum(edges.Select(IsCut), costs));
    }

    private IEnumerable<int> AllModules => Enumerable.Range(0, graph.Modules.Length);

    /// <summary>
    /// Whether it is worth loading the solver: to prove an optimum, or to settle whether there is any partition.
    /// </summary>
    public static bool HasChance(PlantGraph graph, bool isOneKnown) => isOneKnown
        ? graph.Choices.Sum(modules => Math.Log2(modules.Length)) <= MostBits
        : graph.Choices.Sum(modules => modules.Length) <= MostChoices;

    public static ExactAnswer Solve(PlantGraph graph, PartitionLimits limits, SearchRun run)
    {
        var exact = new ExactPartition(graph, limits, graph.Edges);
        exact.OrderTwins(limits);
        using CpSolver solver = SatSearch.Solve(exact.model, Effort, options: "", run);
        return solver.Response!.Status switch
        {
            CpSolverStatus.Infeasible => new ExactAnswer(null, double.PositiveInfinity),
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new ExactAnswer(
                exact.HomesIn(solver), graph.FixedCut + (Math.Max(0, solver.BestObjectiveBound) / exact.costScale)),
            _ => new ExactAnswer(null, graph.FixedCut),
        };
    }

    /// <summary>A brief search for the least cut, further edges included; null if it finds no partition.</summary>
    public static int[]? Briefly(PlantGraph graph, PartitionLimits limits, IEnumerable<Edge> further, SearchRun run)
    {
        var exact = new ExactPartition(graph, limits, [.. graph.Edges, .. further]);
        using CpSolver? solver = SatSearch.Briefly(exact.model, run, byCores: true);
        return solver is null ? null : exact.HomesIn(solver);
    }

    private int[] HomesIn(CpSolver solver) =>
        [.. isIn.Select(modules => Array.FindIndex(modules, solver.BooleanValue))];

    private void Respect(Resource resource)
    {
        foreach (int module in AllModules.Where(module => resource.CanRunOut(graph, module)))
        {
            double scale = Resolution / resource.Demand[module].Sum();
            IEnumerable<long> demands = resource.Demand[module].Select(demand => (long)(demand * scale));
            LinearExpr load = LinearExpr.WeightedSum(isIn.Select(modules => modules[module]), demands);
            model.Add(load <= (long)Math.Ceiling(resource.Capacity[module] * scale));
        }
    }

    private ILiteral IsCut(Edge edge)
    {
        if (edge.To >= isIn.Length)
        {
            return isIn[edge.From][edge.To - isIn.Length].Not();
        }

        BoolVar isCut = model.NewBoolVar("");
        foreach ((ILiteral from, ILiteral to) in isIn[edge.From].Zip(isIn[edge.To]))
        {
            model.AddBoolOr([isCut, from.Not(), to]);
            model.AddBoolOr([isCut, from, to.Not()]);
        }

        return isCut;
    }

    /// <summary>
    /// Of two modules that nothing tells apart, the first holds the heavier of their heaviest groups.
    /// </summary>
    private void OrderTwins(PartitionLimits limits)
    {
        int[] order = [.. Enumerable.Range(0, isIn.Length).OrderByDescending(group => graph.Weights[group])];
        foreach (int module in AllModules)
        {
            int twin = AllModules.Take(module).LastOrDefault(other => AreTwins(other, module, limits), -1);
            for (int rank = 0; twin >= 0 && rank < order.Length; rank++)
            {
                IEnumerable<ILiteral> twinHoldsHeavier = order.Take(rank).Select(group => isIn[group][twin]);
                model.AddBoolOr(twinHoldsHeavier.Append(isIn[order[rank]][module].Not()));
            }
        }
    }

    private bool AreTwins(int a, int b, PartitionLimits limits) =>
        graph.Allowed.All(modules => modules[a] == modules[b])
        && graph.MustHold.Contains(a) == graph.MustHold.Contains(b)
        && !graph.Edges.Any(edge => edge.To == isIn.Length + a || edge.To == isIn.Length + b)
        && limits.Resources.All(resource => resource.Capacity[a] == resource.Capacity[b])
        && limits.Resources.All(resource => resource.Demand[a].SequenceEqual(resource.Demand[b]))
        && limits.Exclusions.All(exclusion => exclusion.Modules[a] == exclusion.Modules[b]);
}
