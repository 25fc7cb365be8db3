using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Regenerating;

/// <summary>What the user drags in a DXF stays there, and the rest makes way.</summary>
public sealed class DragTests : IDisposable
{
    private const string Update = "update ./plant.dxf --iterations 5 --threads 1";

    private readonly Workspace work = new();

    /// <summary>M-1 lies to port from x = 0 with V-1 and P-1, and M-2 forward of it with E-1.</summary>
    public DragTests()
    {
        JObject plant = Plants.Loose();
        plant["modules"]!.Cast<JObject>().ToList().ForEach(module => module.Remove("maxWeight"));
        work.Write("plant.json", plant);
        work.Write("layout.json", """
            {"modules": [{"id": "M-1", "length": 14, "width": 8, "side": "port", "x": 7},
                         {"id": "M-2", "length": 10, "width": 8, "side": "port", "x": 35}],
             "equipment": [
               {"id": "V-1", "module": "M-1", "x": 4, "y": 2, "deck": 0, "rotation": 0, "mirrored": false},
               {"id": "P-1", "module": "M-1", "x": 11, "y": 4, "deck": 0, "rotation": 90, "mirrored": false},
               {"id": "E-1", "module": "M-2", "x": 3, "y": 2, "deck": 0, "rotation": 0, "mirrored": false}]}
            """);
        using (FileStream blank = File.Create(work["plant.dxf"]))
        {
            Cad.DxfHost.DxfDrawing.New(1).Draw(new([], []) { IsInput = true }, 1, default, blank, new());
        }

        work.Succeed("draw ./plant.json ./layout.json --into ./plant.dxf --origin 0,0");
    }

    private EditedDxf Drawing => new(work["plant.dxf"]);

    public void Dispose() => work.Dispose();

    [Fact]
    public void Update_ItemDraggedOntoAnother_StaysIsMarkedAndCanBeReleased()
    {
        Edit(dxf => dxf.Put("P-1", 4, 5, 0));
        work.Run("check ./plant.dxf").Exits(1).Prints("Moved by you: P-1", "1 violation");

        ProgramRun run = work.Succeed($"{Update} --route").Prints("Kept: P-1.", "Routed 2 of 2");

        Assert.DoesNotContain("warning", run.Errors);
        Assert.Equal((4, 5, 0), Drawing.PlaceOf("P-1"));
        Assert.Equal((1, 3), (Drawing.Count("TEXT", "1", "KEPT"), Drawing.Count("BLOCK", "2", "FPSO-LAYOUT-")));
        work.Succeed("check ./plant.dxf");
        work.Succeed(Update).Prints("Kept: P-1.", "Nothing has changed");
        work.Succeed($"{Update} --force");
        Assert.Equal((4, 5, 0), Drawing.PlaceOf("P-1"));
        work.Succeed("solve ./plant.dxf --iterations 5 --threads 1 --out ./out");
        Assert.Equal("M-1 4 2 0 90 False", Placement("P-1"));
        work.Succeed($"{Update} --release p-1").Prints("Released: P-1.");
        Assert.Equal(0, Drawing.Count("TEXT", "1", "KEPT"));
    }

    [Theory]
    [InlineData("50", "90", "M-1 11 4 0 180 False")]
    [InlineData("50", "-80", "M-1 11 4 0 0 False")]
    [InlineData("41", "-1", "M-1 11 4 0 90 True")]
    [InlineData("42", "-1", "M-1 11 4 0 270 True")]
    [InlineData("30", "3.9", "M-1 11 4 1 90 False")]
    [InlineData("8", "FPSO-LAYOUT-EQUIP-D1", "M-1 11 4 1 90 False")]
    [InlineData("10", "16", "M-1 16 4 0 90 False")]
    [InlineData("10", "38", "M-2 8 4 0 90 False")]
    public void Update_BlockChanged_TakesThePlaceThatItMeans(string code, string value, string place)
    {
        Edit(dxf => dxf.Set("P-1", code, value));

        work.Succeed($"{Update} --out ./out").Prints("Kept: P-1.");

        Assert.Equal(place, Placement("P-1"));
    }

