using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>A column and the field that its heading names.</summary>
internal sealed record Column(int Index, Heading Heading, Field Field)
{
    /// <summary>Lower is more certain.</summary>
    public int? Rank { get; } = Heading.Rank(Field);

    /// <summary>From the heading, a row of units below it or a note above it.</summary>
    public Unit? Unit { get; init; } = Heading.Unit;
}

/// <summary>Which list a sheet holds, and which column is which.</summary>
/// <param name="RowIndex">In the sheet's rows.</param>
/// <param name="Columns">One for each field that is given.</param>
/// <param name="Rivals">Columns that name a field for which a more certain one was taken.</param>
internal sealed record Header(ListKind Kind, int RowIndex, IReadOnlyList<Column> Columns, IReadOnlyList<Column> Rivals, double Score)
{
    /// <summary>How many rows with content may stand above the headings.</summary>
    private const int DeepestRow = 50;

    /// <summary>What a sheet's name counts for, in headings: all, if it is a list's name and no more.</summary>
    private const double ExactName = 100, PartOfName = 1.5;

    private static readonly HashSet<string> ListWords = ["list", "lista", "table", "tabela", "schedule", "de", "of"];

    public Column? this[string field] => Columns.FirstOrDefault(column => column.Field.Name == field);

    /// <summary>The row that names most fields of one list; null if none names enough.</summary>
    public static Header? Find(Sheet sheet)
    {
        double[] names = [.. ListKind.All.Select(kind => NameScore(kind, sheet.Title))];
        return Enumerable.Range(0, Math.Min(sheet.Rows.Count, DeepestRow))
            .Select(index => (Index: index, Readings: HeadingRow.Readings(sheet.Rows[index], index > 0 ? sheet.Rows[index - 1] : null)))
            .SelectMany(row => ListKind.All.Select((kind, k) => Match(kind, row.Index, row.Readings, names[k])))
            .OfType<Header>()
            .MaxBy(header => header.Score);
    }

    /// <summary>The list that a sheet's name says it is.</summary>
    public static ListKind? Named(Sheet sheet) => ListKind.All.FirstOrDefault(kind => NameScore(kind, sheet.Title) == ExactName);

    private static double NameScore(ListKind kind, string title)
    {
        string[] words = [.. Spelling.Words(title).Where(word => !ListWords.Contains(word))];
        string[] names = [.. kind.Names.Split('|').Append(kind.Title).Select(Spelling.Key)];
        return names.Contains(string.Concat(words)) ? ExactName : names.Intersect(words).Any() ? PartOfName : 0;
    }

    private static Header? Match(ListKind kind, int rowIndex, IReadOnlyList<(int Index, Heading[] Readings)> row, double nameScore)
    {
        // A heading may fit two fields, as L does length and largura, so the most certain pairs are made first.
        Column[] candidates = [.. row.SelectMany(cell => Candidates(kind, cell.Index, cell.Readings)).OrderBy(column => column.Rank)];
        var columns = new List<Column>();
        foreach (Column candidate in candidates)
        {
            if (!columns.Any(column => column.Index == candidate.Index || column.Field == candidate.Field))
            {
                columns.Add(candidate);
            }
        }

        var fields = columns.Select(column => column.Field.Name).ToHashSet();
        bool showsSign = kind.Signs.Any(sign => sign.Split(' ').All(fields.Contains));
        bool bearsOutName = nameScore > 0 && fields.Count > 1 && fields.Contains(kind.Key.Name);
        Column[] rivals = [.. candidates.ExceptBy(columns.Select(column => column.Index), column => column.Index)];

        // Rivals only break ties, in favour of the row that tells "Dry" from "Operating".
        double score = nameScore + columns.Count + Math.Min(0.4, 0.01 * rivals.Length);
        return showsSign || bearsOutName ? new Header(kind, rowIndex, [.. columns.OrderBy(column => column.Index)], rivals, score) : null;
    }

    private static Column[] Candidates(ListKind kind, int index, Heading[] readings) => readings
        .Select(heading => kind.Fields.Where(field => heading.Rank(field) is not null).Select(field => new Column(index, heading, field)).ToArray())
        .FirstOrDefault(columns => columns.Length > 0) ?? [];
}
