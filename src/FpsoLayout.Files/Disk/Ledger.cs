using System.Security.Cryptography;

namespace FpsoLayout.Files.Disk;

/// <summary>
/// A folder's record of the files that we wrote, by which our own untouched output is told from the user's work. To
/// hold it is to lock the folder against our other runs. Where it is lost or cannot be had, every file is the user's.
/// </summary>
internal sealed class Ledger : IDisposable
{
    public const string Name = ".fpso-written";

    /// <summary>Each line is a SHA-256 digest, two spaces and a name, as sha256sum writes them.</summary>
    private const int NameAt = 66;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30), Pause = TimeSpan.FromMilliseconds(5);

    private readonly string folder;
    private readonly FileStream? file;
    private readonly Dictionary<string, string> digests = [];

    public Ledger(string folder)
    {
        (this.folder, file) = (folder, Lock(Path.Combine(folder, Name)));
        using var lines = new StreamReader(file ?? Stream.Null, leaveOpen: true);
        while (lines.ReadLine() is { Length: > NameAt } line)
        {
            digests[line[NameAt..]] = line[..(NameAt - 2)];
        }
    }

    public static string DigestOf(Stream content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static string DigestOf(string path)
    {
        using var content = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return DigestOf(content);
    }

    public bool IsOurs(string path) =>
        digests.TryGetValue(Path.GetFileName(path), out string? digest) && digest == DigestOf(path);

    /// <param name="digest">Null for a file that is the user's from now on.</param>
    public void Record(string path, string? digest)
    {
        digests.Remove(Path.GetFileName(path));
        if (digest is not null)
        {
            digests[Path.GetFileName(path)] = digest;
        }
    }

    public void Dispose()
    {
        if (file is null)
        {
            return;
        }

        try
        {
            file.SetLength(0);
            using var lines = new StreamWriter(file);
            foreach ((string name, string digest) in digests.Where(entry => File.Exists(Path.Join(folder, entry.Key))))
            {
                lines.Write($"{digest}  {name}\n");
            }
        }
        catch (IOException)
        {
            // The files are written. Without their record they are only backed up once too often.
            file.Dispose();
        }
    }

    private static FileStream? Lock(string path)
    {
        for (TimeSpan waited = default; new FileInfo(path).LinkTarget is null; waited += Pause)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
            }
            catch (IOException error) when (WriteFault.IsHeld(error) && waited < LongestWait)
            {
                Thread.Sleep(Pause);
            }
            catch (UnauthorizedAccessException)
            {
                // In a shared folder it may be another user's.
                break;
            }
        }

        return null;
    }
}
