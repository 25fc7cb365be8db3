using System.Runtime.Versioning;
using FpsoLayout.Files.Disk;

namespace FpsoLayout.Files.Tests.Disk;

public sealed class SafeFileTests : IDisposable
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly ScratchFolder folder = new();
    private readonly string drawing;

    public SafeFileTests() => drawing = folder.Write("plant.dxf", "old");

    private IEnumerable<string?> Names =>
        Directory.GetFileSystemEntries(folder.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Write_WithBackup_KeepsTheOldContentThere()
    {
        static void WriteAndClose(Stream stream)
        {
            using var writer = new StreamWriter(stream);
            writer.Write("new");
        }

        SafeFile.Write(drawing, WriteAndClose, InPlace());

        Assert.Equal(("new", "old"), (File.ReadAllText(drawing), File.ReadAllText(drawing + ".bak")));
        Assert.Equal([".fpso-written", "plant.dxf", "plant.dxf.bak"], Names);
    }

    [Fact]
    public void Write_SavedWhileTheNewContentIsWritten_LeavesTheSave()
    {
        Assert.Throws<SavedMeanwhileException>(
            () => SafeFile.Write(drawing, _ => File.WriteAllText(drawing, "saved"), InPlace()));

        Assert.Equal("saved", File.ReadAllText(drawing));
    }

    [Fact]
    public async Task Write_SavedWhileWaitingForTheFolder_LeavesTheSave()
    {
        using var isFilled = new SemaphoreSlim(0);
        WriteTerms terms = InPlace();
        Task writing;
        using (new Ledger(folder.Root))
        {
            writing = Task.Run(() => SafeFile.Write(drawing, _ => isFilled.Release(), terms));
            await isFilled.WaitAsync();
            await File.WriteAllTextAsync(drawing, "saved");
        }

        await Assert.ThrowsAsync<SavedMeanwhileException>(() => writing);
        Assert.Equal("saved", await File.ReadAllTextAsync(drawing));
    }

    [Fact]
    public void WriteText_NewFile_IsUtf8WithoutMark()
    {
        SafeFile.WriteText(folder.File("new.json"), "é");

        Assert.Equal("é"u8.ToArray(), File.ReadAllBytes(folder.File("new.json")));
    }

    [Fact]
    public void Write_WhileWriting_LeavesTheOldContentInPlace() => SafeFile.Write(drawing, stream =>
    {
        stream.Write(new byte[1 << 17]);
        Assert.Equal("old", File.ReadAllText(drawing));
    });

    [Fact]
    public void Write_WriterThrows_ChangesNothing()
    {
        Assert.Throws<OperationCanceledException>(
            () => SafeFile.Write(drawing, _ => throw new OperationCanceledException(), InPlace()));

        AssertUnchanged();
    }

    [Fact]
    public void Write_DiskFills_SaysSoAndChangesNothing()
    {
        var full = new IOException("No space", OperatingSystem.IsWindows() ? unchecked((int)0x80070070) : 28);

        AssertRefused("the disk is full. Free some space", () => SafeFile.Write(drawing, _ => throw full));
    }

    [Fact]
    public void Write_ReadOnlyFile_IsRefusedWhoeverAsks()
    {
        new FileInfo(drawing).IsReadOnly = true;

        AssertRefused("plant.dxf: cannot be written: it is read-only", () => SafeFile.WriteText(drawing, "new"));
        AssertRefused("it is read-only", () => SafeFile.EnsureWritable(drawing));
        File.SetAttributes(drawing, FileAttributes.Normal);
    }

    [Fact]
    public void Write_FileHeldOpen_SaysToCloseIt()
    {
        static string Refusal(string path)
        {
            using FileStream held = File.OpenRead(path);
            return Assert.Throws<IOException>(() => SafeFile.WriteText(path, "new")).Message;
        }

        Assert.Contains("it is open in another program. Close it", Refusal(drawing));
        AssertUnchanged();
    }

    [Fact]
    public void Write_NoPlaceForAFile_SaysWhy()
    {
        AssertRefused("does not exist. Create it", () => SafeFile.WriteText(folder.File("absent/a.json"), "new"));
        AssertRefused("it is a folder", () => SafeFile.WriteText(folder.Root, "new"));
    }

    [Fact]
    public void EnsureWritable_WritableFiles_ChangesNothing()
    {
        SafeFile.EnsureWritable(drawing);
        SafeFile.EnsureWritable(folder.File("new.json"));

        AssertUnchanged();
    }

    [Fact]
    public void Write_AfterAKilledRun_ClearsOnlyWhatThatLeft()
    {
        string key = new('a', 32), running = $".fpso-layout-{Environment.ProcessId}-{key}.tmp";
        Array.ForEach(
            [$".fpso-layout-{int.MaxValue}-{key}.tmp", running, ".fpso-layout-mine.tmp"],
            name => folder.Write(name, "half"));

        SafeFile.WriteText(drawing, "new");

        Assert.Equal([running, ".fpso-layout-mine.tmp"], Names.Where(name => Path.GetExtension(name) == ".tmp"));
    }

    [SkippableFact]
    [UnsupportedOSPlatform("windows")]
    public void Write_ThroughALink_KeepsLinkAndPermissions()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need special rights on Windows.");
        File.SetUnixFileMode(drawing, Private);
        string link = File.CreateSymbolicLink(folder.File("link.dxf"), "plant.dxf").FullName;

        SafeFile.Write(link, stream => stream.WriteByte((byte)'n'), InPlace());

        Assert.Equal(("plant.dxf", "n"), (new FileInfo(link).LinkTarget, File.ReadAllText(drawing)));
        Assert.Equal(
            (Private, Private), (File.GetUnixFileMode(drawing), File.GetUnixFileMode(drawing + ".bak")));
    }

    [SkippableFact]
    public void Write_NamedPipe_IsNotReplaced()
    {
        Skip.IfNot(
            OperatingSystem.IsLinux() && ExternalProgram.Works("mkfifo", folder.File("pipe")), "There is no mkfifo.");

        Assert.Contains(
            "not a file", Assert.Throws<IOException>(() => SafeFile.WriteText(folder.File("pipe"), "new")).Message);
    }

    private WriteTerms InPlace() =>
        new() { KeepsPrevious = true, Edit = new InPlaceEdit(FileStamp.Of(drawing), NeedsLastingBackup: false) };

    private void AssertRefused(string expected, Action write)
    {
        Assert.Contains(expected, Assert.Throws<IOException>(write).Message);
        AssertUnchanged();
    }

    private void AssertUnchanged()
    {
        Assert.Equal("old", File.ReadAllText(drawing));
        Assert.Equal(["plant.dxf"], Names);
    }
}
