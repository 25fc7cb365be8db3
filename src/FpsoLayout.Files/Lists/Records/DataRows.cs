using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Tells a list's records from the totals, notes and repeated headings among them.</summary>
internal sealed partial class DataRows(Sheet sheet, Header header, Problems problems)
{
    private readonly Row headings = sheet.Rows[header.RowIndex];
    private readonly Column? key = header[header.Kind.Key.Name];

    public static bool IsTotal(string text) => Total().IsMatch(Spelling.Plain(text));

    public List<Row> Select()
    {
        Row[] rows = [.. sheet.Rows.Skip(header.RowIndex + (ColumnUnits.UnitRow(sheet, header) is null ? 1 : 2))];
        bool anyLinesUp = rows.Any(row => row.Fields == headings.Fields);
        return [.. rows.Where(row => !IsRepeatedHeading(row) && !IsTotal(row) && !IsPassedOver(row) && LinesUp(row, anyLinesUp))];
    }

    /// <summary>Has a digit, and no word as long as those of "Note 1" or "Separation area 2".</summary>
    private static bool LooksLikeTag(string text) =>
        text.Any(char.IsDigit) && !Spelling.Words(text).Any(word => word.Length > 3 && word.All(char.IsLetter));

    [GeneratedRegex(@"^(?:(?:grand |sub[ -]?)?tota(?:ls?|is)|sum|soma|somatorio)(?:$|[ :])|^[^ ]+ total:?$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    /// <summary>Printed lists repeat their headings on each page.</summary>
    private bool IsRepeatedHeading(Row row) => header.Columns.All(column => row[column.Index]?.Text == headings[column.Index]?.Text);

    private bool IsTotal(Row row) =>
        (key is null ? row.Cells.Values[0] : row[key.Index]) is { } label ? IsTotal(label.Text) : row.Cells.Values.Any(cell => IsTotal(cell.Text));

    private bool IsPassedOver(Row row)
    {
        Column[] filled = [.. header.Columns.Where(column => row[column.Index] is { IsContinuation: false })];
        Cell? id = key is null ? null : row[key.Index];
        if (id is { IsStruckOut: true })
        {
            return PassOver(row, $"{Excerpt.Of(id.Text)} is struck out", "Remove the strikethrough to have it read.");
        }

        return filled is [Column only] && IsNote(row, only)
            ? PassOver(
                row,
                $"\"{Excerpt.Of(row[only.Index]!.Text)}\" stands alone, like a note or a sum",
                "If it is part of the list, fill in the rest.")
            : filled.Length == 0;
    }

    private bool PassOver(Row row, string cause, string remedy)
    {
        problems.Warn(sheet.At(row), $"the row is passed over, as {cause}", remedy);
        return true;
    }

    /// <summary>A lone tag is a record, which another input may complete; so is a setting left blank.</summary>
    private bool IsNote(Row row, Column only) => only != key || (header.Kind != ListKind.Settings && !LooksLikeTag(row[only.Index]!.Text));

    /// <summary>An unquoted 4,5 in a comma-separated file shifts every value after it into the wrong column.</summary>
    private bool LinesUp(Row row, bool othersDo)
    {
        bool isShifted = row.Fields > headings.Fields && (row.Cells.Keys[^1] > headings.Cells.Keys[^1] || (othersDo && sheet.Separator == ','));
        if (isShifted)
        {
            problems.Error(
                sheet.At(row),
                $"the row has {row.Fields} fields, but there are {headings.Fields} headings",
                "Put quotes round any value that holds the separator, such as a number with a decimal comma.");
        }

        return !isShifted;
    }
}
