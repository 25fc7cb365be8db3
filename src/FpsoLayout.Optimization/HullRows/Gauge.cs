namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// Nodes that follow the foremost or the aftmost of several places, such as the hull's forward end. Without frames one
/// node does. With them, a node between frames would draw modules off theirs, so there is a node for each phase that
/// the places may have. Each stays at or just aft of the place, and their weighted mean is the place itself.
/// </summary>
/// <param name="phases">Ascending. Their nodes follow one another.</param>
internal sealed class Gauge(HullAxis axis, int firstNode, long[] phases)
{
    private const long Open = AxisFlow.Open;

    private readonly AxisFlow flow = axis.Flow;
    private readonly long pitch = axis.Bays?.Pitch ?? 0;

    public static long[] PhasesOf(Bays? bays, IEnumerable<long> places) =>
        bays is null ? [0] : [.. places.Select(bays.Phase).Distinct().Order()];

    /// <summary>Keeps it at least so far forward of a node. False if nothing is cheaper than the cutoff.</summary>
    /// <param name="term">For <see cref="Push(Term, int, long, double)"/>.</param>
    /// <param name="tolerance">Counts only without frames.</param>
    public bool Push(int node, long offset, long tolerance, double cutoff, out Term term)
    {
        term = new Term(flow.Newest.Number + 1);
        return Nodes.All(own =>
            flow.Require(own, node, axis.Down(own, node, offset), Open, pitch == 0 ? tolerance : 0, cutoff));
    }

    public bool Push(Term term, int node, long offset, double cutoff)
    {
        for (int k = 0; k < phases.Length; k++)
        {
            if (!flow.Move(new Term(term.Number + k), axis.Down(firstNode + k, node, offset), Open, cutoff))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Keeps it at most so far forward of a node.</summary>
    public bool Pull(int node, long offset, double cutoff) =>
        Nodes.All(own => flow.Require(own, node, -Open, axis.Down(own, node, offset), 0, cutoff));

    public bool StaysWithin(int origin, long most, long tolerance) =>
        Nodes.All(own => axis.Require(own, origin, -pitch, most, tolerance, double.PositiveInfinity));

    /// <summary>Charges for its distance from the origin, and returns what the flow does not count of that.</summary>
    public double ChargeFrom(int origin, double rate)
    {
        for (int k = 0; k < phases.Length; k++)
        {
            flow.Charge(firstNode + k, origin, -pitch, -pitch, 0, rate * Weight(k));
        }

        return rate * (phases[^1] - pitch);
    }

    /// <summary>Charges for its distance from another of the same phases.</summary>
    public void ChargeFrom(Gauge aft, double rate)
    {
        foreach ((int k, int node) in aft.Nodes.Index())
        {
            flow.Charge(firstNode + k, node, 0, 0, 0, rate * Weight(k));
        }
    }

    private IEnumerable<int> Nodes => Enumerable.Range(firstNode, phases.Length);

    private double Weight(int k) =>
        pitch == 0 ? 1 : (double)(phases[k] - (k == 0 ? phases[^1] - pitch : phases[k - 1])) / pitch;
}
