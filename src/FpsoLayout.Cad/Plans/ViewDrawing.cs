using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>Draws one view: its shapes, pipes, labels, dimensions and title. Lines break for the labels.</summary>
internal sealed class ViewDrawing
{
    private const double Hair = 1e-3;

    private readonly Viewport port;
    private readonly Sheet sheet;
    private readonly View view;
    private readonly IReadOnlyList<ViewLabel> labels;

    /// <summary>On the sheet, like all that follows.</summary>
    private readonly List<Box> solids, texts;

    private ViewDrawing(Viewport port)
    {
        (this.port, sheet, view) = (port, port.Sheet, port.View);
        labels = ViewLabels.Place(view, new LabelPlacer(RoomForLabels()), Measure, enlargement: Large / Normal);
        solids = [.. view.Shapes.Where(shape => shape.IsSolid).Select(shape => port.OnSheet(shape.Box))];
        texts = [.. labels.Select(label => label.Spot).OfType<LabelSpot>().Select(spot => port.OnSheet(spot.Box))];
    }

    public static void Draw(Viewport port, string subject) => new ViewDrawing(port).Draw(subject);

    private static double HeightOf(ShapeKind? kind) => kind switch
    {
        ShapeKind.Module or ShapeKind.Rack => Large,
        null => Small,
        _ => Normal,
    };

    private static Box RoomOf(TextMark centred)
    {
        (double along, double across) = (WidthOf(centred.Text, centred.Height) + 1, 1.6 * centred.Height);
        Point3 middle = At(centred.Position.X, centred.Position.Y);
        return centred.IsUpright ? Flat.Around(middle, across, along) : Flat.Around(middle, along, across);
    }

    private Pen PenOf(ShapeKind kind) =>
        kind == ShapeKind.Stool && view.Look == Look.Down ? Pens.StoolBelow : Pens.Of(kind);

    private void Draw(string subject)
    {
        foreach (ViewShape shape in view.Shapes)
        {
            DrawShape(shape);
        }

        new PipeDrawing(port, solids, texts).Draw();
        foreach (ViewLabel label in labels)
        {
            DrawLabel(label);
        }

        int undimensioned = sheet.Marks.Count;
        new ViewDimensions(port, [.. solids, .. texts]).Draw();
        List<Box> figures =
            [.. sheet.Marks.Skip(undimensioned).OfType<DimensionMark>().Select(dimension => RoomOf(dimension.Figure))];
        new LineDrawing(port, solids, texts).Draw(figures);
        DrawBearings();
        DrawTitle(subject);
    }

    /// <summary>Labels may stand a little outside the subject, where no dimensions are.</summary>
    private Box RoomForLabels()
    {
        double room = port.InMetres(Viewport.Overhang + 5), overhang = port.InMetres(Viewport.Overhang);
        bool isDeckPlan = view.Deck is not null, isElevation = view.Look != Look.Down;
        double below = port.FrameBand > 0 ? 0 : isElevation ? overhang : view.HasRackBelow ? room : 0;
        double above = isElevation || (isDeckPlan && !view.HasRackBelow) ? room : 0;
        return new Box(
            view.Extent.Min - At(isElevation ? overhang : 0, below),
            view.Extent.Max + At(isElevation ? overhang : 0, above));
    }

    private (double Width, double Height) Measure(ShapeKind? kind, string text) =>
        (port.InMetres(WidthOf(text, HeightOf(kind)) + 1), port.InMetres(1.6 * HeightOf(kind)));

    private void DrawShape(ViewShape shape)
    {
        Box box = port.OnSheet(shape.Box);
        List<Box> nearer = solids.FindAll(solid => solid.Max.Z > box.Max.Z + Hair && Flat.Overlap(solid, box))
            .ConvertAll(solid => solid.Grown(-Hair));
        if (shape.Kind == ShapeKind.Nozzle)
        {
            Box dot = box.Grown(0.6);
            if (!nearer.Exists(solid => Flat.Overlap(solid, box)) && !texts.Exists(text => Flat.Overlap(text, dot)))
            {
                Notes.DrawNozzle(sheet, shape.IsAssumed ? Pens.NozzleAssumed : Pens.Nozzle, dot);
            }
        }
        else if (shape.Kind == ShapeKind.CentreOfGravity)
        {
            Notes.DrawCentreOfGravity(sheet, box.Min);
        }
        else if (shape.Kind == ShapeKind.Opening)
        {
            // Its edge is among the view's lines.
            IReadOnlyList<Point3> corners = Flat.Corners(box);
            DrawClearOfTexts(Pens.Opening, [corners[0], corners[2]]);
            DrawClearOfTexts(Pens.Opening, [corners[1], corners[3]]);
        }
        else if (box.Size.Y == 0)
        {
            // A module's own decks run round its equipment, but another's may be behind it.
            Occlusion.Split([box.Min, box.Max], view.IsOfHull ? nearer : []).Seen
                .ForEach(piece => DrawClearOfTexts(PenOf(shape.Kind), piece));
        }
        else if (shape.Kind is not (ShapeKind.EscapeWay or ShapeKind.Caption))
        {
            bool canBeHidden = shape.IsSolid || shape.Kind is ShapeKind.Stairs
                || (view.IsOfHull && shape.Kind is ShapeKind.Rack);
            DrawOutline(shape, box, canBeHidden ? nearer : []);
        }
    }

