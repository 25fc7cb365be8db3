using FpsoLayout.Cli.Tests.Harness;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Tests.Faults;

/// <summary>No search lays out a plant other than the one described, and every project still opens.</summary>
public sealed class AnotherPlantTests : IDisposable
{
    private const string Quick = "--iterations 30 --threads 1";

    private readonly Workspace work = new();

    public AnotherPlantTests() => Array.ForEach(
        Directory.GetFiles(Repository.File("tests/FpsoLayout.Cli.Tests/Faults/Defaults")), path => work.Copy(path));

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("./eq.csv ./lines-prefix.csv ./project.json", "20-V-101")]
    [InlineData("./eq.csv ./lines-typo.csv ./project.json", "V-110")]
    [InlineData("./eq.csv ./lines-rack.csv ./project.json", "P-301", "V-501", "K-202")]
    [InlineData("./eq.csv ./lines-nosize.csv ./project.json", "PL-1001")]
    [InlineData("./eq-tbd.csv ./lines.csv ./project.json", "K-201")]
    [InlineData("./kg.json", "V-101 weighs 85000 t", "P-101 weighs 4500 t", "\"confirmed\": [\"V-101\"]")]
    [InlineData("./weight-kg.dxf", "more than its box in solid steel")]
    [InlineData("./nozzle-mm.json", "outside its item")]
    [InlineData("./dn.json", "For DN 150 write 6")]
    [InlineData("./constraints.json", "unknown field \"constraints\"", "\"$constraints\"")]
    [InlineData("./item-deck.json", "{\"type\": \"deck\", \"items\": [\"V-101\"]")]
    public void Commands_InputOfAnotherPlant_RefuseToSearchButOpenIt(string inputs, params string[] causes)
    {
        work.Run($"solve {inputs} --out ./out").Exits(2).Complains(causes);
        work.Run($"alternatives {inputs} --count 2 --out ./out").Exits(2).Complains(causes);
        Assert.False(Path.Exists(work["out"]));

        Assert.DoesNotContain("Ready to solve", work.Succeed($"inspect {inputs}").Prints("It cannot be solved").Output);
        work.Succeed($"inspect {inputs} --json").Prints("\"readyToSolve\":false");
        work.Succeed($"convert {inputs} ./converted.json").Complains("cannot be solved");
        work.Run("solve ./converted.json --out ./out").Exits(2);
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("dxf")]
    public void Convert_RefusedInput_StaysRefusedUntilTheUserSettlesIt(string format)
    {
        work.Succeed($"convert ./eq.csv ./lines-typo.csv ./project.json ./first.{format}");
        work.Succeed($"convert ./first.{format} ./second.json");
        work.Run("solve ./second.json --out ./out").Exits(2).Complains("lines-typo.csv", "V-110", "\"unsettled\"");

        work.Edit("second.json", json => json.Remove("unsettled"));
        work.Succeed($"solve ./second.json --out ./out {Quick}");
    }

    [Theory]
    [InlineData("PL-1001,8,V-101,TBD")]
    [InlineData("PL-1001,8,V-101,Gas compressor skid")]
    [InlineData("PL-1001,1-1-2,V-101,E-101")]
    public void Solve_LineThatIsNotUnderstood_IsRefused(string row)
    {
        work.Write("more.csv", $"Line No.,Size,From,To\n{row}\nPL-1002,6,E-101,P-101A\n");

        work.Run($"solve ./eq.csv ./more.csv ./project.json --out ./out {Quick}").Exits(2).Complains("more.csv");
    }

    [Fact]
    public void Inspect_ItemDeletedAndReinstated_IsRead()
    {
        work.Write("back.csv", "Tag,Length (m),Width (m),Height (m),Weight (t),Remarks\n"
            + "K-201,9,4,3.6,70,Deleted in Rev B; reinstated Rev C\nK-202,9,4,3.6,70,Deleted in Rev B\n");

        work.Succeed("inspect ./back.csv ./project.json").Prints("1 item");
    }

    [Fact]
    public void Solve_ConfirmedFigures_AreLaidOut()
    {
        work.Write("mine.json", """{"confirmed": ["V-*", "p-101"]}""");

        Assert.DoesNotContain("warning", work.Succeed($"solve ./kg.json ./mine.json --out ./out {Quick}").Errors);
    }

    [Fact]
    public void Library_InputOfAnotherPlant_LoadsButDoesNotSolve()
    {
        var plant = LoadedProject.Load([work["kg.json"]]);

        BadInputException refusal = Assert.Throws<BadInputException>(() => new SolvePlan().Solve(plant));
        Assert.Equal([true, true], refusal.Problems.Select(problem => problem.IsError));
        Assert.Throws<BadInputException>(() => new SolvePlan().Solve(LoadedProject.Of(plant.Project)));
        Assert.Throws<BadInputException>(() => DrawingUpdate.Read(work["weight-kg.dxf"]));
    }

    [Fact]
    public void Solve_LooseItemsWithoutAHull_IsRefusedUntilConfirmed()
    {
        work.Write("loose.json", Plants.Loose());
        work.Edit("loose.json", plant => plant.Remove("hull"));

        work.Run("solve ./loose.json --out ./out").Exits(2).Complains("without a hull", "[\"no hull\"]");
        work.Succeed($"solve ./loose.json --out ./out --stop-after partition {Quick}");
        work.Write("mine.json", """{"confirmed": ["no hull"]}""");
        work.Succeed($"solve ./loose.json ./mine.json --out ./out {Quick}");
    }

    [Fact]
    public void Update_FileJustNamed_WinsOverTheCompanionAndThoseRemembered()
    {
        work.DrawSmallPlant();
        work.Write("wider.json", """{"clearance": {"horizontal": 2}}""");
        work.Write("widest.json", """{"clearance": {"horizontal": 3}}""");
        work.Succeed($"update ./plant.dxf {Quick}");

        work.Succeed($"update ./plant.dxf ./wider.json {Quick}").Prints("horizontal changed from 1 to 2");
        work.Succeed($"update ./plant.dxf ./widest.json {Quick}").Prints("horizontal changed from 2 to 3");
        work.Succeed($"update ./plant.dxf ./wider.json {Quick}").Prints("horizontal changed from 3 to 2");
        work.Succeed("update ./plant.dxf").Prints("Nothing has changed");
    }

    [Theory]
    [InlineData("equipment-2026-12.csv", 4)]
    [InlineData("equipment-2026-12.csv", 3)]
    [InlineData("from the vendor.csv", 4)]
    public void Update_NewRevisionOfARememberedList_ReplacesIt(string name, int rows)
    {
        File.Copy(work["eq.csv"], work["equipment-2026-11.csv"]);
        File.WriteAllLines(work[name], File.ReadLines(work["eq.csv"]).Take(1 + rows));
        DrawIntoSeed("./equipment-2026-11.csv ./project.json");

        work.Succeed($"update ./seed.dxf \"./{name}\" {Quick}").Prints("is replaced", "item K-201 removed");
        work.Succeed("update ./seed.dxf").Prints($"Remembered: {name}, project.json", "Nothing has changed");
    }

    [Theory]
    [InlineData("eq2.csv", "Tag,Length (m),Width (m),Height (m),Weight (t)\nV-101,12,4,4.5,85\nF-301,2,2,2,3\n")]
    [InlineData("rules-2.json", """{"rules": [{"type": "deck", "items": ["E-101"], "max": 2}]}""")]
    public void Update_FileThatMayBeARevision_AsksWhichIsMeant(string name, string content)
    {
        work.Write("rules.json", """{"rules": [{"type": "deck", "items": ["E-101"], "max": 0}]}""");
        work.Write(name, content);
        DrawIntoSeed("./eq.csv ./rules.json ./project.json");

        work.Run($"update ./seed.dxf ./{name}").Exits(2).Complains("may only add to it", "--forget", "name both");
    }

    [Fact]
    public void Update_LinesNumberedAnewOrANewVendorDrawing_ReplaceTheOld()
    {
        work.Write("lines-2.csv", File.ReadAllText(work["lines.csv"]).Replace("-100", "-110").Replace("-200", "-210"));
        File.WriteAllLines(work["fewer.csv"], File.ReadLines(work["eq.csv"]).SkipLast(1));
        work.Succeed("convert ./eq.csv ./project.json ./vendor-1.dxf");
        work.Succeed("convert ./fewer.csv ./project.json ./vendor-2.dxf");
        DrawIntoSeed("./vendor-1.dxf ./lines.csv");

        work.Succeed($"update ./seed.dxf ./lines-2.csv {Quick}").Prints("5 items, 4 pipes");
        work.Succeed($"update ./seed.dxf ./vendor-2.dxf --forget lines-2.csv {Quick}").Prints("4 items");
    }

    [Fact]
    public void Update_ListThatAmendsOrAddsToARememberedOne_JoinsIt()
    {
        work.Write("weights.csv", "Tag,Weight (t)\nV-101,90\nE-101,12\nK-201,75\n");
        work.Write("filters.csv", "Tag,Length (m),Width (m),Height (m),Weight (t)\nF-301,2,2,2,3\n");
        DrawIntoSeed("./eq.csv ./project.json");

        work.Succeed($"update ./seed.dxf ./filters.csv {Quick}").Prints("6 items", "item F-301 added");
        Assert.DoesNotContain("removed\n", work.Run($"update ./seed.dxf ./weights.csv {Quick}").Output);
    }

    [Fact]
    public void Update_RevisionOfPartOfARememberedFile_IsRefused()
    {
        work.Succeed("convert ./eq.csv ./project.json ./whole.json");
        File.WriteAllLines(work["fewer.csv"], File.ReadLines(work["eq.csv"]).SkipLast(1));
        DrawIntoSeed("./whole.json");

        work.Run("update ./seed.dxf ./fewer.csv").Exits(2).Complains("looks like a revision", "K-201", "--forget");
    }

    private void DrawIntoSeed(string inputs)
    {
        work.Succeed("init ./");
        work.Succeed($"solve {inputs} --out ./out {Quick}");
        work.Succeed($"draw {inputs} ./out/layout.json --into ./seed.dxf");
        work.Succeed("update ./seed.dxf").Prints("in place of its companion", "Nothing has changed");
    }
}
