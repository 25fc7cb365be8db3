namespace FpsoLayout.Files;

/// <summary>What to keep of the file that a write replaces. The user's own work is kept on any terms.</summary>
public sealed record WriteTerms
{
    /// <summary>Whether NAME.bak gets the file as it was, even if that was our own output.</summary>
    public bool KeepsPrevious { get; init; }

    /// <summary>Null unless the new content is made from the old.</summary>
    public InPlaceEdit? Edit { get; init; }
}

/// <summary>An edit to a file that is the user's, and stays so.</summary>
/// <param name="AsRead">The write is refused unless the file is still so.</param>
/// <param name="NeedsLastingBackup">Whether the old file may hold work that the new one lacks.</param>
public sealed record InPlaceEdit(FileStamp AsRead, bool NeedsLastingBackup);

/// <summary>Where the earlier content of a file is kept.</summary>
/// <param name="IsLasting">Whether no later run will overwrite it.</param>
public sealed record Backup(string Of, string Path, bool IsLasting);

/// <summary>A file was saved between our reading and our writing, and is left as it was saved.</summary>
public sealed class SavedMeanwhileException() : Exception("The file was saved during the run.");
