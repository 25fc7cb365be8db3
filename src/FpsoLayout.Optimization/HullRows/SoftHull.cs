using System.Numerics;
using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// A place in the sequence of modules from aft: who is there, in which row, and the extra gap before it.
/// </summary>
/// <param name="Reversal">
/// Zero, or <see cref="Placing.Reversed"/> if the module is to be reversed where it may be.
/// </param>
internal record struct RowSlot(int Module, int Row, float Gap, int Reversal = 0);

/// <summary>
/// Prices a sequence of slots against the one kept last. Rules may be broken, at a penalty per metre.
/// </summary>
internal sealed class SoftHull
{
    private const float Metre = (float)(1 / Grid.PerMetre);

    /// <summary>Of half its module's length: how far a new layout brings a nozzle towards the other end.</summary>
    private const float Approach = 0.35f;

    private readonly HullProblem problem;

    /// <summary>Null on a hull without frames, structures or headers.</summary>
    private readonly SoftShip? ship;
    private readonly float[] pitches;
    private readonly float[] widths;
    private readonly float[] pinnedStarts;

    /// <summary>By module and placing.</summary>
    private readonly float[] legCosts;
    private readonly float[] shares;
    private readonly int[] moved;

    /// <summary>
    /// A row of pipe rates for each module, if there are enough pipes between bare footprints for vectors to pay.
    /// </summary>
    private readonly float[]? matrix;
    private readonly PipeEnd[][] pipesOf;
    private readonly float areaRate;
    private readonly float rack;
    private readonly float gap;
    private Positions kept;
    private Positions tried;
    private float keptRest;
    private float triedRest;
    private float triedRise;

    /// <param name="looseness">From 0 to 1: how far pipes forget their nozzles, as in modules laid out anew.</param>
    public SoftHull(HullProblem problem, HullWeights weights, float looseness = 0)
    {
        this.problem = problem;
        int count = problem.Count, lanes = Vector<float>.Count, padded = (count + lanes - 1) / lanes * lanes;
        areaRate = (float)(weights.Area * problem.AreaRate);
        rack = (float)problem.Hull.RackWidth;
        gap = problem.Gap * Metre;
        pitches = [.. Enumerable.Range(0, count).Select(module => (float)Grid.Metres(problem.Pitch(module)))];
        widths = [.. problem.Widths.Select(width => (float)width)];
        static float PinnedStart(List<long> pins, long half) => pins.Count > 0 ? (pins[0] - half) * Metre : 0;
        pinnedStarts = [.. problem.Limits.Pins.Zip(problem.Halves, PinnedStart)];
        float LegCost(Placing? placing) => (float)(weights.Pipe * placing?.LegCost ?? 0);
        legCosts = [.. problem.Placings.SelectMany(own => own).Select(LegCost)];
        shares = new float[padded];
        moved = new int[count];
        (kept, tried) = (new Positions(padded + 1), new Positions(padded + 1));
        ship = problem.Hull.HasFixtures() || problem.Headers.Length > 0 ? new SoftShip(problem, weights) : null;
        kept.X[problem.Origin] = tried.X[problem.Origin] = ship is null ? 0 : gap / 2;
        PipeEnd EndAtA(RackPipe pipe) => new(
            pipe.B,
            (float)(weights.Pipe * pipe.Rate),
            (1 - looseness) * pipe.OffsetA * Metre,
            (1 - looseness) * pipe.OffsetB * Metre,
            looseness * Approach * (problem.Halves[pipe.A] + problem.Halves[pipe.B]) * Metre);
        ILookup<int, PipeEnd> ends = problem.Pipes
            .SelectMany(pipe => new[] { pipe, new RackPipe(pipe.B, pipe.A, pipe.OffsetB, pipe.OffsetA, pipe.Rate) })
            .ToLookup(pipe => pipe.A, EndAtA);
        pipesOf = [.. Enumerable.Range(0, count).Select(module => ends[module].ToArray())];
        bool isDense = 2 * problem.Pipes.Length > count * padded / lanes;
        matrix = problem.IsPlain && isDense ? new float[count * padded] : null;
        for (int module = 0; matrix is not null && module < count; module++)
        {
            foreach (PipeEnd end in pipesOf[module])
            {
                matrix[(module * padded) + end.Other] = end.Rate;
            }
        }

        static double CostAbreast(RackPipe pipe) => pipe.Rate * Grid.Metres(Math.Abs(pipe.OffsetA - pipe.OffsetB));
        Energy = weights.Pipe * problem.Pipes.Sum(CostAbreast);
    }

