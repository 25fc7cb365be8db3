using System.Diagnostics;
using System.Globalization;

namespace FpsoLayout.Files.Disk;

/// <summary>New content on its way to a file in the same folder. Disposing removes it unless it has arrived.</summary>
internal sealed class TemporaryFile(string folder) : IDisposable
{
    private const string Prefix = ".fpso-layout-";
    private const string Suffix = ".tmp";

    private readonly string path = Path.Combine(folder, $"{Prefix}{Environment.ProcessId}-{Guid.NewGuid():N}{Suffix}");

    /// <summary>
    /// Removes what killed runs left: files whose process has ended and which no other machine holds.
    /// </summary>
    public static void ClearStale(string folder)
    {
        var hiddenOnesToo = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (string path in Directory.EnumerateFiles(folder, $"{Prefix}*{Suffix}", hiddenOnesToo))
        {
            if (Path.GetFileName(path)[Prefix.Length..^Suffix.Length].Split('-') is [string owner, string key]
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
        using (var stream = new FileStream(
            path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, bufferSize: 1 << 16))
        {
            if (permissionsOf is not null && !OperatingSystem.IsWindows()
                && File.GetUnixFileMode(permissionsOf) != File.GetUnixFileMode(path))
            {
                File.SetUnixFileMode(path, File.GetUnixFileMode(permissionsOf));
            }

            write(stream);
        }

        // Opened again, because a writer may close the stream that it is given.
        using var written = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.None);
        written.Flush(flushToDisk: true);
    }

    public void MoveTo(string target)
    {
        if (!OperatingSystem.IsWindows() || !File.Exists(target) || !TryReplace(target))
        {
            File.Move(path, target, overwrite: true);
        }
    }

    public void Dispose() => RemoveUnlessHeld(path);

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

    /// <summary>
    /// Only a replacement keeps a Windows file's access list, and not every network drive can do one.
    /// </summary>
    private bool TryReplace(string target)
    {
        try
        {
            File.Replace(path, target, destinationBackupFileName: null, ignoreMetadataErrors: true);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
