namespace FpsoLayout.Cli.Messages;

/// <summary>Columns of plain text that are never wrapped or cut, so that a script can read a row as one line.</summary>
/// <param name="textColumns">
/// How many of the first columns are words, set to the left. The rest are figures, set to the right.
/// </param>
internal sealed class TextTable(int textColumns, params string[] headings)
{
    private readonly List<string[]> rows = [headings];

    /// <summary>Cells beyond the last heading are dropped.</summary>
    public void Add(params IEnumerable<string> cells) =>
        rows.Add([.. cells.Take(headings.Length).Select(Terminal.Harmless)]);

    /// <summary>After a blank line; nothing if there are no rows.</summary>
    /// <param name="most">Of more rows than this, half as many are shown, and the rest are left to the report.</param>
    public void Show(Terminal terminal, int most = int.MaxValue)
    {
        if (rows.Count == 1)
        {
            return;
        }

        List<string[]> shown = rows.Count - 1 > most ? rows[..(1 + (most / 2))] : rows;
        int[] widths =
            [.. headings.Select((_, column) => shown.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0))];
        terminal.Line();
        foreach (string[] row in shown)
        {
            var cells = row.Select((cell, i) => i < textColumns ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]));
            terminal.Line(string.Join("  ", cells).TrimEnd());
        }

        if (shown.Count < rows.Count)
        {
            terminal.Line($"and {rows.Count - shown.Count} more, which the report lists");
        }
    }
}
