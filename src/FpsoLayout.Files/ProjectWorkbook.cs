using System.Globalization;
using ClosedXML.Excel;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files;

/// <summary>
/// Writes a project as a workbook that <see cref="ProjectLists"/> reads back whole. It has every sheet and column, to
/// be filled in.
/// </summary>
public static class ProjectWorkbook
{
    private const int LongestCell = 32_767;
    private const int NarrowestColumn = 10, WidestColumn = 60;

    private static readonly (string Name, string Kind)[] ListSections =
        [("headings", "heading"), ("ends", "end"), ("statuses", "status"), ("incompleteItems", "incomplete item")];

    /// <exception cref="IOException">A text is too long for a cell.</exception>
    public static void Write(Project project, Stream output)
    {
        DraftRecord draft = ProjectDraft.Of(project);
        var costs = (DraftRecord)draft["costs"]!;
        using var workbook = new XLWorkbook();
        AddSheet(workbook, ListKind.Settings, Settings(draft), "setting", "value");
        AddSheet(workbook, ListKind.Modules, draft.Records("modules"));
        AddSheet(workbook, ListKind.Equipment, draft.Records("equipment"));
        AddSheet(workbook, ListKind.Nozzles, Nozzles(draft), "equipment", "id", "x", "y", "z");
        AddSheet(workbook, ListKind.Lines, draft.Records("pipes"));
        AddSheet(workbook, ListKind.Rules, draft.Records("rules"));
        AddSheet(workbook, ListKind.Support, costs.Records("support"));
        AddSheet(workbook, ListKind.PipePrices, costs.Records("pipePrices"));
        AddSheet(workbook, ListKind.DrawingNames, DrawingNames(project.Drawing));
        AddSheet(workbook, ListKind.ListNames, ListNames(draft));
        WorkbookNotes.AddTo(workbook);

        // The package needs a stream that can also be read and searched, which the caller's may not be.
        using var package = new MemoryStream();
        workbook.SaveAs(package);
        package.WriteTo(output);
    }

    private static DraftRecord Record() => new(Place.Nowhere);

    private static IEnumerable<DraftRecord> Settings(DraftRecord draft) => SettingRows.All.Select(setting =>
        Record().Set("setting", setting.Title).Set("value", At(draft, setting.Name)));

    private static DraftValue? At(DraftValue? draft, string path) =>
        path.Split('.').Aggregate(draft, (outer, name) => (outer as DraftRecord)?[name]);

    private static IEnumerable<DraftRecord> DrawingNames(DrawingSettings drawing) =>
        drawing.Levels.Concat(drawing.Attributes)
            .Select(name => Record().Set("own", name.Key).Set("standard", name.Value));

    private static IEnumerable<DraftRecord> ListNames(DraftRecord draft) =>
        from section in ListSections
        from name in (At(draft, $"lists.{section.Name}") as DraftRecord)?.Fields ?? []
        select Record().Set("own", name.Key).Set("kind", section.Kind).Set("standard", name.Value);

    private static IEnumerable<DraftRecord> Nozzles(DraftRecord draft) =>
        draft.Records("equipment")
            .SelectMany(item => item.Records("nozzles"), (item, nozzle) => nozzle.Copy().Set("equipment", item.Id));

    /// <param name="columns">The fields to write, if not all of them in their own order.</param>
    private static void AddSheet(
        XLWorkbook workbook, ListKind kind, IEnumerable<DraftRecord> records, params string[] columns)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(kind.Title);
        DraftRecord[] rows = [.. records];
        Field[] fields =
            [.. columns.Length > 0 ? columns.Select(name => kind[name]) : kind.Written];
        foreach ((int index, Field field) in fields.Index())
        {
            IXLColumn column = sheet.Column(index + 1);
            XLCellValue[] cells =
                [field.Title, .. rows.Select(row => CellValue(row[field.Name], field, isKey: field == kind.Key))];
            if (!field.IsNumeric || field.Quantity == Quantity.Lengths)
            {
                // So that what the user types later, such as 1-2 or =A, stays text too.
                column.Style.NumberFormat.Format = "@";
            }

            int longest = cells.Max(cell => cell.ToString(CultureInfo.InvariantCulture).Length);
            column.Width = Math.Clamp(longest + 3, NarrowestColumn, WidestColumn);
            foreach ((int row, XLCellValue value) in cells.Index().Where(cell => !cell.Item.IsBlank))
            {
                column.Cell(row + 1).Value = value;
            }
        }

        sheet.Range(1, 1, 1, fields.Length).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#DDE6F0"));
        sheet.SheetView.FreezeRows(1);
    }

    private static XLCellValue CellValue(DraftValue? value, Field field, bool isKey) => value switch
    {
        null => Blank.Value,
        DraftFlag flag => flag.Value ? "yes" : "no",
        DraftNumber number when FitsCell(number.Value) => number.Value,
        DraftList list when field.Quantity == Quantity.Lengths => Text(LengthChoices.Join(list.Entries), field),
        DraftList list => Text(Tags.AsList(list.Entries.Select(entry => entry.ToString()!)), field),
        DraftText text when isKey => Text(Tags.AsKey(text.Value), field),
        _ => Text(value.ToString()!, field),
    };

    /// <summary>A workbook keeps 15 digits of a number, so a longer one is written out as text.</summary>
    private static bool FitsCell(double number) =>
        double.Parse(number.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == number;

    /// <summary>
    /// Text is stored as text, never as a formula. ClosedXML takes off one leading apostrophe, as Excel does.
    /// </summary>
    private static XLCellValue Text(string text, Field field) =>
        text.Length < LongestCell
            ? (text.StartsWith('\'') ? "'" : "") + text
            : throw new IOException(
                $"a row's \"{field.Title}\" is more than a cell holds: split or shorten it, or write JSON");
}
