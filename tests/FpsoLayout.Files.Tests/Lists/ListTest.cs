using ClosedXML.Excel;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Tests.Lists;

/// <summary>Saves lists in a scratch folder and reads them.</summary>
public abstract class ListTest : IDisposable
{
    private protected ScratchFolder Folder { get; } = new();

    /// <summary>What the other inputs gave.</summary>
    protected DraftRecord Known { get; set; } = new(Place.Nowhere);

    /// <summary>Of the last reading, a line each.</summary>
    protected string Warnings { get; private set; } = "";

    /// <summary>Those of the warnings that stop a search.</summary>
    protected string Refusals { get; private set; } = "";

    /// <summary>Of the last reading.</summary>
    protected IReadOnlyList<RowAccount> Accounts { get; private set; } = [];

    /// <summary>"V-1 12x4x4.5 85" for each item.</summary>
    protected static string Items(DraftRecord draft) => string.Join("; ", draft.Records("equipment").Select(item =>
        $"{item.Id} {Figure(item, "length")}x{Figure(item, "width")}x{Figure(item, "height")} " +
        Figure(item, "weight")));

    protected static string Ids(DraftRecord draft) =>
        string.Join(' ', draft.Records("equipment").Select(item => item.Id));

    /// <summary>"L-2 V-1>E-1/N1 6 off L-1" for each pipe.</summary>
    protected static string Pipes(DraftRecord draft)
    {
        static string Part(string before, DraftValue? value) => value is null ? "" : before + value;

        return string.Join("; ", draft.Records("pipes").Select(pipe =>
            $"{pipe.Id} {pipe["from"]}{Part("/", pipe["fromNozzle"])}>{pipe["to"]}{Part("/", pipe["toNozzle"])}" +
            Part(" ", pipe["size"]) + Part(" off ", pipe["branchOf"])));
    }

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string Csv(string text, string name = "list.csv") => Folder.Write(name, text);

    protected string Workbook(Action<IXLWorksheet> fill, params XLCellValue[][] rows)
    {
        using var workbook = new XLWorkbook();
        IXLWorksheet sheet = workbook.AddWorksheet("Plan1");
        foreach ((int row, XLCellValue[] cells) in rows.Index())
        {
            cells.Index().ToList().ForEach(cell => sheet.Cell(row + 1, cell.Index + 1).Value = cell.Item);
        }

        fill(sheet);
        workbook.SaveAs(Folder.File("list.xlsx"));
        return Folder.File("list.xlsx");
    }

    protected DraftRecord Read(params string[] paths)
    {
        var problems = new Problems();
        DraftRecord? draft = ProjectLists.Read(paths, Known, problems);
        (Warnings, Accounts) = (string.Join('\n', problems.All), problems.RowAccounts);
        Refusals = string.Join('\n', problems.All.Where(problem => problem.StopsSearch));
        Assert.True(draft is not null, Warnings);
        return draft;
    }

    protected string Errors(params string[] paths) =>
        Drafts.Errors(problems => ProjectLists.Read(paths, Known, problems));

    private static string Figure(DraftRecord item, string name) =>
        item[name] is DraftNumber number ? Figures.Plain(number.Value) : "?";
}
