namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// What the heuristic minimises and within which limits, indexed for its inner loop. All threads share it.
/// </summary>
internal sealed class PartitionProblem
{
    private readonly Edge[] edges;
    private readonly double[] perUnit;

    /// <param name="stays">Further edges, whose cost is the price of moving an item from where it was.</param>
    /// <param name="costs">Where the modules are; null counts every cut edge once.</param>
    public PartitionProblem(
        PlantGraph graph, PartitionLimits limits, IEnumerable<Edge> stays, AssignmentCosts? costs = null)
    {
        AssignmentCosts = costs ?? AssignmentCosts.Unknown(graph);
        Graph = graph;
        (GroupCount, ModuleCount) = (graph.Groups.Length, graph.Modules.Length);
        Resources = graph.MustHold.Length == 0 ? limits.Resources : [.. limits.Resources, Vacancy(graph)];
        Exclusions = limits.Exclusions;
        edges = [.. graph.Edges, .. stays];
        IEnumerable<Edge> reversed = edges.Select(edge => new Edge(edge.To, edge.From, edge.Cost));
        ILookup<int, Edge> leaving = edges.Concat(reversed).ToLookup(edge => edge.From);
        EdgesOf = [.. graph.Groups.Select((_, group) => leaving[group].ToArray())];
        ILookup<int, Exclusion> naming = Exclusions
            .SelectMany(exclusion => exclusion.Groups, (exclusion, group) => (exclusion, group))
            .ToLookup(use => use.group, use => use.exclusion);
        ExclusionsOf = [.. graph.Groups.Select((_, group) => naming[group].ToArray())];
        static double MeanDemand(Resource resource) =>
            resource.Demand.Sum(row => row.Sum()) is > 0 and var sum
                ? sum / resource.Demand.Sum(row => row.Length - row.AsSpan().Count(0))
                : 1;
        perUnit = [.. Resources.Select(resource => 1 / MeanDemand(resource))];
        ModulesDiffer = costs is not null || edges.Any(edge => edge.To >= GroupCount);
        int links = EdgesOf.Sum(own => own.Length) + ExclusionsOf.Sum(own => own.Length);
        WorkPerMove = 8 + (links / Math.Max(1, GroupCount));
    }

    public PlantGraph Graph { get; }

    public int GroupCount { get; }

    public int ModuleCount { get; }

    public Resource[] Resources { get; }

    public Exclusion[] Exclusions { get; }

    /// <summary>By group: the edges from it.</summary>
    public Edge[][] EdgesOf { get; }

    public Exclusion[][] ExclusionsOf { get; }

    public AssignmentCosts AssignmentCosts { get; }

    /// <summary>Whether it matters to the cost which module holds which contents.</summary>
    public bool ModulesDiffer { get; }

    public double TypicalEdge => Graph.TypicalEdge;

    /// <summary>In edges and exclusions looked at.</summary>
    public int WorkPerMove { get; }

    /// <summary>A cost difference below this is rounding.</summary>
    public double Noise => 1e-9 * TypicalEdge;

    /// <param name="homes">Of every node.</param>
    public double Cost(int[] homes)
    {
        double cost = 0;
        foreach (Edge edge in edges)
        {
            cost += edge.Cost * AssignmentCosts.Distances[homes[edge.From]][homes[edge.To]];
        }

        for (int group = 0; group < GroupCount; group++)
        {
            cost += AssignmentCosts.HomeCosts[group][homes[group]];
        }

        return cost;
    }

    /// <summary>How far a load is over a module's capacity, in average groups.</summary>
    public double Excess(int resource, int module, double load) =>
        load - Resources[resource].Capacity[module] is var over and > 0 ? over * perUnit[resource] : 0;

    /// <summary>Each group counts as minus one, so that an empty module is over a capacity of minus one.</summary>
    private static Resource Vacancy(PlantGraph graph)
    {
        double[] minusOne = [.. graph.Groups.Select(_ => -1.0)];
        return new Resource(
            [.. graph.Modules.Select(_ => minusOne)],
            [.. graph.Modules.Select((_, module) => graph.MustHold.Contains(module) ? -1.0 : 0)]);
    }
}
