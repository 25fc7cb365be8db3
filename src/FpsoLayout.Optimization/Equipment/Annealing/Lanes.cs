using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Vectors of eight numbers: one for each of eight items, or for each pose.</summary>
internal static class Lanes
{
    public const int Count = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Least(Vector256<float> values)
    {
        Vector128<float> half = Vector128.MinNative(values.GetLower(), values.GetUpper());
        half = Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref float At(ref Vector256<float> vector, int index) =>
        ref Unsafe.Add(ref Unsafe.As<Vector256<float>, float>(ref vector), index & (Count - 1));
}