    /// <summary>What a metre of a broken rule costs.</summary>
    public float Penalty { get; set; }

    /// <summary>The cost of the sequence kept last, with its broken rules.</summary>
    public double Energy { get; private set; }

    /// <summary>The metres by which the sequence tried last breaks the rules.</summary>
    public float Breach { get; private set; }

    public ReadOnlySpan<float> Pitches => pitches;

    /// <summary>Where a module begins in the sequence kept last.</summary>
    public float StartOf(int module) => kept.X[module] - (pitches[module] / 2);

    /// <summary>By how much a sequence costs more than the one kept last.</summary>
    [MethodImpl(Jit.Hot)]
    public float Try(ReadOnlySpan<RowSlot> slots)
    {
        Span<float> x = tried.X, y = tried.Rows;
        Span<int> placings = tried.Placings;
        float port = 0, starboard = 0;
        int count = 0;
        bool isPlain = problem.IsPlain;
        ship?.Clear();
        foreach ((int module, int row, float before, int reversal) in slots)
        {
            float rowEnd = port + (row * (starboard - port));
            int placing = isPlain ? row : AllowedPlacing(module, row, reversal);
            float start = ship?.Set(module, placing, rowEnd, before, pinnedStarts[module], x, placings)
                ?? float.MaxNative(rowEnd + before, pinnedStarts[module]);
            float end = start + pitches[module];
            (port, starboard) = (port + ((1 - row) * (end - port)), starboard + (row * (end - starboard)));
            (x[module], y[module], placings[module]) = (start + (pitches[module] / 2), row, placing);
            int hasMoved = (x[module] != kept.X[module]) | (placing != kept.Placings[module]) ? 1 : 0;

            // A pipe between two modules that both moved is met from each end.
            shares[module] = 1 - (0.5f * hasMoved);
            moved[count] = module;
            count += hasMoved;
        }

        bool hasRest = areaRate > 0 || !problem.Limits.IsUnruled || !isPlain;
        triedRest = hasRest ? AllButRackPipes(Math.Max(port, starboard) - gap) : 0;
        float pipes = matrix is null ? SparseRise(moved.AsSpan(0, count)) : DenseRise(moved.AsSpan(0, count), matrix);
        return triedRise = triedRest - keptRest + pipes;
    }

    public void Keep()
    {
        (kept, tried, keptRest) = (tried, kept, triedRest);
        Energy += triedRise;
    }

    public HullPlan Plan()
    {
        float aftEnd = problem.Limits.IsAnchored ? 0 : Enumerable.Range(0, problem.Count).Min(StartOf);
        long[] centres = [.. kept.X.Take(problem.Count).Select(x => Grid.Of(x - aftEnd - (gap / 2)))];
        return new HullPlan(kept.Placings[..problem.Count], centres);
    }

    /// <summary>The placing that a slot asks for, or its reverse if that one is not allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AllowedPlacing(int module, int row, int reversal) =>
        problem.Limits.Allows(module, row + reversal) ? row + reversal : row + (reversal ^ Placing.Reversed);

