using FpsoLayout.Files.Lists.Records;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>Joins rows that go on from one another into runs, and follows branches to where their lines end.</summary>
internal sealed class LineNetwork
{
    private static readonly Reason
        Ring = new("it only leads round to itself", "Give one of its rows an end on an item."),
        LostLine = new(
            "it is a branch of a line that leads to nothing that is laid out",
            "Mend the end of that line, and its branches follow.");

    private readonly HashSet<LineRow> continued = [];
    private readonly Dictionary<LineRow, LineRow> lastOf = [];
    private readonly Dictionary<(LineRow First, bool IsSource), LineEnd> traced = [];

    public LineNetwork(IReadOnlyList<LineRow> rows)
    {
        JoinAtValves(rows);
        foreach (LineRow row in rows)
        {
            JoinIfEachNamesTheOther(row);
        }

        Runs = [.. rows.Where(row => !continued.Contains(row)).Select(RunFrom)];
        foreach (LineRow row in rows.Where(row => row.First is null))
        {
            row.PassOver(Ring);
        }
    }

    /// <summary>The rows that make one pipe, in the order of flow.</summary>
    public IReadOnlyList<LineRow[]> Runs { get; }

    /// <summary>The first row of the run on which a run begins or ends; null if it does not.</summary>
    public LineRow? MainOf(LineRow first, bool isSource) => EndOf(first, isSource) is EndOnLine line
        ? line.Rows.Select(row => row.First).FirstOrDefault(main => main is not null && main != first)
        : null;

    /// <summary>A run's source or destination: a branch draws on its line's source, or feeds its end.</summary>
    /// <returns>A <see cref="PlacedEnd"/> or a <see cref="LostEnd"/>.</returns>
    public LineEnd Trace(LineRow first, bool isSource)
    {
        var branches = new HashSet<LineRow>();
        LineRow at = first;
        while (!traced.ContainsKey((at, isSource)) && MainOf(at, isSource) is { } main && branches.Add(at))
        {
            at = main;
        }

        LineEnd end = traced.GetValueOrDefault((at, isSource)) ?? EndOf(at, isSource);
        traced[(at, isSource)] = end = end is EndOnLine ? new LostEnd(end.Text, Ring) : end;
        foreach (LineRow branch in branches)
        {
            traced[(branch, isSource)] = end is LostEnd ? new LostEnd(EndOf(branch, isSource).Text, LostLine) : end;
        }

        return traced[(first, isSource)];
    }

    private LineEnd EndOf(LineRow first, bool isSource) => isSource ? first.From : lastOf[first].To;

    /// <summary>The first row in and the first row out are one run; any others there are its branches.</summary>
    private static void JoinAtValves(IReadOnlyList<LineRow> rows)
    {
        ILookup<string, LineRow> At(Func<LineRow, LineEnd> end) => rows
            .SelectMany(row => (end(row) as JointEnd)?.Keys ?? [], (row, key) => (Row: row, Key: key))
            .ToLookup(joint => joint.Key, joint => joint.Row);

        ILookup<string, LineRow> into = At(row => row.To), outOf = At(row => row.From);
        foreach (LineRow row in rows)
        {
            if (row.To is JointEnd to)
            {
                LineRow? next = to.Keys.SelectMany(key => outOf[key]).FirstOrDefault(other => other != row);
                row.To = next is null ? to.Otherwise with { Text = to.Text } : new EndOnLine(to.Text, [next]);
            }

            if (row.From is JointEnd from)
            {
                LineRow? last = from.Keys.SelectMany(key => into[key]).FirstOrDefault(other => other != row);
                row.From = last is null ? from.Otherwise with { Text = from.Text } : new EndOnLine(from.Text, [last]);
            }
        }
    }

    private void JoinIfEachNamesTheOther(LineRow row)
    {
        row.Next = (row.To as EndOnLine)?.Rows.FirstOrDefault(next =>
            next != row && !continued.Contains(next) && next.From is EndOnLine from && from.Rows.Contains(row));
        continued.UnionWith(row.Next is null ? [] : [row.Next]);
    }

    private LineRow[] RunFrom(LineRow first)
    {
        var run = new List<LineRow>();
        for (LineRow? row = first; row is not null; row = row.Next)
        {
            row.First = first;
            run.Add(row);
        }

        lastOf[first] = run[^1];
        return [.. run];
    }
}
