using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>Swapping twin modules, the two rows, or bow and stern may leave every cost and rule as it is. A proof needs only one of each family.</summary>
internal static class HullSymmetries
{
    private const double Never = double.PositiveInfinity;

    public static bool RuleOut(HullModel model, RelaxedHull relaxed)
    {
        HullLimits limits = model.Limits;
        double[] pulls = new double[model.Count];
        foreach (Trunk trunk in relaxed.Trunks)
        {
            pulls[trunk.A] += trunk.Rate;
            pulls[trunk.B] += trunk.Rate;
        }

        List<int> byPull = [.. Enumerable.Range(0, model.Count).OrderByDescending(module => pulls[module]).ThenByDescending(module => model.Halves[module])];
        List<(int Aft, int Forward)> twins = [.. Twins(model, relaxed.Trunks)];
        bool rowsSwap = limits.AllowedRows.All(rows => rows == HullLimits.EitherRow) && limits.Spacings.All(pair => pair.Pairings is Spacing.SameRow or 0b1111);
        bool endsSwap = !limits.IsAnchored && limits.Tethers.All(tether => tether.Low == -tether.High) && limits.Spacings.All(pair => pair.Low == -pair.High);
        int[] single = [.. byPull.Except(twins.SelectMany(pair => new[] { pair.Aft, pair.Forward })).Take(2)];
        if (endsSwap && single.Length == 2)
        {
            twins.Add((single[0], single[1]));
        }

        return twins.All(pair => relaxed.Keep(pair.Aft, pair.Forward, -AxisFlow.Open, 0, Never))
            && (!rowsSwap || relaxed.PutInRow(byPull[0], 0, Never)) && relaxed.Settle(Never);
    }

    /// <summary>Each module with the next that nothing tells apart from it.</summary>
    private static IEnumerable<(int, int)> Twins(HullModel model, Trunk[] counted)
    {
        HullLimits limits = model.Limits;
        var trunks = counted.ToHashSet();
        var tethers = limits.Tethers.SelectMany(tether => new[] { tether, new Tether(tether.B, tether.A, -tether.High, -tether.Low, tether.InOneRowOnly) }).ToHashSet();
        bool AreTwins(int a, int b)
        {
            int Swapped(int module) => module == a ? b : module == b ? a : module;

            return model.Halves[a] == model.Halves[b] && model.Widths[a] == model.Widths[b]
                && limits.AllowedRows[a] == limits.AllowedRows[b] && limits.Pins[a] == limits.Pins[b]
                && limits.Spacings.All(pair => Swapped(pair.A) == pair.A && Swapped(pair.B) == pair.B)
                && counted.All(t => trunks.Contains(t with { A = Math.Min(Swapped(t.A), Swapped(t.B)), B = Math.Max(Swapped(t.A), Swapped(t.B)) }))
                && tethers.All(tether => tethers.Contains(tether with { A = Swapped(tether.A), B = Swapped(tether.B) }));
        }

        return Enumerable.Range(0, model.Count)
            .SelectMany(a => Enumerable.Range(a + 1, model.Count - a - 1).Where(b => AreTwins(a, b)).Take(1), (a, b) => (a, b));
    }
}
