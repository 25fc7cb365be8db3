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
    private readonly IReadOnlyList<Stairway> stairways;
    private readonly Ship? ship;

    /// <param name="own">The lines that end in the module.</param>
    /// <param name="others">Lines that may pass over it, and are shown only where they do.</param>
    internal ModuleViews(PlacedModule module, Project project, Ship? ship, List<PipeLine> own, List<PipeLine> others)
    {
        (this.module, this.ship, this.own, this.others) = (module, ship, own, others);
        walkway = project.Clearance.Edge > (project.Access?.Width ?? 0) ? project.Clearance.Edge : 0;
        outline = module.Footprint.Moved(default(Point3) - module.Origin);
        floors = Floor.Of(module, project);
        stairways = Stairway.Of(module, project);
    }

    /// <param name="overhang">How far beyond the module its pipes and the rack are shown.</param>
    public IReadOnlyList<View> DeckPlans(double overhang) =>
        [.. floors.Select(floor => OnShip(DeckPlan(floor.Deck, overhang)))];

    /// <inheritdoc cref="DeckPlans"/>
    public IReadOnlyList<View> Elevations(double overhang) =>
    [
        OnShip(Elevation("Elevation looking to port", Look.ToPort, overhang)),
        OnShip(Elevation("Elevation looking forward", Look.Forward, overhang)),
    ];

    private static Box Spanning(Box box, double bottom, double top) =>
        new(box.Min with { Z = bottom }, box.Max with { Z = top });

    private View OnShip(View view) => ship is null ? view : ShipViews.Under(view, ship, module);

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
                .. floors[deck].EscapeWay.Select((strip, i) =>
                    new ViewShape(ShapeKind.EscapeWay, strip, "ESCAPE WAY") { IsLabelled = i < 2 }),
                .. stairways.Select(stairs => new ViewShape(ShapeKind.Stairs, stairs.Tower, "STAIRS")),
                .. from item in module.Items.Except(items)
                   where item.HasOpenSky && item.Position.Deck < deck
                   let hole = Spanning(item.Box, floor, floor)
                   select new ViewShape(ShapeKind.Opening, hole, $"OPEN OVER {item.Id}") { Item = item },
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
            Lines = [.. LinesOf(floors[deck])],
            Pipes = Pipes(Look.Down, floor, ceiling, overhang),
        };
    }

    private View Elevation(string title, Look look, double overhang)
    {
        double top = Pipes(look, -Far, Far, overhang: 0)
            .SelectMany(pipe => pipe.Corners, (pipe, corner) => corner.Y + pipe.Radius)
            .Concat(module.Items.Select(item => item.Box.Max.Z))
            .Concat(stairways.Select(stairs => stairs.Tower.Max.Z))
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
                .. stairways.Select(stairs => new ViewShape(ShapeKind.Stairs, View.Project(look, stairs.Tower), "")),
            ],
            Lines = [.. stairways.SelectMany(stairs => stairs.SeenFrom(look, origin: default))],
            Pipes = Pipes(look, -overhang - Sliver, Far, overhang),
        };
    }

    private IEnumerable<ViewLine> LinesOf(Floor floor) =>
    [
        .. floor.EdgeOfEscapeWay(origin: default),
        .. from opening in floor.Openings
           where !stairways.Any(stairs => Flat.Holds(stairs.Tower.Grown(Sliver), opening))
           select ViewLine.Ring(ShapeKind.Opening, Flat.Corners(opening)),
        .. stairways.SelectMany(stairs => stairs.InPlan(floor.Deck)),
    ];

    private IEnumerable<ViewShape> Walkway() =>
        walkway > 0 ? [new ViewShape(ShapeKind.Walkway, Spanning(outline.Grown(-walkway), 0, 0), "")] : [];

    private Box RackStrip(double depth) => module.RackEdge > 0
        ? new Box(outline.Min with { Y = outline.Max.Y }, outline.Max with { Y = outline.Max.Y + depth })
        : new Box(outline.Min with { Y = -depth }, outline.Max with { Y = 0 });

    private static IEnumerable<ViewShape> Nozzles(IEnumerable<PlacedItem> items, Look look) =>
        from item in items
        from nozzle in item.Nozzles
        let at = View.Project(look, nozzle.At)
        select new ViewShape(ShapeKind.Nozzle, new Box(at, at), nozzle.Label)
        {
            Item = item,
            IsAssumed = nozzle.IsAssumed,
        };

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
