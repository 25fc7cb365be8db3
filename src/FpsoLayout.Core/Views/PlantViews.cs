using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Views;

/// <summary>The views of a plant. Those of the hull have only the pipes that leave a module.</summary>
public sealed class PlantViews
{
    private static readonly Box Everywhere = default(Box).Grown(1e7);

    private readonly PlacedPlant plant;
    private readonly List<(PipeLine Line, Box Extent)> extents;
    private readonly ILookup<string, PipeLine> linesByModule;
    private readonly Ship? ship;

    public PlantViews(PlacedPlant plant)
    {
        (this.plant, ship) = (plant, Ship.Of(plant));

        // Off a hull the modules' places mean nothing, so neither would a line between them.
        Lines = [.. PipeLine.Of(plant).Where(line => plant.IsOnHull || !plant.CrossesModules(line.Pipe))];
        extents = [.. Lines.Select(line => (line, Flat.Extent(line.Corners)))];
        linesByModule = PipeLine.ByModule(plant, Lines);
    }

    /// <summary>The lines that can be shown.</summary>
    public IReadOnlyList<PipeLine> Lines { get; }

    /// <summary>Those with an end in the module.</summary>
    public IEnumerable<PipeLine> LinesOf(PlacedModule module) => linesByModule[module.Id];

    /// <param name="module">One that holds equipment.</param>
    public ModuleViews Of(PlacedModule module)
    {
        Box footprint = module.Footprint;
        List<PipeLine> own = [.. LinesOf(module)];
        List<PipeLine> near = [.. from line in extents where Flat.Overlap(line.Extent, footprint) select line.Line];
        return new ModuleViews(module, plant.Project, ship, own, [.. near.Except(own)]);
    }

    public View HullPlan()
    {
        Box rack = plant.Rack ?? throw new InvalidOperationException("The plant is not on a hull.");
        Box extent = plant.Modules.Aggregate(rack, (all, module) => all.Union(module.Footprint));
        var view = new View("Hull plan", Look.Down, extent)
        {
            IsOfHull = true,
            Shapes =
            [
                new ViewShape(ShapeKind.Rack, rack, "PIPE RACK"),
                .. plant.Modules.Select(module => new ViewShape(ShapeKind.Module, module.Footprint, module.Id)),
                .. Items(Look.Down),
                .. StairTowers(Look.Down),
                .. ViewShape.Of(Weight.Of(plant)),
            ],
            Lines =
            [
                .. plant.Modules.SelectMany(
                    module => FloorsOf(module).Take(1).SelectMany(floor => floor.EdgeOfEscapeWay(module.Origin))),
            ],
            Pipes = LeavingPipes(Look.Down),
        };
        return ship is null ? view : ShipViews.InPlan(view, ship);
    }

    public View HullElevation()
    {
        List<ViewShape> shapes =
        [
            .. from module in plant.Modules
               from floor in FloorsOf(module).Select(floor => floor.Outline.Moved(module.Origin))
                   .DefaultIfEmpty(module.Footprint)
               select new ViewShape(ShapeKind.Floor, View.Project(Look.ToPort, floor), ""),
            .. from block in plant.Modules.Select(Floor.BlockOf).OfType<Box>()
               select new ViewShape(ShapeKind.Structure, View.Project(Look.ToPort, block), ""),
            .. Items(Look.ToPort),
            .. StairTowers(Look.ToPort),
        ];
        List<ViewPipe> pipes = LeavingPipes(Look.ToPort);
        Box extent = shapes.Select(shape => shape.Box).Concat(pipes.SelectMany(pipe => pipe.Legs))
            .Aggregate(default(Box), (all, next) => all.Union(next));
        var view = new View("Elevation looking to port", Look.ToPort, extent)
        {
            IsOfHull = true,
            Shapes = shapes,
            Lines =
            [
                .. from module in plant.Modules
                   from stairs in Stairway.Of(module, plant.Project)
                   from line in stairs.SeenFrom(Look.ToPort, module.Origin)
                   select line,
            ],
            Pipes = pipes,
        };
        return ship is null ? view : ShipViews.InElevation(view, ship, plant.Modules);
    }

    private IReadOnlyList<Floor> FloorsOf(PlacedModule module) => Floor.Of(module, plant.Project);

    private IEnumerable<ViewShape> StairTowers(Look look) =>
        from module in plant.Modules
        from stairs in Stairway.Of(module, plant.Project)
        select new ViewShape(ShapeKind.Stairs, View.Project(look, stairs.Tower.Moved(module.Origin)), "");

    private IEnumerable<ViewShape> Items(Look look) =>
        from module in plant.Modules
        from item in module.Items
        let box = View.Project(look, item.Box.Moved(module.Origin))
        select new ViewShape(ShapeKind.DistantItem, box, item.Id) { Item = item };

    private List<ViewPipe> LeavingPipes(Look look) =>
    [
        .. from line in Lines
           where line.IsHeader || plant.ModuleOf(line.Pipe.From) != plant.ModuleOf(line.Pipe.To)
           from pipe in ViewPipe.Of(line, origin: default, Everywhere, look)
           select pipe,
    ];
}
