using System.Diagnostics;
using FpsoLayout.Cli.Tests.Harness;

namespace FpsoLayout.Cli.Tests.Faults;

/// <summary>Whatever goes wrong while writing, the user's files stay whole.</summary>
public sealed class WriteFaultTests : IDisposable
{
    private const int KilledByFileLimit = 128 + 25;

    private readonly Workspace work = new();

    public WriteFaultTests()
    {
        work.DrawSmallPlant();
        work.Succeed("solve ./small.json --out ./out");
    }

    public void Dispose() => work.Dispose();

    /// <summary>
    /// The system kills a process as it writes past its limit on file size: always in the middle of a write.
    /// </summary>
    [SkippableTheory]
    [InlineData("solve ./small.json --out ./out")]
    [InlineData("draw ./small.json ./out/layout.json --into ./plant.dxf")]
    [InlineData("update ./plant.dxf")]
    [InlineData("convert ./plant.dxf ./small.json")]
    [InlineData("convert ./small.json ./out/results.xlsx")]
    [InlineData("convert ./small.json ./out/layout.dxf")]
    [InlineData("init ./ --sample p75")]
    public void Write_KilledHalfWay_LeavesTheOldFilesAndTheNextRunTidiesUp(string commandLine)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The limit is Linux's.");
        SortedDictionary<string, string> before = work.Contents();
        ProcessStartInfo start = work.Process(
            commandLine, "env", "--default-signal", "prlimit", "--core=0", "--fsize=100");

        // With this protection on, the runtime keeps its own code in a file that the limit would stop.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        ExternalProgram.Run(start).Exits(KilledByFileLimit);
        Assert.Contains(work.Contents().Keys, IsTemporary);
        Assert.Equal(before, work.Contents().Where(file => !IsTemporary(file.Key)));

        work.Succeed(commandLine);
        Assert.DoesNotContain(work.Contents().Keys, IsTemporary);
    }

    [SkippableTheory]
    [InlineData("update disk/plant.dxf")]
    [InlineData("solve small.json --out disk")]
    public void Write_DiskFull_Exits2AndLeavesTheOldFiles(string commandLine)
    {
        // A small disk that only this process sees, with room for the trial write but not for the result.
        const string OnFullDisk = """
            mount -t tmpfs -o size=2m none disk && cp plant.* out/layout.dxf disk || exit 99
            cat /dev/zero > disk/filler 2> /dev/null; truncate -s -8K disk/filler
            "$@"; status=$?
            cmp plant.dxf disk/plant.dxf && cmp out/layout.dxf disk/layout.dxf && exit $status
            """;
        Directory.CreateDirectory(work["disk"]);
        Skip.IfNot(
            ExternalProgram.Works("unshare", "-rm", "mount", "-t", "tmpfs", "none", work["disk"]),
            "A private disk cannot be mounted here.");
        ExternalProgram.Run(work.Process(commandLine, "unshare", "-rm", "sh", "-c", OnFullDisk, "sh")).Exits(2)
            .Complains("the disk is full", "Free some space");
    }

    [Theory]
    [InlineData("solve ./small.json --out ./out", "out/results.xlsx")]
    [InlineData("update ./plant.dxf", "plant.dxf")]
    [InlineData("draw ./small.json ./out/layout.json --into ./plant.dxf", "plant.dxf")]
    public void Write_FileReadOnlyOrHeldOpen_Exits2BeforeSearching(string commandLine, string file)
    {
        SortedDictionary<string, string> before = work.Contents();
        using (File.Open(work[file], FileMode.Open, FileAccess.Read, FileShare.Read))
        {
            Assert.DoesNotContain(
                "Status",
                work.Run(commandLine).Exits(2)
                    .Complains(Path.GetFileName(file), "open in another program", "Close it").Output);
        }

        File.SetAttributes(work[file], FileAttributes.ReadOnly);
        Assert.DoesNotContain(
            "Status", work.Run(commandLine).Exits(2).Complains(Path.GetFileName(file), "read-only").Output);
        File.SetAttributes(work[file], FileAttributes.Normal);
        Assert.Equal(before, work.Contents());
    }

    [Theory]
    [InlineData("solve ./out/project.json ./out/results.xlsx --out ./out")]
    [InlineData("solve ./small.json --baseline ./out/layout.json --out ./out/../out")]
    [InlineData("convert ./small.json ./small.json")]
    [InlineData("convert ./plant.dxf ./plant.fpso.json")]
    public void Write_OntoAnInput_IsRefused(string commandLine)
    {
        work.Write("out/project.json", "{}");
        work.Succeed("convert ./small.json ./out/results.xlsx");
        SortedDictionary<string, string> before = work.Contents();
        work.Run(commandLine).Exits(2).Complains("this is an input");
        Assert.Equal(before, work.Contents());
    }

    [SkippableFact]
    public void Write_OntoAnInputThroughALinkedFolder_IsRefused()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link needs special rights.");
        Directory.CreateSymbolicLink(work["link"], "out");
        work.Write("out/layout.json", Plants.Small());
        work.Run("solve ./out/layout.json --out ./link").Exits(2).Complains("this is an input");
    }

    [Fact]
    public void Write_FolderIsAFile_Exits2() =>
        work.Run("solve ./small.json --out ./plant.dxf").Exits(2).Complains("a file has that name");

    private static bool IsTemporary(string path) => path.EndsWith(".tmp", StringComparison.Ordinal);
}
