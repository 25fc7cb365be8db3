using System.Globalization;

namespace FpsoLayout.Files.Reports.Tables;

internal enum Tone
{
    Plain,
    Good,
    Caution,
    Bad,
    Total,
}

/// <summary>A section of the page and a sheet of the workbook.</summary>
internal sealed record Table(string Title, IReadOnlyList<Column> Columns, IReadOnlyList<Row> Rows)
{
    public string? Note { get; init; }
}

/// <param name="Format">A pattern that .NET and Excel read alike; null for text.</param>
internal sealed record Column(string Heading, string? Format = null)
{
    public static Column Whole(string heading) => new(heading, "#,##0");

    public static Column Cost(string heading) => new(heading, "#,##0.0");

    public static Column Measure(string heading) => new(heading, "#,##0.00");

    public static Column Percent(string heading) => new(heading, "0.00%");

    /// <summary>The pattern's third part keeps the minus sign off a number that rounds to zero.</summary>
    public string Show(object? cell) =>
        cell is IFormattable number ? number.ToString($"{Format};-{Format};{Format}", CultureInfo.InvariantCulture) : cell as string ?? "";
}

/// <param name="Keys">The things that pointing at the row lights up, separated by spaces.</param>
/// <param name="Cells">Each a string, an int, a double or null.</param>
internal sealed record Row(string Keys, params object?[] Cells)
{
    public Tone Tone { get; init; }
}
