using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Reads a row as headings, which may lean on the cells around them.</summary>
internal static class HeadingRow
{
    private const int MostColumns = 500;

    /// <summary>
    /// For each column, what its heading may be, the fullest first: "Dry" under "Weight (kg)" is a dry weight, "Nozzle"
    /// right of "From" is the from nozzle, and a blank has the heading above it.
    /// </summary>
    public static IReadOnlyList<(int Index, Heading[] Readings)> Readings(Row row, Row? above)
    {
        above = above is { Cells.Count: > 1 } && above.Number == row.Number - 1 ? above : null;
        var headings = new List<(int, Heading[])>();
        string? group = null;
        foreach (int index in row.Cells.Keys.Union(above?.Cells.Keys ?? []).Order().Take(MostColumns))
        {
            group = above?[index]?.Text ?? group;
            headings.Add((index, row[index] is { } cell ? [.. Readings(new Heading(cell.Text), group, row[index - 1]?.Text)] : [new Heading(group!)]));
        }

        return headings;
    }

    private static IEnumerable<Heading> Readings(Heading own, string? group, string? left)
    {
        if (group is not null && own.HasName)
        {
            yield return new Heading($"{group} {own.Text}");
        }

        yield return own;
        if (left is not null && Spelling.Key(own.Text) is "nozzle" or "bocal")
        {
            yield return new Heading($"{left.Split(' ')[0]} {own.Text}");
        }
    }
}
