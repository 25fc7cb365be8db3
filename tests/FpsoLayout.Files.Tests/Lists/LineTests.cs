using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Tests.Lists;

/// <summary>Rows are "number|from|to|size".</summary>
public sealed class LineTests : ListTest
{
    private const string Equipment =
        "Tag|Name|Qty|Weight\nV-101|HP separator|1|1\nE-101|Cooler|1|1\nK-201|Compressor|1|1\nP-101|Oil pump|2|1\n" +
        "KM-201|Motor|1|Incl. in K-201\nV-110|Scrubber|1|TBD\nK-210|DELETED|1|1";

    [Theory]
    [InlineData("v101", "V-101")]
    [InlineData("V 101 (Note 2)", "V-101")]
    [InlineData("INLET OF V-101", "V-101")]
    [InlineData("V-101 DRAIN", "V-101")]
    [InlineData("HP Separator", "V-101")]
    [InlineData("\"V-101\nPSV-7\"", "V-101")]
    [InlineData("KM-201", "K-201")]
    [InlineData("Pump P-101 B suction", "P-101B")]
    [InlineData("Rack", "rack")]
    [InlineData("To LP flare", "rack")]
    [InlineData("OPEN DRAINS", "rack")]
    [InlineData("Fuel gas hdr", "rack")]
    [InlineData("OVBD", "rack")]
    [InlineData("Cooling medium return", "rack")]
    [InlineData("Battery limit", "rack")]
    [InlineData("TIE-IN TP-012", "rack")]
    [InlineData("Dreno fechado", "rack")]
    public void Read_End_IsFound(string end, string id) => Assert.Equal($"L E-101>{id} 6", Lines($"L|E-101|{end}|6"));

    [Theory]
    [InlineData("PSV-101", "valve")]
    [InlineData("30-V-101", "no list has")]
    [InlineData("Drain pump suction", "no known item")]
    [InlineData("V-110", "an item that is passed over")]
    [InlineData("K-210", "an item that is passed over")]
    [InlineData("V-101 via K-201", "several items")]
    [InlineData("ATM", "open or capped")]
    [InlineData("n/a", "blank, TBD")]
    [InlineData("4\"-P-101-A1", "line that is not listed")]
    public void Read_EndThatLeadsNowhere_IsPassedOverAndListed(string end, string cause)
    {
        Assert.Equal("", Lines($"L|E-101|{end}|6"));
        PassedOverRows rows = Assert.Single(Accounts[^1].PassedOver);
        Assert.Contains(cause, rows.Cause);
        Assert.Equal($"L: {end}", Assert.Single(rows.Rows).Label);
    }

    [Theory]
    [InlineData("E-110")]
    [InlineData("E-1O1")]
    [InlineData("E-11")]
    [InlineData("E-1001")]
    public void Read_MistypedTag_IsAnError(string end) =>
        Assert.Contains($"\"{end}\": \"E-101\"", Errors(Files($"L|K-201|{end}|6")));

