using System.Runtime.CompilerServices;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Follows a soft layout's centre of gravity, and measures how far it is from where it may be.</summary>
internal sealed class SoftGravity(float[] shares, GravityLimits limits)
{
    private readonly float offCentre = (float)limits.OffCentreX;
    private readonly float leastY = (float)limits.LeastY, mostY = (float)limits.MostY;
    private Floats x, y;

    /// <summary>Null if it may be anywhere.</summary>
    public static SoftGravity? Of(EquipmentProblem problem) => (problem.Moments[0] ?? problem.Moments[1]) is { } moment
        ? new SoftGravity([.. moment.Weights.Select(share => (float)share)], problem.Limits.Gravity)
        : null;

    [MethodImpl(Jit.Hot)]
    public void Recount(ReadOnlySpan<Spots> spots)
    {
        (x, y) = (default, default);
        for (int item = 0; item < spots.Length; item++)
        {
            Move(item, default, spots[item]);
        }
    }

    [MethodImpl(Inline)]
    public void Move(int item, in Spots from, in Spots to)
    {
        x += shares[item] * (to.X - from.X);
        y += shares[item] * (to.Y - from.Y);
    }

    /// <summary>In metres, if the item moved and the module's middle were there.</summary>
    [MethodImpl(Inline)]
    public Floats Excess(int item, in Spots from, in Spots to, Floats middle)
    {
        Floats newX = x + (shares[item] * (to.X - from.X)), newY = y + (shares[item] * (to.Y - from.Y));
        return Positive(Abs(newX - middle) - Each(offCentre)) + Positive(Max(Each(leastY) - newY, newY - Each(mostY)));
    }
}
