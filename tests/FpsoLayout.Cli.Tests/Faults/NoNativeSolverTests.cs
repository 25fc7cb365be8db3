using System.Diagnostics;
using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Faults;

/// <summary>Runs a copy of the program that lacks the native library of OR-Tools.</summary>
public sealed class NoNativeSolverTests : IDisposable
{
    private readonly Workspace work = new();
    private readonly ScratchFolder program = new();

    public NoNativeSolverTests()
    {
        string[] files = [.. Managed("*.dll"), .. Managed("fpso-layout.*.json")];
        Array.ForEach(files, file => program.Copy(file));

        static IEnumerable<string> Managed(string pattern) => Directory.GetFiles(AppContext.BaseDirectory, pattern)
            .Where(file => !Path.GetFileName(file).StartsWith("google-ortools-native", StringComparison.Ordinal));
    }

    public void Dispose()
    {
        work.Dispose();
        program.Dispose();
    }

    [Fact]
    public void Solve_SmallPlantWithEveryRule_GivesAValidLayout()
    {
        work.Succeed("init --sample small-plant ./");
        Run("solve small-plant.json --out out --iterations 20 --threads 1").Exits(0);
        work.Succeed("check ./small-plant.json ./out/layout.json");
    }

    [Fact]
    public void Solve_ModuleThatMustBeCentred_IsNearlyAsCheapButClaimsNoProof()
    {
        work.Write("plant.json", Plants.Small());
        work.Edit("plant.json", plant => plant["rules"] = JArray.Parse(
            """[{"type": "centred", "items": ["M-1"], "distance": 0.05}]"""));
        work.Succeed("solve ./plant.json --out ./proven").Prints("Status: optimal");

        Run("solve plant.json --out out --iterations 300 --threads 1").Exits(0).Prints("Status: feasible");

        work.Succeed("check ./plant.json ./out/layout.json");
        double Total(string folder) => (double)work.Json($"{folder}/layout.json")["cost"]!["total"]!;
        Assert.InRange(Total("out") / Total("proven"), 0.999, 1.03);
    }

    [Fact]
    public void Update_LayoutThatNeedsMending_IsLaidOutAgain()
    {
        work.DrawSmallPlant();
        work.Succeed("update ./plant.dxf");
        work.Edit("plant.fpso.json", plant => plant["rules"] = JArray.Parse(
            """[{"type": "pin", "items": ["V-1"], "deck": 1}]"""));

        Run("update plant.dxf --iterations 20").Exits(0).Prints("from deck 0 to deck 1");
    }

    [Fact]
    public void Solve_MipEngine_Exits2WithTheRemedy()
    {
        work.Write("plant.json", Plants.Small());
        Run("solve plant.json --out out --engine mip").Exits(2)
            .Complains("The MIP engine needs the native library", "Install FpsoLayout again");
    }

    private ProgramRun Run(string commandLine)
    {
        ProcessStartInfo start = work.Process(commandLine);
        start.ArgumentList[0] = program.File("fpso-layout.dll");
        return ExternalProgram.Run(start);
    }
}
