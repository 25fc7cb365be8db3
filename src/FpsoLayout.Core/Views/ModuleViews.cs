using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Views;

/// <summary>The deck plans and the two elevations of a module that holds equipment, in its own frame.</summary>
public sealed class ModuleViews
{
    private const double Far = 1e7, Sliver = 1e-6;

    private readonly PlacedModule module;
    private readonly Box outline;
    private readonly double walkway;
    private readonly List<PipeLine> own, others;
    private readonly IReadOnlyList<Floor> floors;

    /// <param name="own">The lines that end in the module.</param>
    /// <param name="others">Lines that may pass over it, and are shown only where they do.</param>
    internal ModuleViews(PlacedModule module, Clearance clearance, List<PipeLine> own, List<PipeLine> others)
    {
        (this.module, walkway, this.own, this.others) = (module, clearance.Edge, own, others);
        outline = module.Footprint.Moved(default(Point3) - module.Origin);
        floors = Floor.Of(module, clearance);
    }

    /// <param name="overhang">How far beyond the module its pipes and the rack are shown.</param>
    public IReadOnlyList<View> DeckPlans(double overhang) =>
        [.. floors.Select(floor => DeckPlan(floor.Deck, overhang))];

    /// <inheritdoc cref="DeckPlans"/>
    public IReadOnlyList<View> Elevations(double overhang) =>
    [
        Elevation("Elevation looking to port", Look.ToPort, overhang),
        Elevation("Elevation looking forward", Look.Forward, overhang),
    ];

    private static Box Spanning(Box box, double bottom, double top) =>
        new(box.Min with { Z = bottom }, box.Max with { Z = top });

    /// <summary>Everything from one floor to the next. A pipe that lies on a floor belongs to the deck above.</summary>
    private View DeckPlan(int deck, double overhang)
    {
        double floor = deck == 0 ? -Far : floors[deck].Level - Sliver;
        double ceiling = deck == floors.Count - 1 ? Far : floors[deck + 1].Level - Sliver;
        bool Reaches(Box box) => box.Max.Z > floor + (2 * Sliver) && box.Min.Z < ceiling;

        List<PlacedItem> items = [.. module.Items.Where(item => item.Position.Deck == deck || Reaches(item.Box))];
        return new View($"Deck {deck}", Look.Down, outline)
        {
            Deck = deck,
            Shapes =
            [
                new ViewShape(ShapeKind.Floor, outline, ""),
                new ViewShape(ShapeKind.Rack, RackStrip(overhang), "RACK SIDE"),
                .. Walkway(),
                .. from zone in module.Zones
                   where zone.Deck == deck
                   select new ViewShape(ShapeKind.Zone, zone.Box, zone.Rule.Name ?? Words.Of(zone.Rule.Use)),
                .. from space in module.ServiceSpaces
                   where Reaches(space.Box)
                   let name = space.Rule.Name ?? "service space"
                   select new ViewShape(ShapeKind.ServiceSpace, space.Box, name) { Item = space.Owner },
                .. from item in items
                   let kind = item.Position.Deck < deck ? ShapeKind.ItemFromBelow : ShapeKind.Item
                   select new ViewShape(kind, item.Box, item.Id) { Item = item },
                .. Nozzles(items, Look.Down).Where(nozzle => nozzle.Box.Min.Z >= floor && nozzle.Box.Min.Z < ceiling),
                .. deck == 0 ? ViewShape.Of(Weight.Of(module)) : [],
            ],
            Pipes = Pipes(Look.Down, floor, ceiling, overhang),
        };
    }

    private View Elevation(string title, Look look, double overhang)
    {
        double top = Pipes(look, -Far, Far, overhang: 0)
            .SelectMany(pipe => pipe.Corners, (pipe, corner) => corner.Y + pipe.Radius)
            .Concat(module.Items.Select(item => item.Box.Max.Z))
            .Max();
        Box strip = View.Project(look, Spanning(RackStrip(overhang), 0, top));
        var rack = new ViewShape(ShapeKind.Rack, strip, "RACK SIDE");
        return new View(title, look, View.Project(look, Spanning(outline, 0, top)))
        {
            Shapes =
            [
                .. from floor in floors
                   select new ViewShape(ShapeKind.Floor, View.Project(look, floor.Outline), $"Deck {floor.Deck}"),
                .. look == Look.Forward ? [rack] : Array.Empty<ViewShape>(),
                .. from item in module.Items
                   select new ViewShape(ShapeKind.Item, View.Project(look, item.Box), item.Id) { Item = item },
                .. Nozzles(module.Items, look),
            ],
            Pipes = Pipes(look, -overhang - Sliver, Far, overhang),
        };
    }

    private IEnumerable<ViewShape> Walkway() =>
        walkway > 0 ? [new ViewShape(ShapeKind.Walkway, Spanning(outline.Grown(-walkway), 0, 0), "")] : [];

    private Box RackStrip(double depth) => module.RackEdge > 0
        ? new Box(outline.Min with { Y = outline.Max.Y }, outline.Max with { Y = outline.Max.Y + depth })
        : new Box(outline.Min with { Y = -depth }, outline.Max with { Y = 0 });

    private static IEnumerable<ViewShape> Nozzles(IEnumerable<PlacedItem> items, Look look) =>
        from item in items
        from nozzle in item.Item.Nozzles
        let at = View.Project(look, item.PipeEnd(nozzle.Id))
        select new ViewShape(ShapeKind.Nozzle, new Box(at, at), nozzle.Id) { Item = item };

    private List<ViewPipe> Pipes(Look look, double bottom, double top, double overhang)
    {
        IEnumerable<ViewPipe> Within(double margin, List<PipeLine> lines)
        {
            Box window = Spanning(outline.Grown(margin), bottom, top);
            return lines.SelectMany(line => ViewPipe.Of(line, module.Origin, window, look));
        }

        return [.. Within(overhang + Sliver, own), .. Within(-Sliver, others)];
    }
}
