namespace FpsoLayout.Optimization.Searching;

/// <summary>The decisions that lead to an unexplored node, each as choice then option.</summary>
internal sealed record OpenNode(int[] Path, double Bound);

/// <summary>
/// The part of the tree that is still to be explored, shared between threads. Its least bound is the search's lower
/// bound.
/// </summary>
internal sealed class OpenNodes
{
    private readonly Lock gate = new();
    private readonly PriorityQueue<OpenNode, double> waiting = new();
    private readonly List<OpenNode> taken = [];
    private volatile bool isExhausted;
    private long stored;

    public OpenNodes(IEnumerable<OpenNode> roots)
    {
        foreach (OpenNode root in roots)
        {
            Add(root);
        }
    }

    public bool IsExhausted => isExhausted;

    /// <summary>Whether the paths fill about 100 MB, past which dives must finish what they begin.</summary>
    public bool IsCrowded => Volatile.Read(ref stored) > 25_000_000;

    /// <summary>Whether a thread would find nothing to take.</summary>
    public bool IsStarved => waiting.Count == 0;

    public double LowerBound
    {
        get
        {
            lock (gate)
            {
                double leastWaiting = waiting.TryPeek(out _, out double least) ? least : double.PositiveInfinity;
                return taken.Aggregate(leastWaiting, (low, node) => Math.Min(low, node.Bound));
            }
        }
    }

    public void Add(OpenNode node)
    {
        lock (gate)
        {
            waiting.Enqueue(node, node.Bound);
            stored += Size(node);
        }
    }

    /// <summary>
    /// The node with the least bound, which counts as open until it is <see cref="Finish"/>ed; null if none waits.
    /// </summary>
    public OpenNode? Take(double cutoff)
    {
        lock (gate)
        {
            if (waiting.TryDequeue(out OpenNode? node, out double bound) && bound < cutoff)
            {
                stored -= Size(node);
                taken.Add(node);
                return node;
            }

            waiting.Clear();
            stored = 0;
            isExhausted = taken.Count == 0;
            return null;
        }
    }

    public void Finish(OpenNode node)
    {
        lock (gate)
        {
            taken.Remove(node);
            isExhausted = taken.Count == 0 && waiting.Count == 0;
        }
    }

    private static int Size(OpenNode node) => node.Path.Length + 20;
}
