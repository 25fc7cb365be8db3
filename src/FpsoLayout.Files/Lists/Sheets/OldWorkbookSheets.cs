using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>Reads .xls workbooks, as Excel saved them until 2003.</summary>
internal static class OldWorkbookSheets
{
    private const string SaveAgain = "Open it in a spreadsheet program and save it as .xlsx or .csv, with no password.";

    public static List<Sheet> Read(byte[] content, string file)
    {
        // The format names its text's code page, which .NET knows only once this is done.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(content));
            var sheets = new List<Sheet>();
            long cells = 0;
            do
            {
                sheets.Add(ReadSheet(reader, file, ref cells));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not RefusedInputException)
        {
            // A damaged file may raise any kind of exception. An .xlsx with a password comes here too.
            string cause = error is InvalidPasswordException
                ? "the workbook has a password"
                : "the workbook is damaged, or has a password";
            throw new RefusedInputException(new Place(file), cause, SaveAgain);
        }
    }

    private static Sheet ReadSheet(IExcelDataReader reader, string file, ref long cells)
    {
        var rows = new SortedList<int, Row>();
        for (int number = 1; reader.Read(); number++)
        {
            var row = new Row(number, []);
            for (int column = 0; column < reader.FieldCount; column++)
            {
                if (ReadCell(reader, column) is { } cell)
                {
                    row.Cells.Add(column, cell);
                }
            }

            MergedCells.CheckLimit(cells += row.Cells.Count, file);
            if (row.Cells.Count > 0)
            {
                rows.Add(number, row);
            }
        }

        MergedCells.FillDown(
            rows,
            (reader.MergeCells ?? []).Select(range => (range.FromColumn, range.FromRow + 1, range.ToRow + 1)),
            file);
        bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
        return new Sheet(file, reader.Name, [.. rows.Values]) { IsHidden = isHidden };
    }

    private static Cell? ReadCell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => null,
        string text => Cell.Of(text),
        bool flag => new Cell(flag ? "true" : "false"),
        DateTime date => StoredCells.Date(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        TimeSpan time => StoredCells.Date(time.ToString()),
        object number => StoredCells.Number(
            Convert.ToDouble(number, CultureInfo.InvariantCulture), reader.GetNumberFormatString(column) ?? ""),
    };
}
