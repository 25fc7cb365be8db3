using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Rules;

/// <summary>
/// Safety spacing: two items' boxes are <paramref name="Distance"/> apart in x, in y or in z, and a module's footprint
/// in x or in y. Things in different modules are measured on the hull, and not at all without one.
/// </summary>
public sealed record MinDistanceRule(double Distance) : Rule
{
    public override string Type => "minDistance";

    internal static MinDistanceRule Read(RuleFields fields)
    {
        string[] named = [.. fields.Items, .. fields.Others];
        fields.Need(named.All(fields.IsModule) || !named.Any(fields.IsModule), "the rule mixes items and modules",
            "Space items from items, or modules from modules.");
        return new MinDistanceRule(fields.Required.Size("distance") ?? 0);
    }

    internal override void WriteFields(DraftRecord record) => record.Set("distance", Distance);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        from pair in Pairs()
        where plant.IsOnHull || plant.ModuleOf(pair.Item) == plant.ModuleOf(pair.Other)
        let box = Extent(plant, pair.Item)
        let other = Extent(plant, pair.Other)
        where box is not null && other is not null
        let gap = box.Value.GapTo(other.Value)
        select ByMargin(
            gap - Distance,
            tolerance,
            $"{pair.Item} is {Figures.Metres(Math.Max(0, gap))} from {pair.Other}, "
            + $"and needs {Figures.Metres(Distance)}",
            pair.Item, pair.Other);

    private static Box? Extent(PlacedPlant plant, string id) => plant.FindItem(id) is { } item
        ? item.Box.Moved(plant.FindModule(item.Module.Id)!.Origin)
        : plant.FindModule(id)?.Footprint;
}
