using System.Globalization;
using System.Xml;
using ClosedXML.Excel;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Files.Tests.Reports;

public class ResultsWorkbookTests
{
    [Fact]
    public void Write_Module_HasTheTablesWithNumbersAsNumbers()
    {
        using XLWorkbook workbook = Written(SampleReports.Module());
        Assert.Equal(
            ["Summary", "Cost", "Modules", "Equipment", "Pipes", "Take-off", "Weights", "Rules"],
            workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(7180, workbook.Worksheet("Cost").Cell("B5").Value.GetNumber());
        Assert.Equal(8, workbook.Worksheet("Pipes").Cell("H2").Value.GetNumber());

        // (1 t at 2 m + 1 t at 12 m + 6 t at 12 m + 2 t at 5 m) / 10 t
        Assert.Equal(9.6, workbook.Worksheet("Weights").Cell("H2").Value.GetNumber());
    }

    [Fact]
    public void Write_Ship_WeighsItDryOperatingAndOnTheHook()
    {
        using XLWorkbook workbook = Written(SampleReports.Ship());
        Assert.Equal(
            [
                "M|30|10|5.333333|3", "QUARTERS|60|4|0|10", "All modules|30|20|8.333333|3",
                "Topsides|90|9.333333|2.777778|7.666667",
            ],
            Rows(workbook, "Weights", "A", "C", "D", "E", "F"));
        Assert.Equal("Topsides|100|10.2|3.4|7", Rows(workbook, "Weights", "A", "G", "H", "I", "J")[^1]);

        // 60 t of equipment and bulks at (10, 5.33, 3) and 60 t of steel at (10, 6, 3), with a quarter more.
        Assert.Equal("150|10|5.666667|3|200|0.75", Rows(workbook, "Weights", "O", "P", "Q", "R", "S", "T")[0]);
    }

    [Fact]
    public void Write_RoutedPipeWithAWeight_IsInTheWeightTableByModule()
    {
        Yard yard = new Yard().Module("M", 10, 10, Side.Port, 5).Cube("A", 5, 5).Pipe("L", "A", "rack")
            .Route("L", new(5, 4, 1), new(5, -2, 1));
        Project project = yard.Project with
        {
            Costs = new Costs(1) { PipePrices = [new(6, null, 1) { WeightPerMetre = 0.5 }] },
            Pipes = [yard.Project.Pipes[0] with { Size = 6 }],
        };
        using XLWorkbook workbook = Written(new LayoutReport(project, yard.Layout));
        IXLWorksheet sheet = workbook.Worksheet("Weights");
        Assert.Equal(
            ["M|2", "Rack and open deck|1", "Topsides|3"],
            Rows(workbook, "Weights", "A", sheet.LastColumnUsed()!.ColumnLetter()));
    }

    [Fact]
    public void Write_Ship_ListsItsHeadersAndEachDecksLongestWalk()
    {
        using XLWorkbook workbook = Written(SampleReports.Ship());
        Assert.Equal(["FLARE|2|6|150"], Rows(workbook, "Headers", "A", "E", "H", "J"));
        Assert.Contains("Headers|150", Rows(workbook, "Cost", "A", "B"));

        // From the starboard edge at (17, 0.4), across the deck to the tower's corner at (15, 9).
        Assert.Equal(["M|0|10.6", "M|1|10.6"], Rows(workbook, "Walks to stairs", "A", "B", "C"));
    }

    [Fact]
    public void Write_DecksAndPumpingPriced_ListsThoseParts()
    {
        LayoutReport report = SampleReports.Module();
        Project project = report.Project with
        {
            Costs = report.Project.Costs with { PerDeck = 100 },
            Pipes = [.. report.Project.Pipes.Select(pipe => pipe with { PumpingPerMetre = 1 })],
        };
        using XLWorkbook workbook = Written(report with { Project = project });
        Assert.Equal(
            ["Area|7000", "Decks|200", "Supports|0", "Pipe|180", "Pumping|18", "Total|7398"],
            Rows(workbook, "Cost", "A", "B"));
        Assert.Equal(["L|88", "K|110", "Total|198"], Rows(workbook, "Pipes", "A", "F"));
    }

    [Fact]
    public void Write_RouteWithADetour_CostsItAndTakesItOff()
    {
        LayoutReport report = SampleReports.Module();
        Point3[] corners = [new(3, 5, 1), new(4, 5, 1), new(4, 7, 1), new(9, 7, 1), new(9, 5, 1), new(11, 5, 1)];
        var detour = new PipeRun("L", 8) { Route = corners };
        using XLWorkbook workbook = Written(report with { Layout = report.Layout with { Pipes = [detour] } });
        Assert.Equal("Total|7180|7220", Rows(workbook, "Cost", "A", "B", "G")[^1]);
        Assert.Equal(["1|12|4|0"], Rows(workbook, "Take-off", "C", "D", "E", "F"));
    }

    [Fact]
    public void Write_Rules_PutsThoseThatBindFirstInWordsWithEveryFact()
    {
        LayoutReport plant = SampleReports.Plant(5, 40);
        Rule[] rules =
        [
            new ForeAftRule { Items = ["P-000A"] },
            new MinDistanceRule(1) { Items = ["P-000A"], Others = ["P-001A", "P-002A"] },
            new DeckRule(null, 0) { Items = [.. plant.Project.Equipment.Select(item => item.Id)] },
        ];
        using XLWorkbook workbook = Written(plant with { Project = plant.Project with { Rules = rules } });
        Assert.Equal(["binds", "binds", "has slack", "met"], Rows(workbook, "Rules", "B"));
        Assert.Equal("P-000A must be 1 m or more from P-001A and P-002A", Rows(workbook, "Rules", "A")[2]);
        Assert.Equal(
            plant.Project.Equipment.Select(item => $"{item.Id} is on deck 0"),
            Rows(workbook, "Rules", "C")[..2].SelectMany(facts => facts.Split("; ")));
    }

    [Fact]
    public void Write_Revision_GivesTheCostBeforeAndAfter()
    {
        using XLWorkbook workbook = Written(SampleReports.Revised());
        Assert.Equal("Total|7180|7160|-20", Rows(workbook, "Cost before and after", "A", "B", "C", "D")[^1]);
        Assert.Equal(["B|1 m aft|to clear <T>"], Rows(workbook, "What moved", "A", "C", "D"));
    }

    [Fact]
    public void Write_ListWithRowsPassedOver_AccountsForEveryRow()
    {
        var blank = new PassedOverRows("an end is blank", "Fill it in.", [new(7, "PL-6"), new(9, "")]);
        var account = new RowAccount(new Place("lines.csv"), "Lines", 7, [blank]);
        using XLWorkbook workbook = Written(SampleReports.Module() with { Lists = [account] });
        Assert.Equal(
            ["read|7|", "passed over as an end is blank|2|row 7 (PL-6), row 9", "rows in all|9|"],
            Rows(workbook, "Lists", "C", "D", "E"));
        Assert.Contains("Rows passed over|2 of 9", Rows(workbook, "Summary", "A", "B"));
    }

    [Theory]
    [InlineData(" <Ø & 油> ")]
    [InlineData("A_x0041_")]
    [InlineData("=1+1")]
    [InlineData("'A")]
    [InlineData("007")]
    public void Write_TagThatLooksLikeSomethingElse_StaysText(string tag)
    {
        using XLWorkbook workbook = Written(SampleReports.Module(tag));
        IXLCell cell = workbook.Worksheet("Equipment").Cell("A2");
        Assert.False(cell.HasFormula);
        Assert.Equal(tag, Shown(cell));
    }

    [Fact]
    public void Write_TextThatXmlCannotHold_StillOpens()
    {
        using XLWorkbook workbook = Written(SampleReports.Module("A\u0001B\ud800C\uffff"));
        Assert.Matches("^A.?B.?C.?$", Shown(workbook.Worksheet("Equipment").Cell("A2")));
    }

    /// <summary>ECMA-376 has _x0041_ stand for A in any text, but ClosedXML decodes shared texts alone.</summary>
    private static string Shown(IXLCell cell) => XmlConvert.DecodeName(cell.GetText());

    private static List<string> Rows(XLWorkbook workbook, string sheet, params string[] columns) =>
    [
        .. from row in workbook.Worksheet(sheet).RowsUsed().Skip(1)
           let values = columns.Select(column => row.Cell(column).Value.ToString(CultureInfo.InvariantCulture))
           select string.Join('|', values),
    ];

    private static XLWorkbook Written(LayoutReport report)
    {
        var file = new MemoryStream();
        ResultsWorkbook.Write(report, file);
        return new XLWorkbook(file);
    }
}
