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
    private static readonly string[] Lists = ["equipment", "pipes", "modules"];

    /// <summary>A record that lacks one of these, which the earlier one had, only amends it.</summary>
    private static readonly string[] Essentials = ["length", "width", "weight", "from"];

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

    /// <summary>Lists without line numbers all count their lines from 1, so a pipe is known by its ends too.</summary>
    private static string Key(DraftRecord record) =>
        $"{record.Id}\n{record["from"]}\n{record["to"]}".ToUpperInvariant();

    private static bool HasName(string path, string other) =>
        Path.GetFileName(path).Where(char.IsLetter).SequenceEqual(Path.GetFileName(other).Where(char.IsLetter));

    private static IEnumerable<string> Sections(DraftRecord draft) => draft.Fields
        .Where(field => field.Value is DraftRecord or DraftList { Entries.Count: > 0 } && !field.Key.StartsWith('$'))
        .Select(field => field.Key);

    private bool IsReplaced(string path, DraftRecord revision, string[] fresh, Problems problems)
    {
        DraftRecord old = Read(path);
        bool isNamedAlike = fresh.Any(other => HasName(path, other));
        List<string> dropped = [];
        bool isReissued = false;
        foreach (string list in Lists)
        {
            DraftRecord[] had = [.. old.Records(list)];
            ILookup<string, DraftRecord> has = revision.Records(list).ToLookup(Key);
            int restated = had.Count(was => Essentials.Any(field => was[field] is not null)
                && has[Key(was)].Any(now => Essentials.All(field => was[field] is null || now[field] is not null)));
            if (restated > 0 && (isNamedAlike || 2 * restated >= had.Length))
            {
                isReissued = true;
                dropped.AddRange(had.Where(was => !has.Contains(Key(was))).Select(was => was.Id).OfType<string>());
            }
        }

        string[] lacking = [.. Sections(old).Except(Sections(revision), StringComparer.OrdinalIgnoreCase)];
        if (isReissued && lacking.Length > 0 && dropped.Count > 0)
        {
            problems.Refuse(
                new Place(fresh[0]),
                $"it looks like a revision of {path}, which is remembered: it drops {dropped[0]}, "
                    + $"but does not give that file's {string.Join(" and ", lacking)}",
                $"Name files that give those too, or add {ShellCommand.Words("--forget", path)}");
        }

        return isReissued && lacking.Length == 0;
    }

    /// <summary>Its faults are reported when it is read in earnest.</summary>
    private DraftRecord Read(string path) => InputFiles.KindOf(path) switch
    {
        InputKind.Json => ProjectJson.Read(path, new Problems()),
        InputKind.List => ProjectLists.Preview([path], last is null ? new(Place.Nowhere) : ProjectDraft.Of(last)),
        _ => null,
    } ?? new DraftRecord(Place.Nowhere);
}
