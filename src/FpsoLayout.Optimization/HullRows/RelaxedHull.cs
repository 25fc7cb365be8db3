using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// The cheapest hull layout under the placings and orders decided so far; undecided neighbours may overlap.
/// A method that returns false has found nothing cheaper than its cutoff, and must be followed by
/// <see cref="Restore"/>.
/// </summary>
internal sealed class RelaxedHull
{
    private const double Never = double.PositiveInfinity;

    private readonly HullProblem problem;
    private readonly HullWeights weights;
    private readonly HullAxis axis;
    private readonly AxisFlow flow;
    private readonly Gauge forwardEnd;
    private readonly HeaderGauges headers;
    private readonly ILookup<int, FixedPipe> fixedPipesOf;
    private readonly RowLoads loads;
    private readonly int origin, headerNode;
    private readonly long rack;
    private readonly int[] placings;

    /// <summary>By module: its row, or <see cref="HullPlan.Open"/>.</summary>
    private readonly int[] rows;
    private readonly int[][] pipesOf;
    private readonly OffsetLimit[][] rowOffsetsOf;
    private readonly double[] leastLegCosts;
    private readonly Term[] pipeTerms, aftLoadTerms, forwardLoadTerms;
    private readonly Stack<int> placed = [];
    private readonly Stack<(int Placed, double Constant, double Beam)> marks = [];
    private Term rowLoadTerm;
    private double constant;
    private double beam;

    private RelaxedHull(HullProblem problem, HullWeights weights)
    {
        (this.problem, this.weights) = (problem, weights);
        origin = problem.Count;
        rack = Grid.Of(problem.Hull.RackWidth);
        Pipes = weights.Pipe > 0 ? problem.Pipes : [];
        double widestBeam = (2 * problem.Widths.Max()) + problem.Hull.RackWidth;
        double lengthRate = weights.Area * problem.AreaRate * widestBeam / Grid.PerMetre;
        fixedPipesOf = problem.FixedPipes.Where(_ => weights.Pipe > 0).ToLookup(pipe => pipe.Module);
        double otherRates = problem.FixedPipes.Sum(pipe => pipe.Rate) + problem.Headers.Sum(header => header.Rate);
        headers = new HeaderGauges(problem, weights.Pipe);
        long[] ends = Gauge.PhasesOf(problem.Bays, problem.Halves.Select((half, node) => problem.PhaseOf(node) + half));
        long[] phases = [.. Enumerable.Range(0, origin + 1).Select(problem.PhaseOf), .. ends, .. headers.Phases];
        axis = new HullAxis(problem.Bays, phases, Pipes.Sum(Rate) + lengthRate + PerUnit(otherRates));
        (flow, forwardEnd) = (axis.Flow, new Gauge(axis, origin + 1, ends));
        headerNode = origin + 1 + ends.Length;
        loads = new RowLoads(problem);
        IEnumerable<int> modules = Enumerable.Range(0, origin);
        rows = [.. modules.Select(_ => HullPlan.Open)];
        placings = [.. rows, 0];
        ILookup<int, int> pipeEnds = Enumerable.Range(0, 2 * Pipes.Length)
            .ToLookup(end => end % 2 == 0 ? Pipes[end / 2].A : Pipes[end / 2].B, end => end / 2);
        var rowOffsets = problem.Limits.Offsets.Where(offset => offset.InOneRowOnly)
            .SelectMany(offset => new[] { offset, offset.Reversed })
            .ToLookup(offset => offset.A);
        pipesOf = [.. modules.Select(module => pipeEnds[module].ToArray())];
        rowOffsetsOf = [.. modules.Select(module => rowOffsets[module].ToArray())];
        leastLegCosts = [.. problem.Placings.Select(own => own.Min(placing => placing?.LegCost) ?? 0)];
        (pipeTerms, aftLoadTerms, forwardLoadTerms) = (new Term[Pipes.Length], new Term[origin], new Term[origin]);
    }

    public double Cost => constant + flow.Cost;

    /// <summary>By module and for the origin: its placing, or <see cref="HullPlan.Open"/>.</summary>
    public ReadOnlySpan<int> Placings => placings;

    public ReadOnlySpan<long> Positions => axis.Positions;

    /// <summary>Those that the objective counts.</summary>
    public RackPipe[] Pipes { get; }

    public bool IsLedByArea => weights.Area > weights.Pipe;

    /// <summary>A sum of lengths may be short by the tolerance of every gap in it.</summary>
    private long LoadTolerance => (origin + 1) * problem.Tolerance;

    /// <summary>Null if the rules plainly contradict one another.</summary>
    public static RelaxedHull? Of(HullProblem problem, HullWeights weights)
    {
        var relaxed = new RelaxedHull(problem, weights);
        relaxed.AddCharges();
        return relaxed.AddRules() && relaxed.Settle(Never) ? relaxed : null;
    }

