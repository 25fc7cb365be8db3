using CsvHelper;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

internal static class CsvSheet
{
    private const string Separators = ",;\t|";
    private const int SampledCharacters = 1 << 16;

    /// <param name="rate">
    /// How well a sheet reads as a list. Counting separators would be misled by titles and decimal commas, so each is
    /// tried on the start of the file.
    /// </param>
    public static Sheet Read(string text, string file, Func<Sheet, double> rate)
    {
        string sample = text[..Math.Min(text.Length, SampledCharacters)];
        char separator = Separators.MaxBy(candidate => (rate(Parse(sample, file, candidate, strict: false)), sample.AsSpan().Count(candidate)));

        // Excel exports every row that was ever formatted, as bare separators.
        text = text.TrimEnd(separator, '\n', ' ');
        if (text.AsSpan().Count(separator) + text.AsSpan().Count('\n') > Limits.Cells)
        {
            throw new RefusedInputException(
                new Place(file),
                $"the list is over the limit of {Limits.Cells} cells",
                "Keep only the rows and columns that the layout needs.");
        }

        return Parse(text, file, separator, strict: true).WithinLimit();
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
        while (rows.Count <= Limits.Rows && reader.Read())
        {
            var row = new Row((int)reader.RowNumber, []) { Fields = reader.FieldCount };
            for (int column = 0; column < reader.FieldCount; column++)
            {
                if (Cell.Of(reader.GetString(column)) is { } cell)
                {
                    row.Cells.Add(column, cell);
                }
            }

            if (row.Cells.Count > 0)
            {
                rows.Add(row);
            }
        }

        return new Sheet(file, Name: null, rows) { Separator = separator };
    }

    /// <summary>An inch mark in an unquoted field is common and harmless; an open quote swallows the rows below it.</summary>
    private static void RefuseOpenQuote(CsvMalformedRecord record, string file)
    {
        if (record.Reason == CsvMalformedReason.UnterminatedQuote
            || (record.Reason != CsvMalformedReason.StrayQuote && record.RawRecord.Contains('\n', StringComparison.Ordinal)))
        {
            throw new RefusedInputException(new Place(file, $"row {record.RecordNumber}"), "a quote is opened and not closed", "Close or remove it.");
        }
    }
}
