using System.Diagnostics;
using System.Globalization;
using Microsoft.Win32.SafeHandles;

namespace FpsoLayout.Files.Disk;

/// <summary>New content on its way to a file in the same folder. Disposing removes it unless it has arrived.</summary>
internal sealed class TemporaryFile(string folder) : IDisposable
{
    private const string Prefix = ".fpso-layout-";
    private const string Suffix = ".tmp";
    private const int MostAttempts = 10;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    private bool isOnlyCopy;

    public string Path { get; } =
        System.IO.Path.Combine(folder, $"{Prefix}{Environment.ProcessId}-{Guid.NewGuid():N}{Suffix}");

    /// <summary>Of the content, once it is filled.</summary>
    public string Digest { get; private set; } = "";

    /// <summary>
    /// Removes what killed runs left: files whose process has ended and which no other machine holds.
    /// </summary>
    public static void ClearStale(string folder)
    {
        var hiddenOnesToo = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (string path in Directory.EnumerateFiles(folder, $"{Prefix}*{Suffix}", hiddenOnesToo))
        {
            if (System.IO.Path.GetFileName(path)[Prefix.Length..^Suffix.Length].Split('-') is [string owner, string key]
                && Guid.TryParseExact(key, "N", out _)
                && int.TryParse(owner, CultureInfo.InvariantCulture, out int processId)
                && !IsRunning(processId))
            {
                RemoveUnlessHeld(path);
            }
        }
    }

    /// <param name="permissionsOf">A file whose permissions the new one takes before it has any content.</param>
    public void Fill(Action<Stream> write, string? permissionsOf)
    {
        using SafeFileHandle file = File.OpenHandle(Path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None);
        if (permissionsOf is not null && !OperatingSystem.IsWindows()
            && File.GetUnixFileMode(permissionsOf) != File.GetUnixFileMode(file))
        {
            File.SetUnixFileMode(file, File.GetUnixFileMode(permissionsOf));
        }

        using (FileStream stream = Borrow(file))
        {
            write(stream);
        }

        RandomAccess.FlushToDisk(file);
        using FileStream written = Borrow(file);
        written.Position = 0;
        Digest = Ledger.DigestOf(written);
    }

    public void MoveTo(string target) => Patiently(() => File.Move(Path, target, overwrite: true));

    /// <summary>Takes the target's place, and gives the old file another name.</summary>
    public void Replace(string target, string aside)
    {
        try
        {
            // Only a replacement keeps a Windows file's access list.
            Patiently(() => File.Replace(Path, target, aside, ignoreMetadataErrors: true));
        }
        catch (IOException)
        {
            // Not every network drive can do one, and one that fails may have taken the old file away already.
            isOnlyCopy = !File.Exists(target);
            if (!isOnlyCopy)
            {
                File.Copy(target, aside, overwrite: true);
            }

            MoveTo(target);
        }
    }

    public void Dispose()
    {
        if (!isOnlyCopy)
        {
            RemoveUnlessHeld(Path);
        }
    }

    /// <summary>A writer may close its stream. The file stays open, or a virus scanner would take hold of it.</summary>
    private static FileStream Borrow(SafeFileHandle file) =>
        new(new SafeFileHandle(file.DangerousGetHandle(), ownsHandle: false), FileAccess.ReadWrite, 1 << 16);

    /// <summary>Virus scanners and indexers hold a file for a moment after it is written.</summary>
    private static void Patiently(Action rename)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                rename();
                return;
            }
            catch (Exception error) when (
                error is IOException or UnauthorizedAccessException && attempt < MostAttempts)
            {
                Thread.Sleep(Pause);
            }
        }
    }

    private static bool IsRunning(int processId)
    {
        try
        {
            Process.GetProcessById(processId).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static void RemoveUnlessHeld(string path)
    {
        if (!File.Exists(path))
        {
            return;
        }

        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            File.Delete(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has gone or is in use. Tidying must neither fail a write nor hide why one failed.
        }
    }
}
