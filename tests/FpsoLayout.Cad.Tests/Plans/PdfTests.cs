using FpsoLayout.Cad.Plans;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Dxf.Drafting;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace FpsoLayout.Cad.Tests.Plans;

/// <summary>Reads the PDF with PdfPig, which shares no code with its writer.</summary>
public class PdfTests
{
    private const double MillimetresPerPoint = 25.4 / 72;

    [Fact]
    public void WritePdf_PlantOnAHull_HasAVectorPageWithEveryTextForEachSheet()
    {
        Yard yard = new Yard().Module("M", 14, 10, Side.Port, 7).Cube("A", 2, 5)
            .Module("LONG", 60, 30, Side.Starboard, 30).Cube("B", 2, 5);
        List<FlatSheet> sheets = GeneralArrangement.SheetsOf(yard.Project, yard.Layout, null);

        using PdfDocument pdf = Written(yard);

        Assert.Equal(3, pdf.NumberOfPages);
        Assert.All(sheets.Zip(pdf.GetPages()), pair =>
        {
            (FlatSheet sheet, Page page) = pair;
            Assert.Equal(sheet.Size.X, page.Width * MillimetresPerPoint, tolerance: 0.2);
            Assert.Equal(sheet.Size.Y, page.Height * MillimetresPerPoint, tolerance: 0.2);
            Assert.Empty(page.GetImages());
            Assert.True(page.Paths.Count >= sheet.Marks.OfType<LineMark>().Count());
            Assert.All(sheet.Marks.OfType<TextMark>(), text => Assert.Contains(text.Text, page.Text));
        });
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal("GA-003-1 Module LONG", bookmarks.Roots[2].Title);
    }

    [Fact]
    public void WritePdf_Item_IsToScaleWithItsTagInside()
    {
        using PdfDocument pdf = Written(
            new Yard().Module("M", 18, 18).Item(new Item("Ж", 2, 2, 2, Weight: 0), new ItemPosition(4, 5, 0, default)));
        Page page = pdf.GetPage(1);

        // A 2 m cube at 1:100, in the plan and in both elevations.
        var outlines = page.Paths.Select(path => path.GetBoundingRectangle()!.Value)
            .Where(box => Math.Abs((box.Width * MillimetresPerPoint) - 20) + Math.Abs(box.Width - box.Height) < 0.01)
            .ToList();
        Assert.Equal(3, outlines.Count);
        Assert.All(outlines, box => Assert.Contains(page.Letters, letter => letter.Value == "Ж"
            && Math.Abs(letter.BoundingBox.Centroid.X - box.Centroid.X) < 1
            && Math.Abs(letter.BoundingBox.Centroid.Y - box.Centroid.Y) < 1));
    }

    [Theory]
    [InlineData("Ø(1)\\ção")]
    [InlineData("Насос-1")]
    [InlineData("Αντλία-Łế")]
    [InlineData("分离器")]
    [InlineData("ポンプ")]
    [InlineData("분리기")]
    public void WritePdf_TagInAnotherScript_CanBeFound(string tag)
    {
        using PdfDocument pdf = Written(new Yard().Module("M", 10, 10).Cube(tag, 4, 5));

        Assert.Contains(tag, pdf.GetPage(1).Text);
    }

    private static PdfDocument Written(Yard yard)
    {
        using var bytes = new MemoryStream();
        GeneralArrangement.WritePdf(yard.Project, yard.Layout, bytes);
        return PdfDocument.Open(bytes.ToArray(), new ParsingOptions { UseLenientParsing = false });
    }
}