    public HullPlan Plan()
    {
        long[] at = [.. Positions];
        long aftEnd = problem.Halves.Select((half, module) => at[module] - half).Min();

        // A hull that fits only by the tolerance needs that of the aft end too.
        long zero = problem.Limits.IsAnchored
            ? at[origin]
            : Math.Max(aftEnd, Math.Min(at[origin], aftEnd + problem.Tolerance));
        return new HullPlan(placings[..origin], [.. at.Take(origin).Select(position => position - zero)]);
    }

    public void Save()
    {
        flow.Save();
        loads.Save();
        marks.Push((placed.Count, constant, beam));
    }

    public void Restore()
    {
        flow.Restore();
        loads.Restore();
        (int count, constant, beam) = marks.Pop();
        while (placed.Count > count)
        {
            int module = placed.Pop();
            placings[module] = rows[module] = HullPlan.Open;
        }
    }

    /// <summary>Demands that A's centre less B's lies in a range.</summary>
    public bool Keep(int a, int b, long low, long high, double cutoff)
    {
        if (b != origin && high <= -problem.Abreast(a, b))
        {
            loads.Order(a, b);
        }
        else if (b != origin && low >= problem.Abreast(a, b))
        {
            loads.Order(b, a);
        }

        return axis.Require(a, b, low, high, problem.Tolerance, cutoff - constant);
    }

    /// <summary>Demands that the modules of each row follow one another. Closed up, they are a good guess.</summary>
    public bool LineUp(IEnumerable<int[]> sequences)
    {
        bool Follows((int Aft, int Forward) pair) =>
            Keep(pair.Aft, pair.Forward, -AxisFlow.Open, -problem.Abreast(pair.Aft, pair.Forward), Never);

        if (!flow.Loosen(new long[flow.Positions.Length])
            || !sequences.SelectMany(row => row.Zip(row.Skip(1))).All(Follows))
        {
            return false;
        }

        flow.Settle();
        return true;
    }

    [MethodImpl(Jit.Hot)]
    public bool Place(int module, int placing, double cutoff)
    {
        if (placings[module] != HullPlan.Open || !problem.Limits.Allows(module, placing))
        {
            return placings[module] == placing;
        }

        (placings[module], rows[module]) = (placing, Placing.RowOf(placing));
        placed.Push(module);
        constant += weights.Pipe * (problem.Placings[module][placing]!.LegCost - leastLegCosts[module]);
        foreach (OffsetLimit offset in rowOffsetsOf[module])
        {
            if (rows[offset.A] == rows[offset.B] && !Keep(offset.A, offset.B, offset.Low, offset.High, cutoff))
            {
                return false;
            }
        }

        foreach (int index in pipesOf[module])
        {
            bool arePlaced = rows[Pipes[index].A] != HullPlan.Open && rows[Pipes[index].B] != HullPlan.Open;
            if (arePlaced && !Connect(index, cutoff))
            {
                return false;
            }
        }

        foreach (FixedPipe pipe in fixedPipesOf[module])
        {
            long inLine = pipe.X - (Placing.SignOf(placing) * pipe.Offset);
            axis.Charge(module, origin, inLine, inLine, PerUnit(pipe.Rate));
        }

        return headers.Tap(module, placing, cutoff - constant) && CanBalance();
    }

    /// <summary>
    /// Makes room for what must lie aft and forward of each module, and charges for the beam. Call it after a batch of
    /// decisions.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public bool Settle(double cutoff)
    {
        if (!forwardEnd.Push(rowLoadTerm, origin, Surely(loads.Measure(rows)), cutoff - constant))
        {
            return false;
        }

        double wider = LeastBeam() - beam;
        beam += wider;
        if (wider * weights.Area * problem.AreaRate is var rate and > 0)
        {
            constant += forwardEnd.ChargeFrom(origin, rate / Grid.PerMetre);
        }

        for (int module = 0; module < origin && Cost < cutoff; module++)
        {
            long half = problem.Halves[module];
            (long aft, long forward) = (loads.Aft[module] + half, Surely(loads.Forward[module]) + half);
            if (!axis.Raise(aftLoadTerms[module], module, origin, aft, LoadTolerance, cutoff - constant)
                || !forwardEnd.Push(forwardLoadTerms[module], module, forward, cutoff - constant))
            {
                return false;
            }
        }

        return Cost < cutoff;
    }

    private double Rate(RackPipe pipe) => PerUnit(pipe.Rate);

    private double PerUnit(double pipeRate) => weights.Pipe * pipeRate / Grid.PerMetre;

    /// <summary>On frames a limit cannot give, so a load is lessened beforehand.</summary>
    private long Surely(long load) => problem.Bays is null ? load : Math.Max(0, load - LoadTolerance);

    private static long Offsets(RackPipe pipe) => Math.Abs(pipe.OffsetA) + Math.Abs(pipe.OffsetB);

