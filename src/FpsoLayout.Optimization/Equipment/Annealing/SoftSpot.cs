namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>A <see cref="Spot"/> in metres.</summary>
internal record struct SoftSpot(float X, float Y, int Deck, int Pose)
{
    public static SoftSpot Of(Spot spot) =>
        new((float)Grid.Metres(spot.X), (float)Grid.Metres(spot.Y), spot.Deck, spot.Pose);

    public readonly Spot ToSpot() => new(Grid.Of(X), Grid.Of(Y), Deck, Pose);
}
