using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Tells a list's records from the totals, notes and repeated headings among them.</summary>
internal sealed partial class DataRows(Sheet sheet, Header header, RowLedger ledger, Problems problems)
{
    private static readonly Reason
        RepeatedHeading = new("it repeats the headings"),
        Totals = new("it is a total"),
        Unread = new("it has nothing in the columns that are read"),
        StruckOut = new("it is struck out", "Remove the strikethrough to have it read."),
        Held = new(
            "rows are on hold, and nothing says whether to lay them out",
            "Map their status to \"read\" or \"ignore\" in the project file:"),
        Note = new("it stands alone, like a title or a note", "If it is not, fill in the rest.");

    private readonly Row headings = sheet.Rows[header.RowIndex];
    private readonly Column? key = header[header.Kind.Key.Name];

    /// <summary>Every row below the headings and their units.</summary>
    public IReadOnlyList<Row> All { get; } =
        [.. sheet.Rows.Skip(header.RowIndex + (ColumnUnits.UnitRow(sheet, header) is null ? 1 : 2))];

    public static bool IsTotal(string text) => Total().IsMatch(Spelling.Plain(text));

    /// <summary>The records. The rest goes into the ledger.</summary>
    public List<Row> Select(RowStatus status)
    {
        bool anyLinesUp = All.Any(row => row.Fields == headings.Fields);
        var records = new List<Row>();
        foreach (Row row in All)
        {
            string tag = ((key is null ? null : row[key.Index]) ?? row.Cells.Values[0]).Text;
            if (WhyNoRecord(row) is { } reason)
            {
                ledger.PassOver(row, reason, tag);
            }
            else if (!LinesUp(row, anyLinesUp))
            {
                ledger.PassOver(row, new Reason("it has more fields than headings"), tag);
            }
            else if (header.Kind.IsAccounted && status.WhyPassOver(row) is { } marked)
            {
                ledger.PassOver(row, marked.Reason, $"{tag}: {marked.Words}");
                if (marked.Reason == RowStatus.OnHold)
                {
                    ledger.Refuse(row, Held, tag, new ListProposal("statuses", marked.Words, ListSettings.Read)
                    {
                        Effect = "rows on hold are laid out",
                    });
                }
            }
            else
            {
                records.Add(row);
            }
        }

        return records;
    }

    /// <summary>Has a digit, and no word as long as those of "Note 1" or "Separation area 2".</summary>
    public static bool LooksLikeTag(string text) =>
        text.Any(char.IsDigit) && !Spelling.Words(text).Any(word => word.Length > 3 && word.All(char.IsLetter));

    [GeneratedRegex(
        @"^(?:(?:grand |sub[ -]?)?tota(?:ls?|is)|sum|soma|somatorio)(?:$|[ :])|^[^ ]+ total:?$| sub[ -]?total:?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    private Reason? WhyNoRecord(Row row)
    {
        Column[] filled = [.. header.Columns.Where(column => row[column.Index] is { IsContinuation: false })];
        bool isDashes = filled.All(column => column != key && Spelling.IsPlaceholder(row[column.Index]!.Text));
        bool isStruckOut = (key is null ? null : row[key.Index])?.IsStruckOut == true
            || (filled.Length > 0 && filled.All(column => row[column.Index]!.IsStruckOut));
        return IsRepeatedHeading(row) ? RepeatedHeading
            : IsTotal(row) ? Totals
            : isStruckOut ? StruckOut
            : isDashes ? Unread
            : (filled is [Column only] && IsNote(row, only)) || IsFootnote(row, filled) ? Note
            : null;
    }

    /// <summary>Printed lists repeat their headings on each page, both rows of them.</summary>
    private bool IsRepeatedHeading(Row row)
    {
        bool Repeats(Row other) => header.Columns.All(column => row[column.Index]?.Text == other[column.Index]?.Text);

        return Repeats(headings) || (header.GroupedColumns > 0 && Repeats(sheet.Rows[header.RowIndex - 1]));
    }

    private bool IsTotal(Row row) => (key is null ? row.Cells.Values[0] : row[key.Index]) is { } label
        ? IsTotal(label.Text)
        : row.Cells.Values.Any(cell => IsTotal(cell.Text));

    /// <summary>A lone tag is a record, which another input may complete; so is a setting left blank.</summary>
    private bool IsNote(Row row, Column only) =>
        only != key || (header.Kind != ListKind.Settings && !LooksLikeTag(row[only.Index]!.Text));

    /// <summary>"Note 1" under the tags, with its text beside it.</summary>
    private bool IsFootnote(Row row, Column[] filled) => !filled.Any(column => column.Field.IsNumeric)
        && header.Kind == ListKind.Equipment && key is not null
        && Spelling.Words(row[key.Index]?.Text ?? "") is ["note" or "notes" or "nota" or "notas", ..];

    /// <summary>An unquoted 4,5 in a comma-separated file shifts every value after it into the wrong column.</summary>
    private bool LinesUp(Row row, bool othersDo)
    {
        bool isShifted = row.Fields > headings.Fields
            && (row.Cells.Keys[^1] > headings.Cells.Keys[^1] || (othersDo && sheet.Separator == ','));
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
