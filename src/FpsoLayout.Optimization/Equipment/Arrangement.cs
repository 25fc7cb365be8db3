namespace FpsoLayout.Optimization.Equipment;

/// <summary>An item's centre on the <see cref="Grid"/>, its deck and its pose.</summary>
internal readonly record struct Spot(long X, long Y, int Deck, int Pose)
{
    public long this[int axis] => axis == 0 ? X : Y;

    public static Spot Of(ItemPosition position) =>
        new(Grid.Of(position.X), Grid.Of(position.Y), position.Deck, Poses.Of(position.Orientation));

    public ItemPosition ToPosition() => new(Grid.Metres(X), Grid.Metres(Y), Deck, Poses.OrientationOf(Pose));
}

/// <summary>A spot for each of a module's items. A rough one may have overlaps; a solution has none.</summary>
internal sealed record Arrangement(Spot[] Spots)
{
    /// <summary>The module's length. In a rough arrangement it only says where the forward stairs are.</summary>
    public long Length { get; init; }

    /// <summary>The module's width in a solution, in metres.</summary>
    public double Width { get; init; }

    /// <summary>The diagonal of the stairs in a solution, if it has any.</summary>
    public bool IsAftToPort { get; init; }

    public int DeckCount => Spots.Max(spot => spot.Deck) + 1;

    /// <summary>The node after the last item is the module's origin.</summary>
    public Spot At(int node) => node < Spots.Length ? Spots[node] : default;
}
