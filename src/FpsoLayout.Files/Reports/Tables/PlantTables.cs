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
        Row Of(PlacedModule module)
        {
            ModulePlacement placed = module.Placement;
            LayoutCost? cost = layout.Verdict.ModuleCosts.GetValueOrDefault(module.Id);
            return new Row(
                layout.KeyOf(module.Id), module.Id, module.Module.Name, placed.Side is { } side ? Words.Of(side) : null, placed.X,
                placed.Length, placed.Width, cost is null ? null : module.DeckCount, cost?.Support, cost?.Pipe);
        }

        return new Table(
            "Modules",
            [
                new("Module"), new("Name"), new("Side"), Column.Measure("Centre x (m)"), Column.Measure("Length (m)"), Column.Measure("Width (m)"),
                Column.Whole("Decks"), Column.Cost("Support cost"), Column.Cost("Inner pipe cost"),
            ],
            [.. layout.Plant.Modules.Select(Of)]);
    }

    public static Table Equipment(JudgedLayout layout)
    {
        Row Of(Item item)
        {
            PlacedItem? placed = layout.Plant.FindItem(item.Id);
            ItemPosition? at = placed?.Position;
            return new Row(
                layout.KeyOf(item.Id), item.Id, item.Name, layout.Plant.ModuleOf(item.Id), at?.Deck, at?.X, at?.Y, placed?.Base.Z,
                at?.Orientation.Rotation, at?.Orientation.Mirrored == true ? "yes" : null, item.Length, item.Width, item.Height, item.Weight,
                placed is null ? null : item.Weight * layout.Project.Costs.SupportPerTonne(placed.Base.Z));
        }

        return new Table(
            "Equipment",
            [
                new("Tag"), new("Name"), new("Module"), Column.Whole("Deck"), Column.Measure("x (m)"), Column.Measure("y (m)"), Column.Measure("z (m)"),
                Column.Whole("Turn (°)"), new("Mirrored"), Column.Measure("Length (m)"), Column.Measure("Width (m)"), Column.Measure("Height (m)"),
                Column.Measure("Weight (t)"), Column.Cost("Support cost"),
            ],
            [.. layout.Project.Equipment.Select(Of)])
        {
            Note = layout.Layout.IsPartitionOnly ? null : "Positions are of the centre of the base, from the module's aft starboard corner on deck 0.",
        };
    }

    public static Table Pipes(JudgedLayout layout)
    {
        static string End(string id, string? nozzle) => nozzle is null ? id : $"{id} · {nozzle}";

        Row Of(Pipe pipe)
        {
            PipeRun? run = layout.RunOf(pipe);
            double? estimate = layout.Layout.IsPartitionOnly ? null : layout.Plant.EstimatedLength(pipe);
            string from = layout.Plant.ModuleOf(pipe.From), to = layout.Plant.ModuleOf(pipe.To);
            string? modules = layout.Project.Modules.Count == 1 || (from, to) == (pipe.From, pipe.To) ? null : from == to ? from : $"{from} → {to}";
            return new Row(
                layout.KeyOf(pipe), pipe.Id, End(pipe.From, pipe.FromNozzle), End(pipe.To, pipe.ToNozzle), modules, pipe.CostPerMetre,
                layout.Project.Costs.PipeFactor * pipe.CostPerMetre * estimate, estimate, run?.RoutedLength, run?.Bends, run?.WhyUnrouted)
            {
                Tone = run?.WhyUnrouted is null ? Tone.Plain : Tone.Bad,
            };
        }

        List<Row> rows = [.. layout.Project.Pipes.Select(Of)];
        if (rows.Count > 1 && !layout.Layout.IsPartitionOnly)
        {
            rows.Add(new Row("", "Total", null, null, null, null, Sum(rows, 5), Sum(rows, 6), Sum(rows, 7), Sum(rows, 8), null) { Tone = Tone.Total });
        }

        return new Table(
            "Pipes",
            [
                new("Pipe"), new("From"), new("To"), new("Module"), Column.Measure("Cost per metre"), Column.Cost("Cost"),
                Column.Measure("Estimate (m)"), Column.Measure("Routed (m)"), Column.Whole("Bends"), new("Why not routed"),
            ],
            rows)
        {
            Note = layout.Layout.IsPartitionOnly ? null : "The cost is the estimate times the cost per metre and the pipe factor. "
                + "The estimate is the square distance between the nozzles. Between modules it is the distance between their centres "
                + "along the rack, and across it if the sides differ, so a route from nozzle to nozzle is usually longer.",
        };
    }

    public static Table Weights(JudgedLayout layout)
    {
        var held = layout.Project.Equipment.ToLookup(item => layout.Plant.ModuleOf(item.Id));
        Row Of(Module module)
        {
            PlacedModule? placed = layout.Plant.FindModule(module.Id);
            Point3? centre = placed is null ? null : Weight.Of(placed).CentreOfGravity;
            double tonnes = held[module.Id].Sum(item => item.Weight);
            return new Row(
                layout.KeyOf(module.Id), module.Id, held[module.Id].Count(), tonnes, module.MaxWeight,
                module.MaxWeight > 0 ? tonnes / module.MaxWeight : null, centre?.X, centre?.Y, centre?.Z,
                centre?.X - (placed?.Placement.Length / 2), centre?.Y - (placed?.Placement.Width / 2));
        }

        List<Row> rows = [.. layout.Project.Modules.Where(module => held.Contains(module.Id)).Select(Of)];
        if (rows.Count > 1 || (rows.Count == 1 && layout.Plant.IsOnHull))
        {
            Point3? centre = layout.Plant.IsOnHull ? Weight.Of(layout.Plant).CentreOfGravity : null;
            rows.Add(new Row("", "Topsides", Sum(rows, 1), Sum(rows, 2), null, null, centre?.X, centre?.Y, centre?.Z, null, null) { Tone = Tone.Total });
        }

        return new Table(
            "Weights",
            [
                new("Module"), Column.Whole("Items"), Column.Measure("Weight (t)"), Column.Measure("Limit (t)"), Column.Percent("Of limit"),
                Column.Measure("CoG x (m)"), Column.Measure("CoG y (m)"), Column.Measure("CoG z (m)"),
                Column.Measure("Off centre x (m)"), Column.Measure("Off centre y (m)"),
            ],
            rows)
        {
            Note = "Equipment only, without steel or pipe. "
                + "A module's centre of gravity (CoG) is in its own frame, and that of the topsides in the hull's.",
        };
    }

    private static double? Sum(List<Row> rows, int column) =>
        rows.Exists(row => row.Cells[column] is not null)
            ? rows.Sum(row => row.Cells[column] is int whole ? whole : row.Cells[column] as double?)
            : null;
}
