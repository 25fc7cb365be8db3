using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The shapes of the 3D view, all in the plant's frame, as scene.js reads them.</summary>
internal static class ModelShapes
{
    public static Markup Of(JudgedLayout layout)
    {
        IEnumerable<Shape> shapes =
        [
            .. Ship.Sketched(layout.Plant) is { } ship ? Of(layout, ship) : [],
            .. layout.Plant.Modules.SelectMany(module => Of(layout, module)),
            .. layout.Views.Lines.Select(line => Of(layout, line)),
        ];
        return PageData.Of("shapes", shapes.Select(shape =>
            new object?[] { shape.Style, shape.Key, shape.Modules, shape.Points, shape.Deck, shape.Diameter }));
    }

    private static IEnumerable<Shape> Of(JudgedLayout layout, Ship ship)
    {
        static Shape Block(string style, string key, Box box) => new(style, key, [], [box.Min, box.Max]);

        IEnumerable<Box> stools = layout.Plant.Modules.SelectMany(ship.StoolsUnder);
        return
        [
            new("hull", "", [], [.. ship.Waterline, .. ship.Outline]),
            .. ship.Frames.Select(frame => new Shape("frame", "", [], [frame.Starboard, frame.Port])),
            .. stools.Concat(ship.Seats.Select(seat => seat.Box)).Select(stool => Block("stool", "", stool)),
            Block("rack", "", layout.Plant.Rack!.Value),
            .. from structure in ship.Structures
               select Block(structure.Reach is null ? "structure" : "crane", layout.KeyOf(structure.Id), structure.Box),
            .. ship.Structures.SelectMany(crane => JibAndReach(crane, layout.KeyOf(crane.Id), ship.Body.Centre.X)),
        ];
    }

    /// <summary>The jib only shows that it is a crane. It is luffed up, and points towards midships.</summary>
    private static IEnumerable<Shape> JibAndReach(Structure crane, string key, double midships)
    {
        if (crane.Reach is not { } reach)
        {
            return [];
        }

        Point3 top = crane.Box.Centre with { Z = crane.Box.Max.Z }, mast = top + new Point3(0, 0, 0.12 * reach);
        Point3 tip = top + (new Point3(crane.X < midships ? 0.9 : -0.9, 0, 0.3) * reach);
        return
        [
            new("jib", key, [], [mast, top, tip]) { Diameter = Math.Min(crane.Length, crane.Width) / 4 },
            new("jib", "", [], [mast, tip]),
            new("reach", "", [], Closed(Ship.ReachOf(crane))),
        ];
    }

    private static IEnumerable<Shape> Of(JudgedLayout layout, PlacedModule module)
    {
        string home = layout.KeyOf(module.Id);
        Shape Block(string style, string key, Box box) =>
            new(style, key, [home], [box.Min + module.Origin, box.Max + module.Origin]);
        Shape Rim(Box box) => new("rim", "", [home], Closed(Flat.Corners(box.Moved(module.Origin))));

        IReadOnlyList<Floor> floors = Floor.Of(module, layout.Project);
        IEnumerable<Floor> upper = floors.Skip(1);
        IReadOnlyList<Stairway> stairways = Stairway.Of(module, layout.Project);
        return
        [
            Block("module", home, (Floor.BlockOf(module) ?? module.Footprint).Moved(default(Point3) - module.Origin)),
            .. floors.SelectMany(floor => floor.EscapeWay).Select(strip => Block("way", "", Painted(strip))),
            .. stairways.Select(stairs => Block("stairs", "", stairs.Tower)),
            .. from flight in stairways.SelectMany(stairs => stairs.Flights)
               select new Shape("flight", "", [home], Closed([.. flight.Corners.Select(at => at + module.Origin)])),
            .. upper.SelectMany(floor => floor.Pieces).Select(piece => Block("floor", "", piece)),
            .. upper.SelectMany(floor => floor.Openings.Append(floor.Outline)).Select(Rim),
            .. from item in module.Items
               let block = Block(ViewPainter.StyleOf(item), layout.KeyOf(item.Id), item.Box)
               select block with { Deck = item.Position.Deck },
            .. module.ServiceSpaces.Select(space => Block("space", "", space.Box)),
            .. from zone in module.Zones where zone.Deck < module.DeckCount select Block("zone", "", Painted(zone.Box)),
        ];
    }

    private static Shape Of(JudgedLayout layout, PipeLine line)
    {
        string[] ends = [line.Pipe.From, line.Pipe.To];
        string[] homes = [.. ends.Select(layout.Plant.ModuleOf).Select(layout.KeyOf)];
        return new Shape(Words.Of(line.Kind), layout.KeyOf(line.Pipe), homes, line.Corners)
        {
            Diameter = line.Kind == PipeLineKind.Routed ? 2 * PipeSpacing.Radius(line.Pipe) : 0,
        };
    }

    /// <summary>A zone is marked on its floor, or it would veil the equipment.</summary>
    private static Box Painted(Box zone) =>
        new Box(zone.Min, zone.Max with { Z = zone.Min.Z }).Moved(new Point3(0, 0, 0.05));

    private static Point3[] Closed(IReadOnlyList<Point3> corners) => [.. corners, corners[0]];

    /// <param name="Modules">The keys of the modules that it is shown with.</param>
    /// <param name="Points">A line's corners, a box's opposite corners, or a solid's base and then its top.</param>
    private sealed record Shape(string Style, string Key, string[] Modules, IReadOnlyList<Point3> Points)
    {
        /// <summary>Null unless it is an item.</summary>
        public int? Deck { get; init; }

        public double Diameter { get; init; }
    }
}
