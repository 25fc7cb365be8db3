using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Rules;

/// <summary>
/// A box that turns with its item, such as a tube bundle's pull. It stays inside the module's edges and may touch
/// other equipment and stairs but not overlap them. It may overlap its own package, other service spaces, escape
/// ways and laydown.
/// </summary>
/// <param name="Space">In the item's own axes.</param>
public sealed record ServiceSpaceRule(Box Space) : Rule
{
    public override string Type => "serviceSpace";

    public string? Name { get; init; }

    /// <summary>Whether it goes on, away from its item, to the module's edge: an engine's way out.</summary>
    public bool ToEdge { get; init; }

    /// <summary>The way in which it goes on: a unit step along the item's own x or y.</summary>
    public Point3 WayOut(Item item)
    {
        Point3 centre = Space.Centre;
        static double Sign(double offset) => offset < -Tolerances.Rounding ? -1 : 1;

        return (Math.Abs(centre.X) / item.Length) + Tolerances.Rounding >= Math.Abs(centre.Y) / item.Width
            ? new Point3(Sign(centre.X), 0, 0)
            : new Point3(0, Sign(centre.Y), 0);
    }

    /// <summary>Where it lies in its item's module.</summary>
    internal Box In(ModulePlacement module, PlacedItem item)
    {
        Box box = item.Place(Space);
        return (ToEdge ? item.Position.Orientation.Apply(WayOut(item.Item)) : default) switch
        {
            { X: > 0 } => box with { Max = box.Max with { X = Math.Max(box.Max.X, module.Length) } },
            { Y: > 0 } => box with { Max = box.Max with { Y = Math.Max(box.Max.Y, module.Width) } },
            { X: < 0 } => box with { Min = box.Min with { X = Math.Min(box.Min.X, 0) } },
            { Y: < 0 } => box with { Min = box.Min with { Y = Math.Min(box.Min.Y, 0) } },
            _ => box,
        };
    }

    internal static ServiceSpaceRule Read(RuleFields fields)
    {
        var baseCentre = new Point3(
            fields.Optional.Offset("x") ?? 0, fields.Optional.Offset("y") ?? 0, fields.Optional.Offset("z") ?? 0);
        double length = fields.Required.Size("length") ?? 0;
        double width = fields.Required.Size("width") ?? 0;
        double height = fields.Required.Size("height") ?? 0;
        var space = new Box(new Point3(-length / 2, -width / 2, 0), new Point3(length / 2, width / 2, height));
        return new ServiceSpaceRule(space.Moved(baseCentre))
        {
            Name = fields.Optional.Text("name"),
            ToEdge = fields.Optional.Flag("toEdge") ?? false,
        };
    }

    internal override void WriteFields(DraftRecord record)
    {
        // The box was made by adding halves; rounding gives back the figures that were typed.
        static double Typed(double value) => Math.Round(value, 9);

        record.Set("name", Name).Set("x", Typed(Space.Centre.X)).Set("y", Typed(Space.Centre.Y)).Set("z", Space.Min.Z)
            .Set("length", Typed(Space.Size.X)).Set("width", Typed(Space.Size.Y)).Set("height", Typed(Space.Size.Z))
            .Set("toEdge", ToEdge ? true : null);
    }

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        foreach (PlacedItem item in PlacedItems(plant))
        {
            PlacedModule module = plant.FindModule(item.Module.Id)!;
            Box space = In(module.Placement, item);
            IEnumerable<Box> stairs = module.Zones.Where(zone => zone.Rule.Use == ZoneUse.Stairs)
                .Select(zone => zone.Box).Concat(module.StairTowers);
            (double gap, string nearest, string what) = module.Items.Where(other => other.Assembly != item.Assembly)
                .Select(other => (space.GapTo(other.BoxWithSky), other.Id, other.Id))
                .Concat(stairs.Select(tower => (space.GapTo(tower), module.Id, $"the stairs of {module.Id}")))
                .Append((ModuleCheck.MarginInside(module, item.Place(Space)), module.Id, $"the edge of {module.Id}"))
                .MinBy(obstacle => obstacle.Item1);
            string verb = gap < -tolerance ? "overlaps" : "clears";
            yield return ByMargin(
                gap,
                tolerance,
                $"the {Name ?? "service space"} of {item.Id} {verb} {what} by {Figures.Metres(Math.Abs(gap))}",
                item.Id, nearest);
        }
    }
}
