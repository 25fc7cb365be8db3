using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>Turns line lists into pipes. They are read together, since a line may end on one in another list.</summary>
internal sealed class LineLists
{
    private static readonly Reason NoSuchPipe =
        new("the line that it adds to is passed over");

    private readonly ListContext context;
    private readonly HashSet<string> drawn;
    private readonly List<LineRow> rows = [];

    /// <summary>Rows without ends, which add a size or a cost to a pipe that is given elsewhere.</summary>
    private readonly List<LineRow> additions = [];

    private readonly ILookup<string, LineRow> byNumber;
    private int unnamed;

    public LineLists(IReadOnlyList<Table> tables, ListContext context)
    {
        this.context = context;
        drawn = new(context.Others.Records("pipes").Select(pipe => pipe.Id ?? ""), StringComparer.OrdinalIgnoreCase);
        foreach (Table table in tables)
        {
            AddRows(table);
        }

        byNumber = rows.ToLookup(row => row.Id, StringComparer.OrdinalIgnoreCase);
        var ends = new EndReader(context, rows);
        rows.ForEach(row => (row.From, row.To) = (ends.Read(row, "from"), ends.Read(row, "to")));

        ends.Unlisted.Refuse(context.Problems);
        var network = new LineNetwork(rows);
        var priced = additions.Select(row => row.Id).Concat(drawn).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var maker = new PipeMaker(context, network, priced.Contains);
        rows.ForEach(maker.Reserve);
        foreach (LineRow[] run in network.Runs)
        {
            maker.Make(run);
        }

        MarkBranches(network);
    }

    public IEnumerable<DraftRecord> PipesOf(Table table) =>
        rows.Where(row => row.Table == table).SelectMany(row => row.Pipes)
            .Concat(additions.Where(row => row.Table == table).SelectMany(Added));

    /// <summary>Where each service counts its lines from 1, a number alone does not name a line.</summary>
    private static bool NeedsServiceCodes(Table table) => table.Header["serviceCode"] is not null && table.Rows
        .Where(row => table.TextOf(row, "id")?.All(char.IsAsciiDigit) == true)
        .GroupBy(row => table.TextOf(row, "id"), row => table.TextOf(row, "serviceCode"))
        .Any(codes => codes.Distinct().Count() > 1);

    private void AddRows(Table table)
    {
        if ((table.Header["from"] is null) != (table.Header["to"] is null))
        {
            string lacking = table.Header["from"] is null ? "From" : "To";
            context.Problems.Error(
                table.Sheet.Place,
                $"the line list has no column for {lacking}",
                $"Head it \"{lacking}\", or map its heading to that under lists.headings in the project file.");
            return;
        }

        bool needsCodes = NeedsServiceCodes(table);
        foreach (Row row in table.Rows)
        {
            string? number = table.Header["id"] is { } column ? table.Read(row, column)?.ToString() : null;
            string id = number is null ? $"line {++unnamed}"
                : needsCodes && table.TextOf(row, "serviceCode") is { } code ? $"{code}-{number}"
                : number;
            bool hasNoEnds = table.CellOf(row, "from") is null && table.CellOf(row, "to") is null;
            bool isAddition = hasNoEnds && (table.Header["from"] is null || drawn.Contains(id) || context.IsPreview);
            (isAddition ? additions : rows).Add(new LineRow(table, row, id));
        }
    }

    private IEnumerable<DraftRecord> Added(LineRow addition)
    {
        DraftRecord record = addition.Table.ReadRecord(addition.Row, "phase")
            .Set("phase", LinePhase.Of(addition.Table, addition.Row, context.Settings));
        if (!byNumber.Contains(addition.Id))
        {
            return [record];
        }

        DraftRecord[] pipes = [.. byNumber[addition.Id].SelectMany(row => row.Pipes)];
        if (pipes.Length == 0 && !byNumber[addition.Id].Any(row => row.First?.Pipes.Count > 0))
        {
            addition.PassOver(NoSuchPipe);
        }

        return pipes.Select(pipe => record.Copy().WithText("id", pipe.Id));
    }

    /// <summary>Names the pipe that each branch tees into, unless that would make it a branch of itself.</summary>
    private static void MarkBranches(LineNetwork network)
    {
        var mains = new Dictionary<LineRow, LineRow>();
        LineRow Root(LineRow line)
        {
            LineRow root = line;
            while (mains.TryGetValue(root, out LineRow? above))
            {
                root = above;
            }

            return root == line ? root : mains[line] = root;
        }

        foreach (LineRow branch in network.Runs.Select(run => run[0]))
        {
            bool drawsOnIt = network.MainOf(branch, isSource: true) is { Pipes.Count: > 0 };
            if (network.MainOf(branch, drawsOnIt) is not { Pipes.Count: > 0 } main || Root(main) == branch)
            {
                continue;
            }

            mains[branch] = main;
            string end = drawsOnIt ? "from" : "to";
            foreach (DraftRecord pipe in branch.Pipes)
            {
                DraftRecord tee = main.Pipes.Find(other => $"{other[end]}" == $"{pipe[end]}") ?? main.Pipes[0];
                pipe.Set("branchOf", tee["id"]);
            }
        }
    }
}
