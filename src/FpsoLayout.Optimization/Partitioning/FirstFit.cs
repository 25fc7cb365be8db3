namespace FpsoLayout.Optimization.Partitioning;

/// <summary>Homes to start from, which may break the limits.</summary>
internal static class FirstFit
{
    /// <summary>Keeps the known homes. The other groups go, the most awkward first, where they overload least and then cut least.</summary>
    public static int[] Homes(Landscape landscape, IReadOnlyDictionary<int, int> known)
    {
        PlantGraph graph = landscape.Graph;
        int[] homes = [.. graph.Groups.Select(_ => -1), .. Enumerable.Range(0, landscape.ModuleCount)];
        double[][] loads = [.. landscape.Resources.Select(_ => new double[landscape.ModuleCount])];

        (double Excess, double Cut) Harm(int group, int module)
        {
            double excess = landscape.ExclusionsOf[group]
                .Count(exclusion => exclusion.Modules[module] && exclusion.Groups.All(other => other == group || homes[other] == module));
            for (int r = 0; r < loads.Length; r++)
            {
                excess += landscape.Excess(r, module, loads[r][module] + landscape.Resources[r].Demand[module][group]);
            }

            return (excess, landscape.LinksOf[group].Sum(link => homes[link.To] == module ? 0 : link.Cost));
        }

        foreach (int group in Enumerable.Range(0, landscape.GroupCount)
            .OrderBy(group => known.ContainsKey(group) ? 0 : graph.Choices[group].Length)
            .ThenByDescending(group => landscape.Resources.FirstOrDefault()?.Demand[graph.Choices[group][0]][group]))
        {
            int home = homes[group] = known.TryGetValue(group, out int kept) ? kept : graph.Choices[group].MinBy(module => Harm(group, module));
            for (int r = 0; r < loads.Length; r++)
            {
                loads[r][home] += landscape.Resources[r].Demand[home][group];
            }
        }

        return homes[..landscape.GroupCount];
    }
}
