using System.Numerics;
using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// Proves the best order when only pipe along the rack counts and the lengths share a coarse unit. With many pipes the
/// tree's bound is weak, but then this dynamic programme applies: it sweeps from aft, placing one centre after another,
/// and each unit swept costs the pipes between the modules placed and the rest. Its state is the set placed, the last
/// one's length, and how far forward of that one's centre the other row ends at the most.
/// </summary>
internal sealed class RowSweep
{
    private const int MostModules = 22;
    private const long MostCells = 40_000_000;

    private readonly HullProblem problem;

    /// <summary>
    /// The distinct half pitches in the common unit, shortest first. A module's kind is an index into them.
    /// </summary>
    private readonly int[] halves;
    private readonly int[] kinds;
    private readonly int longest;
    private readonly int span;
    private readonly double unitRate;
    private double[] costs = [];
    private double[] cuts = [];

    private RowSweep(HullProblem problem, HullWeights weights, long unit)
    {
        this.problem = problem;
        int[] own = [.. Enumerable.Range(0, problem.Count).Select(module => (int)(problem.Pitch(module) / unit))];
        halves = [.. own.Distinct().Order()];
        kinds = [.. own.Select(half => Array.IndexOf(halves, half))];
        (longest, span) = (halves[^1], (2 * halves[^1]) + 1);
        unitRate = weights.Pipe * Grid.Metres(unit) / 2;
    }

    /// <summary>About how many steps <see cref="Solve"/> takes.</summary>
    public long Steps => Cells / 50_000;

    private long Cells => ((long)halves.Length * span) << problem.Count;

    /// <summary>Null unless the method applies and its table fits.</summary>
    public static RowSweep? For(HullProblem problem, HullWeights weights)
    {
        bool onlyPipeAlongCounts = problem.IsPlain
            && problem.Hull.RackWidth == 0
            && weights.Area * problem.AreaRate == 0;
        if (problem.Count > MostModules || !problem.Limits.IsUnruled || !onlyPipeAlongCounts)
        {
            return null;
        }

        long[] pitches = [.. Enumerable.Range(0, problem.Count).Select(problem.Pitch)];
        long unit = pitches.Aggregate((a, b) => (long)BigInteger.GreatestCommonDivisor(a, b));
        if (pitches.Max() / unit >= 10_000)
        {
            return null;
        }

        var sweep = new RowSweep(problem, weights, unit);
        return sweep.Cells <= MostCells ? sweep : null;
    }

    /// <summary>The least cost, and a plan with the rows and order that reach it; null if the run ends first.</summary>
    public (double Cost, HullPlan Order)? Solve(SearchRun run)
    {
        int all = (1 << problem.Count) - 1;
        costs = GC.AllocateUninitializedArray<double>((int)Cells);
        cuts = new double[all + 1];
        double[] ready = new double[2 * span], next = new double[span];
        Array.Fill(costs, double.PositiveInfinity);
        for (int module = 0; module < problem.Count; module++)
        {
            Row(1 << module, kinds[module]).Clear();
        }

        for (int placed = 1; placed < all; placed++)
        {
            if (placed % 1024 == 0 && !run.Step((int)(1024 * Steps / all)))
            {
                return null;
            }

            Advance(placed, ready, next);
        }

        int kind = Enumerable.Range(0, halves.Length).MinBy(k => Row(all, k)[^1]);
        return (Row(all, kind)[^1], Retrace(all, kind));
    }

    private Span<double> Row(int placed, int kind) => costs.AsSpan(((placed * halves.Length) + kind) * span, span);

    /// <param name="ready">The cost of reaching the end of either row, by how far on the other row then ends.</param>
    [MethodImpl(Jit.Hot)]
    private void Advance(int placed, double[] ready, double[] next)
    {
        double cut = 0;
        foreach (RackPipe pipe in problem.Pipes)
        {
            cut += (((placed >> pipe.A) ^ (placed >> pipe.B)) & 1) * pipe.Rate;
        }

        cuts[placed] = cut *= unitRate;
        Array.Fill(ready, double.PositiveInfinity);
        for (int kind = 0; kind < halves.Length; kind++)
        {
            for (int last = 0; last < halves.Length; last++)
            {
                Span<double> costsByEnd = Row(placed, last);
                if (double.IsFinite(costsByEnd[^1]))
                {
                    Reach(costsByEnd, halves[last], kind, cut, ready);
                }
            }

            Place(placed, kind, cut, ready, next);
        }
    }

    /// <summary>
    /// Sweeps on from the last centre to where a module of this kind could begin: in the same row, or in the other.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Reach(ReadOnlySpan<double> costsByEnd, int lastHalf, int kind, double cut, double[] ready)
    {
        for (int end = -longest; kind == 0 && end <= longest; end++)
        {
            Lower(ref ready[(2 * longest) + end - lastHalf], costsByEnd[longest + end] + (cut * lastHalf));
        }

        // Centres must come in order, so the longer the next module, the further aft the other row may have ended.
        int doneForShorter = kind == 0 ? longest + 1 : -halves[kind - 1];
        for (int end = -halves[kind]; end < doneForShorter; end++)
        {
            Lower(ref ready[(2 * longest) + lastHalf - end], costsByEnd[longest + end] + (cut * end));
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Place(int placed, int kind, double cut, double[] ready, double[] next)
    {
        double least = double.PositiveInfinity;
        for (int end = -(2 * longest) - halves[kind]; end <= longest; end++)
        {
            Lower(ref least, ready[(2 * longest) + end + halves[kind]] + (cut * halves[kind]));
            next[Math.Max(0, longest + end)] = least;
        }

        // A module may also wait, which leaves the other row further behind.
        for (int k = span - 2; k >= 0; k--)
        {
            Lower(ref next[k], next[k + 1] + cut);
        }

        for (int module = 0; module < kinds.Length; module++)
        {
            if (kinds[module] == kind && ((placed >> module) & 1) == 0)
            {
                Span<double> row = Row(placed | (1 << module), kind);
                for (int k = 0; k < row.Length; k++)
                {
                    Lower(ref row[k], next[k]);
                }
            }
        }
    }

    private static void Lower(ref double least, double value) => least = double.MinNative(least, value);

    /// <summary>Finds again, from the last module back, the moves that gave the least cost.</summary>
    private HullPlan Retrace(int placed, int kind)
    {
        var plan = new HullPlan(new int[problem.Count], new long[problem.Count]);
        for (int end = longest, row = 0, rank = problem.Count - 1; rank > 0; rank--)
        {
            var best = (
                from module in Enumerable.Range(0, problem.Count)
                where kinds[module] == kind && ((placed >> module) & 1) != 0
                let before = placed ^ (1 << module)
                from last in Enumerable.Range(0, halves.Length)
                from was in Enumerable.Range(-longest, span)
                from crosses in (int[])[0, 1]
                let inSameRow = Math.Max(halves[last] + halves[kind], was - end)
                let inOtherRow = Math.Max(Math.Max(0, was + halves[kind]), halves[last] - end)
                let cost = Row(before, last)[longest + was] + (cuts[before] * (crosses == 0 ? inSameRow : inOtherRow))
                select (module, before, last, was, crosses, cost)).MinBy(move => move.cost);
            (plan.Placings[best.module], plan.Centres[best.module]) = (row, rank);
            (placed, kind, end, row) = (best.before, best.last, best.was, row ^ best.crosses);
            plan.Placings[BitOperations.TrailingZeroCount(placed)] = row;
        }

        return plan;
    }
}
