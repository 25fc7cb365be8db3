using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// The cheapest whole-number positions on one axis. Each term wants a difference of two positions within a range and
/// charges for every unit outside it. That is the dual of a minimum-cost flow, and a new or changed term is repaired
/// from the old flow by shortest paths. The cost only rises during a repair, so it is a lower bound throughout and
/// the repair can stop at a cutoff. After any method returns false, only <see cref="Restore"/> may be called.
/// </summary>
internal sealed class AxisFlow
{
    /// <summary>The end of a range that has none.</summary>
    public const long Open = 1L << 56;

    /// <summary>The rate of a range that must hold.</summary>
    public const double Hard = double.PositiveInfinity;

    private const long Unbounded = 1L << 61;
    private const double AllRates = 1L << 50;

    private readonly double flowPerRate;
    private readonly double ratePerFlow;
    private readonly long[] positions;
    private readonly long[] distances;
    private readonly int[] firstArc;
    private readonly int[] cameBy;
    private readonly int[] reached;
    private Arc[] arcs = new Arc[64];
    private Change[] trail = new Change[64];
    private Mark[] marks = new Mark[16];
    private long[] savedPositions = [];
    private int arcCount;
    private int trailCount;
    private int markCount;

    /// <param name="totalRate">About the sum of all the finite rates that will be in force at once.</param>
    public AxisFlow(int nodes, double totalRate)
    {
        flowPerRate = totalRate > 0 ? AllRates / totalRate : 1;
        ratePerFlow = 1 / flowPerRate;
        positions = new long[nodes];
        distances = new long[nodes];
        cameBy = new int[nodes];
        reached = new int[nodes];
        firstArc = new int[nodes];
        Array.Fill(firstArc, -1);
    }

    public double Cost { get; private set; }

    /// <summary>The number that the next term will have.</summary>
    public int NextTerm => arcCount;

    /// <summary>Only differences mean anything: all positions may drift together.</summary>
    public ReadOnlySpan<long> Positions => positions;

    /// <summary>Demands that <c>low &lt;= p[u] - p[v] &lt;= high</c>.</summary>
    public bool Require(int u, int v, long low, long high, double cutoff) => Add(u, v, low, high, Hard, Hard, cutoff);

    /// <summary>Charges for each unit that <c>p[u] - p[v]</c> lies below or above the range. False if nothing is cheaper than the cutoff.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Add(int u, int v, long low, long high, double rateBelow, double rateAbove, double cutoff)
    {
        if (arcCount + 2 > arcs.Length)
        {
            Array.Resize(ref arcs, 2 * arcs.Length);
        }

        int term = arcCount;
        arcCount += 2;
        arcs[term] = new Arc { To = v, Next = firstArc[u], Limit = high, Capacity = Capacity(rateAbove) };
        firstArc[u] = term;
        arcs[term + 1] = new Arc { To = u, Next = firstArc[v], Limit = -low, Capacity = Capacity(rateBelow) };
        firstArc[v] = term + 1;
        SetFlow(term, 0);
        return low <= high && Repair(term, cutoff) && Repair(term + 1, cutoff);
    }

    /// <summary>Gives a term another range.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Move(int term, long low, long high, double cutoff)
    {
        ref Arc up = ref arcs[term], down = ref arcs[term + 1];
        if (up.Limit == high && down.Limit == -low)
        {
            return true;
        }

        Remember(term);
        Cost += ratePerFlow * (up.Flow > 0 ? (double)up.Flow * (up.Limit - high) : (double)down.Flow * (down.Limit + low));
        (up.Limit, down.Limit) = (high, -low);
        SetFlow(term, up.Flow);
        return low <= high && Cost < cutoff && Repair(term, cutoff) && Repair(term + 1, cutoff);
    }

    [MethodImpl(Jit.Hot)]
    public void Save()
    {
        if ((markCount + 1) * positions.Length > savedPositions.Length)
        {
            Array.Resize(ref marks, 2 * (markCount + 8));
            Array.Resize(ref savedPositions, marks.Length * positions.Length);
        }

        positions.CopyTo(savedPositions.AsSpan(markCount * positions.Length));
        marks[markCount++] = new Mark(arcCount, trailCount, Cost);
    }

