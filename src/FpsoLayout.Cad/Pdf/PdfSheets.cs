using FpsoLayout.Cad.Exchange;
using FpsoLayout.Dxf.Drafting;
using FpsoLayout.Dxf.Geometry;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace FpsoLayout.Cad.Pdf;

/// <summary>Writes sheets as vector pages of their own size, each with a bookmark.</summary>
internal sealed class PdfSheets
{
    public const double PointsPerMillimetre = 72 / 25.4;

    /// <summary>PDFsharp's documents share their fonts, which it reads from one position while it saves.</summary>
    private static readonly Lock OneAtATime = new();

    private readonly XGraphics graphics;
    private readonly PdfLettering lettering;
    private readonly double height;
    private readonly Dictionary<Pen, XPen> pens = [];

    private PdfSheets(XGraphics graphics, PdfLettering lettering, double height) =>
        (this.graphics, this.lettering, this.height) = (graphics, lettering, height);

    public static void Write(IReadOnlyList<FlatSheet> sheets, string title, Stream output)
    {
        using var whole = new MemoryStream();
        lock (OneAtATime)
        {
            using var document = new PdfDocument();
            (document.Info.Title, document.Info.Creator) = (title, "FpsoLayout");
            document.Options.CompressContentStreams = true;
            foreach (FlatSheet sheet in sheets)
            {
                document.Outlines.Add($"{sheet.Name} {sheet.Title}", AddPage(document, sheet));
            }

            // It needs a stream that can tell its position.
            document.Save(whole);
        }

        whole.WriteTo(output);
    }

    private static PdfPage AddPage(PdfDocument document, FlatSheet sheet)
    {
        PdfPage page = document.AddPage();
        (page.Width, page.Height) = (XUnit.FromMillimeter(sheet.Size.X), XUnit.FromMillimeter(sheet.Size.Y));
        var asianText = new AsianText(page);
        using (var graphics = XGraphics.FromPdfPage(page))
        {
            var writer = new PdfSheets(graphics, new PdfLettering(graphics, asianText), sheet.Size.Y);

            // Where lines coincide, as an item's side and the edge of the escape way do, the bolder one shows.
            foreach (Mark mark in sheet.Marks.SelectMany(PartsOf)
                .OrderBy(mark => mark is TextMark ? int.MaxValue : mark.Pen.Weight))
            {
                writer.Draw(mark);
            }
        }

        asianText.Finish();
        return page;
    }

    private static IEnumerable<Mark> PartsOf(Mark mark) =>
        mark is DimensionMark dimension ? [.. dimension.Lines, dimension.Figure] : [mark];

    private static XColor ColourOf(Pen pen)
    {
        const int Ink = 7;
        int[] parts = [.. ColourIndex.RedGreenBlue(pen.Colour).Select(part => (int)part)];
        return pen.Colour == Ink ? XColors.Black : XColor.FromArgb(parts[0], parts[1], parts[2]);
    }

    private void Draw(Mark mark)
    {
        XPen pen = PenOf(mark.Pen);
        switch (mark)
        {
            case LineMark { IsClosed: true } line:
                graphics.DrawPolygon(pen, [.. line.Points.Select(OnPage)]);
                break;
            case LineMark line:
                graphics.DrawLines(pen, [.. line.Points.Select(OnPage)]);
                break;
            case CircleMark circle:
                var half = new Vec(circle.Radius, circle.Radius, 0);
                graphics.DrawEllipse(pen, new XRect(OnPage(circle.Centre - half), OnPage(circle.Centre + half)));
                break;
            case TextMark text:
                lettering.Draw(text, OnPage(text.Position), pen.Color);
                break;
        }
    }

    private XPen PenOf(Pen pen)
    {
        if (!pens.TryGetValue(pen, out XPen? made))
        {
            double width = pen.Weight / 100.0;
            pens[pen] = made = new XPen(ColourOf(pen), width * PointsPerMillimetre) { LineJoin = XLineJoin.Round };
            if (pen.Pattern != LinePattern.Solid)
            {
                made.DashPattern = [.. pen.Dashes.Select(dash => Math.Abs(dash) / width)];
            }
        }

        return made;
    }

    private XPoint OnPage(Vec point) => new(point.X * PointsPerMillimetre, (height - point.Y) * PointsPerMillimetre);
}
