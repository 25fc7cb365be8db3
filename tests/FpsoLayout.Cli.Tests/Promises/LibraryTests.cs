using System.Diagnostics;
using FpsoLayout.Cli.Tests.Harness;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Promises;

/// <summary>Uses the library as docs/library.md says, through its public types alone.</summary>
public sealed class LibraryTests : IDisposable
{
    private static readonly SolvePlan Quick =
        new() { Settings = new SolveSettings { IterationLimit = 50, Threads = 1 } };

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Example_OfTheManual_CompilesAndRuns()
    {
        string page = File.ReadAllText(Repository.File("docs/library.md"));
        work.Write("Example.cs", page.Split("```csharp\n")[1].Split("```")[0]);
        work.Write("Usings.cs", "global using System;");
        work.Copy(Repository.Sample("small-plant.json"));
        Compile("Example.cs", "Usings.cs");

        RunBesideTheLibraries("example.dll").Exits(0).Prints("The layout costs", "layout.json");
        work.Succeed("check ./small-plant.json ./out/layout.json").Prints("Routed");
    }

    [Fact]
    public void Of_ProjectWithFaults_NamesThemAll()
    {
        var project = new Project
        {
            Costs = new Costs(50),
            Modules = [new Module("M", 10) { DeckHeight = 5 }],
            Equipment = [new Item("P-1", 3, double.NaN, 1, 5) { Module = "M" }],
            Pipes = [new Pipe("L-1", "P-1", "P-2", 100)],
        };
        string message = Assert.Throws<BadInputException>(() => LoadedProject.Of(project)).Message;
        Assert.Contains("width", message);
        Assert.Contains("P-2", message);
    }

    [Fact]
    public void DrawingUpdate_AfterDrawAndAnEdit_SavesARevision()
    {
        work.DrawSmallPlant();
        var plant = LoadedProject.Load([work["plant.dxf"]]);
        LayoutDrawing.Draw(plant, Quick.Solve(plant).Layout!, work["plant.dxf"]);
        Assert.Equal(UpdateOutcome.UpToDate, DrawingUpdate.Read(work["plant.dxf"]).Solve(Quick).Outcome);

        var rules = JArray.Parse("""[{"type": "deck", "items": ["P-1"], "min": 1}]""");
        work.Edit("plant.fpso.json", json => json["rules"] = rules);
        var update = DrawingUpdate.Read(work["plant.dxf"]);
        UpdateResult result = update.Solve(Quick);
        Assert.Contains(result.Revision!.Moves, move => move.Id == "P-1");
        Assert.True(Judge.Check(update.Input.Project, result.Search.Layout!).IsValid);
        Assert.True(File.Exists(update.Save(result)!.Backup));
        Assert.Empty(DrawingUpdate.Read(work["plant.dxf"]).Changes);
    }

    [Fact]
    public void Write_LayoutOfAnotherProject_ThrowsAndWritesNothing()
    {
        var results = new ResultFolder(work["out"], LoadedProject.Load([work.Write("p.json", Plants.Small())]));
        Assert.Throws<ArgumentException>(() => results.Write(new Layout([], [])));
        Assert.Empty(Directory.GetFiles(work["out"]));
    }

    /// <summary>With the SDK's own compiler: a project file would need a restore and take ten times as long.</summary>
    private void Compile(params string[] sources)
    {
        string runtime = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        string compiler = Directory.GetDirectories(Path.Combine(runtime, "..", "..", "..", "sdk"))
            .Select(sdk => Path.Combine(sdk, "Roslyn", "bincore", "csc.dll")).Where(File.Exists)
            .MaxBy(File.GetLastWriteTimeUtc)!;
        string[] references =
        [
            .. Directory.GetFiles(runtime, "System*.dll")
                .Where(path => !path.Contains(".Native.", StringComparison.Ordinal)),
            .. Directory.GetFiles(AppContext.BaseDirectory, "FpsoLayout.*.dll"),
        ];
        work.Write("references.rsp", string.Join('\n', references.Select(path => $"-reference:\"{path}\"")));
        string[] options = ["-nologo", "-nullable", "-warnaserror", "-out:example.dll", "@references.rsp"];
        Dotnet([compiler, .. options, .. sources]).Exits(0);
    }

    /// <summary>The example takes the place of the command line, whose libraries it needs.</summary>
    private ProgramRun RunBesideTheLibraries(string program)
    {
        string folder = Directory.CreateDirectory(work["bin"]).FullName;
        foreach (string path in Directory.GetFiles(AppContext.BaseDirectory, "*.dll"))
        {
            File.Copy(path, Path.Combine(folder, Path.GetFileName(path)));
        }

        string beside = Path.Combine(folder, program);
        File.Move(work[program], beside);
        string settings = Path.Combine(AppContext.BaseDirectory, "fpso-layout.runtimeconfig.json");
        return Dotnet(["exec", "--runtimeconfig", settings, beside]);
    }

    private ProgramRun Dotnet(string[] arguments) =>
        ExternalProgram.Run(new ProcessStartInfo(Workspace.Launcher[0], arguments) { WorkingDirectory = work.Root });
}
