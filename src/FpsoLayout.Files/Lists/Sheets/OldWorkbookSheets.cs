using System.Globalization;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>Reads .xls workbooks, as Excel saved them until 2003.</summary>
internal static class OldWorkbookSheets
{
    private const string SaveAgain = "Open it in a spreadsheet program and save it as .xlsx or .csv, with no password.";

    public static List<Sheet> Read(byte[] content, string file, Problems problems)
    {
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(content));
            var sheets = new List<Sheet>();
            long cellsLeft = Limits.Cells;
            do
            {
                sheets.Add(ReadSheet(reader, file, ref cellsLeft));
            }
            while (reader.NextResult());
            ReportUnseenFonts(content, file, problems);
            return sheets;
        }
        catch (Exception error)
        {
            // A damaged file may raise any kind of exception. An .xlsx with a password comes here too.
            string cause = error is InvalidPasswordException
                ? "the workbook has a password"
                : "the workbook is damaged, or has a password";
            throw new RefusedInputException(new Place(file), cause, SaveAgain);
        }
    }

    /// <summary>The library gives no cell's font, so all that shows is whether the workbook has any such.</summary>
    private static void ReportUnseenFonts(byte[] content, string file, Problems problems)
    {
        // The record Font of [MS-XLS] 2.4.122: its type, length, height, flags, colour, weight and script.
        const int Fields = 20, StruckOut = 8;
        (bool strikes, bool raises) = (false, false);
        for (int at = 0; at + Fields < content.Length; at++)
        {
            if (content.AsSpan(at, Fields) is [0x31, 0, var length, 0, _, _, var flags, 0, _, _, _, < 4, var script, 0,
                .., var letters, var isWide] && isWide < 2 && letters > 0 && length == 16 + (letters << isWide))
            {
                (strikes, raises) = (strikes || (flags & StruckOut) != 0, raises || script == 1);
            }
        }

        if (strikes)
        {
            problems.Refuse(new Place(file), "struck-out text is read like any in .xls", "Save it as .xlsx.");
        }
        else if (raises)
        {
            problems.Warn(new Place(file), "raised digits are read like any in .xls", "Save it as .xlsx.");
        }
    }

    private static Sheet ReadSheet(IExcelDataReader reader, string file, ref long cellsLeft)
    {
        var formats = new Dictionary<string, CellFormat>();
        var rows = new List<Row>();
        long count = 0;
        for (int number = 1; (count <= cellsLeft || rows.Count < Sheet.DeepestHeadings) && reader.Read(); number++)
        {
            var row = new Row(number, []);
            for (int column = 0; column < reader.FieldCount; column++)
            {
                if (reader.GetValue(column) is { } value && Read(value, FormatOf(column)) is { } cell)
                {
                    row.Cells.Add(column, cell);
                }
            }

            count += row.Cells.Count;
            rows.AddRange(row.Cells.Count > 0 ? [row] : []);
        }

        var merged = (reader.MergeCells ?? []).Select(range => (range.FromColumn, range.FromRow + 1, range.ToRow + 1));
        var sheet = Sheet.OfWorkbook(file, reader.Name, [.. rows], merged, cellsLeft);
        cellsLeft -= sheet.Excess is null ? count : 0;
        return sheet with { IsHidden = reader.VisibleState is "hidden" or "veryhidden" };

        CellFormat FormatOf(int column)
        {
            string code = reader.GetNumberFormatString(column) ?? "General";
            return formats.GetValueOrDefault(code) ?? (formats[code] = new CellFormat(code));
        }
    }

    private static Cell? Read(object value, CellFormat format) => value switch
    {
        string text => format.Read(Cell.Of(text)),
        bool flag => new Cell(flag ? "true" : "false"),
        DateTime date => CellFormat.Date(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        TimeSpan time => CellFormat.Date(time.ToString()),
        _ => format.Read(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
    };
}
