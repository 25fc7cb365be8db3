using System.Text.RegularExpressions;
using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class UpdateTests : IDisposable
{
    private readonly Workspace work = new();

    public UpdateTests() => work.DrawSmallPlant();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Update_FirstTime_DrawsAndKeepsABackup()
    {
        byte[] before = File.ReadAllBytes(work["plant.dxf"]);
        work.Succeed("update ./plant.dxf").Prints("Status: optimal", "0 of the earlier layout removed");
        Assert.Equal(before, File.ReadAllBytes(work["plant.dxf.bak"]));
        Assert.Contains("FPSO-LAYOUT-EQUIP-D0", File.ReadAllText(work["plant.dxf"]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--route --solids mesh --origin 50,60,7")]
    public void Update_NothingChanged_LeavesEveryFileUntouched(string firstOptions)
    {
        work.Succeed($"update ./plant.dxf {firstOptions}");
        SortedDictionary<string, string> before = work.Contents();
        DateTime written = File.GetLastWriteTimeUtc(work["plant.dxf"]);
        work.Succeed("update ./plant.dxf").Prints("Nothing has changed");
        work.Succeed($"update ./plant.dxf {firstOptions} --seed 9").Prints("Nothing has changed");
        Assert.Equal(before, work.Contents());
        Assert.Equal(written, File.GetLastWriteTimeUtc(work["plant.dxf"]));
    }

    [Fact]
    public void Update_RuleAdded_SaysWhatChangedAndMovedAndKeepsOriginAndRoutes()
    {
        work.Succeed("update ./plant.dxf --origin 200,0 --route");
        PinToUpperDeck();
        work.Succeed("update ./plant.dxf").Prints(
            "rule added: pin V-1 (deck 1)", "item V-1: ", "from deck 0 to deck 1", "at (200, 0, 0)", "Routed 2 of 2");
    }

    [Fact]
    public void Update_ChangeThatCostsNothing_MovesNothingWhateverTheSeed()
    {
        work.Succeed("update ./plant.dxf");
        foreach (int seed in (int[])[2, 3, 4])
        {
            work.Edit("plant.fpso.json", plant => plant["modules"]![0]!["maxDecks"] = seed + 1);
            work.Succeed($"update ./plant.dxf --seed {seed}")
                .Prints($"module M-1: maxDecks changed from {seed} to {seed + 1}", "Nothing moved.");
        }
    }

    [Fact]
    public void Update_OnlyTheLookDiffers_RedrawsTheSameLayout()
    {
        work.Succeed("update ./plant.dxf");
        work.Succeed("update ./plant.dxf --route").Prints("Nothing moved.", "Routed 2 of 2");
        Assert.DoesNotContain("Routed", work.Succeed("update ./plant.dxf --no-route").Prints("Drawn in").Output);
        work.Succeed("update ./plant.dxf --solids mesh").Prints("Drawn in");
        work.Succeed("update ./plant.dxf --force").Prints("Nothing moved.", "Drawn in");
    }

    [Fact]
    public void Update_FurtherList_AddsItsLines()
    {
        work.Succeed("update ./plant.dxf");
        work.Write("lines.csv", "Line;From;To;Cost per metre\nL-3;P-1;E-1;12,5\n");
        work.Succeed("update ./plant.dxf ./lines.csv").Prints("pipe L-3 added");
    }

    [Fact]
    public void Update_Impossible_Exits1AndLeavesTheDrawing()
    {
        work.Edit("plant.fpso.json", plant => plant["modules"]![0]!["maxWeight"] = 10);
        SortedDictionary<string, string> before = work.Contents();
        work.Run("update ./plant.dxf").Exits(1);
        Assert.Equal(before, work.Contents());
    }

    [Fact]
    public void Update_PipeRemoved_KeepsTheOtherRoutesAndEveryItem()
    {
        work.Write("lines.csv", "Line;From;To;Cost per metre\nL-3;P-1;E-1;0,1\n");
        work.Succeed("update ./plant.dxf ./lines.csv --route --out ./a");
        work.Succeed("update ./plant.dxf --forget lines.csv --out ./b").Prints("pipe L-3 removed", "Nothing moved.");
        IEnumerable<string> Routes(string folder) =>
            work.Json($"{folder}/layout.json")["pipes"]!.Where(pipe => (string?)pipe["id"] != "L-3")
                .Select(pipe => pipe["route"]!.ToString());
        Assert.Equal(Routes("a"), Routes("b"));
    }

    [Fact]
    public void Update_Interrupted_Exits1AndKeepsTheRoutedDrawing()
    {
        work.Succeed("update ./plant.dxf --route");
        PinToUpperDeck();
        SortedDictionary<string, string> before = work.Contents();
        using var stop = new CancellationTokenSource();
        using var output = new LineTap("rule added", stop.Cancel);
        work.Run("update ./plant.dxf", output, cancellation: stop.Token).Exits(1).Complains("interrupted");
        Assert.Equal(before, work.Contents());
    }

    [Theory]
    [InlineData("update ./plant.dxf")]
    [InlineData("solve ./plant.dxf --out ./out")]
    public void Update_EquipmentLevelRenamed_Exits2AndKeepsTheLayout(string commandLine)
    {
        work.Succeed("update ./plant.dxf");
        string drawing = File.ReadAllText(work["plant.dxf"]);
        work.Write("plant.dxf", Regex.Replace(drawing, "FPSO-(EQUIPMENT|NOZZLE|PIPE)", "OURS-$1"));
        work.Edit("plant.fpso.json", plant => Array.ForEach(["equipment", "pipes"], list => plant.Remove(list)));
        SortedDictionary<string, string> before = work.Contents();
        work.Run(commandLine).Exits(2).Complains("no equipment was read");
        Assert.Equal(before, work.Contents());
    }

    [Fact]
    public void Update_DrawingSavedDuringTheRun_KeepsWhatWasSaved()
    {
        string saved = "999\nsaved meanwhile\n" + File.ReadAllText(work["plant.dxf"]);
        using var output = new LineTap("Status:", () => work.Write("plant.dxf", saved));
        work.Run("update ./plant.dxf", output).Exits(2).Complains("saved during the run");
        Assert.Equal(saved, File.ReadAllText(work["plant.dxf"]));
    }

    [Fact]
    public void Update_Watching_RunsAfterEachSaveAndOutlivesABrokenOne()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        string companion = File.ReadAllText(work["plant.fpso.json"]);
        var saves = new Queue<Action>([
            () => work.Write("plant.fpso.json", "{"),
            () =>
            {
                work.Write("plant.fpso.json", companion);
                PinToUpperDeck();
            },
            () => File.SetLastWriteTimeUtc(work["plant.dxf"], DateTime.UtcNow.AddMinutes(1)),
            stop.Cancel,
        ]);
        using var errors = new LineTap("Watching", () => saves.Dequeue()());
        work.Run("update ./plant.dxf --watch", errors: errors, cancellation: stop.Token).Exits(0)
            .Complains("plant.fpso.json, line 1").Prints("this is its first", "rule added", "Nothing has changed");
        Assert.Empty(saves);
    }

    [Fact]
    public void Draw_ThenUpdate_KeepsTheChosenAlternative()
    {
        work.Succeed("alternatives ./plant.dxf --count 2 --out ./out").Prints("M-1 no. 2", "fpso-layout draw");
        work.Succeed("draw ./small.json ./out/layout-2.json --into ./plant.dxf");
        work.Succeed("update ./plant.dxf").Prints("Nothing has changed");
    }

    private void PinToUpperDeck() => work.Edit(
        "plant.fpso.json",
        plant => plant["rules"] = JArray.Parse("""[{"type": "pin", "items": ["V-1"], "deck": 1}]"""));
}
