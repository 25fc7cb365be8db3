namespace FpsoLayout.Files;

/// <summary>Enough of a file to tell that it has been saved since. An absent file has the default stamp.</summary>
public readonly record struct FileStamp(long Length, DateTime Written)
{
    public static FileStamp Of(string path)
    {
        try
        {
            var file = new FileInfo(path);
            file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            return file.Exists ? new FileStamp(file.Length, file.LastWriteTimeUtc) : default;
        }
        catch (IOException)
        {
            // Programs that save by renaming take the file away for a moment.
            return default;
        }
    }
}
