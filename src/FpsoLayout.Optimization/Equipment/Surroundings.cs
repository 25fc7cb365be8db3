namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// One end of a pipe that leaves its module, and where the rest of the plant pulls it. Rates are weighted.
/// </summary>
/// <param name="Level">Per metre of its leg to the rack edge, and of its way along the hull.</param>
internal sealed record LeavingPipe(string Item, string? Nozzle, double Level)
{
    /// <summary>The far end's x in the module's frame; null if it is not known.</summary>
    public double? FarX { get; init; }

    /// <summary>The y that it is drawn to; null for the rack edge.</summary>
    public double? FarY { get; init; }

    /// <summary>Whether only its x counts, as at the end of a header.</summary>
    public bool HasNoLeg { get; init; }

    /// <summary>Heights that it is drawn to.</summary>
    public IReadOnlyList<HeightPull> Heights { get; init; } = [];
}

/// <summary>Charges for each metre that a pipe's end lies below or above a height.</summary>
internal readonly record struct HeightPull(double Z, double Below, double Above);

/// <summary>Something outside the module that an item keeps its distance from.</summary>
/// <param name="Box">In the module's frame.</param>
internal sealed record KeepOut(string Item, Box Box, double Metres);

/// <summary>
/// What the rest of the plant means to one module's layout. The default is a module that stands alone.
/// </summary>
internal sealed record Surroundings
{
    public static Surroundings None { get; } = new();

    public ObjectiveWeights Weights { get; init; } = new(1, 1, 1);

    /// <summary>The side that it lies on, which decides its rack edge.</summary>
    public Side Side { get; init; } = Side.Port;

    /// <summary>The hull, if its beam or its frames limit the module's size.</summary>
    public Hull? Hull { get; init => field = value is { Beam: null, FrameSpacing: null } ? null : value; }

    /// <summary>The share of its own footprint that it pays for.</summary>
    public double FootprintShare { get; init; } = 1;

    /// <summary>What a metre of its length costs besides its footprint and decks.</summary>
    public double PerMetre { get; init; }

    /// <summary>
    /// A further price on each metre beyond some length, as when its row then becomes the longer one.
    /// </summary>
    public (double From, double PerMetre) Surcharge { get; init; }

    /// <summary>A further cost of an item on a deck, which must be convex in the deck.</summary>
    public Func<Item, int, double>? OnDeck { get; init; }

    /// <summary>It does not bear on a length that comes from a list.</summary>
    public double LeastLength { get; init; }

    public double? MostLength { get; init; }

    public double MostWidth { get; init; } = double.PositiveInfinity;

    /// <summary>The only number of decks to try; null tries all.</summary>
    public int? Decks { get; init; }

    /// <summary>How far from the rack edge the equipment's centre of gravity may be, for the hull's balance.</summary>
    public (double Least, double Most)? GravityFromRack { get; init; }

    public double? RackElevation { get; init; }

    public IReadOnlyList<LeavingPipe> Pipes { get; init; } = [];

    public IReadOnlyList<KeepOut> KeepOuts { get; init; } = [];

    public double RackEdge(double width) => Side == Side.Starboard ? width : 0;
}
