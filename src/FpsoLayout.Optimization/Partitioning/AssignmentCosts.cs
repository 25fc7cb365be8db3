namespace FpsoLayout.Optimization.Partitioning;

/// <summary>What the modules' places on the hull do to the cost of a partition.</summary>
/// <param name="Distances">By two modules: what the cost of an edge between them is multiplied by.</param>
/// <param name="HomeCosts">By group and module: what its pipes to given footprints cost from there.</param>
internal sealed record AssignmentCosts(double[][] Distances, double[][] HomeCosts)
{
    /// <summary>Every cut edge counts once.</summary>
    public static AssignmentCosts Unknown(PlantGraph graph)
    {
        IEnumerable<int> modules = Enumerable.Range(0, graph.Modules.Length);
        double[] free = new double[graph.Modules.Length];
        double[][] distances = [.. modules.Select(a => modules.Select(b => a == b ? 0.0 : 1).ToArray())];
        return new AssignmentCosts(distances, [.. graph.Groups.Select(_ => free)]);
    }
}
