using System.Globalization;
using ClosedXML.Excel;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

internal static class WorkbookSheets
{
    private static readonly CellFault Uncalculated =
        new("the formula has no saved result", "Open the workbook in a spreadsheet program and save it again.");

    public static List<Sheet> Read(byte[] content, string file)
    {
        try
        {
            WorkbookGuard.Check(content, file);
            using MemoryStream bare = BareWorkbook.Of(content);
            using var workbook = new XLWorkbook(bare);
            return [.. workbook.Worksheets.Select(sheet => Read(sheet, file).WithinLimit())];
        }
        catch (Exception error) when (error is not RefusedInputException)
        {
            // ClosedXML has no exception of its own for a damaged file; any kind may come.
            throw new RefusedInputException(
                new Place(file),
                $"the workbook is damaged or cannot be read ({Excerpt.Of(error.Message.TrimEnd('.'), longest: 100)})",
                "Open it in a spreadsheet program and save it again, as .xlsx or .csv.");
        }
    }

    private static Sheet Read(IXLWorksheet sheet, string file)
    {
        var rows = new SortedList<int, Row>();
        foreach (IXLCell used in sheet.CellsUsed(XLCellsUsedOptions.Contents))
        {
            int number = used.Address.RowNumber;
            if ((used.HasRichText ? ReadRuns(used.GetRichText()) : Read(used)) is { } cell)
            {
                rows.TryAdd(number, new Row(number, []));
                bool isStruckOut = !used.HasRichText && used.Style.Font.Strikethrough;
                rows[number].Cells[used.Address.ColumnNumber - 1] =
                    isStruckOut ? cell with { IsStruckOut = true } : cell;
            }
        }

        IEnumerable<(int, int, int)> merged =
            from range in sheet.MergedRanges
            let first = range.RangeAddress.FirstAddress
            select (first.ColumnNumber - 1, first.RowNumber, range.RangeAddress.LastAddress.RowNumber);
        MergedCells.FillDown(rows, merged, file);
        bool isHidden = sheet.Visibility != XLWorksheetVisibility.Visible;
        return new Sheet(file, sheet.Name, [.. rows.Values]) { IsHidden = isHidden };
    }

    /// <summary>An old figure struck out beside the new one, or a raised footnote mark, is left out.</summary>
    private static Cell? ReadRuns(IXLRichText runs)
    {
        string text = "";
        foreach (IXLRichString run in runs.Where(run => !run.Strikethrough))
        {
            bool isMark = run.VerticalAlignment == XLFontVerticalTextAlignmentValues.Superscript
                && text.TrimEnd() is [.., >= '0' and <= '9'];
            text += isMark ? "*" : run.Text;
        }

        return Cell.Of(text) ?? (Cell.Of(runs.Text) is { } struck ? struck with { IsStruckOut = true } : null);
    }

    /// <summary>Formulas are never run: their saved results are what the user saw.</summary>
    private static Cell? Read(IXLCell cell)
    {
        XLCellValue value = cell.CachedValue;
        return value.Type switch
        {
            XLDataType.Blank => cell.HasFormula ? new Cell("=" + cell.FormulaA1) { Fault = Uncalculated } : null,
            XLDataType.Text => Cell.Of(value.GetText()),
            XLDataType.Boolean => new Cell(value.GetBoolean() ? "true" : "false"),
            XLDataType.Number => StoredCells.Number(value.GetNumber(), cell.Style.NumberFormat.Format ?? ""),
            XLDataType.Error =>
                StoredCells.Faulty(Shown(value), "the formula fails with", "Correct the formula, or type the value."),
            _ => StoredCells.Date(Shown(value)),
        };
    }

    private static string Shown(XLCellValue value) => value.IsDateTime
        ? value.GetDateTime().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
        : value.ToString(CultureInfo.InvariantCulture);
}
