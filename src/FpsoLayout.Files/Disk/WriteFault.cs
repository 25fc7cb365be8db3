namespace FpsoLayout.Files.Disk;

/// <summary>Why a file cannot be written, and what to do about it.</summary>
internal sealed record WriteFault(string Cause, string Remedy)
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    private static readonly WriteFault Held =
        new("it is open in another program", "Close it there and run the command again, or write to another name.");

    /// <summary>
    /// The faults that renaming a new file over the old one would not notice, or would explain badly.
    /// </summary>
    public static WriteFault? Foresee(string target)
    {
        string folder = Path.GetDirectoryName(target) ?? target;
        return Directory.Exists(target) ? new("it is a folder", "Give the name of a file.")
            : !Directory.Exists(folder) ? new($"the folder {folder} does not exist", "Create it, or choose another.")
            : !OperatingSystem.IsWindows() && IsReadOnly(folder)
                ? new($"the folder {folder} is read-only", "Allow writing to it, or choose another.")
            : !File.Exists(target) ? null
            : IsReadOnly(target) ? new("it is read-only", "Allow writing to it, or write to another name.")
            : Probe(target);
    }

    /// <summary>Null for an exception that is no fault of the file system.</summary>
    public static WriteFault? Explain(Exception error) => error switch
    {
        IOException when IsFull(error) => new("the disk is full", "Free some space, or write to another disk."),
        IOException when IsHeld(error) => Held,
        IOException =>
            new(error.Message.TrimEnd('.'), "Check the name, and that the disk is there and can be written to."),
        UnauthorizedAccessException =>
            new("you have no permission to write there", "Ask for access, or choose another folder."),

        // This is how .NET reports that the system's limit on the size of a file is reached.
        ArgumentOutOfRangeException when error.TargetSite?.DeclaringType == typeof(RandomAccess) =>
            new(
                "it is larger than this disk or account allows a file to be",
                "Raise the limit, or write to another disk."),
        _ => null,
    };

    /// <summary>Goes by the file's own marks, which an administrator's rights would override.</summary>
    private static bool IsReadOnly(string path) =>
        OperatingSystem.IsWindows()
            ? File.GetAttributes(path).HasFlag(FileAttributes.ReadOnly)
            : (File.GetUnixFileMode(path) & AnyWrite) == 0;

    /// <summary>
    /// Virus scanners and viewers hold a file for a moment after each save, so it is tried several times.
    /// </summary>
    private static WriteFault? Probe(string target)
    {
        for (int attempt = 0; attempt < 5; attempt++)
        {
            try
            {
                using var stream = new FileStream(target, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
                if (IsDevice(stream))
                {
                    return new("it is a device or a pipe, not a file", "Give the name of a file.");
                }

                if (OperatingSystem.IsLinux())
                {
                    // Linux has two kinds of lock that do not see each other; opening tried only the first.
                    stream.Lock(0, long.MaxValue);
                }

                return null;
            }
            catch (IOException error) when (IsHeld(error))
            {
                Thread.Sleep(50);
            }
        }

        return Held;
    }

    /// <summary>A device poses as an empty file, but its length cannot be set.</summary>
    private static bool IsDevice(FileStream stream)
    {
        try
        {
            if (stream.Length == 0)
            {
                stream.SetLength(0);
            }

            return false;
        }
        catch (Exception error) when (error is IOException or NotSupportedException)
        {
            return true;
        }
    }

    /// <summary>ERROR_HANDLE_DISK_FULL, ERROR_DISK_FULL or the quota on Windows; else ENOSPC or EDQUOT.</summary>
    private static bool IsFull(Exception error) =>
        OperatingSystem.IsWindows() ? (error.HResult & 0xFFFF) is 39 or 112 or 1295 : error.HResult is 28 or 122;

    /// <summary>A sharing or lock violation on Windows; else EWOULDBLOCK, which macOS numbers 35.</summary>
    public static bool IsHeld(Exception error) =>
        OperatingSystem.IsWindows() ? (error.HResult & 0xFFFF) is 32 or 33 : error.HResult is 11 or 35;
}
