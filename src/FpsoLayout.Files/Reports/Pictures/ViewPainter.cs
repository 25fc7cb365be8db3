using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>Paints a view's shapes and pipes from the furthest to the nearest, and then its labels.</summary>
internal sealed class ViewPainter(JudgedLayout layout, View view, Canvas canvas)
{
    /// <summary>How many colours the style sheet has for decks.</summary>
    public const int DeckColours = 5;

    /// <summary>Pixels, as in the style sheet.</summary>
    private const double TagType = 11, SmallType = 10;

    public static string StyleOf(PlacedItem item) => $"deck{Math.Max(0, item.Position.Deck) % DeckColours}";

    /// <summary>The subject, and whatever stood beyond it in an earlier layout.</summary>
    public static Box ExtentOf(View view) =>
        view.Shapes.Where(shape => shape.Kind == ShapeKind.Ghost)
            .Aggregate(view.Extent, (all, next) => all.Union(next.Box));

    /// <summary>The hull, floors, the rack and the modules, which a grid may be drawn over.</summary>
    public void PaintGround()
    {
        view.Lines.Where(IsGround).ToList().ForEach(Paint);
        view.Shapes.Where(IsGround).ToList().ForEach(Paint);
    }

    /// <returns>Words for the caption if some labels found no room.</returns>
    public string PaintContents()
    {
        IEnumerable<(double Nearness, Action Paint)> things =
        [
            .. view.Shapes.Where(shape => !IsGround(shape))
                .Select(shape => (NearnessOf(shape), (Action)(() => Paint(shape)))),
            .. view.Lines.Where(line => !IsGround(line))
                .Select(line => (NearnessOf(line), (Action)(() => Paint(line)))),
            .. view.Pipes.Select(pipe => (pipe.Nearness + 1e-4, (Action)(() => Paint(pipe)))),
        ];
        foreach ((_, Action paint) in things.OrderBy(thing => thing.Nearness))
        {
            paint();
        }

        int omitted = 0;
        foreach (ViewLabel label in ViewLabels.Place(view, canvas.Labels, Measure))
        {
            if (label.Spot is { } spot)
            {
                string key = label.Line is { } line ? layout.KeyOf(line.Pipe) : KeyOf(label.Shape!);
                canvas.Label(spot, label.Text, LabelStyleOf(label.Shape?.Kind), key);
            }
            else
            {
                omitted++;
            }
        }

        return omitted == 0 ? "" : $" · no room for {Phrase.Count(omitted, "label")}";
    }

    private static string LabelStyleOf(ShapeKind? kind) => kind switch
    {
        null => "line",
        ShapeKind.Item or ShapeKind.Module or ShapeKind.Structure => "tag",
        ShapeKind.Ghost => "was",
        ShapeKind.Rack => "side",
        ShapeKind.Caption => "caption",
        _ => "minor",
    };

    private static double NearnessOf(ViewShape shape) => shape.Kind switch
    {
        ShapeKind.Zone or ShapeKind.ServiceSpace or ShapeKind.Walkway or ShapeKind.EscapeWay => double.MinValue,
        ShapeKind.Stairs => shape.Box.Min.Z,
        ShapeKind.Ghost or ShapeKind.CentreOfGravity or ShapeKind.Floor => double.MaxValue,
        ShapeKind.Nozzle => shape.Box.Max.Z + 2e-4,
        _ => shape.Box.Max.Z,
    };

    private static double NearnessOf(ViewLine line) =>
        line.Kind == ShapeKind.Reach ? double.MaxValue : line.Points.Max(point => point.Z) + 1e-4;

    private static bool IsGround(ViewLine line) => line.Kind is ShapeKind.Hull or ShapeKind.Frame;

    private bool IsGround(ViewShape shape) =>
        shape.Kind is ShapeKind.Rack or ShapeKind.Module || (shape.Kind == ShapeKind.Floor && view.Look == Look.Down);

    private (double, double) Measure(ShapeKind? kind, string text) =>
        canvas.Measure(text, LabelStyleOf(kind) is "tag" or "minor" ? TagType : SmallType);

    private string KeyOf(ViewShape shape) => shape.Kind switch
    {
        ShapeKind.ServiceSpace or ShapeKind.Ghost or ShapeKind.Opening => "",
        ShapeKind.Module or ShapeKind.Structure => layout.KeyOf(shape.Name),
        _ => layout.KeyOf(shape.Item?.Id ?? ""),
    };

