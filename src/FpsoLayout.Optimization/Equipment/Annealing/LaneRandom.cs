using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Blackman and Vigna's xoshiro128+, with a stream for each lane.</summary>
internal sealed class LaneRandom
{
    private Vector256<uint> a, b, c, d;

    public LaneRandom(SeededRandom seeds)
    {
        for (int lane = 0; lane < Count; lane++)
        {
            uint Seed() => 1 + (uint)seeds.Below(int.MaxValue);
            (At(ref a, lane), At(ref b, lane), At(ref c, lane), At(ref d, lane)) = (Seed(), Seed(), Seed(), Seed());
        }
    }

    /// <summary>Twenty-four random bits.</summary>
    [MethodImpl(Inline)]
    public Ints Bits()
    {
        Vector256<uint> result = a + d, newC = c ^ a, newD = d ^ b;
        (a, c, b) = (a ^ newD, newC ^ (b << 9), b ^ newC);
        d = (newD << 11) | (newD >>> 21);
        return (result >>> 8).AsInt32();
    }

    /// <summary>In [0, 1).</summary>
    [MethodImpl(Inline)]
    public Floats Fraction() => Vector256.ConvertToSingle(Bits()) * (1f / (1 << 24));

    /// <summary>In [-1, 1).</summary>
    [MethodImpl(Inline)]
    public Floats Signed() => (Vector256.ConvertToSingle(Bits()) * (1f / (1 << 23))) - Floats.One;

    [MethodImpl(Inline)]
    public Floats Chance(float probability) => Less(Fraction(), Each(probability));

    /// <summary>
    /// The most that the Metropolis rule lets the next move cost. A float's bits are about its logarithm.
    /// </summary>
    [MethodImpl(Inline)]
    public Floats Leeway(float temperature)
    {
        const float LogOfTwo = 0.6931472f;
        Ints below = Each(1 << 24).AsInt32() - Vector256.ConvertToSingle(Bits() | Ints.One).AsInt32();
        return Vector256.ConvertToSingle(below) * (temperature * LogOfTwo / (1 << 23));
    }
}
