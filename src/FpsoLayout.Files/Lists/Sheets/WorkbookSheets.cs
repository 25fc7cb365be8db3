using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

internal static partial class WorkbookSheets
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

    /// <summary>The words that a format such as <c>0.0 "kg"</c> or <c>0\ \m\m</c> shows after a number.</summary>
    [GeneratedRegex("""^[^;]*[0#?]((?:"[^"]*"|\\.| )+)(?:;|$)""", RegexOptions.NonBacktracking)]
    private static partial Regex FormatSuffix();

    private static Sheet Read(IXLWorksheet sheet, string file)
    {
        var rows = new SortedList<int, Row>();
        foreach (IXLCell used in sheet.CellsUsed(XLCellsUsedOptions.Contents))
        {
            int number = used.Address.RowNumber;
            if (Read(used) is { } cell)
            {
                rows.TryAdd(number, new Row(number, []));
                rows[number].Cells[used.Address.ColumnNumber - 1] = used.Style.Font.Strikethrough ? cell with { IsStruckOut = true } : cell;
            }
        }

        int filled = 0;
        foreach (IXLRange merged in sheet.MergedRanges)
        {
            if ((filled += FillDown(rows, merged.RangeAddress)) > Limits.Cells)
            {
                throw new RefusedInputException(
                    new Place(file),
                    $"the workbook is over the limit of {Limits.Cells} cells",
                    "Unmerge the cells of the lists.");
            }
        }

        return new Sheet(file, sheet.Name, [.. rows.Values]) { IsHidden = sheet.Visibility != XLWorksheetVisibility.Visible };
    }

    /// <summary>A cell merged down several rows, such as their module, speaks for each of them.</summary>
    /// <returns>How many cells were filled.</returns>
    private static int FillDown(SortedList<int, Row> rows, IXLRangeAddress merged)
    {
        int column = merged.FirstAddress.ColumnNumber - 1, top = rows.IndexOfKey(merged.FirstAddress.RowNumber), below = top + 1;
        if (top >= 0 && rows.Values[top][column] is { } cell)
        {
            for (cell = cell with { IsContinuation = true }; below < rows.Count && rows.Keys[below] <= merged.LastAddress.RowNumber; below++)
            {
                rows.Values[below].Cells[column] = cell;
            }
        }

        return below - top - 1;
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
            XLDataType.Number => Number(value.GetNumber(), cell.Style.NumberFormat.Format ?? ""),
            XLDataType.Error =>
                Faulty(value.ToString(CultureInfo.InvariantCulture), "the formula fails with", "Correct the formula, or type the value."),
            _ => Faulty(
                Shown(value),
                "the cell holds the date or time",
                "Spreadsheets turn entries such as 1/2 into dates: format the cell as text and type it again."),
        };
    }

    private static Cell Number(double number, string format)
    {
        // A tag such as 007 is often the number 7 with a format that pads it.
        bool isPadded = format.Length > 1 && format.All(digit => digit == '0') && double.IsInteger(number);
        string suffix = format.Length == 0 ? "" : FormatSuffix().Match(format).Groups[1].Value;
        return new Cell(number.ToString(isPadded ? format : "R", CultureInfo.InvariantCulture))
        {
            Number = number,
            Suffix = suffix.Replace("\\", "", StringComparison.Ordinal).Replace("\"", "", StringComparison.Ordinal).Trim(),
        };
    }

    private static string Shown(XLCellValue value) =>
        value.IsDateTime ? value.GetDateTime().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) : value.ToString(CultureInfo.InvariantCulture);

    private static Cell Faulty(string text, string cause, string remedy) => new(text) { Fault = new CellFault($"{cause} {text}", remedy) };
}
