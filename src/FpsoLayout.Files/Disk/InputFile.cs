using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Disk;

/// <summary>Reads a whole input file, or says why it cannot be read.</summary>
public static class InputFile
{
    public static byte[]? Read(string path, Problems problems)
    {
        (string Cause, string Remedy) fault;
        try
        {
            byte[]? bytes = ReadWithinLimit(path);
            if (bytes is { Length: > 0 })
            {
                return bytes;
            }

            fault = bytes is null
                ? ($"the file is over the limit of {Limits.FileMegabytes} MB", "Remove what the layout does not need.")
                : ("the file is empty", "Save it again, or name another.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            fault = error switch
            {
                _ when Directory.Exists(path) => ("this is a folder, not a file", "Name a file in it."),
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    ("file not found", SuggestNeighbour(path)),
                UnauthorizedAccessException =>
                    ("you have no permission to read the file", "Ask its owner for access, or work on a copy."),
                _ => ($"the file cannot be read ({error.Message.TrimEnd('.')})",
                    "Close it in any program that has it open, and try again."),
            };
        }

        problems.Error(new Place(path), fault.Cause, fault.Remedy);
        return null;
    }

    /// <summary>
    /// Reads to the end, or gives up with null after <paramref name="limit"/> bytes: a stated length may be absent or
    /// false.
    /// </summary>
    public static byte[]? ReadAtMost(Stream stream, long limit)
    {
        using var content = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int count; content.Length <= limit && (count = stream.Read(block)) > 0;)
        {
            content.Write(block, 0, count);
        }

        return content.Length > limit ? null : content.ToArray();
    }

    private static byte[]? ReadWithinLimit(string path)
    {
        // Sharing for writing lets us read a list that is still open in Excel.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return stream.CanSeek && stream.Length > Limits.FileBytes ? null : ReadAtMost(stream, Limits.FileBytes);
    }

    private static string SuggestNeighbour(string path)
    {
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        IEnumerable<string> neighbours = Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder, "*", new EnumerationOptions())
            : [];
        IEnumerable<string> names = neighbours.Select(Path.GetFileName).OfType<string>();
        return Words.Nearest(Path.GetFileName(path), names) is { } nearest
            ? $"Did you mean \"{nearest}\"?"
            : "Check the name and the folder.";
    }
}
