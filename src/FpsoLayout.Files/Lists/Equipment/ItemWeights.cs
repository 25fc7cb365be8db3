using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>Chooses among an equipment list's weights. The decks carry the operating weight.</summary>
internal sealed class ItemWeights
{
    private static readonly Reason
        Fallback = new("another weight stands in for one that is blank", "Fill it in if it differs."),
        UnreadDry = new("a dry weight is no figure, so the operating weight stands in", "Correct it."),
        Shared = new("a total weight is shared among its row's units", "If it is each one's, rename the column.");

    private readonly Table table;

    /// <summary>The best first.</summary>
    private readonly Column[] columns;

    public ItemWeights(Table table, Problems problems)
    {
        this.table = table;
        columns = [.. WeightHeading.Usable.Select(field => table.Header[field]).OfType<Column>()
            .OrderByDescending(column => column.Heading.IsMapped && !IsDry(column))];
        if (columns is [Column best, ..] && IsDry(best) && !best.Heading.IsMapped
            && table.Header["contentWeight"] is null)
        {
            problems.Warn(
                table.At(table.Sheet.Rows[table.Header.RowIndex], best),
                "the dry weight is used",
                "Add the operating weight if it differs.");
        }
    }

    public IReadOnlyList<Column> Columns => columns;

    public FigureState StateOf(Row row) =>
        columns.Select(column => FigureText.StateOf(row[column.Index])).DefaultIfEmpty().Max();

    /// <summary>The column from which the row's weight comes.</summary>
    public Column? ColumnOf(Row row)
    {
        Column[] given = [.. columns.Where(column => FigureText.StateOf(row[column.Index]) == FigureState.Given)];

        // A formula over blank cells gives a zero.
        return given.FirstOrDefault(column => row[column.Index]!.Text != "0") ?? given.FirstOrDefault();
    }

    /// <summary>Of each of the row's units.</summary>
    public DraftNumber? Read(Row row, string tag, int units)
    {
        if (ColumnOf(row) is not { } column || table.Read(row, column) is not DraftNumber weight)
        {
            return null;
        }

        bool isShared = units > 1 && column.Field.Name.StartsWith("total", StringComparison.Ordinal);
        double tonnes = isShared ? Math.Round(weight.Value / units, 9) : weight.Value;
        if (isShared)
        {
            table.Ledger.Assume(row, Shared, $"{tag} at {Figures.Tonnes(tonnes)} each");
        }

        if (IsDry(column) && table.Header["contentWeight"] is { } contents
            && FigureText.StateOf(row[contents.Index]) == FigureState.Given)
        {
            tonnes = Math.Round(tonnes + ((table.Read(row, contents) as DraftNumber)?.Value ?? 0), 9);
        }

        if (column != columns[0])
        {
            table.Ledger.Assume(row, Fallback, $"\"{Excerpt.Of(column.Heading.Text)}\" for {tag}");
        }

        return new DraftNumber(tonnes, weight.Place);
    }

    /// <summary>Of each of the row's units; null if the row gives none besides the weight in operation.</summary>
    public DraftNumber? ReadDry(Row row, string tag, int units)
    {
        Column? column = columns.FirstOrDefault(one =>
            IsDry(one) && FigureText.StateOf(row[one.Index]) == FigureState.Given);
        if (column is null || (column == ColumnOf(row) && table.Header["contentWeight"] is null))
        {
            return null;
        }

        if (table.Quietly.Read(row, column) is not DraftNumber dry)
        {
            table.Ledger.Assume(row, UnreadDry, tag);
            return null;
        }

        double tonnes = column.Field.Name == "totalDryWeight" ? Math.Round(dry.Value / units, 9) : dry.Value;
        return tonnes > 0 || table.Header.IsOurOwn ? new DraftNumber(tonnes, dry.Place) : null;
    }

    private static bool IsDry(Column column) => column.Field.Name is "dryWeight" or "totalDryWeight";
}
