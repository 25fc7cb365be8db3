using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class InitTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Init_Templates_AreThoseOfTheCheckout()
    {
        work.Succeed("init ./new").Prints("Next:");
        string[] templates =
            [.. Directory.GetFiles(Repository.File("cad-templates")).Where(path => Path.GetExtension(path) != ".md")];
        Assert.NotEmpty(templates);
        Assert.All(
            templates,
            path => Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(work[$"new/{Path.GetFileName(path)}"])));
    }

    [Fact]
    public void Init_TwoLists_WritesExamplesThatMakeThemSolvable()
    {
        work.Write("items.csv", "Tag,Qty,L,W,H,Weight\nV-1,1,9,3,3,40\nP-1,2,3,1,1,4");
        work.Write("lines.csv", "Line,From,To,Size\nL-1,V-1,P-1,6\nL-2,V-1,FLARE,1 1/2\nL-3,V-1,ATM,2");

        work.Succeed("init ./new ./items.csv ./lines.csv")
            .Prints("3 rows, 2 read and 1 passed over", "Its figures are examples", "m unless a cell says", "M-01");
        work.Succeed("convert ./items.csv ./lines.csv ./new/project.json ./whole.json");

        JObject project = work.Json("whole.json");
        Assert.Equal([120, 120, 30], project["pipes"]!.Select(pipe => (double)pipe["costPerMetre"]!));
        Assert.Contains("alike", project["rules"]!.Select(rule => (string?)rule["type"]));
    }

    [Fact]
    public void Init_ListsThatNameModulesAndNoSizes_GetThoseModulesOnAHull()
    {
        work.Write("items.csv", "Tag,Module,L,W,H,Weight\nV-1,M10,30,24,3,400\nP-1,M20,3,1,1,4");
        work.Write("lines.csv", "Line,From,To\nL-1,V-1,P-1");

        work.Succeed("init ./items.csv ./lines.csv ./").Prints("modules: M10, M20", "rackWidth", "no size: L-1");

        work.Succeed("inspect ./items.csv ./lines.csv ./project.json").Prints("Ready to solve. 2 modules");
        Assert.True((double)work.Json("project.json")["modules"]![0]!["width"]! > 24);
    }

    [Fact]
    public void Init_ListsThatWouldBeRefused_WritesAndNamesTheirSettings()
    {
        work.Write("items.csv", "Tag,L,W,H,Weight\nV-1,9,3,3,40\nP-1,3,1,1,4\nK-1,9,4,3,TBD");
        work.Write("lines.csv", "Line,From,To,Size\nL-1,20-V-1,20-P-1,\nL-2,20-V-1,X-77,4\nL-3,20-P-1,FLARE,6");

        work.Succeed("init ./items.csv ./lines.csv ./")
            .Prints("lists.ends, 20-* to *", "left out: X-77", "lists.unsizedLines, 2", "K-1 to ignore");

        work.Succeed("inspect ./items.csv ./lines.csv ./project.json").Prints("Ready to solve", "2 items, 2 pipes");
    }

    [Fact]
    public void Init_SampleTopsides_IsAShipFromListsThatIsSaidToBeMadeUp()
    {
        work.Succeed("init ./ --sample topsides")
            .Prints("made up", $"solve \"{work["topsides.xlsx"]}\" \"{work["ship.json"]}\" --out");

        work.Succeed("solve ./topsides.xlsx ./ship.json --out ./out --iterations 1500 --threads 1")
            .Prints("142 items, 257 pipes");
        work.Succeed("check ./topsides.xlsx ./ship.json ./out/layout.json").Prints("The layout is valid.");
    }

    [Fact]
    public void Init_NoEquipmentList_WritesNothing()
    {
        work.Write("lines.csv", "Line,From,To\nL-1,V-1,P-1");

        work.Run("init ./ ./lines.csv").Exits(2).Complains("no equipment was read");

        Assert.False(File.Exists(work["project.json"]));
    }

    [Fact]
    public void Init_OneFileIsTheUsers_WritesNone()
    {
        work.Write("p76-m10.fpso.json", "mine");
        SortedDictionary<string, string> before = work.Contents();
        work.Run("init ./ --sample p76-m10").Exits(2).Complains("p76-m10.fpso.json", "exists already");
        Assert.Equal(before, work.Contents());
    }

    [Fact]
    public void Init_Again_AddsOnlyWhatIsMissing()
    {
        work.Succeed("init ./ --sample p76-m10");
        SortedDictionary<string, string> whole = work.Contents();
        File.Delete(work["p76-m10.dxf"]);
        work.Succeed("init ./ --sample p76-m10").Prints("There already:");
        Assert.Equal(whole, work.Contents());
    }
}