    /// <summary>
    /// While its modules' placings are open, a pipe is at least as long as the rack is wide, or as they keep its ends
    /// apart.
    /// </summary>
    private long Shortest(RackPipe pipe) => Math.Clamp(problem.Abreast(pipe.A, pipe.B) - Offsets(pipe), 0, rack);

    /// <summary>Prices a pipe whose modules are both placed.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Connect(int index, double cutoff)
    {
        RackPipe pipe = Pipes[index];
        long offsetA = Placing.SignOf(placings[pipe.A]) * pipe.OffsetA;
        long offsetB = Placing.SignOf(placings[pipe.B]) * pipe.OffsetB;
        long inLine = offsetB - offsetA;

        // In one row the modules keep its ends apart; across the rack they may meet, and it is longer by the rack.
        bool isInOneRow = rows[pipe.A] == rows[pipe.B];
        long keptApart = isInOneRow ? Math.Max(0, problem.Abreast(pipe.A, pipe.B) - Math.Abs(inLine)) : 0;
        constant += Rate(pipe) * ((isInOneRow ? keptApart : rack) - Shortest(pipe));
        if (problem.Bays is null)
        {
            return flow.Move(pipeTerms[index], inLine - keptApart, inLine + keptApart, cutoff - constant);
        }

        axis.Charge(pipe.A, pipe.B, inLine - keptApart, inLine + keptApart, Rate(pipe));
        return Cost < cutoff;
    }

    private bool CanBalance()
    {
        foreach (Balance balance in problem.Limits.Balances)
        {
            (double least, double most) = (balance.Fixed, balance.Fixed);
            foreach ((int module, double[] levers) in balance.Modules.Zip(balance.Levers))
            {
                IEnumerable<int> left = placings[module] == HullPlan.Open
                    ? problem.Limits.PlacingsOf(module)
                    : [placings[module]];
                least += left.Min(placing => levers[placing]);
                most += left.Max(placing => levers[placing]);
            }

            if (least > balance.Distance || most < -balance.Distance)
            {
                return false;
            }
        }

        return true;
    }

    private double LeastBeam()
    {
        // The first is for the modules without a row.
        Span<double> widest = [0, 0, 0];
        for (int module = 0; module < origin; module++)
        {
            widest[rows[module] + 1] = Math.Max(widest[rows[module] + 1], problem.Widths[module]);
        }

        return problem.Hull.RackWidth + Math.Max(widest[1] + widest[2], widest[0] + Math.Min(widest[1], widest[2]));
    }

    private void AddCharges()
    {
        constant = weights.Pipe * leastLegCosts.Sum();
        foreach ((int index, RackPipe pipe) in Pipes.Index())
        {
            long free = Shortest(pipe) + Offsets(pipe);
            constant += Rate(pipe) * Shortest(pipe);

            // On frames a pipe's terms depend on its offsets, and so wait for its modules' placings.
            pipeTerms[index] = problem.Bays is null
                ? flow.Charge(pipe.A, pipe.B, -free, free, Rate(pipe), Rate(pipe))
                : default;
        }

        for (int module = 0; module < origin; module++)
        {
            axis.Require(module, origin, problem.Halves[module], AxisFlow.Open, LoadTolerance, Never);
            aftLoadTerms[module] = flow.Newest;
            forwardEnd.Push(module, problem.Halves[module], LoadTolerance, Never, out forwardLoadTerms[module]);
        }

        forwardEnd.Push(origin, 0, LoadTolerance, Never, out rowLoadTerm);
        constant += headers.AddTo(axis, headerNode);
    }

    private bool AddRules()
    {
        HullLimits limits = problem.Limits;
        IEnumerable<int> modules = Enumerable.Range(0, origin);
        bool Require(int u, int v, long low, long high) => axis.Require(u, v, low, high, problem.Tolerance, Never);

        // Only where an end is fixed can a module be pressed against it, and need a wall with the ordinary tolerance.
        bool hasEnds = limits.IsAnchored || limits.MostLength < AxisFlow.Open;
        bool StaysOnHull(int i) => Require(i, origin, problem.Halves[i], limits.MostLength - problem.Halves[i]);
        bool KeepsPins(int i) => limits.Pins[i].All(pin => Require(i, origin, pin, pin));
        bool KeepsOffset(OffsetLimit offset) =>
            offset.InOneRowOnly || Keep(offset.A, offset.B, offset.Low, offset.High, Never);
        bool TakesOnlyPlacing(int i) => limits.PlacingsOf(i).ToArray() is not [int only] || Place(i, only, Never);

        return !limits.AllowedRows.Contains(0)
            && (!hasEnds
                || (modules.All(StaysOnHull) && forwardEnd.StaysWithin(origin, limits.MostLength, problem.Tolerance)))
            && modules.All(KeepsPins)
            && limits.Offsets.All(KeepsOffset)
            && modules.All(TakesOnlyPlacing)
            && CanBalance();
    }
}
