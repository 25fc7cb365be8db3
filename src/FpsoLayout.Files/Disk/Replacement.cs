namespace FpsoLayout.Files.Disk;

/// <summary>Puts new content in a file's place, and the old where the terms say, in a locked folder.</summary>
/// <param name="shown">The file as messages name it.</param>
/// <param name="target">The real file behind any link.</param>
internal sealed class Replacement(string shown, string target, WriteTerms terms, Ledger ledger)
{
    /// <summary>AutoCAD and BricsCAD keep plant.bak for plant.dwg, so that name is not ours to take.</summary>
    private const string BackupSuffix = ".bak";

    private readonly List<Backup> backups = [];

    private string Previous => target + BackupSuffix;

    private string Folder => Path.GetDirectoryName(target)!;

    public static string PreviousOf(string path) => path + BackupSuffix;

    public IReadOnlyList<Backup> Make(TemporaryFile content)
    {
        RefuseIfSavedSince(target);
        if (File.Exists(target))
        {
            Replace(content);
        }
        else
        {
            content.MoveTo(target);
        }

        ledger.Record(target, terms.Edit is null ? content.Digest : null);
        return backups;
    }

    private void Replace(TemporaryFile content)
    {
        bool holdsWork = terms.Edit?.NeedsLastingBackup
            ?? !(ledger.IsOurs(target) || Ledger.DigestOf(target) == content.Digest);
        if (terms.KeepsPrevious)
        {
            KeepPrevious();
        }

        // The swap itself sets the old file aside, so a save up to the last moment is in what was set aside.
        using var scrap = new TemporaryFile(Folder);
        string aside = holdsWork ? NextLasting() : scrap.Path;
        RefuseIfSavedSince(target);
        content.Replace(target, aside);
        if (HasBeenSaved(aside))
        {
            File.Move(aside, target, overwrite: true);
            throw new SavedMeanwhileException();
        }

        if (holdsWork)
        {
            ledger.Record(aside, digest: null);
            backups.Add(new Backup(shown, Shown(aside), IsLasting: true));
        }
    }

    private void KeepPrevious()
    {
        using var copy = new TemporaryFile(Folder);
        copy.Fill(CopyTarget, permissionsOf: target);
        if (File.Exists(Previous) && !ledger.IsOurs(Previous))
        {
            string lasting = NextLasting();
            File.Move(Previous, lasting);
            backups.Add(new Backup(Shown(Previous), Shown(lasting), IsLasting: true));
        }

        copy.MoveTo(Previous);
        ledger.Record(Previous, copy.Digest);
        backups.Add(new Backup(shown, Shown(Previous), IsLasting: false));
    }

    private void CopyTarget(Stream destination)
    {
        using var source = new FileStream(
            target, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        source.CopyTo(destination);
    }

    private string NextLasting() => Enumerable.Range(1, int.MaxValue - 1)
        .Select(number => number == 1 && !terms.KeepsPrevious ? Previous : $"{target}.{number}{BackupSuffix}")
        .First(name => !Path.Exists(name));

    private string Shown(string backup) => Path.GetFullPath(shown) == target ? shown + backup[target.Length..] : backup;

    private bool HasBeenSaved(string path) => terms.Edit is { } edit && FileStamp.Of(path) != edit.AsRead;

    private void RefuseIfSavedSince(string path)
    {
        if (HasBeenSaved(path))
        {
            throw new SavedMeanwhileException();
        }
    }
}
