namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class InstallTests
{
    private static readonly string Shell = OperatingSystem.IsWindows() ? "powershell" : "pwsh";

    [SkippableTheory]
    [InlineData(AddInBuild.Connect)]
    [InlineData(AddInBuild.V8i)]
    public void InstallThenUninstall_FolderLikeMicroStations_BuildsOneDllAndLeavesNothing(string framework)
    {
        Skip.IfNot(ExternalProgram.Works(Shell, "-NoProfile", "-Command", "exit 0"), "PowerShell is not installed.");
        using var folder = new ScratchFolder();
        string root = Directory.CreateDirectory(folder.File("MicroStation (x86), 1")).FullName, destination = folder.File("add-in");
        string config = Path.Combine(root, "config", "appl", "FpsoLayout.cfg");
        Assert.Contains("There is no ustation.dll", Run("install", "-MicroStationRoot", root).Errors);
        File.Copy(Repository.File($"tests/FpsoLayout.StandIn/bin/{AddInBuild.Configuration}/{framework}/FpsoLayout.StandIn.dll"),
            Path.Combine(root, "ustation.dll"));
        File.WriteAllText(Path.Combine(root, framework == AddInBuild.Connect ? "Bentley.DgnPlatformNET.dll" : "other.dll"), "");

        ProgramRun install = Run("install", "-MicroStationRoot", root, "-Destination", destination, "-Engine", Engine.Program);

        Assert.True(install.ExitCode == 0, install.Output + install.Errors);
        Assert.Equal("FpsoLayout.dll", Path.GetFileName(Assert.Single(Directory.GetFileSystemEntries(destination))));
        Assert.Equal(
            [$"MS_ADDINPATH > {destination.Replace('\\', '/')}/", "MS_DGNAPPS > FpsoLayout", $"FPSO_LAYOUT_ENGINE = {Engine.Program.Replace('\\', '/')}"],
            File.ReadAllLines(config).Skip(1));

        Assert.Equal(0, Run("uninstall", "-MicroStationRoot", root).ExitCode);
        Assert.False(File.Exists(config) || Directory.Exists(destination));
    }

    private static ProgramRun Run(string script, params string[] arguments) =>
        ExternalProgram.Run(Shell,
            ["-NoProfile", "-ExecutionPolicy", "Bypass", "-File", Repository.File($"src/FpsoLayout.MicroStation/{script}.ps1"), .. arguments]);
}
