using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Equipment;
using FpsoLayout.Files.Lists.Records;

namespace FpsoLayout.Files;

/// <summary>Reads equipment, nozzle and line lists, and the rest of a project, from workbooks and CSV files.</summary>
public static class ProjectLists
{
    /// <summary>What the lists give, to merge with the other inputs. Null if any cannot be read for certain.</summary>
    /// <param name="paths">All the lists at once, since one may refer to another.</param>
    /// <param name="known">What the other inputs gave: their equipment, modules and settings for lists.</param>
    /// <param name="problems">Also gets an account of each list's rows.</param>
    public static DraftRecord? Read(IReadOnlyList<string> paths, DraftRecord known, Problems problems)
    {
        int before = problems.All.Count;
        DraftRecord draft = ReadDespiteErrors(paths, known, problems);
        return problems.All.Skip(before).Any(problem => problem.IsError) ? null : draft;
    }

    /// <summary>As <see cref="Read"/>, but after an error it gives the rest: to be shown, and never solved.</summary>
    public static DraftRecord ReadDespiteErrors(IReadOnlyList<string> paths, DraftRecord known, Problems problems) =>
        Assemble(paths, known, isPreview: false, problems);

    /// <summary>Every row, faults aside: what a drawing needs to know of lists that in turn refer to it.</summary>
    public static DraftRecord Preview(IReadOnlyList<string> paths, DraftRecord known) =>
        Assemble(paths, known, isPreview: true, new Problems());

    /// <summary>What lists.alikeSets adds to equipment that is drawn, where no list is read.</summary>
    public static DraftRecord AlikeRules(DraftRecord known) => new DraftRecord(known.Place)
        .Set("rules", ListSection.Of(known).AlikeSets ? AlikeSets.Rules(known, [], inParts: true) : []);

    private static DraftRecord Assemble(
        IReadOnlyList<string> paths, DraftRecord known, bool isPreview, Problems problems)
    {
        var files = new ListFiles(paths, ListSection.Of(known), problems);
        DraftRecord draft = files.ReadSettings(paths.Count == 0 ? Place.Nowhere : new Place(paths[0]), problems);
        ListSettings settings = ListSection.Of(DraftMerge.Merge(known, draft, new Problems()));
        List<Table> tables = Revisions.Check(files.OtherTables(settings), problems);
        var context = new ListContext(known, settings, problems) { IsPreview = isPreview };
        draft = new ListAssembly(tables, draft, context).Assemble();
        if (!draft.Records("pipes").Concat(known.Records("pipes")).Any())
        {
            files.RefuseUnreadLines(context.Known);
        }

        return draft;
    }
}
