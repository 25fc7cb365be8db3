using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// Steele, Lea and Flood's SplitMix64. A seeded System.Random would cost as much as the annealing move it picks.
/// </summary>
internal sealed class SeededRandom(int seed, int stream)
{
    /// <summary>Evenly spaced quantiles of the exponential distribution.</summary>
    private static readonly float[] Quantiles =
        [.. Enumerable.Range(0, 2048).Select(k => -MathF.Log((k + 0.5f) / 2048))];

    private readonly float[] quantiles = Quantiles;
    private ulong state = ((ulong)(uint)seed << 32 | (uint)stream) * 0xD1342543DE82EF95;

    /// <summary>From 0 up to but not including <paramref name="count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);

    /// <summary>In [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Fraction() => (int)(Next() >> 40) * (1f / (1 << 24));

    /// <summary>In [-1, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Signed() => (2 * Fraction()) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Chance(float probability) => Fraction() < probability;

    /// <summary>
    /// The most that the Metropolis rule lets the next move cost. Drawn first, it lets a dear move be dropped unpriced.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Leeway(float temperature) => temperature * quantiles[Next() >> 53];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accepts(float rise, float temperature) => rise <= Leeway(temperature);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
