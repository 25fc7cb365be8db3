using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Faults;

/// <summary>What init writes must give a layout that can be built.</summary>
public sealed class GoodPracticeTests : IDisposable
{
    private const string Items = """
        Tag,Type,L,W,H,Weight
        V-1,Separator,24,4,4.5,200
        P-1A/B,Pump,3,1.2,1.5,4
        A-1,Air cooler,9,19,3,30
        """;

    private const string Lines = """
        Line,From,To,Size
        L-1,V-1,P-1A/B,8
        L-2,P-1A/B,A-1,6
        L-3,V-1,HP FLARE HEADER,10
        L-4,A-1,To HP flare,4
        L-5,V-1,Closed drain,2
        L-6,A-1,Overboard,3
        """;

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Solve_LibraryBlocksWithTheSeedsCompanion_KeepsGoodPractice()
    {
        work.Copy(Repository.File("tests/FpsoLayout.Cli.Tests/Faults/Plant/from-seed.dxf"));
        work.Copy(Repository.File("tests/FpsoLayout.Cli.Tests/Faults/Plant/from-seed-pipes.json"));
        File.Copy(Repository.File("cad-templates/seed.fpso.json"), work["from-seed.fpso.json"]);

        SolveAndFindGoodPractice("./from-seed.dxf ./from-seed-pipes.json", "SG-1");

        work.Succeed("convert ./from-seed.dxf ./from-seed-pipes.json ./whole.json");
        Assert.Equal(
            ["P-1A P-1B", "E-1A E-1B"],
            work.Json("whole.json")["rules"]!.Where(rule => (string?)rule["type"] == "alike")
                .Select(rule => string.Join(' ', rule["items"]!.Values<string>())));
    }

    [Fact]
    public void Solve_ListsWithWhatInitWrote_KeepsGoodPracticeAndHasTheirHeaders()
    {
        work.Write("items.csv", Items);
        work.Write("lines.csv", Lines);
        work.Succeed("init ./ ./items.csv ./lines.csv").Prints("headers: HP FLARE HEADER, Closed drain,", "access");

        SolveAndFindGoodPractice("./items.csv ./lines.csv ./project.json", "V-1");

        work.Succeed("convert ./items.csv ./lines.csv ./project.json ./whole.json");
        JObject project = work.Json("whole.json");
        Assert.Equal(
            ["HP FLARE HEADER", "HP FLARE HEADER", "Closed drain", "rack"],
            project["pipes"]!.TakeLast(4).Select(pipe => (string?)pipe["to"]));
        Assert.Equal(
            [(10, true), (2, null)],
            project["headers"]!.Select(header => ((int)header["size"]!, (bool?)header["noPockets"])));
    }

    [Fact]
    public void Solve_TemplateWorkbook_KeepsGoodPractice()
    {
        work.Succeed("init ./");

        SolveAndFindGoodPractice("./plant.xlsx", "V-101", "P-101");
    }

    [Fact]
    public void Init_OwnModuleOfOneDeck_LeavesOutWhatItCannotHoldAndSaysSo()
    {
        work.Write("items.csv", Items);
        work.Write("lines.csv", Lines);
        work.Write("modules.csv", "Module,Width,Deck height,Max decks\nM-9,20,6,1");

        work.Succeed("init ./ ./items.csv ./lines.csv ./modules.csv").Prints("may clash with the sizes of M-9");

        work.Succeed("solve ./items.csv ./lines.csv ./modules.csv ./project.json --out ./out --iterations 20");
    }

    private void SolveAndFindGoodPractice(string inputs, string separator, string pumps = "P-1")
    {
        work.Succeed($"solve {inputs} --out ./out --iterations 20");

        JObject layout = work.Json("out/layout.json");
        int Of(string id, string field) =>
            (int)layout["equipment"]!.Single(item => (string?)item["id"] == id)[field]!;
        Assert.Equal(0, Of(separator, "rotation") % 180);
        Assert.True(Of(separator, "deck") > Of(pumps + "A", "deck"));
        Assert.Equal(Of(pumps + "A", "rotation"), Of(pumps + "B", "rotation"));
        Assert.Equal(2, layout["modules"]![0]!["stairs"]!.Count());
    }
}
