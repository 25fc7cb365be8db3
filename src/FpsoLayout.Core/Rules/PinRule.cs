using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Rules;

/// <summary>
/// Keeps whichever values it gives, as the layout file states them. A module has only a side and an x.
/// </summary>
public sealed record PinRule : Rule
{
    public override string Type => "pin";

    public double? X { get; init; }

    public double? Y { get; init; }

    public int? Deck { get; init; }

    public int? Rotation { get; init; }

    public bool? Mirrored { get; init; }

    public Side? Side { get; init; }

    /// <summary>The x of a module's aft end, which holds its kept items still as it grows. No file gives it.</summary>
    public double? Aft { get; init; }

    internal static PinRule Read(RuleFields fields)
    {
        FieldReader given = fields.Optional;
        var pin = new PinRule
        {
            X = given.Distance("x"),
            Y = given.Distance("y"),
            Deck = given.Deck("deck"),
            Rotation = given.Whole("rotation", 0, 270),
            Mirrored = given.Flag("mirrored"),
            Side = given.Choice<Side>("side"),
        };
        bool forItems =
            pin.Y is not null || pin.Deck is not null || pin.Rotation is not null || pin.Mirrored is not null;
        fields.Need(forItems || pin.X is not null || pin.Side is not null, "the pin keeps nothing",
            "Give an item's x, y, deck, rotation or mirrored, or a module's x or side.");
        fields.Need(
            pin.Rotation is null || pin.Rotation % 90 == 0, $"rotation is {pin.Rotation}", "Use 0, 90, 180 or 270.");
        fields.Need(
            !forItems || !fields.Items.Any(fields.IsModule),
            "a module has no y, deck, rotation or mirrored",
            "Pin only its x or side.");
        fields.Need(
            pin.Side is null || fields.Items.All(fields.IsModule),
            "an item has no side",
            "Pin the side of its module.");
        return pin;
    }

    internal override void WriteFields(DraftRecord record) => record
        .Set("x", X).Set("y", Y).Set("deck", Deck).Set("rotation", Rotation).Set("mirrored", Mirrored)
        .Set("side", Side is { } side ? Words.Of(side) : null);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        bool Near(double? pinned, double actual) => pinned is null || Math.Abs(pinned.Value - actual) <= tolerance;

        foreach (PlacedItem item in PlacedItems(plant))
        {
            (double x, double y, int deck, (int rotation, bool mirrored)) = item.Position;
            yield return Either(
                Near(X, x) && Near(Y, y)
                    && (Deck ?? deck) == deck && (Rotation ?? rotation) == rotation
                    && (Mirrored ?? mirrored) == mirrored,
                $"{item.Id} is at x {Figures.Plain(x)}, y {Figures.Plain(y)} on deck {deck}, "
                    + $"turned {rotation}{(mirrored ? ", mirrored" : "")}",
                item.Id);
        }

        foreach (PlacedModule module in ModulesOnHull(plant))
        {
            (double x, Side side) = (module.Footprint.Centre.X, module.Placement.Side!.Value);
            string detail = $"{module.Id} is at x {Figures.Plain(x)} to {Words.Of(side)}";
            bool isThere = Near(X, x) && Near(Aft, module.Footprint.Min.X) && (Side ?? side) == side;
            yield return Either(isThere, detail, module.Id);
        }
    }
}
