using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Workflow.Loading;

/// <summary>Lists a drawing's elements on the levels that the other inputs name; null if it cannot be read.</summary>
internal delegate Snapshot? SnapshotSource(DrawingConvention convention);

/// <summary>
/// Merges project files, lists and drawings. A drawing wins over every other input; among the rest, the one named
/// first.
/// </summary>
internal static class ProjectLoader
{
    /// <summary>Reads files of every kind, and each drawing's companion.</summary>
    /// <param name="units">Metres per drawing unit, in place of the drawings' own.</param>
    /// <param name="held">One of the drawings, which the caller goes on to use.</param>
    public static LoadedProject? Load(
        IReadOnlyList<string> paths, double? units, Problems problems, UserDrawing? held = null) =>
        MergeFiles(paths, units, problems, held).Build(problems);

    /// <inheritdoc cref="Load"/>
    public static MergedInputs MergeFiles(
        IReadOnlyList<string> paths, double? units, Problems problems, UserDrawing? held = null)
    {
        ILookup<bool, string> files = InputFiles.WithCompanions(paths)
            .ToLookup(path => path == held?.Path || InputFiles.KindOf(path) == InputKind.Drawing);
        SnapshotSource Source(string path) =>
            convention => (path == held?.Path ? held : new UserDrawing(path)).Read(convention, problems);
        return Merge([.. files[false]], [.. files[true].Select(Source)], units, problems);
    }

    /// <param name="files">Project files and lists. Companions are not looked for.</param>
    public static MergedInputs Merge(
        IReadOnlyList<string> files, IReadOnlyList<SnapshotSource> sources, double? units, Problems problems)
    {
        ILookup<InputKind, string> kinds = files.ToLookup(InputFiles.KindOf);
        kinds[InputKind.Unknown].ToList().ForEach(path => problems.Add(InputFiles.Unreadable(path)));
        List<DraftRecord?> texts = [.. kinds[InputKind.Json].Select(path => ProjectJson.Read(path, problems))];
        string[] lists = [.. kinds[InputKind.List]];

        // Drawings and lists each refer to what the other defines, so lists get a first reading whose faults do not
        // count.
        DraftRecord known = Known(
            lists.Length > 0 && sources.Count > 0 ? [.. texts, ProjectLists.Preview(lists, Known(texts))] : texts);
        List<ReadDrawing?> drawings = [.. sources.Select(source => Read(source, known, units, problems))];
        List<DraftRecord?> drafts = [.. drawings.Select(drawing => drawing?.Contents.Draft), .. texts];
        int before = problems.All.Count;
        if (lists.Length > 0)
        {
            bool listsComeFirst = InputFiles.KindOf(files[0]) == InputKind.List;
            DraftRecord listed = ProjectLists.ReadDespiteErrors(lists, Known(drafts), problems);
            drafts.Insert(listsComeFirst ? drawings.Count : drafts.Count, listed);
        }

        bool areListsSound = !problems.All.Skip(before).Any(problem => problem.IsError);
        return new MergedInputs(Combine(drafts, problems), [.. drawings.OfType<ReadDrawing>()])
        {
            IsWhole = areListsSound && !drafts.Contains(null) && !kinds.Contains(InputKind.Unknown),
            HasOnlyDrawings = files.Count == 0,
        };
    }

    private static ReadDrawing? Read(SnapshotSource source, DraftRecord known, double? units, Problems problems) =>
        source(new DrawingConvention(ProjectBuilder.DrawingSettings(known))) is { } snapshot
            ? new ReadDrawing(snapshot, DrawingReader.Read(snapshot, known, units, problems))
            : null;

    /// <summary>Differences are left for the final merge to report.</summary>
    private static DraftRecord Known(IEnumerable<DraftRecord?> drafts) => Combine(drafts, new Problems());

    private static DraftRecord Combine(IEnumerable<DraftRecord?> drafts, Problems problems) =>
        drafts.OfType<DraftRecord>()
            .DefaultIfEmpty(new DraftRecord(Place.Nowhere))
            .Aggregate((winner, other) => DraftMerge.Merge(winner, other, problems));
}
