using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Searching;

/// <summary>A handle on one term of an <see cref="AxisFlow"/>. The default is no term.</summary>
internal readonly record struct Term(int Number)
{
    public bool Exists => Number > 0;
}

/// <summary>What one term asks of <c>p[U] - p[V]</c>. A limit has infinite rates.</summary>
internal readonly record struct TermRange(int U, int V, long Low, long High, double Below, double Above, long Tolerance)
{
    public bool IsLimit => double.IsInfinity(Above);

    /// <summary>Of a charge.</summary>
    public double CostAt(long difference) =>
        (Below * Math.Max(0, Low - difference)) + (Above * Math.Max(0, difference - High));
}

/// <summary>
/// The cheapest whole-number positions on one axis. Each term wants a difference of two positions within a range: a
/// charge costs something for every unit outside it, and a limit forbids any but its tolerance. That is the dual of
/// a minimum-cost flow, and a new or changed term is repaired from the old flow by shortest paths. The cost only
/// rises during a repair, so it is a lower bound throughout and the repair can stop at a cutoff.
/// After any method returns false, only <see cref="Restore"/> may be called.
/// </summary>
/// <remarks>
/// A limit's tolerance is dearer than all charges together, so it is used where nothing fits without it and never to
/// save cost.
/// </remarks>
internal sealed partial class AxisFlow
{
    /// <summary>The end of a range that has none.</summary>
    public const long Open = 1L << 56;

    private const long Unbounded = 1L << 61;
    private const double AllRates = 1L << 46;
    private const long ToleranceCapacity = 1L << 47;

    /// <summary>The least rate that still carries flow, as a share of all the rates.</summary>
    private const double TokenShare = 1e-11;

    private readonly double flowPerRate;
    private readonly double ratePerFlow;
    private readonly long[] positions;
    private readonly long[] distances;

    /// <summary>By node: the flow in less the flow out. Shortest paths end where it is negative.</summary>
    private readonly long[] surplus;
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

    /// <param name="totalRate">About the sum of all the rates that will be charged at once.</param>
    public AxisFlow(int nodes, double totalRate)
    {
        totalRate = totalRate > 0 ? totalRate : 1 / Grid.PerMetre;
        flowPerRate = AllRates / totalRate;
        ratePerFlow = 1 / flowPerRate;
        (TotalRate, TokenRate) = (totalRate, TokenShare * totalRate);
        positions = new long[nodes];
        distances = new long[nodes];
        surplus = new long[nodes];
        cameBy = new int[nodes];
        reached = new int[nodes];
        firstArc = new int[nodes];
        Array.Fill(firstArc, -1);
    }

    public double Cost { get; private set; }

    public double TotalRate { get; }

    /// <summary>A rate that only breaks ties.</summary>
    public double TokenRate { get; }

    /// <summary>Only differences mean anything: all positions may drift together.</summary>
    public ReadOnlySpan<long> Positions => positions;

    /// <summary>The term that was added last, also if adding it failed.</summary>
    public Term Newest => new(arcCount / 2);

    /// <summary>
    /// Demands that <c>low &lt;= p[u] - p[v] &lt;= high</c>. False if nothing is cheaper than the cutoff.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public bool Require(int u, int v, long low, long high, long tolerance, double cutoff)
    {
        long capacity = tolerance > 0 ? ToleranceCapacity : Unbounded;
        if (!Uncross(ref low, ref high, ref tolerance))
        {
            return false;
        }

        int arc = AddArcs(u, v, low, high, capacity, capacity, tolerance);
        return Repair(arc, cutoff) && Repair(arc + 1, cutoff);
    }

    /// <summary>Charges for each unit that <c>p[u] - p[v]</c> lies below or above the range.</summary>
    [MethodImpl(Jit.Hot)]
    public Term Charge(int u, int v, long low, long high, double rateBelow, double rateAbove)
    {
        int arc = AddArcs(u, v, low, high, Capacity(rateBelow), Capacity(rateAbove), Open);
        Repair(arc, double.PositiveInfinity);
        Repair(arc + 1, double.PositiveInfinity);
        return Newest;
    }

    /// <summary>Gives a term another range. False if nothing is cheaper than the cutoff.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Move(Term term, long low, long high, double cutoff)
    {
        int arc = 2 * (term.Number - 1);
        ref Arc up = ref arcs[arc], down = ref arcs[arc + 1];
        if (up.Limit == high && down.Limit == -low)
        {
            return true;
        }

        Remember(arc);
        double change = up.Flow > 0 ? (double)up.Flow * (up.Limit - high) : (double)down.Flow * (down.Limit + low);
        Cost += ratePerFlow * change;
        (up.Limit, down.Limit) = (high, -low);
        if (isLoose && up.IsCharge)
        {
            return low <= high;
        }

        SetFlow(arc, up.Flow);
        return low <= high && Cost < cutoff && Repair(arc, cutoff) && Repair(arc + 1, cutoff);
    }

    public IEnumerable<TermRange> Terms()
    {
        double Rate(Arc arc) => arc.IsCharge ? arc.Capacity * ratePerFlow : double.PositiveInfinity;

        for (int arc = 0; arc < arcCount; arc += 2)
        {
            (Arc up, Arc down) = (arcs[arc], arcs[arc + 1]);
            yield return new TermRange(down.To, up.To, -down.Limit, up.Limit, Rate(down), Rate(up), up.Tolerance);
        }
    }

