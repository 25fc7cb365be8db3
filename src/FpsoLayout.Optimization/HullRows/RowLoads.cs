using System.Numerics;
using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// How much of the hull must lie aft and forward of each module, given which modules are known to precede which.
/// Modules in one row cannot overlap, so their lengths add up even while their own order is open.
/// </summary>
internal sealed class RowLoads(HullProblem problem)
{
    /// <summary>
    /// Orders are kept as bit sets. A larger hull is beyond proof anyway, and gets only its rows' sums.
    /// </summary>
    private readonly int tracked = problem.Count <= 64 ? problem.Count : 0;

    private readonly long[] pitches = [.. Enumerable.Range(0, problem.Count).Select(problem.Pitch)];

    /// <summary>For each module the set that precedes it, and then for each the set that follows it.</summary>
    private readonly ulong[] orders = new ulong[problem.Count <= 64 ? 2 * problem.Count : 0];

    private ulong[] saved = [];
    private int savedCount;

    public long[] Aft { get; } = new long[problem.Count];

    public long[] Forward { get; } = new long[problem.Count];

    public void Save()
    {
        if (savedCount + orders.Length > saved.Length)
        {
            Array.Resize(ref saved, 2 * (savedCount + orders.Length));
        }

        orders.CopyTo(saved.AsSpan(savedCount));
        savedCount += orders.Length;
    }

    public void Restore() => saved.AsSpan(savedCount -= orders.Length, orders.Length).CopyTo(orders);

    /// <summary>Notes that one module ends at least the gap aft of where another begins.</summary>
    [MethodImpl(Jit.Hot)]
    public void Order(int aft, int forward)
    {
        if (tracked == 0)
        {
            return;
        }

        ulong earlier = orders[aft] | (1UL << aft), later = orders[tracked + forward] | (1UL << forward);
        for (ulong rest = later; rest != 0; rest &= rest - 1)
        {
            orders[BitOperations.TrailingZeroCount(rest)] |= earlier;
        }

        for (ulong rest = earlier; rest != 0; rest &= rest - 1)
        {
            orders[tracked + BitOperations.TrailingZeroCount(rest)] |= later;
        }
    }

    /// <summary>
    /// Works out <see cref="Aft"/> and <see cref="Forward"/>, and returns the least length of the hull.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public long Measure(int[] rows)
    {
        for (int module = 0; module < tracked; module++)
        {
            (Aft[module], Forward[module]) = (Load(orders[module], rows), Load(orders[tracked + module], rows));
        }

        Span<long> sums = [0, 0, 0];
        for (int module = 0; module < rows.Length; module++)
        {
            sums[rows[module] + 1] += pitches[module];
        }

        long length = Longer(sums);
        for (int module = 0; module < tracked; module++)
        {
            // All that follows a module comes after all that precedes it, whichever rows they are in.
            long through = Forward[module] == 0 ? 0 : Forward[module] + Load(Common(orders[tracked + module]), rows);
            length = Math.Max(length, through);
        }

        return length - problem.Gap;
    }

    /// <summary>The modules that precede every one of a set.</summary>
    private ulong Common(ulong later)
    {
        ulong earlier = ulong.MaxValue;
        for (; later != 0; later &= later - 1)
        {
            earlier &= orders[BitOperations.TrailingZeroCount(later)];
        }

        return earlier;
    }

    [MethodImpl(Jit.Hot)]
    private long Load(ulong modules, int[] rows)
    {
        Span<long> sums = [0, 0, 0];
        for (; modules != 0; modules &= modules - 1)
        {
            int module = BitOperations.TrailingZeroCount(modules);
            sums[rows[module] + 1] += pitches[module];
        }

        return Longer(sums);
    }

    /// <summary>The fuller row, when the modules without a row are shared out as evenly as could be.</summary>
    private static long Longer(ReadOnlySpan<long> sums) =>
        Math.Max(Math.Max(sums[1], sums[2]), (sums[0] + sums[1] + sums[2]) / 2);
}
