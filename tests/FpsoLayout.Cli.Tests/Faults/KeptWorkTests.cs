using System.Text.RegularExpressions;
using FpsoLayout.Cli.Tests.Harness;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Tests.Faults;

/// <summary>Only our own untouched output is replaced. The user's work stays, or goes to a lasting backup.</summary>
public sealed partial class KeptWorkTests : IDisposable
{
    private const string Quick = "--iterations 30 --threads 1";

    private readonly Workspace work = new();

    public KeptWorkTests() => work.DrawSmallPlant();

    private IEnumerable<string> Backups => work.Contents().Keys.Where(name => Path.GetExtension(name) == ".bak");

    public void Dispose() => work.Dispose();

    [Fact]
    public void Update_LayoutPutOnTheUsersLayer_LeavesItThere()
    {
        work.Succeed($"update ./plant.dxf {Quick}");
        work.EditDrawing("plant.dxf", text => LayoutLayer().Replace(text, "FPSO-LAYOUT-REV-A"));
        int Issued() => Regex.Count(File.ReadAllText(work["plant.dxf"]), "FPSO-LAYOUT-REV-A");
        int issued = Issued();

        work.Succeed("update ./plant.dxf").Prints(" 0 of the earlier layout removed", "on your own layers kept");
        work.Succeed("update ./plant.dxf --origin 300,0");

        Assert.Equal(issued, Issued());
    }

    [Theory]
    [InlineData(@"(?<=FPSO-LAYOUT-LABEL\r\n(?:[^\n]*\n){10}  1\r\n)V-1", "V-1 HOLD", "edited to read \"V-1 HOLD\"")]
    [InlineData(@"(?<=FPSO-LAYOUT-LABEL\r\n(?:[^\n]*\n){8} 40\r\n)[0-9.]+", "9.0", "reshaped")]
    [InlineData(@"(?<=  8\r\nFPSO-LAYOUT-MODULE\r\n)", " 62\r\n1\r\n", "given a colour")]
    public void Update_LayoutEdited_NamesTheEditAndKeepsItForGood(string pattern, string edit, string named)
    {
        work.Succeed($"update ./plant.dxf {Quick}");
        work.EditDrawing("plant.dxf", text => Regex.Replace(text, pattern, edit));
        byte[] edited = File.ReadAllBytes(work["plant.dxf"]);

        work.Succeed("update ./plant.dxf --origin 200,0").Complains(named).Prints("for good as", "plant.dxf.2.bak");
        Assert.DoesNotContain("warning", work.Succeed("update ./plant.dxf --origin 300,0").Errors);

        Assert.Equal(edited, File.ReadAllBytes(work["plant.dxf.2.bak"]));
        Assert.Equal(["plant.dxf.1.bak", "plant.dxf.2.bak", "plant.dxf.bak"], Backups);
    }

    [Fact]
    public void Solve_BesideTheUsersOwnFiles_KeepsThemAndReplacesOnlyOurs()
    {
        string[] names = ["layout.dxf", "report.html", "results.xlsx"];
        Array.ForEach(names, name => work.Write(name, $"my {name}"));

        work.Succeed($"solve ./small.json --out ./ {Quick}").Prints("report.html is kept for good");
        work.Succeed($"solve ./small.json --out ./ {Quick} --route");
        Assert.Equal(names.Select(name => $"{name}.bak"), Backups);

        File.AppendAllText(work["report.html"], "my remark");
        work.Succeed($"solve ./small.json --out ./ {Quick}");
        Assert.All(names, name => Assert.Equal($"my {name}", File.ReadAllText(work[$"{name}.bak"])));
        Assert.EndsWith("my remark", File.ReadAllText(work["report.html.2.bak"]));
    }

    [Fact]
    public void Convert_TwiceOntoTheUsersFile_KeepsItAndTheirOwnBackup()
    {
        work.Write("mine.dxf", "mine");
        work.Write("mine.dxf.bak", "my backup");

        work.Succeed("convert ./small.json ./mine.dxf");
        work.Succeed("convert ./small.json ./mine.dxf --solids solid");
        work.Succeed("convert ./small.json ./mine.dxf");

        Assert.Equal("my backup", File.ReadAllText(work["mine.dxf.1.bak"]));
        Assert.Equal("mine", File.ReadAllText(work["mine.dxf.2.bak"]));
        Assert.False(File.Exists(work["mine.dxf.3.bak"]));
    }

    [Fact]
    public void Alternatives_FewerThanLastTime_RemovesOurStaleOnesAlone()
    {
        work.Write("hull.json", Plants.Hull());
        work.Succeed($"alternatives ./hull.json --alphas 0,0.3,0.6,1 --out ./out {Quick}");
        File.AppendAllText(work["out/plans-4.dxf"], "my remark");

        work.Succeed($"alternatives ./hull.json --alphas 0,1 --out ./out {Quick}").Complains("plans-4.dxf is not of");

        Assert.Equal([work["out/plans-4.dxf"]], Directory.GetFiles(work["out"], "*-3.*").Concat(
            Directory.GetFiles(work["out"], "*-4.*")));
    }

    [Fact]
    public async Task Save_TwoUpdatesAtOnce_RefusesOne()
    {
        var plan = new SolvePlan { Settings = new() { IterationLimit = 30, Threads = 1 } };
        DrawingUpdate[] updates = [DrawingUpdate.Read(work["plant.dxf"]), DrawingUpdate.Read(work["plant.dxf"])];
        UpdateResult[] results = [.. updates.Select(update => update.Solve(plan))];

        Exception?[] failures = await Task.WhenAll(
            updates.Zip(results, (update, result) => Task.Run(() => Record.Exception(() => update.Save(result)))));

        Assert.IsType<BadInputException>(Assert.Single(failures, failure => failure is not null));
        work.Succeed("update ./plant.dxf").Prints("Nothing has changed");
    }

    [GeneratedRegex(@"(?<=  8\r\n)FPSO-LAYOUT-[^\r]*")]
    private static partial Regex LayoutLayer();
}
