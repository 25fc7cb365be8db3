namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// The kernel along the hull. With frames, each node can only be at its phase plus a whole number of bays. Limits are
/// then rounded inwards to those places, and a charge becomes a blend of two that bend at them. The flow's optimum
/// lies on the frames of itself, and is exact.
/// </summary>
/// <param name="phases">By node; not used without frames.</param>
internal sealed class HullAxis(Bays? bays, long[] phases, double totalRate)
{
    private const long Open = AxisFlow.Open;

    private readonly long[] positions = new long[phases.Length];

    /// <summary>With frames, its positions leave the phases out.</summary>
    public AxisFlow Flow { get; } = new(phases.Length, totalRate);

    public Bays? Bays => bays;

    public ReadOnlySpan<long> Positions
    {
        get
        {
            for (int node = 0; bays is not null && node < positions.Length; node++)
            {
                positions[node] = Flow.Positions[node] + phases[node];
            }

            return bays is null ? Flow.Positions : positions;
        }
    }

    public bool Require(int u, int v, long low, long high, long tolerance, double cutoff) => bays is null
        ? Flow.Require(u, v, low, high, tolerance, cutoff)
        : Flow.Require(u, v, Up(u, v, low - tolerance), Down(u, v, high + tolerance), 0, cutoff);

    /// <summary>Gives a limit without an upper end another lower one.</summary>
    public bool Raise(Term term, int u, int v, long low, long tolerance, double cutoff) =>
        Flow.Move(term, bays is null ? low : Up(u, v, low - tolerance), Open, cutoff);

    public void Charge(int u, int v, long low, long high, double rate)
    {
        if (bays is null)
        {
            Flow.Charge(u, v, low, high, rate, rate);
            return;
        }

        double Past(long end) => (double)bays.Phase(end - phases[u] + phases[v]) / bays.Pitch;
        (long aftLow, long aftHigh) = (Down(u, v, low), Down(u, v, high));
        Flow.Charge(u, v, aftLow, aftHigh, rate * (1 - Past(low)), rate * (1 - Past(high)));
        Flow.Charge(u, v, aftLow + bays.Pitch, aftHigh + bays.Pitch, rate * Past(low), rate * Past(high));
    }

    /// <summary>The flow's difference at which u is at its last place up to so far forward of v.</summary>
    public long Down(int u, int v, long apart) =>
        bays is null ? apart : apart > Open / 2 ? Open : bays.Down(apart - phases[u] + phases[v]);

    private long Up(int u, int v, long apart) => -Down(v, u, -apart);
}
