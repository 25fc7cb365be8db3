namespace FpsoLayout.Optimization.Partitioning;

/// <summary>Homes to start from, which may break the limits.</summary>
internal static class FirstFit
{
    /// <summary>
    /// Keeps the known homes. The other groups go, the most awkward first, where they overload least and then cut
    /// least.
    /// </summary>
    public static int[] Homes(PartitionProblem problem, IReadOnlyDictionary<int, int> known)
    {
        PlantGraph graph = problem.Graph;
        int[] homes = [.. graph.Groups.Select(_ => -1), .. Enumerable.Range(0, problem.ModuleCount)];
        double[][] loads = [.. problem.Resources.Select(_ => new double[problem.ModuleCount])];

        (double Excess, double Cut) Harm(int group, int module)
        {
            bool WouldBreak(Exclusion exclusion) =>
                exclusion.Modules[module] && exclusion.Groups.All(other => other == group || homes[other] == module);

            double excess = problem.ExclusionsOf[group].Count(WouldBreak);
            for (int r = 0; r < loads.Length; r++)
            {
                excess += problem.Excess(r, module, loads[r][module] + problem.Resources[r].Demand[module][group]);
            }

            return (excess, problem.EdgesOf[group].Sum(edge => homes[edge.To] == module ? 0 : edge.Cost));
        }

        foreach (int group in Enumerable.Range(0, problem.GroupCount)
            .OrderBy(group => known.ContainsKey(group) ? 0 : graph.Choices[group].Length)
            .ThenByDescending(group => problem.Resources.FirstOrDefault()?.Demand[graph.Choices[group][0]][group]))
        {
            if (!known.TryGetValue(group, out int home))
            {
                home = graph.Choices[group].MinBy(module => Harm(group, module));
            }

            homes[group] = home;
            for (int r = 0; r < loads.Length; r++)
            {
                loads[r][home] += problem.Resources[r].Demand[home][group];
            }
        }

        return homes[..problem.GroupCount];
    }
}