    [Theory]
    [InlineData("20", "-30", "no module")]
    [InlineData("20", "10.9", "P-1")]
    [InlineData("30", "10", "up to deck 1")]
    [InlineData("30", "-4", "below deck 0")]
    [InlineData("43", "-1", "upside down")]
    public void Update_PlaceThatCannotBe_IsExplainedAndLeftUntilReleased(string code, string value, string cause)
    {
        Edit(dxf => dxf.Set("P-1", code, value));
        var before = work.Contents();

        work.Run(Update).Exits(1).Complains(cause, "--release");

        Assert.Equal(before, work.Contents());
        work.Succeed($"{Update} --release P-1");
        Assert.Equal((11, 7, 0), Drawing.PlaceOf("P-1"));
    }

    [Fact]
    public void Update_WholeLayoutMoved_OnlyMovesItsOrigin()
    {
        Edit(dxf => dxf.MoveAll(100, -40));

        ProgramRun run = work.Succeed(Update).Prints("Nothing moved", "at (100, -40, 0) m");

        Assert.DoesNotContain("Kept", run.Output + run.Errors);
        Assert.DoesNotContain("warning", run.Errors);
        work.Succeed(Update).Prints("Nothing has changed");
    }

    [Fact]
    public void Update_ModuleDraggedAcrossTheRack_IsKeptThereWithItsItems()
    {
        Edit(dxf => dxf.MoveOutline(1, -25, -13.5));
        Edit(dxf => dxf.Move("E-1", -25, -13.5));

        work.Succeed(Update).Prints("Kept: M-2.", "against the pipe rack");

        Assert.Equal((8, -9, 0), Drawing.PlaceOf("E-1"));
        work.Succeed("check ./plant.dxf");
    }

    [Fact]
    public void Update_BlocksCopiedErasedScaledOrPasted_KeepsTheCopyAndOnlyThePastedPlace()
    {
        Edit(dxf =>
        {
            dxf.Copy("V-1", 60);
            dxf.Set("V-1", "41", 2);
            dxf.Erase("E-1");
            dxf.Move("P-1", 1);
            dxf.Set("P-1", "5", "ABCDE");
        });

        work.Succeed(Update).Prints("Kept: P-1.", "V-1 is scaled", "not moved: E-1", "1 that you copied");
        work.Succeed($"{Update} --origin 0,50");

        Assert.Equal((64, 5, 0), Drawing.PlaceOf("V-1"));
        Assert.Equal((4, 4), (Drawing.Count("INSERT", "2", "FPSO-"), Drawing.Count("BLOCK", "2", "FPSO-LAYOUT-")));
    }

    [Fact]
    public void Update_KeptByName_HoldsUntilItLeavesTheInput()
    {
        work.Run($"{Update} --keep P-9 V-1 --release V-1").Exits(2).Complains("\"P-9\"", "both kept and released");
        work.Succeed($"{Update} --keep M-1 E-*").Prints("Kept: M-1, E-1.");
        work.Succeed($"{Update} --force");
        Assert.Equal([(4, 5, 0), (11, 7, 0)], [Drawing.PlaceOf("V-1"), Drawing.PlaceOf("P-1")]);

        work.Edit("plant.json", plant =>
        {
            plant["equipment"]![2]!.Remove();
            plant["pipes"]![1]!.Remove();
        });

        work.Succeed(Update).Prints("E-1 has left the input", "Kept: M-1.");
    }

    [Fact]
    public void Solve_KeptItemFarAlongTheHull_StaysThereThoughCloserIsCheaper()
    {
        work.Succeed($"{Update} --keep * --release V-1 P-1 M-1 M-2").Prints("Kept: E-1.");

        work.Succeed("solve ./plant.dxf --iterations 40 --threads 1 --out ./out");

        JToken home = work.Json("out/layout.json")["modules"]![1]!;
        Assert.Equal(("port", 30), ($"{home["side"]}", (double)home["x"]! - ((double)home["length"]! / 2)));
        Assert.Equal("M-2 3 2 0 0 False", Placement("E-1"));
    }

    [Fact]
    public void Update_KeptItemToStarboard_KeepsTheWidthThatItIsMeasuredFrom()
    {
        work.Edit("plant.json", plant => plant["modules"]![1]!["widths"] = new JArray(5, 8));
        work.Edit("plant.json", plant => ((JObject)plant["modules"]![1]!).Remove("width"));
        work.Edit("layout.json", layout => layout["modules"]![1]!["side"] = "starboard");
        work.Succeed("draw ./plant.json ./layout.json --into ./plant.dxf");
        (double, double, double) place = Drawing.PlaceOf("E-1");

        work.Succeed($"{Update} --keep E-1 --min-saving 0");

        Assert.Equal(place, Drawing.PlaceOf("E-1"));
    }

