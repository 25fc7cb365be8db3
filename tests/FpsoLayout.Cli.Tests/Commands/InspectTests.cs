using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class InspectTests : IDisposable
{
    private const string StrayPoints = "0\nSECTION\n2\nENTITIES\n0\nPOINT\n5\nA1\n8\nFPSO-NOZZLE\n10\n1\n20\n2\n30\n3\n"
        + "0\nLINE\n5\nA2\n8\nSTEEL\n10\n0\n20\n0\n11\n4\n21\n5\n0\nENDSEC\n0\nEOF\n";

    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Inspect_M10_ShowsItsEquipmentAndCostAsDrawn()
    {
        work.Succeed("init ./ --sample p76-m10");
        work.Succeed("inspect ./p76-m10.dxf").Prints("Units: mm", "E-01", "E-10", "10 items, 23 pipes", "229,915.9");
    }

    [Fact]
    public void Inspect_NoUnitsAndNoPlant_StillSaysWhatIsThere()
    {
        work.Write("d.dxf", StrayPoints);
        work.Succeed("inspect ./d.dxf").Prints("Units: not stated", "STEEL", "--units");
        work.Succeed("inspect ./d.dxf --units m").Prints("handle A1");
        JObject json = JObject.Parse(work.Succeed("inspect ./d.dxf --json").Output);
        const string Line =
            """{"handle": "A2", "type": "LINE", "layer": "STEEL", "min": [0, 0, 0], "max": [4, 5, 0]}""";
        Assert.True(JToken.DeepEquals(JObject.Parse(Line), json["entities"]![1]));
    }

    [Fact]
    public void Inspect_HundredsOfLikeFaults_TakeOneLineAndAreAllInTheJson()
    {
        IEnumerable<string> points = Enumerable.Range(1, 300)
            .Select(number => $"0\nPOINT\n5\n{number:X}\n8\nFPSO-NOZZLE\n10\n{number}\n20\n0\n30\n0\n");
        work.Write("d.dxf", $"0\nSECTION\n2\nENTITIES\n{string.Concat(points)}0\nENDSEC\n0\nEOF\n");

        string brief = work.Succeed("inspect ./d.dxf --units m").Prints("300 like this").Output;
        Assert.InRange(brief.Split('\n').Length, 1, 20);
        Assert.InRange(work.Succeed("inspect ./d.dxf --units m --all").Output.Split('\n').Length, 300, 320);
        JObject json = JObject.Parse(work.Succeed("inspect ./d.dxf --units m --json").Output);
        Assert.Equal(300, json["passedOver"]!.Count());
    }

    [SkippableFact]
    public void Inspect_ShapesWithoutTags_Exits2WithTheCause() => work
        .Run($"inspect \"{Path.Combine(Repository.Shared("faults"), "drawings", "no-tags.dxf")}\"")
        .Exits(2).Complains("there is no equipment to lay out");

    [Fact]
    public void Inspect_IncompleteLists_SaysWhatIsStillNeeded()
    {
        work.Write("items.csv", "Tag,L,W,H,Weight\nV-1,9,3,3,\nP-1,3,1,1,4\nE-1,TBD,,,");
        work.Write("lines.csv", "Line,From,To,Size\nL-1,V-1,P-1,6");

        work.Succeed("inspect ./lines.csv").Prints("An equipment list", "The lines end on V-1, P-1");
        work.Succeed("inspect ./items.csv ./lines.csv")
            .Prints("3 rows, 2 read and 1 passed over", "The weight of 1 item: V-1", "pipe of 6 in", "one module");
        JToken list = JObject.Parse(work.Succeed("inspect ./items.csv --json").Output)["lists"]![0]!;
        Assert.Equal((3, 2), ((int)list["rows"]!, (int)list["read"]!));
        Assert.Equal(4, (int)list["passedOver"]![0]!["rows"]![0]!["row"]!);
    }

    [Fact]
    public void Inspect_ListWithAFault_ShowsTheRestAndTheError()
    {
        work.Write("items.csv", "Tag,L,W,H,Weight\nV-1,9,3,3,heavy\nP-1,3,1,1,4");

        work.Succeed("inspect ./items.csv").Prints("P-1", "\"heavy\" is not a number", "until the errors are mended");
        work.Run("inspect ./absent.csv").Exits(2).Complains("absent.csv");
        work.Write("line.pcf", "ISOGEN-FILES ISOGEN.FLS");
        work.Run("inspect ./line.pcf").Exits(2).Complains("piping component files", ".xlsx");
    }

    [Theory]
    [InlineData("")]
    [InlineData("--json")]
    public void Inspect_NotADrawing_Exits2WithNoOutput(string option)
    {
        work.Write("d.dxf", "a shopping list");
        Assert.Empty(work.Run($"inspect ./d.dxf {option}").Exits(2).Complains("d.dxf").Output);
    }

    [SkippableFact]
    public void Inspect_OtherPeoplesDrawings_ReadsEach() =>
        Assert.All(Directory.GetFiles(Repository.Shared("dxf"), "*.dxf", AnyCase), path =>
        {
            work.Succeed($"inspect \"{path}\"").Prints("Units:");
            Assert.IsType<JArray>(JObject.Parse(work.Succeed($"inspect \"{path}\" --json").Output)["entities"]);
        });
}
