using System.Diagnostics;
using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class SolveTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Solve_SmallPlantRouted_WritesFilesThatCheckAccepts()
    {
        work.Write("p.json", Plants.Small());
        work.Succeed("solve ./p.json --out ./out/new --route")
            .Prints("Total", "Status: optimal", "Centre of gravity", "57 t", "Routed 2 of 2 pipes", "results.xlsx");
        Assert.Equal(
            [".fpso-written", "layout.dxf", "layout.json", "plans.dxf", "report.html", "results.xlsx"],
            Directory.GetFiles(work["out/new"]).Select(Path.GetFileName).Order());
        work.Succeed("check ./p.json ./out/new/layout.json").Prints("The layout is valid.");
    }

    [Fact]
    public void Solve_Export_WritesWhatIsAskedForAndLeavesNoneOfAnEarlierLayout()
    {
        work.Write("p.json", Plants.Small());
        work.Succeed("solve ./p.json --out ./out --export PDF,ifc").Prints("layout.ifc", "plans.pdf");
        Assert.StartsWith("%PDF-", File.ReadAllText(work["out/plans.pdf"]));
        Assert.Contains("FILE_SCHEMA(('IFC4'))", File.ReadAllText(work["out/layout.ifc"]));

        work.Succeed("solve ./p.json --out ./out --export ifc");
        Assert.Equal((true, false), (File.Exists(work["out/layout.ifc"]), File.Exists(work["out/plans.pdf"])));
    }

    [Fact]
    public void Export_OfOtherCommands_GoesIntoTheirFolder()
    {
        work.DrawSmallPlant();
        Assert.Contains("Add --out", work.Run("update ./plant.dxf --export pdf").Exits(2).Errors);
        Assert.Contains("Use ifc, pdf", work.Run("update ./plant.dxf --out ./out --export ifc,dwg").Exits(2).Errors);

        work.Succeed("update ./plant.dxf --out ./out --export pdf").Prints("plans.pdf");
        work.Succeed("alternatives ./small.json --count 2 --iterations 50 --out ./two --export ifc,pdf")
            .Prints("layout-2.ifc", "plans-2.pdf");
    }

    [Fact]
    public void Solve_PricesThatNameTheirCurrency_ShowsItWithTheCosts()
    {
        JObject plant = Plants.Small();
        plant["costs"]!["currency"] = "<k€>";
        work.Write("p.json", plant);
        work.Succeed("solve ./p.json --out ./out").Prints(" <k€>.", "Cost (<k€>)");
        Assert.Contains(" <k€>", System.Net.WebUtility.HtmlDecode(File.ReadAllText(work["out/report.html"])));
        Assert.DoesNotContain("<k€>", File.ReadAllText(work["out/report.html"]));
    }

    [Fact]
    public void Solve_Polished_IsRoutedValidAndNoDearerAsRouted()
    {
        work.Write("p.json", Plants.Small());
        work.Succeed("solve ./p.json --out ./routed --route --threads 1 --iterations 200");
        work.Succeed("solve ./p.json --out ./polished --polish --threads 1 --iterations 200")
            .Prints("As routed", "elbow");
        double AsRouted(string folder) => (double)work.Json($"{folder}/layout.json")["routedCost"]!["total"]!;
        Assert.InRange(AsRouted("polished"), 1, AsRouted("routed"));
        work.Succeed("check ./p.json ./polished/layout.json");
    }

    [Fact]
    public void Solve_ManyModules_LeadsWithTheResultAndFitsAScreen()
    {
        JObject plant = Plants.Hull();
        plant["modules"] = JArray.FromObject(
            Enumerable.Range(0, 140).Select(i => new { id = $"M{i}", length = 9, width = 9 }));
        plant["pipes"] = new JArray();
        work.Write("p.json", plant);
        string[] lines = work.Succeed("solve ./p.json --out ./out --threads 1 --iterations 1").Output.Split('\n');
        Assert.StartsWith("The layout costs", lines[2]);
        Assert.InRange(lines.Length, 10, 40);
    }

    [Fact]
    public void Solve_MipEngine_AgreesWithTheSearchAndExportsItsModel()
    {
        work.Write("p.json", Plants.Small());
        work.Succeed("solve ./p.json --out ./search");
        work.Succeed("solve ./p.json --out ./mip --engine mip --export-model ./m.mps");
        Assert.Equal(
            (double)work.Json("search/layout.json")["cost"]!["total"]!,
            (double)work.Json("mip/layout.json")["cost"]!["total"]!,
            0.1);
        Assert.Contains("ENDATA", File.ReadAllText(work["m.mps"]));
    }

    [Theory]
    [InlineData("--export-model ./m.lp")]
    [InlineData("--engine mip")]
    public void Solve_ModulePastTheModelsLimit_IsRefusedBeforeAnySearch(string option)
    {
        JObject plant = Plants.Small();
        ((JArray)plant["equipment"]!).Merge(JArray.FromObject(Enumerable.Range(1, 198).Select(number =>
            new { id = $"I-{number}", module = "M-1", length = 1, width = 1, height = 1, weight = 1 })));
        work.Write("p.json", plant);

        work.Run($"solve ./p.json --out ./out {option}").Exits(2)
            .Complains("module \"M-1\" has 201 items, and the limit is 200", "use the default engine");
        Assert.Equal(["p.json"], work.Contents().Keys);
    }

    [Fact]
    public void Solve_SeveralModels_NamesEachForItsStage()
    {
        work.Write("p.json", Plants.Loose());
        work.Succeed("solve ./p.json --out ./out --export-model ./m.lp");
        Assert.Equal(
            ["m-hull.lp", "m-M-1.lp", "m-M-2.lp"],
            Directory.GetFiles(work.Root, "*.lp").Select(Path.GetFileName).Order(StringComparer.OrdinalIgnoreCase));
    }

    [Fact]
    public void Solve_StopAfterPartition_GivesModulesButNoPositions()
    {
        work.Write("p.json", Plants.Loose());
        work.Succeed("solve ./p.json --out ./out --stop-after partition --route").Prints("Cut: 80.0");
        Assert.All(
            work.Json("out/layout.json")["equipment"]!.Cast<JObject>(),
            item => Assert.Equal(["id", "module"], item.Properties().Select(field => field.Name)));
        work.Succeed("check ./p.json ./out/layout.json").Prints("Cut: 80.0", "The partition is valid.");
    }

    [Fact]
    public void Solve_OneThreadSeedAndIterations_RepeatsExactly()
    {
        work.Write("p.json", Plants.Endless());
        work.Succeed("solve ./p.json --out ./a --threads 1 --seed 7 --iterations 100")
            .Prints("Status: feasible (not proven). The last half of the search saved");
        work.Succeed("solve ./p.json --out ./b --threads 1 --seed 7 --iterations 100");
        Assert.Equal(
            work.Json("a/layout.json")["equipment"]!.ToString(), work.Json("b/layout.json")["equipment"]!.ToString());
    }

    [Fact]
    public void Solve_Baseline_ShowsTheSavingAndRefusesOneOfAnotherProject()
    {
        work.Write("p.json", Plants.Hull());
        work.Write("base.json", """
            {"modules": [{"id": "A", "length": 20, "width": 15, "side": "port", "x": 10},
                         {"id": "B", "length": 12, "width": 15, "side": "port", "x": 80},
                         {"id": "C", "length": 9, "width": 10, "side": "port", "x": 30}], "equipment": []}
            """);
        work.Succeed("solve ./p.json --out ./out --baseline ./base.json")
            .Prints("Baseline: this layout saves", "17,330.0");
        work.Write("p.json", Plants.Small());
        work.Run("solve ./p.json --out ./out --baseline ./base.json")
            .Exits(2).Complains("base.json", "cannot be costed");
    }

    [Fact]
    public void Solve_DrawingAndCompanionDisagree_DrawingWinsWithAWarning()
    {
        work.DrawSmallPlant();
        work.Edit("plant.fpso.json", plant => plant["equipment"] = JArray.Parse("""[{"id": "V-1", "weight": 99}]"""));
        work.Write("more.json", """{"equipment": [{"id": "P-1", "weight": 77}]}""");
        work.Succeed("solve ./more.json ./plant.dxf --out ./out").Prints("57 t")
            .Complains("warning:", "V-1 weight is 40 here but 99", "P-1 weight is 5 here but 77");
    }

    [Theory]
    [InlineData("pipes[0].to", "\"P-7\"", "P-7")]
    [InlineData("equipment[1].id", "\"V-1\"", "V-1")]
    [InlineData("equipment[1].width", "0", "width is 0")]
    [InlineData("rules", """[{"type": "foreAff", "items": ["V-1"]}]""", "Did you mean \"foreAft\"?")]
    public void Solve_WrongProject_Exits2NamingThePlace(string field, string value, string complaint)
    {
        JObject plant = Plants.Small();
        plant["rules"] = new JArray();
        plant.SelectToken(field)!.Replace(JToken.Parse(value));
        work.Write("p.json", plant);
        work.Run("solve ./p.json --out ./out").Exits(2).Complains("p.json, line ", complaint);
        Assert.False(Directory.Exists(work["out"]));
    }

    [Fact]
    public void Solve_SeveralUnreadableInputs_NamesEachAndNothingElse()
    {
        work.Write("broken.json", "{\"name\": \"x\",\n \"costs\": {");
        work.Write("plant.dwg", "AC1032");
        ProgramRun run = work.Run("solve ./absent.json ./broken.json ./plant.dwg --out ./out").Exits(2)
            .Complains("absent.json", "broken.json, line 2", "Save it as DXF");
        Assert.Equal(3, run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries).Length);
    }

    [Fact]
    public void Solve_DrawingWithoutCompanion_NamesTheFileToCreate()
    {
        work.Copy(Repository.Sample("p76-m10.dxf"));
        work.Run("solve ./p76-m10.dxf --out ./out").Exits(2).Complains("p76-m10.fpso.json");
    }

    [Fact]
    public void Solve_ItemLongerThanItsModule_Exits1NamingIt()
    {
        work.Write("p.json", Plants.Small());
        work.Edit("p.json", plant => plant["equipment"]![0]!["length"] = 31);
        work.Run("solve ./p.json --out ./out").Exits(1).Complains("impossible", "V-1");
        Assert.False(File.Exists(work["out/layout.json"]));
    }

    [Fact]
    public void Solve_ControlCodesAndMarkupInNames_StayText()
    {
        work.Write("p.json", Plants.Small());
        work.Edit("p.json", plant => plant["name"] = "[red]x[/] \u001b]0;title\u0007 \u009b2J");
        work.Succeed("solve ./p.json --out ./out").Prints(@"[red]x[/] \u001B]0;title\u0007 \u009B2J");
    }

    [SkippableTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void Solve_Signalled_WritesTheBestSoFar(string signal)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Signals are sent with Linux's tools.");
        work.Write("p.json", Plants.Endless());

        // A test run in the background passes on an ignored SIGINT.
        using Process solve = Process.Start(
            work.Process("solve p.json --out out --time-limit 200 --threads 1", "env", "--default-signal"))!;
        while (solve.StandardError.ReadLine() is { } line && !line.Contains("best", StringComparison.Ordinal))
        {
            Assert.Contains("no layout yet", line);
        }

        ExternalProgram.Run("sh", "-c", $"kill -{signal} {solve.Id}");
        string errors = solve.StandardError.ReadToEnd(), output = solve.StandardOutput.ReadToEnd();
        solve.WaitForExit();
        new ProgramRun(solve.ExitCode, output, errors).Exits(0).Complains("Interrupted").Prints("Status: feasible");
        work.Succeed("check ./p.json ./out/layout.json");
    }
}
