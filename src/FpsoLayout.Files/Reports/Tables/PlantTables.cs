using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The tables that say what is where.</summary>
internal static class PlantTables
{
    public static Table Modules(JudgedLayout layout)
    {
        // On a hull it is the hull's area that is paid for, so a module's own is not listed.
        IReadOnlyDictionary<string, LayoutCost> costs = layout.Verdict.ModuleCosts;
        List<ShownPart> parts = [.. ShownPart.Among(costs.Values).Where(part => part.Of(new LayoutCost(1, 0, 0)) == 0)];
        static string? Offered(IReadOnlyList<double> sizes) =>
            sizes.Count == 0 ? null : string.Join(", ", sizes.Select(Figures.Plain));

        Row Of(PlacedModule module)
        {
            ModulePlacement placed = module.Placement;
            LayoutCost? cost = costs.GetValueOrDefault(module.Id);
            return new Row(
                layout.KeyOf(module.Id),
                [
                    module.Id, module.Module.Name, placed.Side is { } side ? Words.Of(side) : null, placed.X,
                    placed.Length, placed.Width, cost is null ? null : module.DeckCount,
                    .. parts.Select(part => cost is null ? null : (double?)part.Of(cost)),
                    Offered(module.Module.Lengths), Offered(module.Module.Widths),
                ]);
        }

        return new Table(
            "Modules",
            [
                new("Module"), new("Name"), new("Side"), Column.Measure("Centre x (m)"), Column.Measure("Length (m)"),
                Column.Measure("Width (m)"), Column.Whole("Decks"),
                .. parts.Select(part => Column.Cost($"Cost of {part.Label.ToLowerInvariant()}")),
                new("Lengths offered (m)"), new("Widths offered (m)"),
            ],
            [.. layout.Plant.Modules.Select(Of)])
        {
            Note = costs.Count > 0 ? "A module's pipes are those between its items, and from them to the rack." : null,
        };
    }

    public static Table Equipment(JudgedLayout layout)
    {
        Row Of(Item item)
        {
            PlacedItem? placed = layout.Plant.FindItem(item.Id);
            ItemPosition? at = placed?.Position;
            return new Row(
                layout.KeyOf(item.Id), item.Id, item.Name, layout.Plant.ModuleOf(item.Id), at?.Deck, at?.X, at?.Y,
                placed?.Base.Z, at?.Orientation.Rotation, at?.Orientation.Mirrored == true ? "yes" : null, item.Length,
                item.Width, item.Height, item.Weight,
                placed is null ? null : item.Weight * layout.Project.Costs.SupportPerTonne(placed.Base.Z));
        }

        return new Table(
            "Equipment",
            [
                new("Tag"), new("Name"), new("Module"), Column.Whole("Deck"), Column.Measure("x (m)"),
                Column.Measure("y (m)"), Column.Measure("z (m)"), Column.Whole("Turn (°)"), new("Mirrored"),
                Column.Measure("Length (m)"), Column.Measure("Width (m)"), Column.Measure("Height (m)"),
                Column.Measure("Weight (t)"), Column.Cost("Support cost"),
            ],
            [.. layout.Project.Equipment.Select(Of)])
        {
            Note = layout.Layout.IsPartitionOnly
                ? null
                : "Positions are of the centre of the base, from the module's aft starboard corner on deck 0.",
        };
    }

    public static Table Weights(JudgedLayout layout)
    {
        var held = layout.Project.Equipment.ToLookup(item => layout.Plant.ModuleOf(item.Id));
        double EquipmentIn(Module module) => held[module.Id].Sum(item => item.Weight);
        Row Of(Module module)
        {
            PlacedModule? placed = layout.Plant.FindModule(module.Id);
            Point3? centre = placed is null ? null : Weight.Of(placed).CentreOfGravity;
            double tonnes = EquipmentIn(module);
            return new Row(
                layout.KeyOf(module.Id), module.Id, held[module.Id].Count(), tonnes + module.Weight, module.MaxWeight,
                CostTables.Share(tonnes, module.MaxWeight), centre?.X, centre?.Y, centre?.Z,
                centre?.X - (placed?.Placement.Length / 2), centre?.Y - (placed?.Placement.Width / 2));
        }

        static bool IsGivenWeight(Module module) => module is { IsLaidOut: false, Weight: > 0 };
        List<Module> weighed =
            [.. layout.Project.Modules.Where(module => held.Contains(module.Id) || IsGivenWeight(module))];
        List<Row> rows = weighed.ConvertAll(Of);
        if (rows.Count > 1 || (rows.Count == 1 && layout.Plant.IsOnHull))
        {
            Point3? centre = layout.Plant.IsOnHull ? Weight.Of(layout.Plant).CentreOfGravity : null;
            double tonnes = weighed.Sum(module => EquipmentIn(module) + module.Weight);
            int items = layout.Project.Equipment.Count;
            rows.Add(new Row("", "Topsides", items, tonnes, null, null, centre?.X, centre?.Y, centre?.Z, null, null)
            {
                Tone = Tone.Total,
            });
        }

        return new Table(
            "Weights",
            [
                new("Module"), Column.Whole("Items"), Column.Measure("Weight (t)"), Column.Measure("Limit (t)"),
                Column.Percent("Of limit"), Column.Measure("CoG x (m)"), Column.Measure("CoG y (m)"),
                Column.Measure("CoG z (m)"), Column.Measure("Off centre x (m)"), Column.Measure("Off centre y (m)"),
            ],
            rows)
        {
            Note = "Equipment, and any weight that a module is given; the limit is on equipment alone. "
                + "A module's centre of gravity (CoG) is in its own frame, and that of the topsides in the hull's.",
        };
    }
}
