using CsvHelper;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

internal static class CsvSheet
{
    private const string Separators = ",;\t|";

    /// <summary>What AutoCAD's ATTOUT writes where a block lacks an attribute.</summary>
    private const string NoAttribute = "<>";

    private const int SampledCharacters = 1 << 16;

    /// <summary>Less than all, as some programs leave off a row's empty fields.</summary>
    private const double SwallowedShare = 0.6;

    /// <param name="rate">
    /// How well a sheet reads as a list. Counting separators would be misled by titles and decimal commas, so each is
    /// tried on the start of the file.
    /// </param>
    public static Sheet Read(string text, string file, Func<Sheet, double> rate)
    {
        string sample = text[..Math.Min(text.Length, SampledCharacters)];
        char separator = Separators.MaxBy(candidate =>
            (rate(Parse(sample, file, candidate, strict: false)), sample.AsSpan().Count(candidate)));

        // Excel exports every row that was ever formatted, as bare separators.
        text = text.TrimEnd(separator, '\n', ' ');
        return text.AsSpan().Count(separator) + text.AsSpan().Count('\n') > Limits.Cells
            ? Parse(sample, file, separator, strict: false).Over($"{Limits.Cells} cells")
            : Parse(text, file, separator, strict: true).WithinLimit();
    }

    private static Sheet Parse(string text, string file, char separator, bool strict)
    {
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            OnMalformedRecord = strict ? record => RefuseOpenQuote(record, file) : null,
        };
        using var reader = CsvReader.FromText(text, options);
        var rows = new List<Row>();
        int widest = 0;
        while (rows.Count <= Limits.Rows && reader.Read())
        {
            var row = new Row((int)reader.RowNumber, []) { Fields = reader.FieldCount };
            for (int column = 0; column < reader.FieldCount; column++)
            {
                if (Cell.Of(reader.GetString(column)) is { Text: not NoAttribute } cell)
                {
                    row.Cells.Add(column, cell);
                }
            }

            widest = Math.Max(widest, row.Fields);
            if (strict && SwallowsRows(row, separator, widest))
            {
                throw new RefusedInputException(
                    new Place(file, $"row {row.Number}"),
                    "a quote is opened here and closed on a later line, which takes in the rows between",
                    "Close or remove the quote.");
            }

            if (row.Cells.Count > 0)
            {
                rows.Add(row);
            }
        }

        return new Sheet(file, Name: null, rows) { Separator = separator };
    }

    /// <summary>
    /// A stray quote that a later inch mark closes is sound CSV. It shows in a cell of several lines that holds about
    /// a row's worth of separators for each line break; a note's commas are fewer, or are followed by a word.
    /// </summary>
    private static bool SwallowsRows(Row row, char separator, int fields) => row.Cells.Values.Any(cell =>
    {
        int breaks = cell.Text.AsSpan().Count('\n');
        int separators = breaks == 0 ? 0 : cell.Text.Split(separator).Skip(1)
            .Count(after => after is not [' ', >= 'a' and <= 'z', ..]);
        return breaks > 0 && separators >= Math.Max(2, SwallowedShare * (fields - 1) * breaks);
    });

    /// <summary>
    /// An inch mark in an unquoted field is common and harmless; an open quote swallows the rows below it.
    /// </summary>
    private static void RefuseOpenQuote(CsvMalformedRecord record, string file)
    {
        if (record.Reason == CsvMalformedReason.UnterminatedQuote
            || (record.Reason != CsvMalformedReason.StrayQuote
            && record.RawRecord.Contains('\n', StringComparison.Ordinal)))
        {
            throw new RefusedInputException(
                new Place(file, $"row {record.RecordNumber}"),
                "a quote is opened and not closed",
                "Close or remove it.");
        }
    }
}
