using FpsoLayout.Cad.Plans;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cad.Tests.Plans;

public class GeneralArrangementTests
{
    private const string OddTag = "Ø 油 5% \\U+0041 ^J";

    [SkippableFact]
    public void Write_PlantOnAHull_IsFlatTrueToSizeAndLegibleToAnotherReader()
    {
        Yard yard = Piped().Module("CROWD", 20, 12, Side.Starboard, 10);
        for (int i = 0; i < 24; i++)
        {
            var position = new ItemPosition(1.5 + (i % 6 * 3.2) + (0.1 * (i / 6)), 1.5 + (i / 6 * 3), 0, default);
            yard.Item(new Item(i == 0 ? OddTag : $"P-10{i:00}A", 0.8, 0.6, 1, 1), position);
        }

        JObject found = ReadByEzdxf(yard.Project, yard.Layout);
        HashSet<string?> On(int sheet, string kind) => [.. found["sheets"]![sheet]![kind]!.Values<string>()];

        Assert.Empty(found["faults"]!);
        Assert.Equal(["CIRCLE", "DIMENSION", "LINE", "LWPOLYLINE", "TEXT"], found["types"]!.Values<string>());
        Assert.Equal(["GA-001-1", "GA-002-1", "GA-003-1"], found["sheets"]!.Select(sheet => (string?)sheet["name"]));
        IEnumerable<double> size = found["sheets"]![1]!["size"]!.Values<double>();
        Assert.Equal([84.1, 59.4], size.Select(metres => Math.Round(metres, 6)));
        Assert.Equal([841, 594], found["sheets"]![1]!["paper"]!.Values<double>());
        Assert.Equal(100, (double)found["sheets"]![1]!["scale"]!);
        Assert.All(found["sheets"]!, sheet => Assert.True((bool)sheet["showsSheet"]!));
        Assert.Superset(new HashSet<string?> { "HULL PLAN", "PIPE RACK", "M", "CROWD", "GA-003" }, On(0, "texts"));
        Assert.Superset(
            new HashSet<string?> { "M DECK 1", "M ELEVATION LOOKING FORWARD", "RACK SIDE" }, On(1, "texts"));
        Assert.Superset(new HashSet<string?> { "1:100", "2020-02-03", "FOR REVIEW" }, On(1, "texts"));
        Assert.Superset(new HashSet<string?> { "14.000", "10.000", "12.000", "5.000", "6.000" }, On(1, "dimensions"));
        Assert.Superset(new HashSet<string?> { "1.500 x 3.000", "3.000 x 2.500" }, On(1, "outlines"));
        Assert.Contains(OddTag, On(2, "texts"));
        Assert.DoesNotContain(On(2, "texts"), text => text!.Contains("NO ROOM", StringComparison.Ordinal));
    }

    [SkippableFact]
    public void Write_Ship_ShowsItLegiblyWithItsBeamFramesAndLiftWeights()
    {
        JObject found = ReadByEzdxf(SmallShip.Project, SmallShip.Layout);
        HashSet<string?> On(int sheet, string kind) => [.. found["sheets"]![sheet]![kind]!.Values<string>()];

        Assert.Empty(found["faults"]!);
        Assert.Superset(new HashSet<string?> { "LQ", "CRANE REACH 30 m", "FRAME", "4 to 8", "49.5" }, On(0, "texts"));
        Assert.Superset(new HashSet<string?> { "HEADERS", "HP FLARE", "10.000" }, On(0, "texts"));
        Assert.Superset(new HashSet<string?> { "40.000", "18.250", "41.750" }, On(0, "dimensions"));
        Assert.Superset(new HashSet<string?> { "ESCAPE WAY", "STAIRS", "OPEN OVER AC-1", "DRY t" }, On(1, "texts"));
    }

    [Fact]
    public void SheetsOf_RoutedHeaders_AreListedWithTheirAftEndLaneAndLevel()
    {
        var run = new PipeRun("HP FLARE", 10) { Route = [new(40, -1.5, 7), new(30, -1.5, 7)] };
        Layout routed = SmallShip.Layout with { Pipes = [new PipeRun("L", 0)], Headers = [run] };

        IEnumerable<string> listed = Texts(GeneralArrangement.SheetsOf(SmallShip.Project, routed, null), Pens.List);

        Assert.Contains("30.000 -1.500 7.000 10.000", string.Join(' ', listed));
    }

    [Fact]
    public void SheetsOf_PipesAllOverAnItem_LetterItsTagLargerAndKeepTheirNumbersOffIt()
    {
        Yard yard = new Yard().Module("M", 18, 18)
            .Item(new Item("V-1", 6, 4, 2, 0), new ItemPosition(9, 9, 0, default)).Cube("B", 2, 2);
        for (int i = 0; i < 5; i++)
        {
            double y = 7.4 + (0.8 * i);
            yard.Pipe($"L-{i}", "V-1", "B", diameter: 0.05).Route($"L-{i}", new(6, y, 3), new(12, y, 3));
        }

        List<TextMark> texts = [.. SheetsOf(yard)[0].Marks.OfType<TextMark>()];
        TextMark tag = texts.First(text => text.Pen == Pens.Tag && text.Text == "V-1");
        List<TextMark> numbers = [.. texts.Where(text => text.Pen == Pens.LineNumber)];

        Assert.Equal(5, numbers.DistinctBy(number => number.Text).Count());
        Assert.All(numbers, number => Assert.True(number.Height < tag.Height));
        Assert.DoesNotContain(numbers, number =>
            Math.Abs(number.Position.X - tag.Position.X) < 7 && Math.Abs(number.Position.Y - tag.Position.Y) < 4.8);
    }

