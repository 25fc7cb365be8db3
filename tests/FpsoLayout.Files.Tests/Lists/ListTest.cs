using ClosedXML.Excel;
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
        Warnings = string.Join('\n', problems.All);
        Assert.True(draft is not null, Warnings);
        return draft;
    }

    protected string Errors(params string[] paths) => Drafts.Errors(problems => ProjectLists.Read(paths, Known, problems));
}
