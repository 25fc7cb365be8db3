namespace FpsoLayout.Optimization.Partitioning;

/// <summary>Something of which a module has only so much: lift weight or floor.</summary>
/// <param name="Demand">By module, then group.</param>
/// <param name="Capacity">By module, with its tolerance; may be infinite.</param>
internal sealed record Resource(double[][] Demand, double[] Capacity)
{
    /// <summary>Just inside the judge's, so that sums taken in another order pass it too.</summary>
    public const double WeightTolerance = 0.99 * Tolerances.Weight;

    public bool CanRunOut(PlantGraph graph) => Capacity.Index().Any(module => CanRunOut(graph, module.Index));

    public bool CanRunOut(PlantGraph graph, int module) =>
        Demand[module].Where((_, group) => graph.Allowed[group][module]).Sum() > Capacity[module];

    /// <summary>What is taken by the groups that have no other module.</summary>
    public double Settled(PlantGraph graph, int module) =>
        Demand[module].Where((_, group) => graph.Choices[group] is [int only] && only == module).Sum();

    /// <summary>Whether the plant, or one module, needs more than there is, wherever each group goes.</summary>
    public bool IsShort(PlantGraph graph) =>
        graph.Choices.Select((modules, group) => modules.Min(module => Demand[module][group])).Sum() > Capacity.Sum()
        || Capacity.Where((most, module) => Settled(graph, module) > most).Any();
}

/// <summary>Groups that may not all be in any one of some modules.</summary>
/// <param name="Modules">By module: whether it is one of them.</param>
internal sealed record Exclusion(int[] Groups, bool[] Modules)
{
    /// <summary>Whether the groups have nowhere else to go.</summary>
    public bool IsHopeless(PlantGraph graph) =>
        Groups.SelectMany(group => graph.Choices[group]).Distinct().ToArray() is var homes
        && (homes.Length == 1 || Groups.Length == 1) && homes.All(module => Modules[module]);
}

/// <summary>What a partition must respect, besides the modules allowed to each group.</summary>
internal sealed record PartitionLimits(Resource[] Resources, Exclusion[] Exclusions)
{
    /// <summary>Whether simple counting shows that they cannot be met.</summary>
    public bool AreInfeasible(PlantGraph graph) =>
        Resources.Any(resource => resource.IsShort(graph))
        || Exclusions.Any(exclusion => exclusion.IsHopeless(graph))
        || graph.MustHold.Any(module => !graph.Allowed.Any(modules => modules[module]));
}
