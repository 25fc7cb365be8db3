using FpsoLayout.Core;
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
                    Offered(module.Module.Lengths), Offered(module.Module.Widths), layout.KeptMark(module.Id),
                ]);
        }

        return new Table(
            "Modules",
            [
                new("Module"), new("Name"), new("Side"), Column.Measure("Centre x (m)"), Column.Measure("Length (m)"),
                Column.Measure("Width (m)"), Column.Whole("Decks"),
                .. parts.Select(part => Column.Cost($"Cost of {part.Label.ToLowerInvariant()}")),
                new("Lengths offered (m)"), new("Widths offered (m)"), new("Kept"),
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
                placed is null ? null : item.Weight * layout.Project.Costs.SupportPerTonne(placed.Base.Z),
                item.DryWeight, item.Type is { } type ? Words.Of(type) : null, layout.KeptMark(item.Id));
        }

        return new Table(
            "Equipment",
            [
                new("Tag"), new("Name"), new("Module"), Column.Whole("Deck"), Column.Measure("x (m)"),
                Column.Measure("y (m)"), Column.Measure("z (m)"), Column.Whole("Turn (°)"), new("Mirrored"),
                Column.Measure("Length (m)"), Column.Measure("Width (m)"), Column.Measure("Height (m)"),
                Column.Measure("Weight (t)"), Column.Cost("Support cost"), Column.Measure("Dry (t)"), new("Type"),
                new("Kept"),
            ],
            [.. layout.Project.Equipment.Select(Of)])
        {
            Note = layout.Layout.IsPartitionOnly
                ? null
                : "Positions are of the centre of the base, from the module's aft starboard corner on deck 0.",
        };
    }
}
