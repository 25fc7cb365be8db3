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
        Fallback = new(
            "where the list's first choice of weight is blank, another is used",
            "Fill in the operating weight, unless it is the same."),
        Shared = new(
            "a total weight is shared among its row's units",
            "If it is the weight of each, take \"total\" out of the heading.");

    private readonly Table table;

    /// <summary>The best first.</summary>
    private readonly Column[] columns;

    public ItemWeights(Table table, Problems problems)
    {
        this.table = table;
        columns = [.. WeightHeading.Usable.Select(field => table.Header[field]).OfType<Column>()
            .OrderByDescending(column => column.Heading.IsMapped && !IsDry(column))];
        if (columns is [Column best, ..])
        {
            ReportChoice(best, problems);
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

    private static bool IsDry(Column column) => column.Field.Name is "dryWeight" or "totalDryWeight";

    private void ReportChoice(Column best, Problems problems)
    {
        Place place = table.At(table.Sheet.Rows[table.Header.RowIndex], best);
        Column? contents = IsDry(best) ? table.Header["contentWeight"] : null;
        string[] others = [.. table.Header.Columns
            .Where(column => column.Field.Quantity == Quantity.Mass && column != best && column != contents)
            .Select(column => $"\"{Excerpt.Of(column.Heading.Text)}\"")];
        if (IsDry(best))
        {
            problems.Warn(
                place,
                $"the list has no operating weight, so the dry weight {(contents is null ? "" : "with contents ")}" +
                "is used",
                "The decks carry the operating weight: add it if it differs.");
        }
        else if (others.Length > 0 && !best.Heading.IsMapped)
        {
            problems.Warn(
                place,
                $"this weight is used, and not {string.Join(" or ", others)}",
                "To use another, map its heading to \"Weight\" under lists.headings in the project file.");
        }
    }
}