    [Theory]
    [InlineData("L|V-101|P-101|6", "L-A V-101>P-101A 6; L-B V-101>P-101B 6 off L-A")]
    [InlineData("L|V-101|P-101A & P-101B|6", "L-A V-101>P-101A 6; L-B V-101>P-101B 6 off L-A")]
    [InlineData("L|V-101|E-101 / K-201|6", "L-E-101 V-101>E-101 6; L-K-201 V-101>K-201 6 off L-E-101")]
    [InlineData("A|V-101|XV-1|4\nB|XV 1|20-FE-2|6\nC|20-FE-2|E-101|4", "A V-101>E-101 6")]
    [InlineData("B|PSV-101|HP FLARE|6\nA|V-101|PSV-101|4", "A V-101>rack 6")]
    [InlineData("A|V-101|LV-1|6\nB|LV-1|E-101|6\nC|LV-1|K-201|2", "A V-101>E-101 6; C V-101>K-201 2 off A")]
    [InlineData("A|V-101|PSV-1A/B|3\nB|PSV-1A|FLARE|4\nC|PSV-1B|DRAIN|4", "A V-101>rack 4; C V-101>rack 4 off A")]
    [InlineData("A|V-101|Tee|6\nA|Tee|E-101|6\nB|Tee|K-201|2", "A V-101>E-101 6")]
    [InlineData("A|V-101|B|6\nB|A|E-101|8", "A V-101>E-101 8")]
    [InlineData("A|V-101|E-101|6\nB|K-201|Line A|2", "A V-101>E-101 6; B K-201>E-101 2 off A")]
    [InlineData("C|B|FLARE|1\nB|A|K-201|2\nA|V-101|E-101|6",
        "C V-101>rack 1 off B; B V-101>K-201 2 off A; A V-101>E-101 6")]
    [InlineData("FL-900|VARIOUS|FLARE|8\nB|V-101|FL-900|2", "B V-101>rack 2")]
    [InlineData("PL-1001|V-101|E-101|6\nB|2\"-PL-1001-A1|K-201|2",
        "PL-1001 V-101>E-101 6; B V-101>K-201 2 off PL-1001")]
    [InlineData("6\"-PL-1001-A1|V-101|E-101|\nB|PL-1001|K-201|2",
        "6\"-PL-1001-A1 V-101>E-101 6; B V-101>K-201 2 off 6\"-PL-1001-A1")]
    [InlineData("740|V-101|E-101|6\nB|PSV-3 OL-B2-6-0740|K-201|2", "740 V-101>E-101 6; B V-101>K-201 2 off 740")]
    [InlineData("740|V-101|E-101|6\nB|PSV-740|K-201|2", "740 V-101>E-101 6")]
    [InlineData("PL-1001|V-101|E-101|6\nB|2\"-FG-1001-A1|K-201|2", "PL-1001 V-101>E-101 6")]
    [InlineData("A|V-101|E-101|4\nA|V-101|E-101|6", "A V-101>E-101 6")]
    [InlineData("A|V-101|E-101|4\nA|V-101|K-201|4\nA-2|E-101|K-201|4",
        "A V-101>E-101 4; A-3 V-101>K-201 4 off A; A-2 E-101>K-201 4")]
    [InlineData("A|V-101|E-101|6\nB|A|V-101|1\nC|K-201|KM-201|1\nD|FLARE|DRAIN|1\nE|V-101|K-201|TBD",
        "A V-101>E-101 6")]
    [InlineData("A|B|B|6\nB|A|A|6\nC|D|E-101|1\nD|C|E-101|1", "")]
    public void Read_Rows_MakePipesAndAddUp(string rows, string pipes)
    {
        Assert.Equal(pipes, Lines(rows));
        Assert.Equal(rows.Split('\n').Length, Accounts[^1].Total);
    }

    [Theory]
    [InlineData("LINENO|LINEFROM|LINETO|SIZENPS")]
    [InlineData("Line #|Source Equipment|Destination Equipment|Pipe Dia (in)")]
    [InlineData("Line ID|Origin Tag|Dest. Tag|Nominal Size (NPS)")]
    [InlineData("LINE_NO|Comes from|Goes to|LINE_SIZE")]
    [InlineData("Linha|Equipamento de origem|Tag destino|Bitola")]
    public void Read_Headings_AreUnderstoodFromTheirWords(string headings) =>
        Assert.Equal("L A>B 6", Pipes(Read(Csv(headings + "\nL|A|B|6"))));

    [Fact]
    public void Read_NumbersReusedByServices_AreToldApart() => Assert.Equal(
        "OL-700 V-101>E-101 6; GL-700 K-201>rack 2; GL-701 K-201>V-101 1 off GL-700",
        Pipes(Read(
            Csv(Equipment, "items.csv"),
            Csv("Fluid code|LineNo|LineFrom|LineTo|SizeNPS\nOL|700|V-101|E-101|6\nGL|700|K-201|FLARE|2\n" +
                "GL|701|GL-B2-2-700|V-101|1"))));

