using System.Text;
using FpsoLayout.Files.Disk;

namespace FpsoLayout.Files;

/// <summary>Writes a file so that, whatever happens, it holds either all of its old content or all of the new.</summary>
public static class SafeFile
{
    /// <summary>A file that exists keeps its permissions, and a link stays a link to the new content.</summary>
    /// <param name="backupPath">Where the old content is kept, if there is any.</param>
    /// <exception cref="IOException">The file is unchanged. The message names it, the cause and the remedy.</exception>
    public static void Write(string path, Action<Stream> write, string? backupPath = null)
    {
        if (TryWrite(path, write, backupPath, original: null) is { } failure)
        {
            throw failure;
        }
    }

    /// <summary>Writes UTF-8 without a byte-order mark.</summary>
    /// <inheritdoc cref="Write" path="/exception"/>
    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Null once the file is written.</summary>
    /// <param name="original">The file that this one is the backup of, and must be no easier to read than.</param>
    private static IOException? TryWrite(string path, Action<Stream> write, string? backupPath, string? original)
    {
        try
        {
            string target = FollowLinks(path);
            if (WriteFault.Foresee(target) is { } fault)
            {
                return Failure(path, fault, cause: null);
            }

            string folder = Path.GetDirectoryName(target)!;
            string? old = File.Exists(target) ? target : null;
            TemporaryFile.ClearStale(folder);
            using var temporary = new TemporaryFile(folder);
            temporary.Fill(write, permissionsOf: original ?? old);
            if (backupPath is not null && old is not null && TryWrite(backupPath, backup => Copy(old, backup), backupPath: null, original: old) is { } failure)
            {
                return failure;
            }

            temporary.MoveTo(target);
            return null;
        }
        catch (Exception error) when (WriteFault.Explain(error) is { } fault)
        {
            return Failure(path, fault, error);
        }
    }

    private static string FollowLinks(string path)
    {
        var file = new FileInfo(string.IsNullOrWhiteSpace(path) ? "." : path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    private static void Copy(string path, Stream destination)
    {
        using FileStream source = File.OpenRead(path);
        source.CopyTo(destination);
    }

    private static IOException Failure(string path, WriteFault fault, Exception? cause) => new($"{path}: cannot be written: {fault.Cause}. {fault.Remedy}", cause);
}
