namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// The headers in the kernel: each is charged from a <see cref="Gauge"/> at its aftmost tap to one at its foremost.
/// Nozzles have too many phases to give each a node, so on frames their headers are measured to the bay.
/// </summary>
internal sealed class HeaderGauges
{
    private readonly HullProblem problem;
    private readonly (HeaderRun Run, long[] Phases)[] headers;
    private readonly double weight;
    private readonly List<(Taps Taps, Gauge Aft, Gauge Forward)>[] tapsOf;

    public HeaderGauges(HullProblem problem, double weight)
    {
        (this.problem, this.weight) = (problem, weight);
        long[] Places(Taps taps) => [problem.PhaseOf(taps.Node) + taps.Aft, problem.PhaseOf(taps.Node) + taps.Forward];
        long[] PhasesOf(HeaderRun header) =>
            problem.HasEquipment ? [0] : Gauge.PhasesOf(problem.Bays, header.Taps.SelectMany(Places));

        headers = [.. problem.Headers.Where(_ => weight > 0).Select(header => (header, PhasesOf(header)))];
        tapsOf = [.. Enumerable.Range(0, problem.Origin + 1).Select(_ => new List<(Taps, Gauge, Gauge)>())];
    }

    /// <summary>Of the nodes that it needs.</summary>
    public IEnumerable<long> Phases => headers.SelectMany(header => header.Phases.Concat(header.Phases));

    /// <summary>Returns what must be added to the flow's cost for it to be a lower bound.</summary>
    public double AddTo(HullAxis axis, int node)
    {
        double rates = 0;
        foreach ((HeaderRun header, long[] phases) in headers)
        {
            (Gauge aft, Gauge forward) = (new(axis, node, phases), new(axis, node + phases.Length, phases));
            node += 2 * phases.Length;
            forward.ChargeFrom(aft, weight * header.Rate / Grid.PerMetre);
            rates += weight * header.Rate / Grid.PerMetre;
            Array.ForEach(header.Taps, taps => tapsOf[taps.Node].Add((taps, aft, forward)));
        }

        Tap(problem.Origin, 0, double.PositiveInfinity);
        return problem.HasEquipment ? -rates * problem.Bays?.Pitch ?? 0 : 0;
    }

    /// <summary>Stretches the headers to a node's taps. False if nothing is cheaper than the cutoff.</summary>
    public bool Tap(int node, int placing, double cutoff)
    {
        foreach ((Taps taps, Gauge aft, Gauge forward) in tapsOf[node])
        {
            (_, long least, long most) = taps.In(placing);
            if (!aft.Pull(node, least, cutoff) || !forward.Push(node, most, 0, cutoff, out _))
            {
                return false;
            }
        }

        return true;
    }
}
