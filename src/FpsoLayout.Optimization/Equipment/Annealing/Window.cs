using System.Runtime.CompilerServices;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>A rectangle in plan in each lane, by its centre and half its sides.</summary>
internal readonly struct Window(Floats x, Floats y, Floats halfX, Floats halfY)
{
    public readonly Floats X = x, Y = y, HalfX = halfX, HalfY = halfY;

    [MethodImpl(Inline)]
    public Window With(in Window other)
    {
        Floats lowX = Min(X - HalfX, other.X - other.HalfX), highX = Max(X + HalfX, other.X + other.HalfX);
        Floats lowY = Min(Y - HalfY, other.Y - other.HalfY), highY = Max(Y + HalfY, other.Y + other.HalfY);
        return new Window((lowX + highX) * 0.5f, (lowY + highY) * 0.5f, (highX - lowX) * 0.5f, (highY - lowY) * 0.5f);
    }

    /// <summary>This window, but the other where the mask is set.</summary>
    [MethodImpl(Inline)]
    public Window Unless(Floats mask, in Window other) => new(
        Where(mask, other.X, X),
        Where(mask, other.Y, Y),
        Where(mask, other.HalfX, HalfX),
        Where(mask, other.HalfY, HalfY));

    [MethodImpl(Inline)]
    public Floats Holds(in Spots at) => Less(Abs(at.X - X), HalfX) & Less(Abs(at.Y - Y), HalfY);
}