    /// <summary>
    /// What a charge adds to <see cref="Cost"/> at the least if its difference is to be another: its reduced cost.
    /// Those of different terms add up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReducedCost(Term charge, long difference)
    {
        int arc = 2 * (charge.Number - 1);
        ref Arc up = ref arcs[arc], down = ref arcs[arc + 1];
        long above = difference - up.Limit, below = -difference - down.Limit;
        double charged = above > 0 ? (double)up.Capacity * above : below > 0 ? (double)down.Capacity * below : 0;
        double counted = up.Flow > 0 ? (double)up.Flow * above : (double)down.Flow * below;
        return ratePerFlow * (charged - counted);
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
        marks[markCount++] = new Mark(arcCount, trailCount, Cost, isLoose);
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
        (Cost, isLoose) = (mark.Cost, mark.IsLoose);
    }

    /// <summary>
    /// A range whose ends cross by less than their tolerances becomes its middle, with what is left of them.
    /// </summary>
    private static bool Uncross(ref long low, ref long high, ref long tolerance)
    {
        if (low > high)
        {
            tolerance -= (low - high + 1) / 2;
            low = high = (low + high) / 2;
        }

        return tolerance >= 0;
    }

    private long Capacity(double rate) => (long)((rate * flowPerRate) + 0.5);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddArcs(int u, int v, long low, long high, long below, long above, long tolerance)
    {
        if (arcCount + 2 > arcs.Length)
        {
            Array.Resize(ref arcs, 2 * arcs.Length);
        }

        int arc = arcCount;
        arcCount += 2;
        arcs[arc] = new Arc { To = v, Next = firstArc[u], Limit = high, Capacity = above, Tolerance = tolerance };
        firstArc[u] = arc;
        arcs[arc + 1] = new Arc { To = u, Next = firstArc[v], Limit = -low, Capacity = below, Tolerance = tolerance };
        firstArc[v] = arc + 1;
        SetFlow(arc, 0);
        return arc;
    }

    /// <summary>
    /// Sends flow round cycles through an arc whose ends are too far apart, until they are not or it is full.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private bool Repair(int arc, double cutoff)
    {
        int from = arcs[arc ^ 1].To, to = arcs[arc].To;
        while (positions[from] - positions[to] - arcs[arc].Reach is var excess and > 0)
        {
            surplus[from] = -1;
            excess -= Raise(to, excess, out _);
            surplus[from] = 0;
            if (excess == 0)
            {
                break;
            }

            long flow = Residual(arc), stretch = arcs[arc].Stretch;
            for (int node = from; node != to; node = arcs[cameBy[node] ^ 1].To)
            {
                flow = Math.Min(flow, Residual(cameBy[node]));
                stretch = Math.Min(Open, stretch + arcs[cameBy[node]].Stretch);
            }

            Cost += ratePerFlow * flow * excess;
            if (stretch < excess || Cost >= cutoff)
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
    /// until a node that lacks flow would follow. Dijkstra's method.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private long Raise(int source, long wanted, out int target)
    {
        target = -1;
        ReadOnlySpan<long> left = surplus;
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
                if (through < rise && through < distance[next])
                {
                    if (left[next] < 0)
                    {
                        (rise, target) = (through, next);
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

    /// <summary>The flow that an arc takes before its reach changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Residual(int arc)
    {
        ref Arc own = ref arcs[arc];
        if (own.Flow >= 0)
        {
            return own.Flow < own.Capacity ? own.Capacity - own.Flow : Unbounded;
        }

        long beyondCapacity = -own.Flow - arcs[arc ^ 1].Capacity;
        return beyondCapacity > 0 ? beyondCapacity : -own.Flow;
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
        // The arc that carries the flow, and its twin that can take it back.
        int carrying = flow < 0 ? arc ^ 1 : arc;
        ref Arc own = ref arcs[carrying], twin = ref arcs[carrying ^ 1];
        flow = Math.Abs(flow);
        (own.Flow, twin.Flow) = (flow, -flow);
        own.Reach = flow < own.Capacity ? own.Limit : own.Limit + own.Tolerance;
        if (flow == 0)
        {
            twin.Reach = twin.Capacity > 0 ? twin.Limit : twin.Limit + twin.Tolerance;
        }
        else
        {
            twin.Reach = flow > own.Capacity ? -own.Limit - own.Tolerance : -own.Limit;
        }
    }

    private readonly record struct Change(int Arc, long Flow, long Limit, long TwinLimit);

    private readonly record struct Mark(int Arcs, int Trail, double Cost, bool IsLoose);

    /// <summary>One side of a term. Its twin, at the index with the last bit flipped, is the other.</summary>
    private struct Arc
    {
        public int To;
        public int Next;

        /// <summary>The most that this arc's start may exceed its end without more flow.</summary>
        public long Reach;
        public long Flow;
        public long Limit;

        /// <summary>The flow at which the ends begin to part beyond the limit.</summary>
        public long Capacity;

        /// <summary>How far they then can; open for a charge.</summary>
        public long Tolerance;

        public readonly bool IsCharge => Tolerance == Open;

        /// <summary>How much more flow could add to <see cref="Reach"/>.</summary>
        public readonly long Stretch => Flow < 0 ? Open : Flow < Capacity ? Tolerance : 0;
    }
}
