using FpsoLayout.Core.Input;
using SpreadCheetah;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>A worksheet or a CSV file: its rows that have content, before anything is known of their meaning.</summary>
/// <param name="Name">Null for a CSV file.</param>
internal sealed record Sheet(string File, string? Name, IReadOnlyList<Row> Rows)
{
    public const string KeepLess = "Keep only the sheets, rows and columns that the layout needs.";

    /// <summary>How many rows with content may stand above the headings, they included.</summary>
    public const int DeepestHeadings = 50;

    /// <summary>What separates a CSV file's fields.</summary>
    public char? Separator { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>The limit that it is over, which matters only if it is a list. Its first rows are kept.</summary>
    public Problem? Excess { get; private init; }

    /// <summary>The name that may say which list this is.</summary>
    public string Title => Name ?? Path.GetFileNameWithoutExtension(File);

    public Place Place => new(File, Name is null ? "" : $"sheet {Name}");

    /// <summary>A column, counted from 0, as a spreadsheet names it.</summary>
    public static string Letter(int column) =>
        column < Limits.Columns ? SpreadsheetUtility.GetColumnName(column + 1) : $"{column + 1}";

    /// <summary>A cell merged down several rows, such as their module, speaks for each of them.</summary>
    /// <param name="merged">Each range by its first column, and the numbers of its first and last rows.</param>
    public static Sheet OfWorkbook(
        string file, string name, Row[] rows, IEnumerable<(int Column, int Top, int End)> merged, long mostCells)
    {
        int[] numbers = [.. rows.Select(row => row.Number)];
        long cells = rows.Sum(row => (long)row.Cells.Count);
        foreach ((int column, int top, int end) in merged.TakeWhile(_ => cells <= mostCells))
        {
            int first = Array.BinarySearch(numbers, top);
            Cell? cell = first >= 0 && rows[first][column] is { } own ? own with { IsContinuation = true } : null;
            for (int below = first + 1; cell is not null && below < rows.Length && numbers[below] <= end; below++)
            {
                (rows[below].Cells[column], cells) = (cell, cells + 1);
            }
        }

        var sheet = new Sheet(file, name, rows);
        return cells > mostCells ? sheet.Over($"{Limits.Cells} cells") : sheet.WithinLimit();
    }

    public Place At(Row row) => new(File, Name is null ? $"row {row.Number}" : $"sheet {Name}, row {row.Number}");

    public Place At(Row row, int column, string heading) =>
        new(File, $"{At(row).Where}, column {Letter(column)} \"{Excerpt.Of(heading)}\"");

    public Sheet WithinLimit() => Rows.Count <= Limits.Rows ? this : Over($"{Limits.Rows} rows");

    public Sheet Over(string limit) => this with
    {
        Rows = [.. Rows.Take(DeepestHeadings)],
        Excess = new Problem(Place, $"the list is over the limit of {limit}", KeepLess),
    };
}

/// <param name="Number">As a spreadsheet shows it.</param>
/// <param name="Cells">Those with content, by column from 0.</param>
internal sealed record Row(int Number, SortedList<int, Cell> Cells)
{
    /// <summary>How many fields a CSV line has, empty ones included.</summary>
    public int Fields { get; init; }

    public Cell? this[int column] => Cells.GetValueOrDefault(column);
}

/// <param name="Text">Trimmed. For a number that the workbook stores as one, its digits.</param>
internal sealed record Cell(string Text)
{
    public double? Number { get; init; }

    /// <summary>The unit that the number's format shows beside it.</summary>
    public string Suffix { get; init; } = "";

    public CellFault? Fault { get; init; }

    public bool IsStruckOut { get; init; }

    /// <summary>Whether this is a lower part of a merged cell.</summary>
    public bool IsContinuation { get; init; }

    /// <summary>Null for a blank. Text pasted from the web often has invisible characters at its ends.</summary>
    public static Cell? Of(string text) =>
        text.Trim().Trim('\u200B', '\uFEFF').Trim() is { Length: > 0 } trimmed ? new Cell(trimmed) : null;
}

/// <summary>Why a cell has no value that a project can use.</summary>
internal sealed record CellFault(string Cause, string Remedy)
{
    public static CellFault OfDate(string shown) => new(
        $"the cell holds the date or time {shown}",
        "Spreadsheets turn entries such as 1/2 into dates: format the cell as text and type it again.");
}
