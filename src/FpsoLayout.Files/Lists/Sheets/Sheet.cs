using ClosedXML.Excel;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>A worksheet or a CSV file: its rows that have content, before anything is known of their meaning.</summary>
/// <param name="Name">Null for a CSV file.</param>
internal sealed record Sheet(string File, string? Name, IReadOnlyList<Row> Rows)
{
    /// <summary>What separates a CSV file's fields.</summary>
    public char? Separator { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>The name that may say which list this is.</summary>
    public string Title => Name ?? Path.GetFileNameWithoutExtension(File);

    public Place Place => new(File, Name is null ? "" : $"sheet {Name}");

    /// <summary>A column, counted from 0, as a spreadsheet names it.</summary>
    public static string Letter(int column) =>
        column < XLHelper.MaxColumnNumber ? XLHelper.GetColumnLetterFromNumber(column + 1) : $"{column + 1}";

    public Place At(Row row) => new(File, Name is null ? $"row {row.Number}" : $"sheet {Name}, row {row.Number}");

    public Place At(Row row, int column, string heading) =>
        new(File, $"{At(row).Where}, column {Letter(column)} \"{Excerpt.Of(heading)}\"");

    public Sheet WithinLimit() => Rows.Count <= Limits.Rows
        ? this
        : throw new RefusedInputException(
            Place, $"the list is over the limit of {Limits.Rows} rows", "Keep only the rows that the layout needs.");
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

    /// <summary>What the number's format shows beside it, which may be a unit.</summary>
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
internal sealed record CellFault(string Cause, string Remedy);