    private void DrawClearOfTexts(Pen pen, List<Point3> piece) =>
        Occlusion.Split(piece, texts).Seen.ForEach(part => sheet.Line(pen, part));

    private void DrawOutline(ViewShape shape, Box box, List<Box> nearer)
    {
        List<Point3> outline = [.. Flat.Corners(box), box.Min];
        var (seen, hidden) = Occlusion.Split(outline, nearer);

        // An item in a deck plan stays one closed outline, so that it can be picked and measured.
        bool staysWhole = view.Look == Look.Down && shape.Kind is ShapeKind.Item or ShapeKind.Floor or ShapeKind.Module;
        if (hidden.Count == 0 && (staysWhole || Occlusion.Split(outline, texts).Hidden is []))
        {
            sheet.Rectangle(PenOf(shape.Kind), box);
            return;
        }

        seen.ForEach(piece => DrawClearOfTexts(PenOf(shape.Kind), piece));
        if (shape.IsSolid && shape.Kind != ShapeKind.DistantItem)
        {
            hidden.ForEach(piece => DrawClearOfTexts(Pens.Hidden, piece));
        }
    }

    private void DrawLabel(ViewLabel label)
    {
        if (label.Spot is not { } spot)
        {
            return;
        }

        ShapeKind? kind = label.Shape?.Kind;
        Pen pen = kind switch
        {
            null => Pens.LineNumber,
            ShapeKind.Rack or ShapeKind.Caption => Pens.Note,
            _ when label.Shape!.IsSolid || kind == ShapeKind.Module => Pens.Tag,
            _ => PenOf(kind.Value),
        };
        double height = label.IsEnlarged ? Large : HeightOf(kind);
        sheet.Text(pen, label.Text, port.OnSheet(spot.Box.Centre), height, Alignment.Centre, spot.IsUpright);
        if (spot.Target is { } target)
        {
            sheet.Line(pen, port.OnSheet(spot.NearestTo(target)), port.OnSheet(target));
            sheet.Circle(pen, port.OnSheet(target), 0.3);
        }
    }

    private void DrawBearings()
    {
        Box extent = port.Extent;
        if (view.Look != Look.Down)
        {
            (string left, string right) = view.Look == Look.Forward ? ("PORT", "STBD") : ("AFT", "FWD");
            sheet.Text(Pens.Note, left, extent.Min + At(-4, -15), Normal, Alignment.Right);
            sheet.Text(Pens.Note, right, At(extent.Max.X + 4, extent.Min.Y - 15), Normal);
            return;
        }

        Point3 tail = At(extent.Max.X + 10, extent.Centre.Y), tip = tail + At(16, 0);
        sheet.Line(Pens.Note, tail, tip);
        sheet.Line(Pens.Note, tip + At(-4, 1.2), tip, tip + At(-4, -1.2));
        sheet.Text(Pens.Note, "FWD", tail + At(0, 3.5), Normal);
        sheet.Text(Pens.Note, "PORT", tail with { Y = Math.Max(extent.Max.Y - 2, tail.Y + 9) }, Normal);
        sheet.Text(Pens.Note, "STBD", tail with { Y = Math.Min(extent.Min.Y + 2, tail.Y - 5) }, Normal);
    }

    private void DrawTitle(string subject)
    {
        (double left, double right, _, double below) = Viewport.MarginsOf(view, sheet.Scale);
        double room = port.Extent.Size.X + left + right - 6;
        Point3 at = At(port.Extent.Centre.X, port.Extent.Min.Y - below + 13);
        string title = $"{subject} {view.Title.ToUpperInvariant()}".Trim();
        sheet.FittedText(Pens.Note, title, at, Heading, room, Alignment.Centre);

        int unplaced = labels.Count(label => label.Spot is null && label.Shape?.Kind != ShapeKind.Rack);
        string omission = unplaced == 0 ? "" : $"; NO ROOM FOR {Figures.Plain(unplaced)} OF ITS LABELS";
        string scale = $"SCALE 1:{Figures.Plain(sheet.Scale)}{omission}";
        sheet.FittedText(Pens.Note, scale, at - At(0, 6.5), Normal, room, Alignment.Centre);
    }
}
