using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The shapes of the 3D view, all in the plant's frame, as scene.js reads them.</summary>
internal static class ModelShapes
{
    public static Markup Of(JudgedLayout layout)
    {
        IEnumerable<Shape> shapes =
        [
            .. layout.Plant.Rack is { } rack ? [new Shape("rack", "", [], [rack.Min, rack.Max])] : Array.Empty<Shape>(),
            .. layout.Plant.Modules.SelectMany(module => Of(layout, module)),
            .. layout.Views.Lines.Select(line => Of(layout, line)),
        ];
        return PageData.Of("shapes", shapes.Select(shape =>
            new object?[] { shape.Style, shape.Key, shape.Modules, shape.Points, shape.Deck, shape.Diameter }));
    }

    private static IEnumerable<Shape> Of(JudgedLayout layout, PlacedModule module)
    {
        string home = layout.KeyOf(module.Id);
        Shape Block(string style, string key, Box box) =>
            new(style, key, [home], [box.Min + module.Origin, box.Max + module.Origin]);
        Shape Rim(Box box) => new("rim", "", [home], Closed(Flat.Corners(box.Moved(module.Origin))));

        List<Floor> upper = [.. Floor.Of(module, layout.Project).Skip(1)];
        return
        [
            Block("module", home, module.Footprint.Moved(default(Point3) - module.Origin)),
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