    [Fact]
    public void Update_KeptItemsModuleMustSlide_WritesNothingUntilThatIsAccepted()
    {
        work.Succeed($"{Update} --keep E-1");
        work.Edit("plant.json", plant => plant["hull"]!["maxLength"] = 33);

        ProgramRun refused = work.Run(Update).Exits(1);

        Assert.Contains("M-2 would take the kept E-1 along", refused.Errors);
        Assert.Equal(33, Drawing.PlaceOf("E-1").X);
        work.Succeed($"{Update} --accept").Prints("it takes the kept E-1 along");
    }

    [Fact]
    public void Draw_LayoutFileThatKeepsAnItem_HandsThatToTheDrawing()
    {
        work.Edit("layout.json", layout => layout["kept"] = "e-1");

        work.Succeed("draw ./plant.json ./layout.json --into ./plant.dxf");

        work.Succeed(Update).Prints("Kept: E-1.");
        work.Edit("layout.json", layout => layout["modules"]![1]!["x"] = 40);
        Assert.Contains("elsewhere", work.Run("solve ./plant.dxf --from ./layout.json --out ./out").Exits(2).Errors);
    }

    [Fact]
    public void Update_KeptItemsModuleWidensToStarboard_NeedsLeaveButAHullRemovedDoesNot()
    {
        work.Edit("layout.json", layout => layout["modules"]![1]!["side"] = "starboard");
        work.Succeed("draw ./plant.json ./layout.json --into ./plant.dxf");
        work.Succeed($"{Update} --keep E-1");
        work.Edit("plant.json", plant => plant["modules"]![1]!["width"] = 11);

        Assert.Contains("take the kept E-1 along: width from 8 m to 11 m", work.Run(Update).Exits(1).Errors);

        work.Edit("plant.json", plant => ((JObject)plant).Remove("hull"));
        work.Edit("plant.json", plant => plant["confirmed"] = new JArray("no hull"));
        work.Succeed(Update).Prints("Kept: E-1.");
    }

    [Fact]
    public void Solve_BlockLeftOffEveryModule_IsRefused()
    {
        Edit(dxf => dxf.Put("P-1", 4, 100, 0));

        Assert.Contains("P-1", work.Run("solve ./plant.dxf --iterations 5 --out ./out").Exits(1).Errors);
        Assert.Contains("P-1", work.Run("solve ./plant.dxf --from ./layout.json --out ./out").Exits(2).Errors);
    }

    [Fact]
    public void Update_SeededDragsAndEdits_EndValidWithEveryKeptItemInItsPlace()
    {
        var random = new Random(3);
        string[] ids = ["V-1", "P-1", "E-1"];
        Dictionary<string, (double X, double Y, double Z)> kept = [];
        for (int step = 0; step < 8; step++)
        {
            int index = random.Next(ids.Length);
            (string id, string options) = (ids[index], "--route");
            if (step % 4 == 3)
            {
                kept.Remove(id);
                options += $" --release {id}";
                work.Edit("plant.json", plant => plant["equipment"]![index]!["length"] = random.Next(6, 9));
                work.Edit("plant.json", plant => plant["equipment"]![index]!["nozzles"]![0]!["x"] = 0);
            }
            else
            {
                // Each item has a stretch of M-1 of its own, so that kept items never clash.
                (double x, double y) = Drawing.Corners[0];
                kept[id] = (4.5 + (9.5 * index), 3 + random.Next(3), 5 * random.Next(2));
                Edit(dxf => dxf.Put(id, x + kept[id].X, y + kept[id].Y, kept[id].Z));
                options += $" --keep {id}";
            }

            work.Succeed($"{Update} {options} --accept");

            work.Succeed("check ./plant.dxf");
            (double aft, double starboard) = Drawing.Corners[0];
            Assert.All(kept, each => Assert.Equal(
                (Math.Round(aft + each.Value.X, 6), starboard + each.Value.Y, each.Value.Z),
                Drawing.PlaceOf(each.Key)));
        }
    }

    private string Placement(string id)
    {
        JToken item = work.Json("out/layout.json")["equipment"]!.Single(each => $"{each["id"]}" == id);
        string[] fields = ["module", "x", "y", "deck", "rotation", "mirrored"];
        return string.Join(' ', fields.Select(field => item[field]));
    }

    private void Edit(Action<EditedDxf> change) => EditedDxf.Edit(work["plant.dxf"], change);
}
