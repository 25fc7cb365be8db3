using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>A column and the field that its heading names.</summary>
internal sealed record Column(int Index, Heading Heading, Field Field)
{
    /// <summary>Lower is more certain.</summary>
    public int? Rank { get; } = Heading.Rank(Field);

    /// <summary>From the heading, a row of units below it or a note above it.</summary>
    public Unit? Unit { get; init; } = Heading.UnitFor(Field);

    /// <summary>Likewise, which sizes its cells hold.</summary>
    public SizeHeading? Sizes { get; init; } = Heading.Sizes;
}

/// <summary>Which list a sheet holds, and which column is which.</summary>
/// <param name="RowIndex">In the sheet's rows.</param>
/// <param name="Columns">One for each field that is given.</param>
/// <param name="Rivals">Columns that name a field for which a more certain one was taken.</param>
internal sealed record Header(ListKind Kind, int RowIndex, IReadOnlyList<Column> Columns, IReadOnlyList<Column> Rivals)
{
    /// <summary>What a sheet's name counts for, in headings: all, if it is a list's name and no more.</summary>
    private const double ExactName = 100, PartOfName = 1.5;

    private const double SureSign = 20;

    private static readonly HashSet<string> ListWords = ["list", "lista", "table", "tabela", "schedule", "de", "of"];

    /// <summary>Every heading of the row, understood or not.</summary>
    public required IReadOnlyList<HeadingCell> Cells { get; init; }

    /// <summary>How many columns were understood only with the row above.</summary>
    public required int GroupedColumns { get; init; }

    /// <summary>Those whose cells give the unit of each row's figures.</summary>
    public IReadOnlyList<int> UnitColumns { get; init; } = [];

    /// <summary>Whether we wrote the sheet, so that it means just what it says.</summary>
    public bool IsOurOwn { get; private init; }

    public required double Score { get; init; }

    public Column? this[string field] => Columns.FirstOrDefault(column => column.Field.Name == field);

    /// <summary>The unit that a row gives for a column: that of the right kind which stands next after it.</summary>
    public Unit? UnitIn(Row row, Column column) => UnitColumns
        .OrderBy(index => (index < column.Index, Math.Abs(index - column.Index)))
        .Select(index => Unit.Named(row[index]?.Text ?? ""))
        .FirstOrDefault(unit => unit == Unit.Dn
            ? column.Field.Quantity == Quantity.PipeSize
            : unit is not null && unit.Measure == column.Field.Measure);

    /// <summary>The row that names most fields of one list; null if none names enough.</summary>
    /// <param name="mapping">The project's own names for headings.</param>
    public static Header? Find(Sheet sheet, IReadOnlyDictionary<string, string> mapping)
    {
        bool isOurOwn = HasOurHeadings(sheet);
        mapping = isOurOwn ? new Dictionary<string, string>() : mapping;
        double[] names = [.. ListKind.All.Select(kind => NameScore(kind, sheet.Title))];
        Header? InRow(int index)
        {
            Row? above = sheet.Rows.ElementAtOrDefault(index - 1);
            List<HeadingCell> cells = HeadingRow.Read(sheet.Rows[index], above, mapping);
            return ListKind.All.Select((kind, k) => Match(kind, index, cells, names[k])).OfType<Header>()
                .MaxBy(header => header.Score + (Shows(header.Kind.SureSign, header.Columns) ? SureSign : 0));
        }

        Header? best = Enumerable.Range(0, Math.Min(sheet.Rows.Count, isOurOwn ? 1 : Sheet.DeepestHeadings))
            .Where(index => !IsMostlyFigures(sheet.Rows[index]))
            .Select(InRow).OfType<Header>().MaxBy(header => header.Score);
        return best is null ? null : best with { IsOurOwn = isOurOwn };
    }

    /// <summary>The list that a sheet's name says it is.</summary>
    public static ListKind? Named(Sheet sheet) =>
        ListKind.All.FirstOrDefault(kind => NameScore(kind, sheet.Title) == ExactName);

    /// <summary>A sheet that we wrote has standard headings, whatever the project says of the user's.</summary>
    private static bool HasOurHeadings(Sheet sheet) =>
        sheet.Rows.Count > 0 && ListKind.All.FirstOrDefault(kind => kind.Title == sheet.Name) is { } named
        && sheet.Rows[0].Cells.Values.Select(cell => cell.Text).ToHashSet() is var headings
        && headings.SetEquals(named.Written.Where(field => !field.MayBeAbsent || headings.Contains(field.Title))
            .Select(field => field.Title));

    /// <summary>Such a row holds no headings, and taking its cells apart would be wasted.</summary>
    private static bool IsMostlyFigures(Row row) =>
        2 * row.Cells.Values.Count(cell => !cell.Text.Any(char.IsLetter)) > row.Cells.Count;

    private static bool Shows(string? sign, IReadOnlyList<Column> columns) =>
        sign is not null && sign.Split(' ').All(name => columns.Any(column => column.Field.Name == name));

    private static double NameScore(ListKind kind, string title)
    {
        string[] words = [.. Spelling.Words(title).Where(word => !ListWords.Contains(word))];
        string[] names = [.. kind.Names.Split('|').Append(kind.Title).Select(Spelling.Key)];
        return names.Contains(string.Concat(words)) ? ExactName : names.Intersect(words).Any() ? PartOfName : 0;
    }

    private static Header? Match(ListKind kind, int rowIndex, List<HeadingCell> cells, double nameScore)
    {
        // A heading may fit two fields, as L does length and largura, so the most certain pairs are made first.
        Column[] candidates = [.. cells.SelectMany(cell => Candidates(kind, cell))
            .OrderBy(column => (column.Field != kind.Key, column.Rank))];
        var columns = new List<Column>();
        foreach (Column candidate in candidates)
        {
            if (!columns.Any(column => column.Index == candidate.Index || column.Field == candidate.Field))
            {
                columns.Add(candidate);
            }
        }

        bool bearsOutName = nameScore > (kind.IsKnownByNameAlone ? PartOfName : 0)
            && Shows(kind.Key.Name, columns);
        if (columns.Count < 2 || !(bearsOutName || kind.Signs.Any(sign => Shows(sign, columns))))
        {
            return null;
        }

        Column[] rivals = [.. candidates.ExceptBy(columns.Select(column => column.Index), column => column.Index)];
        int grouped = columns.Count(column => cells.Any(cell => cell.Grouped == column.Heading));

        // These only break ties, in favour of the row that tells "Dry" from "Operating".
        double detail = Math.Min(0.4, 0.01 * (rivals.Length + grouped));
        return new Header(kind, rowIndex, [.. columns.OrderBy(column => column.Index)], rivals)
        {
            Cells = cells,
            GroupedColumns = grouped,
            Score = nameScore + columns.Count + detail,
        };
    }

    private static Column[] Candidates(ListKind kind, HeadingCell cell) => cell.Readings
        .Select(heading => kind.Fields.Where(field => heading.Rank(field) is not null)
            .Select(field => new Column(cell.Index, heading, field)).ToArray())
        .FirstOrDefault(columns => columns.Length > 0) ?? [];
}
