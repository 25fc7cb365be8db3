using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Equipment;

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

    /// <summary>What a rule on items that share a module asks of their decks; nothing for any other rule.</summary>
    public static IEnumerable<DeckOrder> Of(
        Rule rule, Module module, IReadOnlyList<Item> items, IReadOnlyDictionary<string, int> indices)
    {
        IEnumerable<(int A, int B)> pairs = rule.Pairs().Select(pair => (indices[pair.Item], indices[pair.Other]));
        double Height(int item, string? nozzle) => items[item].MinElevation + items[item].PipeEnd(nozzle).Z;
        DeckOrder Dropping(MinDropRule drop, int from, int to) =>
            new(from, to, DecksFor(drop.Distance + Height(to, drop.ToNozzle) - Height(from, drop.FromNozzle), module));

        return rule switch
        {
            NotAboveRule => pairs.Select(pair => new DeckOrder(pair.B, pair.A, 0)),
            MinDropRule drop => pairs.Select(pair => Dropping(drop, pair.A, pair.B)),
            AlikeRule => pairs.SelectMany(pair => new DeckOrder[] { new(pair.A, pair.B, 0), new(pair.B, pair.A, 0) }),
            _ => [],
        };
    }
}
