namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// Draws random exchanges among a region's modules: a group or a piped cluster goes one way, and perhaps another comes
/// back.
/// </summary>
internal sealed class Exchanges(PartitionProblem problem, Assignment state, SeededRandom random)
{
    private const int LargestCluster = 8;

    private readonly bool[][] allowed = problem.Graph.Allowed;
    private readonly bool[] inRegion = new bool[problem.ModuleCount];
    private readonly int[] pool = new int[problem.GroupCount];
    private int[] region = [];
    private int poolSize;

    /// <summary>The region's groups that have a choice of module.</summary>
    public ReadOnlySpan<int> Pool => pool.AsSpan(0, poolSize);

    public void Confine(int[] modules)
    {
        region = modules;
        poolSize = 0;
        Array.Clear(inRegion);
        foreach (int module in modules)
        {
            inRegion[module] = true;
            foreach (int group in state.Members(module))
            {
                if (problem.Graph.Choices[group].Length > 1)
                {
                    pool[poolSize++] = group;
                }
            }
        }
    }

    /// <summary>Begins an exchange on the state, or returns false having changed nothing.</summary>
    /// <param name="byPipes">Whether to follow pipes. Otherwise groups are chosen blindly, which suits packing.</param>
    public bool Propose(bool byPipes, out int from, out int to)
    {
        int group = AnyOf(Pool);
        Edge[] edges = problem.EdgesOf[group];
        from = state.Homes[group];
        bool followsPipe = byPipes && edges.Length > 0 && random.Below(8) > 0;
        to = followsPipe ? state.Homes[edges[random.Below(edges.Length)].To] : AnyOf(region);
        if (to == from || !inRegion[to] || !allowed[group][to])
        {
            return false;
        }

        state.Begin(from, to);
        Send(group, from, to, byPipes);
        ReadOnlySpan<int> there = state.Members(to);
        if (there.Length > 0 && random.Below(2) == 0 && AnyOf(there) is var back && allowed[back][from])
        {
            Send(back, to, from, byPipes);
        }

        return true;
    }

    /// <summary>
    /// Heavily piped groups freeze together long before they have found their module, and can then only move as one.
    /// </summary>
    private void Send(int group, int from, int to, bool byPipes)
    {
        int start = state.Shifted.Length;
        state.Shift(group);
        for (int tries = random.Below(2) * random.Below(byPipes ? LargestCluster : 3); tries > 0; tries--)
        {
            int next = byPipes ? Neighbour(AnyOf(state.Shifted[start..])) : AnyOf(state.Members(from));
            bool mayFollow = next < problem.GroupCount && state.Homes[next] == from && allowed[next][to];
            if (mayFollow && !state.Shifted.Contains(next))
            {
                state.Shift(next);
            }
        }
    }

    private int AnyOf(ReadOnlySpan<int> choices) => choices[random.Below(choices.Length)];

    /// <summary>The far end of the dearer of two of the group's edges; the group itself if it has none.</summary>
    private int Neighbour(int group)
    {
        Edge[] edges = problem.EdgesOf[group];
        if (edges.Length == 0)
        {
            return group;
        }

        Edge one = edges[random.Below(edges.Length)], other = edges[random.Below(edges.Length)];
        return one.Cost >= other.Cost ? one.To : other.To;
    }
}