    [Fact]
    public void Read_EndsThatTheProjectMaps_GoWhereItSays()
    {
        Known = Drafts.Parse("""{"lists": {"ends": {"Well *": "rack", "flare": "K-201", "E-110": "ignore"}}}""");

        Assert.Equal(
            "A rack>V-101 6; B V-101>K-201 4",
            Lines("A|WELL P-7|V-101|6\nB|V-101|FLARE|4\nC|V-101|E-110|2"));
    }

    [Fact]
    public void Read_OneEndsHeadingNotUnderstood_IsAnError() =>
        Assert.Contains("has no column for To", Errors(Csv("Line|From|Nach|Size\nL|A|B|6", "lines.csv")));

    [Fact]
    public void Read_EndMappedToNothing_IsAnError()
    {
        Known = Drafts.Parse("""{"lists": {"ends": {"WELL": "X-9"}}}""");

        Assert.Contains("maps \"WELL\" to \"X-9\"", Errors(Files("A|WELL|V-101|6")));
    }

    [Fact]
    public void Read_CostsKeptApart_ReachEveryPipeOfTheirLine()
    {
        DraftRecord draft = Read([.. Files("A|V-101|P-101|\nB|V-101|ATM|"), Csv("Line|Cost per m\nA|7\nB|9", "c.csv")]);

        Assert.Equal(["A-A 7", "A-B 7"], draft.Records("pipes").Select(pipe => $"{pipe.Id} {pipe["costPerMetre"]}"));
    }

    [Theory]
    [InlineData("Line,From,To,Size,Notes\nA,\"V-101,E-101,6,\nB,V-101,E-101,4\",")]
    [InlineData("Line;Size;From;To\nA;\";V-101;E-101\nB;\";V-101;E-101")]
    public void Read_QuoteClosedOnALaterRow_IsRefused(string csv) =>
        Assert.Contains("row 2: a quote", Errors(Csv(csv)));

    [Fact]
    public void Read_NoteOfSeveralLines_IsNoStrayQuote() => Assert.Equal(
        "A X>Y 6",
        Pipes(Read(Csv("Line,From,To,Size,Notes\nA,X,Y,6,\"Sloped, traced, lagged,\nand tested, then painted\""))));

    /// <summary>Rows that name one another at random must end in an account, and in branches of real pipes.</summary>
    [Fact]
    public void Read_AnyTangleOfRows_GivesSoundPipes() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var random = new Random(seed);
        string[] numbers = ["A", "B", "C", "D", "E"];
        string[] ends = [.. numbers, "V-101", "E-101", "K-201", "P-101A/B", "XV-1", "XV-2", "FLARE", "ATM"];
        string Row() => $"{random.GetItems(numbers, 1)[0]}|{string.Join('|', random.GetItems(ends, 2))}|6";

        string rows = string.Join('\n', Enumerable.Range(0, 9).Select(_ => Row()));
        DraftRecord[] pipes = [.. Read(Files(rows)).Records("pipes")];

        Dictionary<string, string?> mains = pipes.ToDictionary(pipe => pipe.Id!, pipe => pipe["branchOf"]?.ToString());
        Assert.All(mains.Keys, id => Assert.Null(
            Enumerable.Range(0, pipes.Length).Aggregate((string?)id, (at, _) => at is null ? null : mains[at])));
        Assert.Equal((9, pipes.Length > 0), (Accounts[^1].Total, Accounts[^1].Read > 0));
    });

    private string[] Files(string rows) => [Csv(Equipment, "items.csv"), Csv("Line|From|To|Size\n" + rows)];

    private string Lines(string rows) => Pipes(Read(Files(rows)));
}
