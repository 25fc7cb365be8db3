namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// Among bare footprints, swapping twin modules, the two rows, or bow and stern may leave every cost and rule as it
/// is. A proof needs only one of each family.
/// </summary>
internal static class HullSymmetries
{
    private const double Never = double.PositiveInfinity;

    /// <summary>False if that leaves nothing.</summary>
    public static bool RuleOut(HullProblem problem, RelaxedHull relaxed)
    {
        double Pull(int module) =>
            relaxed.Pipes.Where(pipe => pipe.A == module || pipe.B == module).Sum(pipe => pipe.Rate);
        IEnumerable<int> modules = Enumerable.Range(0, problem.Count);
        int[] byPull = [.. modules.OrderByDescending(Pull).ThenByDescending(module => problem.Halves[module])];
        List<(int Aft, int Forward)> ordered = [.. Twins(problem, relaxed.Pipes)];
        int[] single = [.. byPull.Except(ordered.SelectMany(pair => new[] { pair.Aft, pair.Forward })).Take(2)];
        if (EndsSwap(problem.Limits) && single.Length == 2)
        {
            ordered.Add((single[0], single[1]));
        }

        return ordered.All(pair => relaxed.Keep(pair.Aft, pair.Forward, -AxisFlow.Open, 0, Never))
            && (!RowsSwap(problem.Limits) || relaxed.Place(byPull[0], 0, Never))
            && relaxed.Settle(Never);
    }

    private static bool RowsSwap(HullLimits limits) =>
        limits.AllowedRows.All(rows => rows == HullLimits.EitherRow)
        && limits.Spacings.All(pair => pair.AppliesTo(0, 0) == pair.AppliesTo(1, 1))
        && limits.Spacings.All(pair => pair.AppliesTo(0, 1) == pair.AppliesTo(1, 0));

    private static bool EndsSwap(HullLimits limits) => !limits.IsAnchored
        && limits.Offsets.All(offset => offset.Low == -offset.High)
        && limits.Spacings.All(pair => pair.Low == -pair.High);

    /// <summary>Each module with the next that nothing tells apart from it.</summary>
    private static IEnumerable<(int, int)> Twins(HullProblem problem, RackPipe[] counted)
    {
        HullLimits limits = problem.Limits;
        var pipes = counted.SelectMany(pipe => new[] { pipe, pipe with { A = pipe.B, B = pipe.A } }).ToHashSet();
        var offsets = limits.Offsets.SelectMany(offset => new[] { offset, offset.Reversed }).ToHashSet();
        bool AreTwins(int a, int b)
        {
            int Swapped(int module) => module == a ? b : module == b ? a : module;

            bool looksAlike = problem.Halves[a] == problem.Halves[b] && problem.Widths[a] == problem.Widths[b];
            return looksAlike
                && limits.AllowedRows[a] == limits.AllowedRows[b]
                && limits.Pins[a].SequenceEqual(limits.Pins[b])
                && limits.Spacings.All(pair => Swapped(pair.A) == pair.A && Swapped(pair.B) == pair.B)
                && counted.All(pipe => pipes.Contains(pipe with { A = Swapped(pipe.A), B = Swapped(pipe.B) }))
                && offsets.All(offset =>
                    offsets.Contains(offset with { A = Swapped(offset.A), B = Swapped(offset.B) }));
        }

        IEnumerable<int> NextTwin(int a) =>
            Enumerable.Range(a + 1, problem.Count - a - 1).Where(b => AreTwins(a, b)).Take(1);

        return Enumerable.Range(0, problem.Count).SelectMany(NextTwin, (a, b) => (a, b));
    }
}