    private void Paint(ViewLine line) => canvas.Line($"outline {Words.Of(line.Kind)}", line.Points);

    private void Paint(ViewShape shape)
    {
        switch (shape.Kind)
        {
            case ShapeKind.Nozzle:
                canvas.Dot(
                    shape.Box.Min, 2, shape.IsAssumed ? "assumed" : "nozzle", $"{shape.Item!.Id} · {shape.Name}");
                break;
            case ShapeKind.CentreOfGravity:
                canvas.Dot(shape.Box.Min, 4.5, "gravity", "Centre of gravity");
                canvas.Dot(shape.Box.Min, 2.2, "quarters", "Centre of gravity");
                break;
            case ShapeKind.Caption:
                break;
            case ShapeKind.Floor when view.Look != Look.Down:
                canvas.Line("floor", shape.Box.Min, shape.Box.Max);
                break;
            default:
                canvas.Rectangle(shape.Box, StyleOf(shape), KeyOf(shape), TipOf(shape));
                break;
        }
    }

    private string StyleOf(ViewShape shape) => shape.Kind switch
    {
        ShapeKind.Item when IsMarked(shape) => $"item {StyleOf(shape.Item!)} moved",
        ShapeKind.Module when IsMarked(shape) => "module moved",
        ShapeKind.Item => $"item {StyleOf(shape.Item!)}",
        ShapeKind.DistantItem => $"item faint {StyleOf(shape.Item!)}",
        ShapeKind.ItemFromBelow => "through",
        ShapeKind.ServiceSpace => "space",
        _ => Words.Of(shape.Kind),
    };

    private bool IsMarked(ViewShape shape) => layout.Difference is { } difference && (shape.Item is { } item
        ? difference.IsNewlyPlaced(item)
        : difference.IsNewlyPlaced(layout.Plant.FindModule(shape.Name)!));

    private string TipOf(ViewShape shape) => shape switch
    {
        { Kind: ShapeKind.Item or ShapeKind.ItemFromBelow, Item: { } item } =>
            $"{item.Id}\n{layout.FactsOf(item.Item)}",
        { Kind: ShapeKind.ServiceSpace, Item: { } owner } => $"{shape.Name} of {owner.Id}",
        { Kind: ShapeKind.Module } => $"{shape.Name}\n{Catalogue.FactsOf(layout.Plant.FindModule(shape.Name)!)}",
        { Kind: ShapeKind.Structure } when layout.Plant.FindStructure(shape.Name) is { } structure =>
            $"{structure.Id}\n{Catalogue.FactsOf(structure)}",
        _ => shape.Name,
    };

    private void Paint(ViewPipe pipe)
    {
        // Pixels. A thinner pipe is a plain line, and only a thicker one has room to be shown hollow.
        const double Thinnest = 1.3, Hollow = 3.5;
        Markup svg = canvas.Svg;
        Pipe line = pipe.Line.Pipe;
        double width = 2 * pipe.Radius * canvas.Scale;
        bool isRiser = pipe.IsRiser && view.Deck is not null;
        if (pipe.IsEndOn && !isRiser && width <= Thinnest)
        {
            return;
        }

        svg.Add($"<g class=\"pipe {Words.Of(pipe.Line.Kind)}\" data-key=\"{layout.KeyOf(line)}\">");
        svg.Add($"<title>{Phrase.Facts(line.Id, Phrase.Inches(line.Size))}</title>");
        if (pipe.IsEndOn)
        {
            Point3 at = pipe.Corners[0];
            double radius = isRiser ? Math.Max(3.2, (width / 2) + 1) : width / 2;
            svg.Add($"<circle class=\"{(isRiser ? "riser" : "bore")}\" r=\"{radius}\" ");
            svg.Add($"cx=\"{canvas.X(at.X)}\" cy=\"{canvas.Y(at.Y)}\"/>");
        }
        else if (width <= Thinnest)
        {
            svg.Add($"<path d=\"{canvas.PathOf(pipe.Corners)}\"/>");
        }
        else
        {
            Markup path = canvas.PathOf(pipe.CentreLine());
            svg.Add($"<path stroke-width=\"{width}\" d=\"{path}\"/>");
            if (width >= Hollow && !view.IsOfHull)
            {
                svg.Add($"<path class=\"bore\" stroke-width=\"{width - 1.8}\" d=\"{path}\"/>");
            }
        }

        svg.Add($"</g>");
    }
}
