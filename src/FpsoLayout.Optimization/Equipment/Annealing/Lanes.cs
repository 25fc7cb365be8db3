global using Floats = System.Runtime.Intrinsics.Vector256<float>;
global using Ints = System.Runtime.Intrinsics.Vector256<int>;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// Annealing works on eight layouts at once, one in each lane of a vector. They try the same kind of move on the same
/// item, each with its own random numbers, so a move takes no branch that depends on a layout. A mask has all bits set
/// in the lanes where something holds.
/// </summary>
internal static class Lanes
{
    public const int Count = 8;
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static Floats All => Floats.AllBitsSet;

    [MethodImpl(Inline)]
    public static Floats Each(float value) => Vector256.Create(value);

    [MethodImpl(Inline)]
    public static Floats Min(Floats a, Floats b) => Vector256.MinNative(a, b);

    [MethodImpl(Inline)]
    public static Floats Max(Floats a, Floats b) => Vector256.MaxNative(a, b);

    [MethodImpl(Inline)]
    public static Floats Abs(Floats values) => Vector256.Abs(values);

    [MethodImpl(Inline)]
    public static Floats Positive(Floats values) => Vector256.MaxNative(values, default);

    [MethodImpl(Inline)]
    public static Floats Less(Floats a, Floats b) => Vector256.LessThan(a, b);

    [MethodImpl(Inline)]
    public static Floats AtMost(Floats a, Floats b) => Vector256.LessThanOrEqual(a, b);

    [MethodImpl(Inline)]
    public static Floats Where(Floats mask, Floats then, Floats otherwise) =>
        Vector256.ConditionalSelect(mask, then, otherwise);

    [MethodImpl(Inline)]
    public static bool Any(Floats mask) => mask.ExtractMostSignificantBits() != 0;

    /// <summary>In every lane, the number of the first that is set.</summary>
    [MethodImpl(Inline)]
    public static Ints First(Floats mask) =>
        Vector256.Create((int)uint.TrailingZeroCount(mask.ExtractMostSignificantBits()));

    /// <summary>The mask of the lanes that have this bit set.</summary>
    [MethodImpl(Inline)]
    public static Floats Bit(Ints values, [System.Diagnostics.CodeAnalysis.ConstantExpected] int bit) =>
        ((values << (31 - bit)) >> 31).AsSingle();

    /// <summary>The values, negated where the mask is set.</summary>
    [MethodImpl(Inline)]
    public static Floats Negated(Floats values, Floats mask) => values ^ (mask & Each(-0f));

    /// <summary>Each lane's entry in a table of eight, such as one for each pose.</summary>
    [MethodImpl(Inline)]
    public static Floats Pick(Floats table, Ints indices) => Vector256.ShuffleNative(table, indices);

    [MethodImpl(Inline)]
    public static float Least(Floats values)
    {
        Vector128<float> half = Vector128.MinNative(values.GetLower(), values.GetUpper());
        half = Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(Inline)]
    public static ref T At<T>(ref Vector256<T> vector, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<Vector256<T>, T>(ref vector), lane & (Count - 1));

    public static Floats Table(Func<int, double> entry)
    {
        Floats table = default;
        for (int k = 0; k < Count; k++)
        {
            At(ref table, k) = (float)entry(k);
        }

        return table;
    }
}
