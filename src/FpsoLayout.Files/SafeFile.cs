using System.Text;
using FpsoLayout.Files.Disk;

namespace FpsoLayout.Files;

/// <summary>
/// Writes a file so that, whatever happens, it holds either all of its old content or all of the new.
/// </summary>
public static class SafeFile
{
    /// <summary>A file that exists keeps its permissions, and a link stays a link to the new content.</summary>
    /// <param name="backupPath">Where the old content is kept, if there is any.</param>
    /// <exception cref="IOException">The file is unchanged. The message names it, the cause and the remedy.</exception>
    public static void Write(string path, Action<Stream> write, string? backupPath = null) =>
        ThrowAny(TryWrite(path, write, backupPath, like: null));

    /// <summary>Writes UTF-8 without a byte-order mark.</summary>
    /// <inheritdoc cref="Write" path="/exception"/>
    public static void WriteText(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Finds out, before a long search, whether its result could be written. Changes nothing.</summary>
    /// <inheritdoc cref="Write" path="/exception"/>
    public static void EnsureWritable(string path) => ThrowAny(Attempt(path, (_, temporary) =>
    {
        temporary.Fill(stream => stream.WriteByte(0), permissionsOf: null);
        return null;
    }));

    /// <param name="like">The file that this one is the backup of, and must be no easier to read than.</param>
    private static IOException? TryWrite(string path, Action<Stream> write, string? backupPath, string? like) =>
        Attempt(path, (target, temporary) =>
        {
            string? old = File.Exists(target) ? target : null;
            temporary.Fill(write, permissionsOf: like ?? old);
            IOException? failure = backupPath is null || old is null
                ? null
                : TryWrite(backupPath, backup => Copy(old, backup), backupPath: null, like: old);
            if (failure is null)
            {
                temporary.MoveTo(target);
            }

            return failure;
        });

    /// <summary>
    /// Runs some work on the real file behind a path and a temporary one beside it. Null if all went well.
    /// </summary>
    private static IOException? Attempt(string path, Func<string, TemporaryFile, IOException?> work)
    {
        try
        {
            string target = FollowLinks(path);
            if (WriteFault.Foresee(target) is { } fault)
            {
                return Failure(path, fault, cause: null);
            }

            string folder = Path.GetDirectoryName(target)!;
            TemporaryFile.ClearStale(folder);
            using var temporary = new TemporaryFile(folder);
            return work(target, temporary);
        }
        catch (Exception error) when (WriteFault.Explain(error) is { } fault)
        {
            return Failure(path, fault, error);
        }
    }

    private static void ThrowAny(IOException? failure)
    {
        if (failure is not null)
        {
            throw failure;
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

    private static IOException Failure(string path, WriteFault fault, Exception? cause) =>
        new($"{path}: cannot be written: {fault.Cause}. {fault.Remedy}", cause);
}
