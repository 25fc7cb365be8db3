namespace FpsoLayout.Core.Projects;

/// <summary>Either a given footprint, which has a <see cref="Length"/>, or decks to lay equipment out on.</summary>
public sealed record Module(string Id, double Width)
{
    public const int DefaultMaxDecks = 4;

    /// <summary>With <see cref="Widths"/>, the widest of them.</summary>
    public double Width { get => Widths is [.., var widest] ? widest : field; init; } = Width;

    public string? Name { get; init; }

    public double? Length { get; init; }

    /// <summary>The widths to choose from, ascending; empty if the width is given.</summary>
    public IReadOnlyList<double> Widths { get; init => field = Ascending(value); } = [];

    /// <summary>The lengths to choose from, ascending; empty if any length will do.</summary>
    public IReadOnlyList<double> Lengths { get; init => field = Ascending(value); } = [];

    /// <summary>Tonnes at the module's centre, besides any equipment that is laid out in it.</summary>
    public double Weight { get; init; }

    public double DeckHeight { get; init; }

    public double? MaxLength { get; init; }

    public int MaxDecks { get; init; } = DefaultMaxDecks;

    /// <summary>The most that its equipment may weigh, for the lift.</summary>
    public double? MaxWeight { get; init; }

    /// <summary>The most that it may weigh on the hook, with its steel. See <see cref="WeightFactors"/>.</summary>
    public double? MaxLiftWeight { get; init; }

    /// <summary>Of a given footprint; null draws it flat.</summary>
    public double? Height { get; init; }

    public bool IsLaidOut => Length is null;

    /// <summary>Every width that the module may have, ascending: at least one.</summary>
    public IReadOnlyList<double> WidthChoices => Widths.Count > 0 ? Widths : [Width];

    /// <summary>The z of an item's base when it stands on this deck.</summary>
    public double Elevation(Item item, int deck) => (deck * DeckHeight) + item.MinElevation;

    // All empty lists are one object, so modules without choices compare by value.
    private static double[] Ascending(IReadOnlyList<double> sizes) =>
        sizes.Count == 0 ? [] : [.. sizes.Distinct().Order()];
}