    [MethodImpl(Jit.Hot)]
    private float SparseRise(ReadOnlySpan<int> modules)
    {
        float rise = 0;
        foreach (int module in modules)
        {
            foreach (ref readonly PipeEnd end in pipesOf[module].AsSpan())
            {
                rise += end.Rate * shares[end.Other] * (Length(tried, module, end) - Length(kept, module, end));
            }
        }

        return rise;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Length(in Positions at, int module, in PipeEnd end)
    {
        float near = at.X[module] + (Placing.SignOf(at.Placings[module]) * end.Offset);
        float far = at.X[end.Other] + (Placing.SignOf(at.Placings[end.Other]) * end.OtherOffset);
        return float.MaxNative(Math.Abs(near - far) - end.Slack, 0)
            + (rack * Math.Abs(at.Rows[module] - at.Rows[end.Other]));
    }

    [MethodImpl(Jit.Hot)]
    private float DenseRise(ReadOnlySpan<int> modules, float[] rates)
    {
        Vector<float> rise = default;
        for (int b = 0; b < shares.Length; b += Vector<float>.Count)
        {
            Vector<float> newX = new(tried.X, b), oldX = new(kept.X, b);
            Vector<float> newRows = new(tried.Rows, b), oldRows = new(kept.Rows, b), sum = default;
            foreach (int a in modules)
            {
                Vector<float> longer = Apart(tried.X[a], newX) - Apart(kept.X[a], oldX);
                if (rack > 0)
                {
                    longer += rack * (Apart(tried.Rows[a], newRows) - Apart(kept.Rows[a], oldRows));
                }

                sum += new Vector<float>(rates, (a * shares.Length) + b) * longer;
            }

            rise += sum * new Vector<float>(shares, b);
        }

        return Vector.Sum(rise);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Apart(float one, Vector<float> others) => Vector.Abs(new Vector<float>(one) - others);

    /// <summary>The area, the legs and the broken rules.</summary>
    [MethodImpl(Jit.Hot)]
    private float AllButRackPipes(float forwardEnd)
    {
        HullLimits limits = problem.Limits;
        (float widestToPort, float widestToStarboard, float legs, float offPins) = (0, 0, 0, 0);
        float aftEnd = limits.IsAnchored ? 0 : forwardEnd;
        for (int module = 0; module < pitches.Length; module++)
        {
            float start = tried.X[module] - (pitches[module] / 2), row = tried.Rows[module];
            widestToPort = float.MaxNative(widestToPort, (1 - row) * widths[module]);
            widestToStarboard = float.MaxNative(widestToStarboard, row * widths[module]);
            aftEnd = float.MinNative(aftEnd, start);
            legs += legCosts[(module * Placing.Count) + tried.Placings[module]];
            offPins += limits.Pins[module].Count == 0 ? 0 : start - pinnedStarts[module];
        }

        legs += ship?.Cost(tried.X, tried.Placings) ?? 0;
        float length = forwardEnd - aftEnd;
        float overlength = Math.Max(0, length - (limits.MostLength * Metre));
        Breach = limits.IsUnruled ? 0 : offPins + PairBreaches() + Imbalance() + overlength;
        return (areaRate * length * (widestToPort + widestToStarboard + rack)) + legs + (Penalty * Breach);
    }

    [MethodImpl(Jit.Hot)]
    private float PairBreaches()
    {
        ReadOnlySpan<float> x = tried.X, rows = tried.Rows;
        float breach = 0;
        foreach (ref readonly OffsetLimit offset in problem.Limits.Offsets.AsSpan())
        {
            float apart = x[offset.A] - x[offset.B];
            float below = (offset.Low * Metre) - apart, above = apart - (offset.High * Metre);
            float outside = float.MaxNative(0, float.MaxNative(below, above));
            breach += offset.InOneRowOnly ? outside * (1 - Math.Abs(rows[offset.A] - rows[offset.B])) : outside;
        }

        foreach (ref readonly Spacing pair in problem.Limits.Spacings.AsSpan())
        {
            float apart = x[pair.A] - x[pair.B];
            float inside = Math.Min(apart - (pair.Low * Metre), (pair.High * Metre) - apart);
            breach += pair.AppliesTo(tried.Placings[pair.A], tried.Placings[pair.B]) ? Math.Max(0, inside) : 0;
        }

        return breach;
    }

    /// <summary>
    /// No sliding mends even a small one, so each counts for a tenth of a module's length at the least.
    /// </summary>
    private float Imbalance()
    {
        double breach = 0;
        foreach (Balance balance in problem.Limits.Balances)
        {
            double toPort = balance.Fixed;
            for (int k = 0; k < balance.Modules.Length; k++)
            {
                toPort += balance.Levers[k][tried.Placings[balance.Modules[k]]];
            }

            double excess = Math.Abs(toPort) - balance.Distance;
            breach += excess > 0 ? excess + (0.1 * pitches[balance.Modules.FirstOrDefault()]) : 0;
        }

        return (float)breach;
    }

    private readonly record struct PipeEnd(int Other, float Rate, float Offset, float OtherOffset, float Slack);

    /// <summary>By module: the middle of its pitch, its row and its placing.</summary>
    private readonly record struct Positions(float[] X, float[] Rows, int[] Placings)
    {
        public Positions(int count)
            : this(new float[count], new float[count], new int[count])
        {
        }
    }
}