    /// <summary>Goes back to the last <see cref="Save"/>, and forgets it.</summary>
    [MethodImpl(Jit.Hot)]
    public void Restore()
    {
        Mark mark = marks[--markCount];
        while (trailCount > mark.Trail)
        {
            ref Change change = ref trail[--trailCount];
            (arcs[change.Arc].Limit, arcs[change.Arc ^ 1].Limit) = (change.Limit, change.TwinLimit);
            SetFlow(change.Arc, change.Flow);
        }

        while (arcCount > mark.Arcs)
        {
            arcCount--;
            firstArc[arcs[arcCount ^ 1].To] = arcs[arcCount].Next;
        }

        savedPositions.AsSpan(markCount * positions.Length, positions.Length).CopyTo(positions);
        Cost = mark.Cost;
    }

    private long Capacity(double rate) => rate == Hard ? Unbounded : (long)((rate * flowPerRate) + 0.5);

    /// <summary>Sends flow round cycles through an arc whose ends are too far apart, until they are not or it is full.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Repair(int arc, double cutoff)
    {
        int from = arcs[arc ^ 1].To, to = arcs[arc].To;
        while (positions[from] - positions[to] - arcs[arc].Reach is var excess and > 0)
        {
            excess -= Raise(to, from, excess);
            if (excess == 0)
            {
                break;
            }

            long flow = arcs[arc].Room;
            for (int node = from; node != to; node = arcs[cameBy[node] ^ 1].To)
            {
                flow = Math.Min(flow, arcs[cameBy[node]].Room);
            }

            Cost += ratePerFlow * flow * excess;
            if (flow > Unbounded / 2 || Cost >= cutoff)
            {
                return false;
            }

            Push(arc, flow);
            for (int node = from; node != to; node = arcs[cameBy[node] ^ 1].To)
            {
                Push(cameBy[node], flow);
            }
        }

        return true;
    }

    /// <summary>
    /// Raises a node, and whatever it drags along, by at most <paramref name="wanted"/> and
    /// until the target would follow. Dijkstra's method.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private long Raise(int source, int target, long wanted)
    {
        Span<long> distance = distances, position = positions;
        Span<int> queue = reached, via = cameBy;
        ReadOnlySpan<Arc> all = arcs;
        distance.Fill(wanted);
        distance[source] = 0;
        queue[0] = source;
        int settled = 0, queued = 1;
        long rise = wanted, floor = 0;
        while (settled < queued)
        {
            int nearest = settled;
            long least = distance[queue[settled]];
            for (int k = settled + 1; k < queued && least > floor; k++)
            {
                if (distance[queue[k]] < least)
                {
                    (least, nearest) = (distance[queue[k]], k);
                }
            }

            if (least >= rise)
            {
                break;
            }

            int node = queue[nearest];
            queue[nearest] = queue[settled];
            queue[settled++] = node;
            floor = least;
            long start = least - position[node];
            for (int a = firstArc[node]; a >= 0; a = all[a].Next)
            {
                int next = all[a].To;
                long through = start + all[a].Reach + position[next];
                if (through < distance[next])
                {
                    if (next == target)
                    {
                        rise = through;
                    }
                    else if (distance[next] == wanted)
                    {
                        queue[queued++] = next;
                    }

                    distance[next] = through;
                    via[next] = a;
                }
            }
        }

        foreach (int node in queue[..settled])
        {
            position[node] += rise - distance[node];
        }

        return rise;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(int arc, long flow)
    {
        Remember(arc);
        SetFlow(arc, arcs[arc].Flow + flow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Remember(int arc)
    {
        if (markCount == 0)
        {
            return;
        }

        if (trailCount == trail.Length)
        {
            Array.Resize(ref trail, 2 * trailCount);
        }

        trail[trailCount++] = new Change(arc, arcs[arc].Flow, arcs[arc].Limit, arcs[arc ^ 1].Limit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetFlow(int arc, long flow)
    {
        ref Arc own = ref arcs[arc], twin = ref arcs[arc ^ 1];
        (own.Flow, twin.Flow) = (flow, -flow);
        own.Reach = flow < 0 ? -twin.Limit : flow < own.Capacity ? own.Limit : Open;
        twin.Reach = flow > 0 ? -own.Limit : -flow < twin.Capacity ? twin.Limit : Open;
    }

    private readonly record struct Change(int Arc, long Flow, long Limit, long TwinLimit);

    private readonly record struct Mark(int Arcs, int Trail, double Cost);

    /// <summary>One side of a term. Its twin, at the index with the last bit flipped, is the other.</summary>
    private struct Arc
    {
        public int To;
        public int Next;

        /// <summary>The most that this arc's start may exceed its end without more flow.</summary>
        public long Reach;
        public long Flow;
        public long Limit;
        public long Capacity;

        public readonly long Room => Flow < 0 ? -Flow : Capacity - Flow;
    }
}
