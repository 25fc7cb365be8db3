using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Rules;

/// <summary>
/// A box that turns with its item, such as a tube bundle's pull. It stays inside the module's edges and may touch
/// other equipment but not overlap it. It may overlap its own item, other service spaces and reserved zones.
/// </summary>
/// <param name="Space">In the item's own axes.</param>
public sealed record ServiceSpaceRule(Box Space) : Rule
{
    public override string Type => "serviceSpace";

    public string? Name { get; init; }

    internal static ServiceSpaceRule Read(RuleFields fields)
    {
        var baseCentre = new Point3(
            fields.Optional.Offset("x") ?? 0, fields.Optional.Offset("y") ?? 0, fields.Optional.Offset("z") ?? 0);
        double length = fields.Required.Size("length") ?? 0;
        double width = fields.Required.Size("width") ?? 0;
        double height = fields.Required.Size("height") ?? 0;
        var space = new Box(new Point3(-length / 2, -width / 2, 0), new Point3(length / 2, width / 2, height));
        return new ServiceSpaceRule(space.Moved(baseCentre)) { Name = fields.Optional.Text("name") };
    }

    internal override void WriteFields(DraftRecord record)
    {
        // The box was made by adding halves; rounding gives back the figures that were typed.
        static double Typed(double value) => Math.Round(value, 9);

        record.Set("name", Name).Set("x", Typed(Space.Centre.X)).Set("y", Typed(Space.Centre.Y)).Set("z", Space.Min.Z)
            .Set("length", Typed(Space.Size.X)).Set("width", Typed(Space.Size.Y)).Set("height", Typed(Space.Size.Z));
    }

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        foreach (PlacedItem item in PlacedItems(plant))
        {
            PlacedModule module = plant.FindModule(item.Module.Id)!;
            Box space = item.Place(Space);
            (double gap, string nearest) = module.Items.Where(other => other.Id != item.Id)
                .Select(other => (space.GapTo(other.Box), other.Id))
                .Append((ModuleCheck.MarginInside(module, space), module.Id))
                .MinBy(pair => pair.Item1);
            string what = nearest == module.Id ? $"the edge of {nearest}" : nearest;
            string verb = gap < -tolerance ? "overlaps" : "clears";
            yield return ByMargin(
                gap,
                tolerance,
                $"the {Name ?? "service space"} of {item.Id} {verb} {what} by {Figures.Metres(Math.Abs(gap))}",
                item.Id, nearest);
        }
    }
}
