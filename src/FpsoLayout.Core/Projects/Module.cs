namespace FpsoLayout.Core.Projects;

/// <summary>Either a given footprint, which has a <see cref="Length"/>, or decks to lay equipment out on.</summary>
public sealed record Module(string Id, double Width)
{
    public const int DefaultMaxDecks = 4;

    public string? Name { get; init; }

    public double? Length { get; init; }

    public double DeckHeight { get; init; }

    public double? MaxLength { get; init; }

    public int MaxDecks { get; init; } = DefaultMaxDecks;

    /// <summary>The most that its equipment may weigh, for the lift.</summary>
    public double? MaxWeight { get; init; }

    public bool IsLaidOut => Length is null;

    /// <summary>The z of an item's base when it stands on this deck.</summary>
    public double Elevation(Item item, int deck) => (deck * DeckHeight) + item.MinElevation;
}
