namespace FpsoLayout.Optimization.Models;

/// <summary>
/// The upper item's deck, less the lower's, is at least <paramref name="Decks"/>. Items go by their index.
/// </summary>
internal readonly record struct DeckOrder(int Upper, int Lower, int Decks)
{
    /// <summary>The decks that make up a rise, which may fall short by the judge's tolerance.</summary>
    public static int DecksFor(double rise, Module module)
    {
        double decks = Math.Ceiling((rise - Tolerances.Length - Tolerances.Rounding) / module.DeckHeight);
        return (int)Math.Clamp(decks, -module.MaxDecks, module.MaxDecks);
    }

    /// <summary>What a stacking asks if all the model's items are in this module.</summary>
    public static IEnumerable<DeckOrder> Of(Stacking stacking, ProjectModel model, Module module)
    {
        int upper = model.Indices[stacking.Upper], decks = DecksFor(stacking.Rise, module);
        IEnumerable<int> lower = stacking.Lower is { } id
            ? [model.Indices[id]]
            : Enumerable.Range(0, model.Indices.Count).Where(item => item != upper);
        return lower.Select(item => new DeckOrder(upper, item, decks));
    }
}
