using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>A cell of a row of headings.</summary>
/// <param name="Grouped">With the heading above it: "Dry" under "Weight (kg)" is a dry weight.</param>
/// <param name="Beside">With the heading left of it: "Nozzle" right of "From" is the from nozzle.</param>
internal sealed record HeadingCell(int Index, Heading Own, Heading? Grouped = null, Heading? Beside = null)
{
    /// <summary>Whether the project says to pass the column over.</summary>
    public bool IsIgnored { get; init; }

    /// <summary>What it may mean, the fullest first.</summary>
    public IEnumerable<Heading> Readings => IsIgnored ? [] : new[] { Grouped, Own, Beside }.OfType<Heading>();
}

/// <summary>Reads a row as headings, which may lean on the cells around them.</summary>
internal static class HeadingRow
{
    private const int MostColumns = 500;

    /// <summary>A blank has the heading above it.</summary>
    /// <param name="mapping">The project's own names for headings.</param>
    public static List<HeadingCell> Read(Row row, Row? above, IReadOnlyDictionary<string, string> mapping)
    {
        above = above is { Cells.Count: > 1 } && above.Number == row.Number - 1 ? above : null;
        var cells = new List<HeadingCell>();
        string? group = null;
        foreach (int index in row.Cells.Keys.Union(above?.Cells.Keys ?? []).Order().Take(MostColumns))
        {
            group = above?[index]?.Text ?? group;
            HeadingCell cell = row[index] is { } own && own.Text != group
                ? Read(index, new Heading(own.Text), group, row[index - 1]?.Text)
                : new HeadingCell(index, new Heading(group!));
            cells.Add(Mapped(cell, mapping));
        }

        return cells;
    }

    private static HeadingCell Read(int index, Heading own, string? group, string? left)
    {
        bool isNozzle = left is not null && Spelling.Key(own.Text) is "nozzle" or "bocal";
        return new HeadingCell(
            index,
            own,
            group is not null && own.HasName ? new Heading($"{group} {own.Text}") : null,
            isNozzle ? new Heading($"{left!.Split(' ')[0]} {own.Text}") : null);
    }

    private static HeadingCell Mapped(HeadingCell cell, IReadOnlyDictionary<string, string> mapping)
    {
        foreach (Heading reading in cell.Readings)
        {
            if (mapping.FirstOrDefault(name => reading.Is(name.Key)).Value is { } standard)
            {
                return standard.Equals(ListSettings.Ignore, StringComparison.OrdinalIgnoreCase)
                    ? cell with { IsIgnored = true }
                    : new HeadingCell(cell.Index, reading.ReadAs(standard));
            }
        }

        return cell;
    }
}