    [Fact]
    public void SheetsOf_RoutedPipe_IsTwoLinesItsDiameterApartWithItsNumber()
    {
        FlatSheet sheet = SheetsOf(Piped())[1];
        List<LineMark> sides = [.. sheet.Marks.OfType<LineMark>().Where(line => line.Pen == Pens.Pipe).Take(2)];
        Assert.Equal(4, sides[0].Points[0].Y - sides[1].Points[0].Y, tolerance: 1e-9);
        Assert.Equal(80, sides[0].Points[^1].X - sides[0].Points[0].X, tolerance: 1e-9);
        Assert.Contains(sheet.Marks, mark => mark is TextMark { Text: "L-1" } && mark.Pen == Pens.LineNumber);
    }

    [Theory]
    [InlineData(3, 3, 20, 841)]
    [InlineData(9, 6, 50, 841)]
    [InlineData(18, 18, 100, 841)]
    [InlineData(60, 30, 100, 1189)]
    [InlineData(150, 30, 200, 1189)]
    public void SheetsOf_ModuleOfAnySize_TakesAStandardScaleAndStaysClearOfTheTitleBlock(
        double length, double width, int scale, double paperWidth)
    {
        FlatSheet sheet = Assert.Single(SheetsOf(new Yard().Module("M", length, width).Cube("A", 1, 1)));
        Assert.Equal((scale, paperWidth), (sheet.Scale, sheet.Size.X));
        Box field = new Paper("", sheet.Size.X, sheet.Size.Y).Field;
        Assert.All(
            sheet.Marks.OfType<DimensionMark>().SelectMany(dimension => dimension.Lines)
                .SelectMany(line => line.Points),
            point => Assert.True(Flat.Holds(field, Flat.Around(new Point3(point.X, point.Y, 0), 0, 0))));
    }

    [Fact]
    public void SheetsOf_MoreRowsThanASheetHolds_ListsEveryOneOnce()
    {
        Yard yard = new Yard().Module("M", 60, 40);
        for (int i = 0; i < 300; i++)
        {
            yard.Cube($"V-{i}", 1 + (i % 20 * 3), 1 + (i / 20 * 2.5));
        }

        List<FlatSheet> sheets = SheetsOf(yard);
        Assert.Equal(
            yard.Project.Equipment.Select(item => item.Id).Order(StringComparer.Ordinal),
            Texts(sheets, Pens.List).Where(text => text.StartsWith("V-", StringComparison.Ordinal)));
        Assert.Contains($"2 OF {sheets.Count}", Texts(sheets, Pens.Title));
    }

    [Fact]
    public void SheetsOf_LayoutThatBreaksARule_SaysSo()
    {
        List<FlatSheet> sheets = SheetsOf(new Yard().Module("M", 10, 10).Cube("A", 9.5, 5));
        Assert.Contains("NOT VALID", Texts(sheets, Pens.Title));
        Assert.Contains(Texts(sheets, Pens.Note), note => note.Contains("A sticks out of M", StringComparison.Ordinal));
    }

    [Fact]
    public void Split_LineThroughTwoOverlappingBoxes_IsHiddenOnceAcrossBoth()
    {
        List<Box> covers = [new(new(4, -1, 0), new(7, 1, 0)), new(new(2, -1, 0), new(5, 1, 0))];
        var (seen, hidden) = Occlusion.Split([new(0, 0, 0), new(10, 0, 0), new(10, 5, 0)], covers);
        static IEnumerable<string> Shown(List<List<Point3>> pieces) => pieces.Select(piece => string.Concat(piece));

        Assert.Equal(["(0, 0, 0)(2, 0, 0)", "(7, 0, 0)(10, 0, 0)(10, 5, 0)"], Shown(seen));
        Assert.Equal("(2, 0, 0)(5, 0, 0)(7, 0, 0)", Assert.Single(Shown(hidden)));
    }

    /// <summary>A pipe of 0.4 m runs 8 m from A to B. U stands athwart on deck 1.</summary>
    private static Yard Piped() => new Yard().Module("M", 14, 10, Side.Port, 7)
        .Cube("A", 2, 5, new Point3(1, 0, 1)).Cube("B", 12, 5, new Point3(-1, 0, 1))
        .Item(new Item("U", 3, 1.5, 2.5, 2), new ItemPosition(5, 2, 1, new Orientation(90, false)))
        .Pipe("L-1", "A:N1", "B:N1", diameter: 0.4).Route("L-1", new(3, 5, 1), new(11, 5, 1));

    private static JObject ReadByEzdxf(Project project, Layout layout)
    {
        using var folder = new ScratchFolder();
        using (FileStream file = File.Create(folder.File("plans.dxf")))
        {
            GeneralArrangement.Write(project, layout, file, new DateOnly(2020, 2, 3));
        }

        string checker = Repository.File("tests/FpsoLayout.Cad.Tests/Plans/check_plans.py");
        ProgramRun run = ExternalProgram.RunWithEzdxf(checker, folder.File("plans.dxf"));
        Assert.True(run.ExitCode == 0, run.Errors);
        return JObject.Parse(run.Output);
    }

    private static List<FlatSheet> SheetsOf(Yard yard) => GeneralArrangement.SheetsOf(yard.Project, yard.Layout, null);

    private static IEnumerable<string> Texts(List<FlatSheet> sheets, Pen pen) =>
        sheets.SelectMany(sheet => sheet.Marks).OfType<TextMark>().Where(text => text.Pen == pen)
            .Select(text => text.Text);
}
