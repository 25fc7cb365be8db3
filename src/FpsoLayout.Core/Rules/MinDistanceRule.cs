using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Rules;

/// <summary>
/// Safety spacing: the boxes of items and structures are <paramref name="Distance"/> apart in x, in y or in z, and a
/// module from anything in x or in y. Without a hull only the items of one module are measured.
/// </summary>
public sealed record MinDistanceRule(double Distance) : Rule
{
    public override string Type => "minDistance";

    internal static MinDistanceRule Read(RuleFields fields) => new(fields.Required.Size("distance") ?? 0);

    internal override void WriteFields(DraftRecord record) => record.Set("distance", Distance);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        from pair in Pairs()
        let isInPlan = (plant.FindModule(pair.Item) ?? plant.FindModule(pair.Other)) is not null
        where plant.IsOnHull || (!isInPlan && plant.ModuleOf(pair.Item) == plant.ModuleOf(pair.Other))
        let box = Extent(plant, pair.Item)
        let other = Extent(plant, pair.Other)
        where box is not null && other is not null
        let gap = isInPlan ? box.Value.GapInPlanTo(other.Value) : box.Value.GapTo(other.Value)
        select ByMargin(
            gap - Distance,
            tolerance,
            $"{pair.Item} is {Figures.Metres(Math.Max(0, gap))} from {pair.Other}, "
            + $"and needs {Figures.Metres(Distance)}",
            pair.Item, pair.Other);

    private static Box? Extent(PlacedPlant plant, string id) => plant.FindItem(id) is { } item
        ? item.Box.Moved(plant.FindModule(item.Module.Id)!.Origin)
        : plant.FindModule(id)?.Footprint ?? plant.FindStructure(id)?.Box;
}
