using System.Reflection;
using FpsoLayout.Cad.Plans;
using FpsoLayout.Dxf.Drafting;
using PdfSharp.Drawing;

namespace FpsoLayout.Cad.Pdf;

/// <summary>Sets a page's text in Inter, which the program carries so that no machine's fonts count.</summary>
internal sealed class PdfLettering(XGraphics graphics, AsianText asianText)
{
    private static readonly Lazy<XGlyphTypeface> Inter = new(() => new(XFontSource.GetOrCreateFrom(ReadInter())));

    private readonly Dictionary<double, XFont> fonts = [];

    /// <param name="at">On the page, half way up the capitals.</param>
    public void Draw(TextMark text, XPoint at, XColor colour)
    {
        double em = Sheet.EmOf(text.Height) * PdfSheets.PointsPerMillimetre;
        List<string> runs = AsianText.Runs(text.Text);

        // The sheet was laid out without a font, so a text may need to be set smaller to keep to its room.
        double room = Sheet.WidthOf(text.Text, text.Height) * PdfSheets.PointsPerMillimetre;
        double width = runs.Sum(run => WidthOf(run, em)), shrink = Math.Min(1, Math.Round(room / width, 2));
        (em, width) = (em * shrink, width * shrink);

        (XVector along, XVector down) = text.IsUpright
            ? (new XVector(0, -1), new XVector(1, 0))
            : (new XVector(1, 0), new XVector(0, 1));
        double before = text.Alignment switch { Alignment.Left => 0, Alignment.Centre => width / 2, _ => width };
        XPoint start = at - (along * before) + (down * (text.Height * PdfSheets.PointsPerMillimetre / 2));
        foreach (string run in runs)
        {
            if (AsianText.Holds(run))
            {
                asianText.Add(run, start, em, text.IsUpright, colour);
            }
            else
            {
                XGraphicsState level = graphics.Save();
                graphics.RotateAtTransform(text.IsUpright ? -90 : 0, start);
                graphics.DrawString(run, FontOf(em), new XSolidBrush(colour), start);
                graphics.Restore(level);
            }

            start += along * WidthOf(run, em);
        }
    }

    /// <summary>The package keeps its fonts in one resource: an index of names and spans, and then the files.</summary>
    private static byte[] ReadInter()
    {
        using var carried = new BinaryReader(typeof(PdfLettering).Assembly.GetManifestResourceStream("Inter")!);
        var package = Assembly.Load(carried.ReadBytes((int)carried.BaseStream.Length));
        using var fonts = new BinaryReader(package.GetManifestResourceStream("!AvaloniaResources")!);
        (int indexLength, _, int count) = (fonts.ReadInt32(), fonts.ReadInt32(), fonts.ReadInt32());
        (_, int offset, int length) = Enumerable.Range(0, count)
            .Select(_ => (Name: fonts.ReadString(), fonts.ReadInt32(), fonts.ReadInt32()))
            .First(file => file.Name == "/Assets/Inter-Regular.ttf");
        fonts.BaseStream.Position = sizeof(int) + indexLength + offset;
        return fonts.ReadBytes(length);
    }

    private double WidthOf(string run, double em) =>
        AsianText.Holds(run) ? run.Length * em : graphics.MeasureString(run, FontOf(em)).Width;

    private XFont FontOf(double em) => fonts.TryGetValue(em, out XFont? font)
        ? font
        : fonts[em] = new XFont(Inter.Value, em, XPdfFontOptions.UnicodeDefault);
}
