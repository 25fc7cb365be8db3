using System.Text.RegularExpressions;
using FpsoLayout.Cli.Tests.Harness;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Tests.Faults;

/// <summary>Every command reads the same inputs for a drawing, whatever has been done to it.</summary>
public sealed partial class RememberingTests : IDisposable
{
    private const string Quick = "--iterations 30 --threads 1";

    private readonly Workspace work = new();

    public RememberingTests()
    {
        work.DrawSmallPlant();
        work.Succeed($"solve ./plant.dxf --out ./bare {Quick}");
        Directory.CreateDirectory(work["rules"]);
        work.Write("rules/upstairs.json", """{"rules": [{"type": "deck", "items": ["V-1"], "min": 1}]}""");
        work.Succeed($"update ./plant.dxf ./rules/upstairs.json --route --out ./out {Quick}");
    }

    public void Dispose() => work.Dispose();

    [Fact]
    public void Commands_DrawingWithARememberedRule_AllReadIt()
    {
        work.Succeed($"solve ./plant.dxf --out ./again {Quick}").Prints("1 rule", "Remembered: rules/upstairs.json");
        work.Run("check ./plant.dxf ./bare/layout.json").Exits(1).Prints("rule deck");
        work.Succeed("inspect ./plant.dxf").Prints("1 rule");
        work.Succeed("convert ./plant.dxf ./whole.json").Prints("1 rule");
        Assert.Single(LoadedProject.Load([work["plant.dxf"]]).Project.Rules);

        work.Succeed("check ./plant.dxf ./bare/layout.json --forget ./rules/upstairs.json").Prints("is valid");
    }

    [Fact]
    public void Commands_RememberedInputGone_OpenTheDrawingButCallNothingValid()
    {
        File.Delete(work["rules/upstairs.json"]);

        work.Run("solve ./plant.dxf --out ./again").Exits(2).Complains("remembers this input", "--forget");
        Assert.DoesNotContain("is valid", work.Succeed("check ./plant.dxf ./bare/layout.json").Output);
    }

    [Fact]
    public void Solve_SavedUnderANewNameWithoutItsCompanion_IsRefused()
    {
        work.Succeed($"update ./plant.dxf ./small.json {Quick}");
        File.Copy(work["plant.dxf"], work["revision-b.dxf"]);

        work.Run("solve ./revision-b.dxf --out ./b").Exits(2).Complains("revision-b.fpso.json", "--forget companion");
        work.Succeed($"update ./revision-b.dxf --forget companion {Quick}");
        work.Succeed("update ./revision-b.dxf").Prints("Nothing has changed");
    }

    [Fact]
    public void Update_AfterPurge_RemembersAll()
    {
        work.EditDrawing("plant.dxf", text => MemoryBlock().Replace(text, ""));

        work.Succeed("update ./plant.dxf").Prints("1 rule", "Nothing has changed");
    }

    [Fact]
    public void Update_LayoutErasedAndPurged_DrawsTheSameAgain()
    {
        work.EditDrawing("plant.dxf", text => LayoutEntity().Replace(MemoryBlock().Replace(text, ""), ""));

        work.Succeed("update ./plant.dxf")
            .Prints("1 rule", "has been erased", "Nothing moved.", "Routed 2 of 2", " 0 of the earlier layout removed");
    }

    [Fact]
    public void Update_LayoutWithoutItsMemory_IsRefusedUntilForgotten()
    {
        work.EditDrawing("plant.dxf", text => MemoryBlock().Replace(text, "").Replace("FPSO_LAYOUT_MEMORY", "OTHER"));

        work.Run("update ./plant.dxf").Exits(2).Complains("purged or damaged", "--forget layout");
        work.Run("solve ./plant.dxf --out ./again").Exits(2).Complains("purged or damaged");
        work.Succeed("inspect ./plant.dxf").Prints("It cannot be solved");
        work.Succeed($"update ./plant.dxf --forget layout {Quick}").Prints("this is its first");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Draw_IntoACopy_RemembersTheInputsAndReadsTheCopy(bool withCompanion)
    {
        work.Succeed("convert ./small.json ./copy.dxf");
        File.Move(work["copy.fpso.json"], work[withCompanion ? "copy.fpso.json" : "unused"], overwrite: true);

        work.Succeed("draw ./plant.dxf ./out/layout.json --into ./copy.dxf");

        File.Delete(work["plant.dxf"]);
        work.Succeed("update ./copy.dxf").Prints("1 rule", "Nothing has changed");
    }

    [Fact]
    public void Draw_IntoADrawingOfAnotherPlant_ReadsBackAsTheProjectDrawn()
    {
        work.Write("hull.json", Plants.Hull());
        work.Succeed($"solve ./hull.json --out ./hull {Quick}");

        work.Succeed("draw ./hull.json ./hull/layout.json --into ./plant.dxf");

        work.Succeed("update ./plant.dxf").Prints("in place of its own input levels", "Nothing has changed");
        work.Succeed("inspect ./plant.dxf --forget hull.json").Prints("3 items");
    }

    [SkippableFact]
    public void Update_ThroughALinkedFolder_FindsWhatIsRemembered()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link needs special rights.");
        Directory.CreateDirectory(work["deep/cad"]);
        work.Succeed("convert ./small.json ./deep/cad/plant.dxf");
        Directory.CreateSymbolicLink(work["link"], "deep/cad");

        work.Succeed($"update ./link/plant.dxf ./rules/upstairs.json {Quick}");

        work.Succeed("update ./deep/cad/plant.dxf").Prints("1 rule", "Nothing has changed");
        work.Succeed("update ./link/plant.dxf").Prints("1 rule", "Nothing has changed");
    }

    [Fact]
    public void Commands_OnlyTheCaseOfTheTagsChanged_SeeNoChange()
    {
        work.EditDrawing("plant.dxf", text => InputTag().Replace(text, tag => tag.Value.ToLowerInvariant()));
        work.Succeed("inspect ./plant.dxf").Prints("v-1");

        work.Succeed("update ./plant.dxf").Prints("Nothing has changed");
        work.Succeed("check ./plant.dxf ./out/layout.json").Prints("is valid");
    }

    [GeneratedRegex(@"  0\r\nBLOCK\r\n(?:[^\n]*\n){11}FPSO_LAYOUT_MEMORY(?s:.*?)AcDbBlockEnd\r\n")]
    private static partial Regex MemoryBlock();

    [GeneratedRegex(@"  0\r\n\w+\r\n(?:[^\n]*\n){6}  8\r\nFPSO-LAYOUT-(?:[^\n]*\n)(?:[^\n]*\n[^\n]*\n)*?(?=  0\r\n)")]
    private static partial Regex LayoutEntity();

    [GeneratedRegex(@"(?<=  1\r\n)(?:[VPE]-1|N[12])(?=\r\n)")]
    private static partial Regex InputTag();
}
