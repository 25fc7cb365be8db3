using System.Text;
using FpsoLayout.Files.Disk;

namespace FpsoLayout.Files;

/// <summary>
/// The one way to write. Whatever happens, a file holds either all of its old content or all of the new. Only our own
/// untouched output is simply replaced: anything else goes to a backup that no later run overwrites.
/// </summary>
public static class SafeFile
{
    /// <summary>A file that exists keeps its permissions, and a link stays a link to the new content.</summary>
    /// <exception cref="IOException">The file is unchanged. The message names it, the cause and the remedy.</exception>
    /// <exception cref="SavedMeanwhileException">The file of an <see cref="InPlaceEdit"/> has changed.</exception>
    public static IReadOnlyList<Backup> Write(string path, Action<Stream> write, WriteTerms? terms = null) =>
        Attempt(path, (target, content) =>
        {
            content.Fill(write, permissionsOf: File.Exists(target) ? target : null);
            using var ledger = new Ledger(Path.GetDirectoryName(target)!);
            return new Replacement(path, target, terms ?? new WriteTerms(), ledger).Make(content);
        });

    /// <summary>Writes UTF-8 without a byte-order mark.</summary>
    /// <inheritdoc cref="Write" path="/exception"/>
    public static void WriteText(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Finds out, before a long search, whether its result could be written. Changes nothing.</summary>
    /// <inheritdoc cref="Write" path="/exception"/>
    public static void EnsureWritable(string path, bool withPrevious = false)
    {
        string target = Attempt(path, (target, trial) =>
        {
            trial.Fill(stream => stream.WriteByte(0), permissionsOf: null);
            return target;
        });
        if (withPrevious)
        {
            EnsureWritable(Replacement.PreviousOf(target));
        }
    }

    /// <summary>Removes a result that is out of date. False if it stays, as the user's or as one in use.</summary>
    public static bool RemoveIfOurs(string path)
    {
        try
        {
            using var ledger = new Ledger(Path.GetDirectoryName(Path.GetFullPath(path))!);
            if (ledger.IsOurs(path))
            {
                File.Delete(path);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The answer says that it stays.
        }

        return !File.Exists(path);
    }

    /// <summary>Runs some work on the real file behind a path and a temporary one beside it.</summary>
    private static T Attempt<T>(string path, Func<string, TemporaryFile, T> work)
    {
        WriteFault? fault;
        Exception? cause = null;
        try
        {
            string target = FollowLinks(path);
            fault = WriteFault.Foresee(target);
            if (fault is null)
            {
                string folder = Path.GetDirectoryName(target)!;
                TemporaryFile.ClearStale(folder);
                using var temporary = new TemporaryFile(folder);
                return work(target, temporary);
            }
        }
        catch (Exception error) when (WriteFault.Explain(error) is { } explained)
        {
            (fault, cause) = (explained, error);
        }

        throw new IOException($"{path}: cannot be written: {fault.Cause}. {fault.Remedy}", cause);
    }

    private static string FollowLinks(string path)
    {
        var file = new FileInfo(string.IsNullOrWhiteSpace(path) ? "." : path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }
}
