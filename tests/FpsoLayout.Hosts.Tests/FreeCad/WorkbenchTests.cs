using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FpsoLayout.Hosts.Tests.FreeCad;

/// <summary>Runs the Python tests beside this file in a real FreeCAD without a window.</summary>
public sealed class WorkbenchTests
{
    private static readonly string? FreeCad = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .SelectMany(folder => new[] { "freecadcmd", "FreeCADCmd", "FreeCADCmd.exe" }, Path.Combine)
        .FirstOrDefault(File.Exists);

    [SkippableTheory]
    [InlineData("story_tests")]
    [InlineData("command_tests")]
    [InlineData("update_tests")]
    [InlineData("keeping_tests")]
    [InlineData("failure_tests")]
    public void Workbench_InFreeCad_PassesItsTests(string module)
    {
        Skip.If(FreeCad is null, "FreeCAD is not installed.");
        using var folder = new ScratchFolder();
        string runner = Repository.File("tests/FpsoLayout.Hosts.Tests/FreeCad/run_in_freecad.py");
        var start = new ProcessStartInfo(FreeCad, [runner])
        {
            Environment =
            {
                ["FREECAD_USER_HOME"] = folder.Root,
                ["PYTHONDONTWRITEBYTECODE"] = "1",
                ["FPSO_LAYOUT_ENGINE"] = Engine.Program,
                ["REPOSITORY"] = Repository.Root,
                ["TEST_MODULE"] = module,
                ["SMALL_PROJECT"] = folder.Write("small.json", Engine.SmallProject),
                ["M10_PROJECT"] = Repository.Sample("p76-m10.json"),
            },
        };

        ProgramRun run = ExternalProgram.Run(start);

        // FreeCAD's exit status does not tell whether the tests passed.
        Assert.True(Regex.IsMatch(run.Errors, @"Ran [1-9]\d* tests? in .*\s+OK"), run.Errors);
    }
}
