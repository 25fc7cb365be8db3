namespace FpsoLayout.Optimization.Partitioning;

/// <summary>Takes the plain savings that annealing leaves, staying within the limits.</summary>
internal static class Descent
{
    public static void Run(Landscape landscape, Assignment state, int[] region)
    {
        for (bool saved = true; saved;)
        {
            saved = Relabel(landscape, state, region) || MoveGroups(landscape, state, region);
        }
    }

    /// <summary>Swaps the whole contents of two modules, which matters where links end at modules.</summary>
    private static bool Relabel(Landscape landscape, Assignment state, int[] region)
    {
        bool saved = false;
        foreach (int module in landscape.LinksEndAtModules ? region : [])
        {
            foreach (int other in region)
            {
                if (other > module)
                {
                    state.Begin(module, other);
                    ShiftAll(landscape, state, module, other);
                    ShiftAll(landscape, state, other, module);
                    saved |= Settle(landscape, state, module, other);
                }
            }
        }

        return saved;
    }

    private static void ShiftAll(Landscape landscape, Assignment state, int from, int to)
    {
        foreach (int group in state.Members(from))
        {
            if (landscape.Graph.Allowed[group][to])
            {
                state.Shift(group);
            }
        }
    }

    private static bool MoveGroups(Landscape landscape, Assignment state, int[] region)
    {
        bool saved = false;
        foreach (int module in region)
        {
            // Backwards, since a group that leaves is replaced by the last.
            for (int slot = state.Members(module).Length - 1; slot >= 0; slot--)
            {
                saved |= Move(landscape, state, state.Members(module)[slot]);
            }
        }

        return saved;
    }

    private static bool Move(Landscape landscape, Assignment state, int group)
    {
        foreach (Link link in landscape.LinksOf[group])
        {
            int from = state.Homes[group], to = state.Homes[link.To];
            if (to != from && landscape.Graph.Allowed[group][to])
            {
                state.Begin(from, to);
                state.Shift(group);
                if (Settle(landscape, state, from, to))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool Settle(Landscape landscape, Assignment state, int module, int other)
    {
        if (state.Change < -landscape.Noise && state.ExcessAfter(module) + state.ExcessAfter(other) == 0)
        {
            state.Keep();
            return true;
        }

        state.Undo();
        return false;
    }
}
