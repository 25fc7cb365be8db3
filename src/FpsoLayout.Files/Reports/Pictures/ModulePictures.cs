using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>A module's deck plans and elevations, with a grid in its own frame.</summary>
/// <param name="scale">Pixels per metre.</param>
internal sealed class ModulePictures(JudgedLayout layout, PlacedModule module, double scale)
{
    /// <summary>Pixels beyond the module in which its pipes and the rack are shown.</summary>
    private const double Overhang = 14;

    private readonly ModuleViews views = layout.Views.Of(module);

    /// <summary>One scale for all their pictures: two to a row if the fullest deck's labels then have room.</summary>
    /// <param name="headings">Pixels that they take above the pictures on a printed sheet.</param>
    public static double ScaleFor(JudgedLayout layout, IReadOnlyList<PlacedModule> modules, double headings)
    {
        const double Legible = 12, Finest = 40, Tallest = 570;

        // The share of the scale that labels need which may be given up for a picture to fit a printed sheet.
        const double MostGivenUp = 0.5;
        double Needed(PlacedModule module)
        {
            int items = module.Items.CountBy(item => item.Position.Deck).Max(deck => deck.Value);
            double ofAll = SquarePixelsFor(module.Items.Select(item => item.Id))
                + SquarePixelsFor(layout.Views.LinesOf(module).Select(line => line.Pipe.Id));
            double area = Math.Max(1, module.Placement.Length * module.Placement.Width);
            return Math.Sqrt(ofAll * items / module.Items.Count / area);
        }

        double width = modules.Max(module => module.Placement.Width);
        double longest = Math.Max(width, modules.Max(module => module.Placement.Length));
        double half = (Canvas.HalfWidth - (2 * Canvas.Margin)) / longest;
        double needed = Math.Clamp(modules.Max(Needed), Legible, Finest);
        double tallest = modules.SelectMany(module => module.Items).Select(item => item.Box.Max.Z)
            .Concat(modules.SelectMany(layout.Views.LinesOf).SelectMany(line => line.Corners, (_, at) => at.Z + 1))
            .Max() - Ship.MainDeck;
        double printable = PrintedSheet.FinestScale(longest, Math.Max(width, tallest), headings);
        double onScreen = Math.Clamp(Math.Min(half, Tallest / width), needed, Finest);
        return printable >= Math.Max(Legible, (1 - MostGivenUp) * needed) ? Math.Min(onScreen, printable) : onScreen;
    }

    public IEnumerable<Picture> DeckPlans()
    {
        IReadOnlyList<View> plans = views.DeckPlans(Overhang / scale);
        return from deck in Enumerable.Range(0, plans.Count)
               let ghosts = layout.Revised?.GhostsOn(module, deck, isTop: deck == plans.Count - 1) ?? []
               let title = $"deck {deck} · +{Figures.Metres(deck * module.Module.DeckHeight)}"
               select Draw(plans[deck] with { Shapes = [.. plans[deck].Shapes, .. ghosts] }, title);
    }

    public IEnumerable<Picture> Elevations() =>
        views.Elevations(Overhang / scale).Select(view => Draw(view, view.Title.ToLowerInvariant()));

    /// <summary>The room on a plan that some labels need, so as to be placed with ease.</summary>
    private static double SquarePixelsFor(IEnumerable<string> labels) =>
        labels.Sum(label => 3000 + (300 * Math.Min(label.Length, 24)));

    private Picture Draw(View view, string title)
    {
        var canvas = new Canvas(WithRoomForLabels(view), scale);
        var painter = new ViewPainter(layout, view, canvas);
        painter.PaintGround();
        if (view.Deck is null)
        {
            DrawLevels(canvas, view);
        }
        else
        {
            DrawGrid(canvas, view);
        }

        // The main deck's level is only a sketch, so heights are from deck 0.
        Box measured = view.Extent with { Min = view.Extent.Min with { Y = 0 } };
        canvas.Dimension(measured, isAbove: view.HasRackBelow);
        string omitted = painter.PaintContents();
        string style = view.Deck is null ? "plan elevation" : "plan";
        return new Picture(canvas.Figure($"{module.Id} · {title}{omitted}", style), canvas.Width, canvas.Height);
    }

    /// <summary>A short, crowded deck gets a margin forward, where the page has room to spare.</summary>
    private Box WithRoomForLabels(View view)
    {
        const double Margin = 110, ShortPixels = 640;
        Box extent = ViewPainter.ExtentOf(view);
        double needed = SquarePixelsFor(view.Pipes.Select(pipe => pipe.Line.Pipe.Id).Distinct());
        bool isCrowded = view.Deck is not null && needed > 0.65 * extent.Size.X * extent.Size.Y * scale * scale;
        return isCrowded && extent.Size.X * scale < ShortPixels
            ? extent with { Max = extent.Max + new Point3(Margin / scale, 0, 0) }
            : extent;
    }

    private void DrawGrid(Canvas canvas, View view)
    {
        Box deck = view.Extent;
        double step = Canvas.RoundStep(40 / scale);
        (double rack, double outboard, int outward) = view.HasRackBelow ? (0.0, deck.Max.Y, 1) : (deck.Max.Y, 0.0, -1);
        for (double x = 0; x <= deck.Max.X; x += step)
        {
            var edge = new Point3(x, outboard, 0);
            canvas.Line("grid", edge with { Y = rack }, edge + canvas.Pixels(0, 4 * outward));
            canvas.Note(edge + canvas.Pixels(0, 13 * outward), Figures.Plain(x), "tick");
        }

        for (double y = 0; y <= deck.Max.Y; y += step)
        {
            var edge = new Point3(0, y, 0);
            canvas.Line("grid", edge with { X = deck.Max.X }, edge - canvas.Pixels(4, 0));
            canvas.Note(edge - canvas.Pixels(13, 0), Figures.Plain(y), "tick");
        }
    }

    private static void DrawLevels(Canvas canvas, View view)
    {
        foreach (Box floor in view.Shapes.Where(shape => shape.Kind == ShapeKind.Floor).Select(shape => shape.Box))
        {
            string level = $"+{Figures.Plain(floor.Max.Y)}";
            canvas.Note(floor.Max + canvas.Pixels(Overhang + 11, 0), level, "tick", upright: true);
        }

        (string left, string right) = view.Look == Look.Forward ? ("PORT", "STBD") : ("AFT", "FWD");
        canvas.Note(view.Extent.Min + canvas.Pixels(-18, -14), left, "tick");
        canvas.Note((view.Extent.Max with { Y = view.Extent.Min.Y }) + canvas.Pixels(18, -14), right, "tick");
        FrameNumbers.Draw(canvas, view, view.Extent.Min.Y);
    }
}
