namespace FpsoLayout.Cli.Messages;

/// <summary>Columns of plain text that are never wrapped or cut, so that a script can read a row as one line.</summary>
/// <param name="textColumns">How many of the first columns are words, set to the left. The rest are figures, set to the right.</param>
internal sealed class TextTable(int textColumns, params string[] headings)
{
    private readonly List<string[]> rows = [headings];

    /// <summary>Cells beyond the last heading are dropped.</summary>
    public void Add(params IEnumerable<string> cells) => rows.Add([.. cells.Take(headings.Length).Select(Terminal.Harmless)]);

    /// <summary>After a blank line; nothing if there are no rows.</summary>
    public void Show(Terminal terminal)
    {
        if (rows.Count == 1)
        {
            return;
        }

        int[] widths = [.. headings.Select((_, column) => rows.Max(row => column < row.Length ? row[column].Length : 0))];
        terminal.Line();
        foreach (string[] row in rows)
        {
            terminal.Line(string.Join("  ", row.Select((cell, i) => i < textColumns ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]))).TrimEnd());
        }
    }
}
