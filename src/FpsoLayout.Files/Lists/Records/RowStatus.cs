using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Finds the rows that a list keeps for the record only: deleted, cancelled or on hold.</summary>
internal sealed class RowStatus(Sheet sheet, Header header, ListSettings settings, Problems problems)
{
    public static readonly Reason OnHold =
        new("its status is HOLD or TBD") { IsToldApart = true };

    private static readonly Reason
        Dropped = new("it is marked as deleted or not wanted", "To have it read, take the mark off."),
        Ignored = new("lists.statuses says to ignore its status");

    private readonly HashSet<string> reported = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Cells of figures, tags and ignored columns say nothing of the row as a whole.</summary>
    private readonly HashSet<int> silent =
    [
        .. header.Cells.Where(cell => cell.IsIgnored).Select(cell => cell.Index),
        .. header.Columns.Where(column => column.Field.Name is "id" or "status").Select(column => column.Index),
    ];

    /// <summary>Null if the row is to be read.</summary>
    public (Reason Reason, string Words)? WhyPassOver(Row row)
    {
        if (header["status"] is { } column && row[column.Index] is { } status && !Spelling.IsPlaceholder(status.Text))
        {
            if (Mapped(status.Text) is { } isRead)
            {
                return isRead ? null : (Ignored, status.Text);
            }

            if (Judge(status.Text, row, column) is { } reason)
            {
                return (reason, status.Text);
            }
        }

        if (header["deleted"] is { } flags && row[flags.Index] is { } flag && IsSet(flag.Text))
        {
            return (Dropped, flags.Heading.Text);
        }

        if (header["wanted"] is { } wanted && row[wanted.Index] is { } answer && StatusWords.IsNo(answer.Text))
        {
            return (Dropped, $"{wanted.Heading.Text} {answer.Text}");
        }

        // Lists without such a column say it in the remarks, or in place of the description.
        Cell? remark = row.Cells.Where(cell => !silent.Contains(cell.Key)).Select(cell => cell.Value)
            .FirstOrDefault(cell => StatusWords.IsDeletion(cell.Text) && Mapped(cell.Text) != true);
        return remark is null ? null : (Dropped, remark.Text);
    }

    private static bool IsSet(string flag) => !Spelling.IsPlaceholder(flag) && !StatusWords.IsNo(flag);

    private bool? Mapped(string status) =>
        settings.Statuses.GetValueOrDefault(status)?.Equals(ListSettings.Read, StringComparison.OrdinalIgnoreCase);

    private Reason? Judge(string status, Row row, Column column)
    {
        Reason? reason = StatusWords.IsHeld(status) ? OnHold : StatusWords.IsGone(status) ? Dropped : null;
        if (reason is null && !StatusWords.IsWanted(status) && reported.Add(status))
        {
            problems.Error(
                sheet.At(row, column.Index, column.Heading.Text),
                $"it is not known whether rows of status \"{Excerpt.Of(status)}\" are to be laid out",
                "Map it to \"read\" or \"ignore\" under lists.statuses in the project file.");
        }

        return reason;
    }
}
