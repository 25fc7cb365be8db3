using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>A <see cref="Spot"/> in metres.</summary>
internal record struct SoftSpot(float X, float Y, int Deck, int Pose)
{
    public static SoftSpot Of(Spot spot) =>
        new((float)Grid.Metres(spot.X), (float)Grid.Metres(spot.Y), spot.Deck, spot.Pose);

    public readonly Spot ToSpot() => new(Grid.Of(X), Grid.Of(Y), Deck, Pose);
}

/// <summary>An item's spot in each of the <see cref="Lanes"/>.</summary>
internal struct Spots(Floats x, Floats y, Floats deck, Ints pose)
{
    public Floats X = x, Y = y, Deck = deck;
    public Ints Pose = pose;

    /// <summary>The mask of the lanes in which the item lies athwart.</summary>
    public readonly Floats IsTurned
    {
        [MethodImpl(Inline)]
        get => Bit(Pose, 2);
    }

    public SoftSpot this[int lane]
    {
        [MethodImpl(Inline)]
        get => new(At(ref X, lane), At(ref Y, lane), (int)At(ref Deck, lane), At(ref Pose, lane));
        [MethodImpl(Inline)]
        set => (At(ref X, lane), At(ref Y, lane), At(ref Deck, lane), At(ref Pose, lane)) =
            (value.X, value.Y, value.Deck, value.Pose);
    }

    /// <summary>What these lanes have.</summary>
    [MethodImpl(Inline)]
    public readonly Spots From(Ints lanes) =>
        new(Pick(X, lanes), Pick(Y, lanes), Pick(Deck, lanes), Vector256.ShuffleNative(Pose, lanes));

    /// <summary>These spots, but the others where the mask is set.</summary>
    [MethodImpl(Inline)]
    public readonly Spots Unless(Floats mask, in Spots others) => new(
        Where(mask, others.X, X),
        Where(mask, others.Y, Y),
        Where(mask, others.Deck, Deck),
        Where(mask, others.Pose.AsSingle(), Pose.AsSingle()).AsInt32());
}
