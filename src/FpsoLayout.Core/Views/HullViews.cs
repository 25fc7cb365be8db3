using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Views;

/// <summary>Views of a plant that is on a hull, with only the pipes that leave a module.</summary>
public static class HullViews
{
    private static readonly Box Everywhere = default(Box).Grown(1e7);

    public static View Plan(PlacedPlant plant, IEnumerable<PipeLine> lines)
    {
        Box rack = plant.Rack ?? throw new ArgumentException("The plant is not on a hull.", nameof(plant));
        return new View("Hull plan", Look.Down, plant.Modules.Aggregate(rack, (all, next) => all.Union(next.Footprint)))
        {
            Shapes =
            [
                new ViewShape(ShapeKind.Rack, rack, "PIPE RACK"),
                .. plant.Modules.Select(module => new ViewShape(ShapeKind.Module, module.Footprint, module.Id)),
                .. Items(plant, Look.Down),
                .. ViewShape.Of(Weight.Of(plant)),
            ],
            Pipes = Pipes(plant, lines, Look.Down),
        };
    }

    public static View Elevation(PlacedPlant plant, IEnumerable<PipeLine> lines)
    {
        List<ViewShape> shapes =
        [
            .. from module in plant.Modules
               from deck in Enumerable.Range(0, Math.Clamp(module.DeckCount, 1, module.Module.MaxDecks))
               let floor = module.Footprint.Moved(new Point3(0, 0, deck * module.Module.DeckHeight))
               select new ViewShape(ShapeKind.Floor, View.Project(Look.ToPort, floor), ""),
            .. Items(plant, Look.ToPort),
        ];
        List<ViewPipe> pipes = Pipes(plant, lines, Look.ToPort);
        Box extent = shapes.Select(shape => shape.Box).Concat(pipes.SelectMany(pipe => pipe.Legs))
            .Aggregate(default(Box), (all, next) => all.Union(next));
        return new View("Elevation looking to port", Look.ToPort, extent) { Shapes = shapes, Pipes = pipes };
    }

    /// <summary>Whether the line runs to another module or to the rack.</summary>
    public static bool Shows(PlacedPlant plant, PipeLine line) =>
        plant.ModuleOf(line.Pipe.From) != plant.ModuleOf(line.Pipe.To);

    private static IEnumerable<ViewShape> Items(PlacedPlant plant, Look look) =>
        from module in plant.Modules
        from item in module.Items
        let box = View.Project(look, item.Box.Moved(module.Origin))
        select new ViewShape(ShapeKind.DistantItem, box, item.Id) { Item = item };

    private static List<ViewPipe> Pipes(PlacedPlant plant, IEnumerable<PipeLine> lines, Look look) =>
        [.. lines.Where(line => Shows(plant, line)).SelectMany(line => ViewPipe.Of(line, default, Everywhere, look))];
}
