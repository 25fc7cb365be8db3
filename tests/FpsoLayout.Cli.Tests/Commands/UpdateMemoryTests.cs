using FpsoLayout.Cli.Tests.Harness;

namespace FpsoLayout.Cli.Tests.Commands;

/// <summary>What a drawing remembers between updates.</summary>
public sealed class UpdateMemoryTests : IDisposable
{
    private const string Quick = "--iterations 50 --threads 1";

    private readonly Workspace work = new();

    public UpdateMemoryTests()
    {
        work.DrawSmallPlant();
        work.Write("more rules.json", """{"rules": [{"type": "deck", "items": ["P-1"], "min": 1}]}""");
    }

    public void Dispose() => work.Dispose();

    [Fact]
    public void Update_FurtherInput_IsRememberedUntilForgotten()
    {
        work.Succeed($"update ./plant.dxf \"./more rules.json\" {Quick}");
        work.Succeed("update ./plant.dxf").Prints("1 rule", "Remembered: more rules.json", "Nothing has changed");
        work.Succeed("update ./plant.dxf \"./more rules.json\"").Prints("1 rule", "Nothing has changed");
        work.Succeed($"update ./plant.dxf --forget \"more rules.json\" {Quick}").Prints("rule removed: deck P-1");
        work.Succeed("update ./plant.dxf --forget alpha").Prints("0 rules").Complains("no \"alpha\" to forget");
    }

    [Fact]
    public void Update_FolderMovedOrInputGone_FollowsItOrSaysHowToForgetIt()
    {
        work.Succeed($"update ./plant.dxf \"./more rules.json\" {Quick}");
        Directory.CreateDirectory(work["moved"]);
        Array.ForEach(Directory.GetFiles(work.Root), path => File.Move(path, work[$"moved/{Path.GetFileName(path)}"]));
        work.Succeed("update ./moved/plant.dxf").Prints("1 rule", "Nothing has changed");

        File.Delete(work["moved/more rules.json"]);
        work.Run("update ./moved/plant.dxf").Exits(2).Complains("remembers this input", "--forget");
    }

    [Fact]
    public void Draw_ProjectOfSeveralFiles_LeavesThemForUpdate()
    {
        work.Succeed($"solve ./plant.dxf \"./more rules.json\" --out ./out {Quick}");
        work.Succeed("draw ./plant.dxf \"./more rules.json\" ./out/layout.json --into ./plant.dxf");
        work.Succeed("update ./plant.dxf").Prints("1 rule", "Nothing has changed");
    }

    [Fact]
    public void Update_AlphaAndUnits_AreRememberedUntilForgotten()
    {
        work.Write("hull.json", Plants.Hull());
        work.Succeed("convert ./hull.json ./hull.dxf");
        work.Succeed($"update ./hull.dxf --alpha 0.9 --units ft {Quick}");
        work.Succeed("update ./hull.dxf").Prints("Remembered: alpha 0.9, units ft", "Nothing has changed");
        work.Succeed($"update ./hull.dxf --forget alpha --forget units {Quick}")
            .Prints("alpha changed from 0.9 to 0.5", "module A: length changed from 6.096 to 20");
    }

    [Fact]
    public void Update_SmallSaving_IsOfferedAndThenTakenByTheCommandShown()
    {
        work.Succeed($"solve ./plant.dxf --out ./out {Quick}");
        work.Edit("out/layout.json", layout =>
        {
            layout["modules"]![0]!["length"] = (double)layout["modules"]![0]!["length"]! + 0.1;
            layout.Remove("cost");
        });
        work.Succeed("draw ./plant.dxf ./out/layout.json --into ./plant.dxf");
        work.Edit("plant.fpso.json", plant => plant["modules"]![0]!["maxWeight"] = 500);
        work.Succeed($"update ./plant.dxf {Quick}")
            .Prints("Nothing moved.", "Disturbing M-1 would save 1.2", "--min-saving 0");
        work.Succeed("update ./plant.dxf").Prints("Nothing has changed");
        work.Succeed($"update ./plant.dxf --min-saving 0 {Quick}")
            .Prints("module M-1: length from 7.1 m to 7 m (saves 1.2");
    }

    [Fact]
    public void Update_WithOut_WritesTheRevisionThenAndWhenAskedLater()
    {
        work.Succeed($"update ./plant.dxf {Quick}");
        work.Succeed($"update ./plant.dxf \"./more rules.json\" --out ./b {Quick}")
            .Prints("because the rule deck for P-1 is new");
        work.Succeed("check ./plant.dxf \"./more rules.json\" ./b/layout.json");
        work.Succeed("update ./plant.dxf --out ./c").Prints("Nothing has changed", "results.xlsx");
        Assert.All(
            ["b", "c"],
            folder => Assert.Contains("rule added: deck P-1", File.ReadAllText(work[$"{folder}/report.html"])));
    }
}
