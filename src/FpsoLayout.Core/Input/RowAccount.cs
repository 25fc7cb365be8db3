namespace FpsoLayout.Core.Input;

/// <summary>What became of the rows with content below a list's headings: each is read or passed over.</summary>
/// <param name="Place">The file and sheet.</param>
/// <param name="List">Which list it is, such as "Equipment" or "Lines".</param>
/// <param name="PassedOver">By cause, the commonest first.</param>
public sealed record RowAccount(Place Place, string List, int Read, IReadOnlyList<PassedOverRows> PassedOver)
{
    /// <summary>How each column was read, such as "Oper Wt" as operating weight in kg.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>What was worked out beyond doubt, such as which ends are headers: a sentence each.</summary>
    public IReadOnlyList<string> Readings { get; init; } = [];

    /// <summary>The settings that would lift the list's refusals.</summary>
    public IReadOnlyList<ListProposal> Proposals { get; init; } = [];

    /// <summary>The headers that line ends name and no input has, as a project file would give them.</summary>
    public IReadOnlyList<DraftRecord> Headers { get; init; } = [];

    public int PassedOverCount => PassedOver.Sum(cause => cause.Rows.Count);

    public int Total => Read + PassedOverCount;

    /// <summary>"lines.csv: 9 rows, 7 read and 2 passed over".</summary>
    public override string ToString() =>
        $"{Place}: {Total} {(Total == 1 ? "row" : "rows")}, {Read} read and {PassedOverCount} passed over";
}

/// <param name="Cause">A clause without a full stop, such as "an end is blank".</param>
/// <param name="Remedy">Whole sentences; empty where nothing is lost, as with a row of totals.</param>
public sealed record PassedOverRows(string Cause, string Remedy, IReadOnlyList<PassedOverRow> Rows)
{
    private const int MostNamed = 4;

    /// <summary>"row 7 (PL-6: PSV-1), row 9 (PL-8: XV-2) and 12 more".</summary>
    public string FirstFew =>
        string.Join(", ", Rows.Take(MostNamed)) + (Rows.Count > MostNamed ? $" and {Rows.Count - MostNamed} more" : "");

    /// <summary>"14 as an end is blank: row 7 (PL-6), ...".</summary>
    public override string ToString() => $"{Rows.Count} as {Cause}: {FirstFew}";
}

/// <param name="Number">As a spreadsheet shows it.</param>
/// <param name="Label">The row's tag, and the words that it was passed over for.</param>
public sealed record PassedOverRow(int Number, string Label)
{
    public override string ToString() => Label.Length == 0 ? $"row {Number}" : $"row {Number} ({Label})";
}
