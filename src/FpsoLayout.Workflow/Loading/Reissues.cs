using FpsoLayout.Cad.Reading;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Workflow.Loading;

/// <summary>
/// Finds the remembered files of which a file just named is the next revision. To merge the two would bring back
/// whatever the revision has dropped.
/// </summary>
/// <param name="last">The project as it was, by which a list can be read on its own.</param>
internal sealed class Reissues(IReadOnlyList<string> named, IReadOnlyList<string> remembered, Project? last)
{
    /// <summary>How much of a list a file of another name must give again to be its revision for certain.</summary>
    private const double Most = 0.8;

    private static readonly string[] Lists = ["equipment", "pipes", "modules", "rules"];

    /// <summary>A record that lacks one of these, which the earlier one had, only amends it.</summary>
    private static readonly string[] Essentials = ["length", "width", "weight", "from"];

    private DraftRecord Known => field ??= last is null ? new DraftRecord(Place.Nowhere) : ProjectDraft.Of(last);

    public IReadOnlyList<string> Replaced(Problems problems)
    {
        string[] fresh = [.. named.Where(path => !IsAmong(path, remembered))];
        string[] earlier = [.. remembered.Where(path => File.Exists(path) && !IsAmong(path, named))];
        if (fresh.Length == 0 || earlier.Length == 0)
        {
            return [];
        }

        DraftRecord revision = fresh.Select(Read).Aggregate((all, next) => DraftMerge.Merge(all, next, new Problems()));
        return [.. earlier.Where(path => IsReplaced(path, revision, fresh, problems))];
    }

    private static bool IsAmong(string path, IEnumerable<string> others) =>
        others.Any(other => InputFiles.AreSame(path, other));

    /// <summary>A line may be numbered anew, so it is known by its ends. A rule is known by all that it says.</summary>
    private static string Key(DraftRecord record) =>
        (record.Id is null ? $"{record}" : record["to"] is { } to ? $"{record["from"]}\n{to}" : record.Id)
        .ToUpperInvariant();

    private static bool Restates(DraftRecord now, DraftRecord was) =>
        (was.Id is null || Essentials.Any(field => was[field] is not null))
        && Essentials.All(field => was[field] is null || now[field] is not null);

    private static bool HasName(string path, string other) =>
        Path.GetFileName(path).Where(char.IsLetter).SequenceEqual(Path.GetFileName(other).Where(char.IsLetter));

    private static IEnumerable<string> Sections(DraftRecord draft) => draft.Fields
        .Where(field => field.Value is DraftRecord or DraftList { Entries.Count: > 0 } && !field.Key.StartsWith('$'))
        .Select(field => field.Key);

    private bool IsReplaced(string path, DraftRecord revision, string[] fresh, Problems problems)
    {
        DraftRecord old = Read(path);
        bool isNamedAlike = fresh.Any(other => HasName(path, other));
        bool isSure = false;
        string? doubt = null;
        foreach (string list in Lists.Where(list => old.Records(list).Any() && revision.Records(list).Any()))
        {
            DraftRecord[] had = [.. old.Records(list)];
            ILookup<string, DraftRecord> has = revision.Records(list).ToLookup(Key);
            double share = had.Average(was => has[Key(was)].Any(now => Restates(now, was)) ? 1 : 0);
            isSure |= share >= (isNamedAlike ? 0.5 : Most);
            HashSet<string?> ids = [.. revision.Records(list).Select(now => now.Id?.ToUpperInvariant() ?? Key(now))];
            if ((isNamedAlike || share >= 0.5)
                && had.FirstOrDefault(was => !ids.Contains(was.Id?.ToUpperInvariant() ?? Key(was))) is { } dropped)
            {
                doubt ??= dropped.Id ?? $"a rule {dropped["type"]}";
            }
        }

        bool isWhole = !Sections(old).Except(Sections(revision), StringComparer.OrdinalIgnoreCase).Any();
        if (doubt is not null && !(isSure && isWhole))
        {
            problems.Refuse(
                new Place(fresh[0]),
                $"it looks like a revision of {path}, which is remembered, but may only add to it: it lacks {doubt}",
                $"To replace that file, add {ShellCommand.Words("--forget", path)}. To read both, name both.");
        }

        return isSure && isWhole;
    }

    /// <summary>Its faults are reported when it is read in earnest.</summary>
    private DraftRecord Read(string path) => InputFiles.KindOf(path) switch
    {
        InputKind.Json => ProjectJson.Read(path, new Problems()),
        InputKind.List => ProjectLists.Preview([path], Known),
        InputKind.Drawing => ReadDrawing(path),
        _ => null,
    } ?? new DraftRecord(Place.Nowhere);

    private DraftRecord? ReadDrawing(string path)
    {
        var convention = new DrawingConvention(last?.Drawing ?? new DrawingSettings());
        return InputFiles.Drawing(path, null).Read(convention, new Problems()) is { } snapshot
            ? DrawingReader.Read(snapshot, Known, null, new Problems()).Draft
            : null;
    }
}
