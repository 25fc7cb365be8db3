using FpsoLayout.Cad.Reading;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;

namespace FpsoLayout.Workflow.Loading;

/// <summary>Reads a set of inputs and merges them by id. Where they differ, the earlier in the set wins.</summary>
internal static class ProjectLoader
{
    public static MergedInputs Merge(InputSet inputs, Problems problems)
    {
        ILookup<InputKind, string> kinds = inputs.Files.ToLookup(InputFiles.KindOf);
        kinds[InputKind.Unknown].ToList().ForEach(path => problems.Add(InputFiles.Unreadable(path)));
        List<DraftRecord?> texts = [.. kinds[InputKind.Json].Select(path => ProjectJson.Read(path, problems))];
        string[] lists = [.. kinds[InputKind.List]];

        DraftRecord known = inputs.Drawings.Count > 0 ? KnownToDrawings(texts, lists) : Known(texts);
        List<ReadDrawing?> drawings = [.. inputs.Drawings.Select(drawing => Read(drawing, known, problems))];
        List<DraftRecord?> drafts = [.. drawings.Select(drawing => drawing?.Contents.Draft), .. texts];
        int before = problems.All.Count;
        if (lists.Length > 0)
        {
            // The lists may refer to one another, so they are one input, which stands where the first of them does.
            int textsBefore = inputs.Files.TakeWhile(path => path != lists[0]).Count(kinds[InputKind.Json].Contains);
            drafts.Insert(drawings.Count + textsBefore, ProjectLists.ReadDespiteErrors(lists, Known(drafts), problems));
        }
        else if (drawings.Any(drawing => drawing is { HasEquipment: true }))
        {
            drafts.Add(ProjectLists.AlikeRules(Known(drafts)));
        }

        bool areListsSound = !problems.All.Skip(before).Any(problem => problem.IsError);
        return new MergedInputs(inputs, Combine(drafts, problems), [.. drawings.OfType<ReadDrawing>()])
        {
            IsWhole = areListsSound && !drafts.Contains(null) && !kinds.Contains(InputKind.Unknown),
        };
    }

    /// <summary>What the project files and lists give, faults aside, such as the levels to read.</summary>
    public static DraftRecord Preview(InputSet inputs)
    {
        ILookup<InputKind, string> kinds = inputs.Files.ToLookup(InputFiles.KindOf);
        IEnumerable<DraftRecord?> texts = kinds[InputKind.Json].Select(path => ProjectJson.Read(path, new Problems()));
        return KnownToDrawings([.. texts], [.. kinds[InputKind.List]]);
    }

    /// <summary>Drawings and lists each refer to what the other defines, so lists get a first reading.</summary>
    private static DraftRecord KnownToDrawings(List<DraftRecord?> texts, string[] lists) =>
        Known(lists.Length > 0 ? [.. texts, ProjectLists.Preview(lists, Known(texts))] : texts);

    private static ReadDrawing? Read(DrawingInput input, DraftRecord known, Problems problems)
    {
        if (input.Drawing.Read(new DrawingConvention(ProjectBuilder.DrawingSettings(known)), problems) is not { } all)
        {
            return null;
        }

        DrawingContents contents = input.ReadsLevels
            ? DrawingReader.Read(all, known, input.MetresPerUnit, problems)
            : DrawingReader.Read(all with { Elements = [] }, known, input.MetresPerUnit, new Problems());
        return new ReadDrawing(all, contents, input.Memory);
    }

    /// <summary>Differences are left for the final merge to report.</summary>
    private static DraftRecord Known(IEnumerable<DraftRecord?> drafts) => Combine(drafts, new Problems());

    private static DraftRecord Combine(IEnumerable<DraftRecord?> drafts, Problems problems) =>
        drafts.OfType<DraftRecord>()
            .DefaultIfEmpty(new DraftRecord(Place.Nowhere))
            .Aggregate((winner, other) => DraftMerge.Merge(winner, other, problems));
}
