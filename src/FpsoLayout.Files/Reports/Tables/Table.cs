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

    /// <summary>False if a row makes sense only after the one before.</summary>
    public bool IsSortable { get; init; } = true;

    /// <summary>With a last row that adds up the summed columns, if there is more than one row to add.</summary>
    public Table WithTotal()
    {
        object? SumOf(Column column, int index) => column.IsSummed && Rows.Any(row => row.Cells[index] is not null)
            ? Rows.Sum(row => row.Cells[index] is int whole ? whole : row.Cells[index] as double?)
            : null;

        var total = new Row("", ["Total", .. Columns.Select(SumOf).Skip(1)]) { Tone = Tone.Total };
        return Rows.Count > 1 ? this with { Rows = [.. Rows, total] } : this;
    }
}

/// <param name="Format">A pattern that .NET and Excel read alike; null for text.</param>
internal sealed record Column(string Heading, string? Format = null)
{
    /// <summary>A heading over it and its neighbours. Columns without one come first.</summary>
    public string? Group { get; init; }

    /// <summary>Whether a cell may hold several statements, a line each.</summary>
    public bool HasLines { get; init; }

    public string FullHeading => Group is null ? Heading : $"{Group}: {Heading}";

    public bool IsSummed { get; private init; }

    /// <summary>The most characters of a cell that the page shows. The workbook has them all.</summary>
    public int MostShown { get; init; } = int.MaxValue;

    public static Column Whole(string heading) => new(heading, "#,##0");

    public static Column Cost(string heading) => new(heading, "#,##0.0");

    public static Column Measure(string heading) => new(heading, "#,##0.00");

    public static Column Percent(string heading) => new(heading, "0.00%");

    public Column Summed() => this with { IsSummed = true };

    /// <summary>The pattern's third part keeps the minus sign off a number that rounds to zero.</summary>
    public string Show(object? cell) =>
        cell is IFormattable number
            ? number.ToString($"{Format};-{Format};{Format}", CultureInfo.InvariantCulture)
            : cell as string ?? "";
}

/// <param name="Keys">The things that the row selects, separated by spaces.</param>
/// <param name="Cells">Each a string, an int, a double or null.</param>
internal sealed record Row(string Keys, params object?[] Cells)
{
    public Tone Tone { get; init; }

    /// <summary>Whether the page shows only the first line of each cell until it is asked for the rest.</summary>
    public bool IsFolded { get; init; }
}
