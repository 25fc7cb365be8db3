using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Rules;

/// <summary>
/// Parallel units, such as A and B pumps: all are in one module, on one deck, in one orientation, and their centres
/// share x or y.
/// </summary>
public sealed record AlikeRule : Rule
{
    public override string Type => "alike";

    public override bool NeedsOneModule => true;

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        if (Homes(plant) is { Count: > 1 } homes)
        {
            return [Split(homes)];
        }

        ItemPosition[] units = [.. PlacedItems(plant).Select(item => item.Position)];
        if (units.Length == 0)
        {
            return [];
        }

        double Spread(Func<ItemPosition, double> along) => units.Max(along) - units.Min(along);

        double outOfLine = Math.Min(Spread(unit => unit.X), Spread(unit => unit.Y));
        string? fault = units.Any(unit => unit.Deck != units[0].Deck) ? "are on different decks"
            : units.Any(unit => unit.Orientation != units[0].Orientation) ? "are not turned and mirrored alike"
            : outOfLine > tolerance ? $"are {Figures.Metres(outOfLine)} out of line"
            : null;
        string facts = fault ?? $"stand in line on deck {units[0].Deck}";
        return [Either(fault is null, $"{string.Join(", ", Items)} {facts}", Items)];
    }
}
