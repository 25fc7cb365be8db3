using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Rules;

/// <summary>The item's length runs along the ship, as separators need against roll.</summary>
public sealed record ForeAftRule : Rule
{
    public override string Type => "foreAft";

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        from item in PlacedItems(plant)
        let isAthwart = item.Position.Orientation.IsAthwart
        select Either(!isAthwart, $"{item.Id} lies {(isAthwart ? "athwartships" : "fore and aft")}", item.Id);
}

/// <summary>The item's deck is no higher than the other's, for pump suction.</summary>
public sealed record NotAboveRule : Rule
{
    public override string Type => "notAbove";

    public override bool NeedsOneModule => true;

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        InOneModule(plant, (item, other) =>
        {
            (int deck, int otherDeck) = (item.Position.Deck, other.Position.Deck);
            string detail = $"{item.Id} is on deck {deck} and {other.Id} on deck {otherDeck}";
            return ByMargin(otherDeck - deck, 0, detail, item.Id, other.Id);
        });
}

/// <summary>The item stands on a deck from <paramref name="Min"/> to <paramref name="Max"/>, both included.</summary>
public sealed record DeckRule(int? Min, int? Max) : Rule
{
    public override string Type => "deck";

    internal static DeckRule Read(RuleFields fields)
    {
        var rule = new DeckRule(fields.Optional.Deck("min"), fields.Optional.Deck("max"));
        fields.Need((rule.Min ?? rule.Max) is not null, "the rule gives no deck", "Add \"min\", \"max\" or both.");
        fields.Need(!(rule.Min > rule.Max), "\"min\" is above \"max\"", "Swap them.");
        return rule;
    }

    internal override void WriteFields(DraftRecord record) => record.Set("min", Min).Set("max", Max);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        from item in PlacedItems(plant)
        let deck = item.Position.Deck
        let spareBelow = deck - (Min ?? deck - 1)
        let spareAbove = (Max ?? deck + 1) - deck
        select ByMargin(Math.Min(spareBelow, spareAbove), 0, $"{item.Id} is on deck {deck}", item.Id);
}

/// <summary>Nothing in the item's module stands on a higher deck, as expansion vessels need.</summary>
public sealed record TopmostRule : Rule
{
    public override string Type => "topmost";

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        from item in PlacedItems(plant)
        let others = plant.FindModule(item.Module.Id)!.Items.Where(other => other.Id != item.Id)
        let highest = others.MaxBy(other => other.Position.Deck)
        select highest is null
            ? Either(true, $"{item.Id} is alone in {item.Module.Id}", item.Id)
            : ByMargin(item.Position.Deck - highest.Position.Deck, 0,
                $"{item.Id} is on deck {item.Position.Deck} and {highest.Id} on deck {highest.Position.Deck}",
                item.Id, highest.Id);
}

/// <summary>
/// The item's nozzle is at least <paramref name="Distance"/> above the other's: gravity flow or suction head.
/// An end without a nozzle is the box's centre.
/// </summary>
public sealed record MinDropRule(double Distance, string? FromNozzle, string? ToNozzle) : Rule
{
    public override string Type => "minDrop";

    public override bool NeedsOneModule => true;

    internal static MinDropRule Read(RuleFields fields) =>
        new(
            fields.Required.Distance("distance") ?? 0,
            fields.Nozzle("fromNozzle", fields.Items),
            fields.Nozzle("toNozzle", fields.Others));

    internal override void WriteFields(DraftRecord record) =>
        record.Set("fromNozzle", FromNozzle).Set("toNozzle", ToNozzle).Set("distance", Distance);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        InOneModule(plant, (item, other) =>
        {
            double drop = item.PipeEnd(FromNozzle).Z - other.PipeEnd(ToNozzle).Z;
            string detail = $"the drop from {item.Id} to {other.Id} is {Figures.Metres(drop)}, "
                + $"and needs {Figures.Metres(Distance)}";
            return ByMargin(drop - Distance, tolerance, detail, item.Id, other.Id);
        });
}
