using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;
using Newtonsoft.Json;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The 3D view's controls, and the shapes that model.js draws, all in the plant's frame.</summary>
internal static class ModelView
{
    public static Markup Draw(JudgedLayout layout)
    {
        bool hasChoice = layout.Plant.Modules.Count > 1 && layout.Project.Equipment.Count > 0;
        var html = new Markup();
        html.Add($"<figure class=\"model\"><div class=\"controls\">");
        html.Add($"<select aria-label=\"What to show\"{(hasChoice ? "" : " hidden")}>");
        html.Add($"<option value=\"\">Whole plant</option>");
        foreach (PlacedModule module in layout.Plant.Modules.Where(module => module.Items.Count > 0))
        {
            html.Add($"<option value=\"{layout.KeyOf(module.Id)}\">{module.Id}</option>");
        }

        html.Add($"""
            </select><button value="in" aria-label="Zoom in">+</button>
            <button value="out" aria-label="Zoom out">−</button>
            <button value="reset">Reset</button><button value="full">Full screen</button>
            <span>Drag to turn; hold Shift to move.</span></div>
            <canvas tabindex="0" role="img" aria-label="The layout in three dimensions">
            The 3D view needs scripts.</canvas>
            """);
        html.AddVerbatim($"<script type=\"application/json\">{Json(Shapes(layout))}</script></figure>");
        return html;
    }

    private static IEnumerable<Shape> Shapes(JudgedLayout layout)
    {
        PlacedPlant plant = layout.Plant;
        if (plant.Rack is { } rack)
        {
            yield return new Shape("rack", "", "", [rack.Min, rack.Max]);
        }

        foreach (PlacedModule module in plant.Modules)
        {
            string home = layout.KeyOf(module.Id);
            Shape Block(string style, string key, Box box) =>
                new(style, key, home, [box.Min + module.Origin, box.Max + module.Origin]);
            Box footprint = module.Footprint.Moved(default(Point3) - module.Origin);

            IEnumerable<Shape> shapes =
            [
                Block("module", home, footprint) with { Label = plant.Modules.Count > 1 ? module.Id : "" },
                .. Floor.Of(module, plant.Project.Clearance).Skip(1).Select(floor => Block("floor", "", floor.Outline)),
                .. from item in module.Items
                   select Block(ViewPainter.StyleOf(item), layout.KeyOf(item.Id), item.Box) with { Label = item.Id },
                .. module.ServiceSpaces.Select(space => Block("space", "", space.Box)),
                .. module.Zones.Where(zone => zone.Deck < module.DeckCount).Select(zone => Block("zone", "", zone.Box)),
            ];
            foreach (Shape shape in shapes)
            {
                yield return shape;
            }
        }

        foreach (PipeLine line in layout.Views.Lines)
        {
            string from = plant.ModuleOf(line.Pipe.From), to = plant.ModuleOf(line.Pipe.To);
            string homes = $"{layout.KeyOf(from)} {layout.KeyOf(to)}";
            double diameter = line.Kind == PipeLineKind.Routed ? 2 * PipeSpacing.Radius(line.Pipe) : 0;
            yield return new Shape(Words.Of(line.Kind), layout.KeyOf(line.Pipe), homes, line.Corners)
            {
                Diameter = diameter,
            };
        }
    }

    private static string Json(IEnumerable<Shape> shapes)
    {
        // With "<" escaped, no tag can end the script element that holds the data.
        static string Quoted(string text) => JsonConvert.ToString(text, '"', StringEscapeHandling.EscapeHtml);
        static string Point(Point3 point) =>
            $"[{Figures.Plain(point.X)},{Figures.Plain(point.Y)},{Figures.Plain(point.Z)}]";

        return "[" + string.Join(",\n", shapes.Select(shape =>
            $"[{Quoted(shape.Style)},{Quoted(shape.Key)},{Quoted(shape.Modules)},{Quoted(shape.Label)},"
            + $"[{string.Join(',', shape.Points.Select(Point))}],{Figures.Plain(shape.Diameter)}]")) + "]";
    }

    /// <param name="Modules">The keys of the modules that it is shown with.</param>
    /// <param name="Points">A box's opposite corners, or a pipe's corners.</param>
    private sealed record Shape(string Style, string Key, string Modules, IReadOnlyList<Point3> Points)
    {
        public string Label { get; init; } = "";

        public double Diameter { get; init; }
    }
}
