namespace FpsoLayout.Optimization.Partitioning;

/// <summary>What the heuristic minimises and within which limits, indexed for its inner loop. All threads share it.</summary>
internal sealed class Landscape
{
    private readonly Link[] links;
    private readonly double[] perUnit;

    /// <param name="stays">Further links, whose cost is the price of moving an item from where it was.</param>
    public Landscape(PlantGraph graph, Limits limits, IEnumerable<Link> stays)
    {
        Graph = graph;
        (GroupCount, ModuleCount) = (graph.Groups.Length, graph.Modules.Length);
        (Resources, Exclusions) = limits;
        links = [.. graph.Links, .. stays];
        ILookup<int, Link> leaving = links.Concat(links.Select(link => new Link(link.To, link.From, link.Cost))).ToLookup(link => link.From);
        LinksOf = [.. graph.Groups.Select((_, group) => leaving[group].ToArray())];
        ILookup<int, Exclusion> naming = Exclusions.SelectMany(exclusion => exclusion.Groups, (exclusion, group) => (exclusion, group))
            .ToLookup(use => use.group, use => use.exclusion);
        ExclusionsOf = [.. graph.Groups.Select((_, group) => naming[group].ToArray())];
        perUnit = [.. Resources.Select(resource => 1 / resource.Demand.SelectMany(row => row).Where(load => load > 0).DefaultIfEmpty(1).Average())];
        LinksEndAtModules = links.Any(link => link.To >= GroupCount);
        WorkPerMove = 8 + ((LinksOf.Sum(own => own.Length) + ExclusionsOf.Sum(own => own.Length)) / Math.Max(1, GroupCount));
    }

    public PlantGraph Graph { get; }

    public int GroupCount { get; }

    public int ModuleCount { get; }

    public Resource[] Resources { get; }

    public Exclusion[] Exclusions { get; }

    /// <summary>By group: the links from it.</summary>
    public Link[][] LinksOf { get; }

    public Exclusion[][] ExclusionsOf { get; }

    public bool LinksEndAtModules { get; }

    public double TypicalLink => Graph.TypicalLink;

    /// <summary>In links and exclusions looked at.</summary>
    public int WorkPerMove { get; }

    /// <summary>A cost difference below this is rounding.</summary>
    public double Noise => 1e-9 * TypicalLink;

    /// <param name="homes">Of every node.</param>
    public double Cost(int[] homes)
    {
        double cost = 0;
        foreach (Link link in links)
        {
            cost += homes[link.From] == homes[link.To] ? 0 : link.Cost;
        }

        return cost;
    }

    /// <summary>How far a load is over a module's capacity, in average groups.</summary>
    public double Excess(int resource, int module, double load) =>
        load - Resources[resource].Capacity[module] is var over and > 0 ? over * perUnit[resource] : 0;
}
