namespace FpsoLayout.Optimization.Partitioning;

/// <summary>Homes to start from, which may break the limits.</summary>
internal static class FirstFit
{
    private const int MostScattered = 300;

    /// <summary>
    /// Keeps the known homes. The other groups go where they overload least and then cut least: the most awkward
    /// first, or in a large plant train by train, since annealing may have no time to gather what this scatters.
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

        var pipes = graph.Edges.Where(edge => edge.To < problem.GroupCount)
            .Select(edge => (edge.From, edge.To, (float)edge.Cost));
        IEnumerable<int> order = problem.GroupCount > MostScattered
            ? Trains.Order(problem.GroupCount, pipes, new SeededRandom(0, 0))
            : Enumerable.Range(0, problem.GroupCount)
                .OrderByDescending(group => problem.Resources.FirstOrDefault()?.Demand[graph.Choices[group][0]][group]);
        int last = 0;
        foreach (int group in order.OrderBy(group => known.ContainsKey(group) ? 0 : graph.Choices[group].Length))
        {
            if (!known.TryGetValue(group, out int home))
            {
                IEnumerable<int> near = problem.EdgesOf[group].Select(edge => homes[edge.To]).Append(last)
                    .Where(module => module >= 0 && graph.Allowed[group][module] && Harm(group, module).Excess == 0);
                int[] choices = problem.GroupCount > MostScattered && near.ToArray() is [_, ..] some
                    ? some
                    : graph.Choices[group];
                home = last = choices.MinBy(module => Harm(group, module));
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
