using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// Solving from a guess. Adding hundreds of limits one by one to the cheapest positions would push whole clumps of
/// nodes about each time. From positions that are nearly right, every repair is a local one.
/// </summary>
internal sealed partial class AxisFlow
{
    /// <summary>Whether the charges are set aside, so that positions only keep the limits.</summary>
    private bool isLoose;

    /// <summary>
    /// Sets the charges aside until <see cref="Settle"/>, and takes positions that keep the limits near a guess.
    /// Meanwhile <see cref="Cost"/> means nothing.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public bool Loosen(ReadOnlySpan<long> guess)
    {
        isLoose = true;
        guess.CopyTo(positions);
        for (int arc = 0; arc < arcCount; arc += 2)
        {
            Remember(arc);
            (arcs[arc].Flow, arcs[arc + 1].Flow, arcs[arc].Reach, arcs[arc + 1].Reach) = (0, 0, Open, Open);
        }

        for (int arc = 0; arc < arcCount; arc += 2)
        {
            if (!arcs[arc].IsCharge)
            {
                SetFlow(arc, 0);
                if (!Repair(arc, double.PositiveInfinity) || !Repair(arc + 1, double.PositiveInfinity))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Takes the charges up again, and goes to the cheapest positions by successive shortest paths.</summary>
    [MethodImpl(Jit.Hot)]
    public void Settle()
    {
        isLoose = false;
        for (int arc = 0; arc < arcCount; arc += 2)
        {
            if (arcs[arc].IsCharge)
            {
                long flow = Beyond(arc) > 0 ? arcs[arc].Capacity : Beyond(arc + 1) > 0 ? -arcs[arc + 1].Capacity : 0;
                SetFlow(arc, flow);
                surplus[arcs[arc].To] += flow;
                surplus[arcs[arc + 1].To] -= flow;
            }
        }

        for (int node = 0; node < surplus.Length; node++)
        {
            while (surplus[node] > 0)
            {
                Drain(node);
            }
        }

        Cost = 0;
        for (int arc = 0; arc < arcCount; arc++)
        {
            Cost += ratePerFlow * arcs[arc].Capacity * Math.Max(0, Beyond(arc));
        }
    }

    /// <summary>By how much an arc's start exceeds its end more than it may for nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Beyond(int arc) => positions[arcs[arc ^ 1].To] - positions[arcs[arc].To] - arcs[arc].Limit;

    /// <summary>Sends what it can of a node's surplus to the nearest node that lacks flow.</summary>
    [MethodImpl(Jit.Hot)]
    private void Drain(int source)
    {
        Raise(source, Open / 2, out int target);
        long flow = Math.Min(surplus[source], -surplus[target]);
        for (int node = target; node != source; node = arcs[cameBy[node] ^ 1].To)
        {
            flow = Math.Min(flow, Residual(cameBy[node]));
        }

        for (int node = target; node != source; node = arcs[cameBy[node] ^ 1].To)
        {
            Push(cameBy[node], flow);
        }

        surplus[source] -= flow;
        surplus[target] += flow;
    }
}
