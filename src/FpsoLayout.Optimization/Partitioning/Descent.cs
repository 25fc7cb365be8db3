namespace FpsoLayout.Optimization.Partitioning;

/// <summary>Takes the plain savings that annealing leaves, staying within the limits.</summary>
internal static class Descent
{
    public static void Run(PartitionProblem problem, Assignment state, int[] region)
    {
        for (bool saved = true; saved;)
        {
            saved = Relabel(problem, state, region) || MoveGroups(problem, state, region);
        }
    }

    /// <summary>Swaps the whole contents of two modules.</summary>
    private static bool Relabel(PartitionProblem problem, Assignment state, int[] region)
    {
        bool saved = false;
        foreach (int module in problem.ModulesDiffer ? region : [])
        {
            foreach (int other in region)
            {
                if (other > module)
                {
                    state.Begin(module, other);
                    ShiftAll(problem, state, module, other);
                    ShiftAll(problem, state, other, module);
                    saved |= Settle(problem, state, module, other);
                }
            }
        }

        return saved;
    }

    private static void ShiftAll(PartitionProblem problem, Assignment state, int from, int to)
    {
        foreach (int group in state.Members(from))
        {
            if (problem.Graph.Allowed[group][to])
            {
                state.Shift(group);
            }
        }
    }

    private static bool MoveGroups(PartitionProblem problem, Assignment state, int[] region)
    {
        bool saved = false;
        foreach (int module in region)
        {
            // Backwards, since a group that leaves is replaced by the last.
            for (int slot = state.Members(module).Length - 1; slot >= 0; slot--)
            {
                saved |= Move(problem, state, state.Members(module)[slot]);
            }
        }

        return saved;
    }

    private static bool Move(PartitionProblem problem, Assignment state, int group)
    {
        foreach (Edge edge in problem.EdgesOf[group])
        {
            int from = state.Homes[group], to = state.Homes[edge.To];
            if (to != from && problem.Graph.Allowed[group][to])
            {
                state.Begin(from, to);
                state.Shift(group);
                if (Settle(problem, state, from, to))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool Settle(PartitionProblem problem, Assignment state, int module, int other)
    {
        if (state.Change < -problem.Noise && state.ExcessAfter(module) + state.ExcessAfter(other) == 0)
        {
            state.Keep();
            return true;
        }

        state.Undo();
        return false;
    }
}
