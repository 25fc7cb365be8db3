using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>Makes the pipes of a run of rows: one, or one for each parallel unit at its ends.</summary>
/// <param name="isPricedElsewhere">Whether another list or input may give a line number its size or cost.</param>
internal sealed class PipeMaker(ListContext context, LineNetwork network, Func<string, bool> isPricedElsewhere)
{
    /// <summary>Inches: small, so that a line of unknown size has little say in the layout.</summary>
    private const double ExampleSize = 2;

    private static readonly Reason
        NoSize = new("it has no size or cost") { IsToldApart = true },
        SizeNeeded = new(
            "lines have no size",
            "Give each one, or give the project file a size in inches for them all, or \"ignore\":"),
        SizeGiven = new("lines without a size have that of lists.unsizedLines"),
        OnRack = new("it runs from one header to another"),
        Loop = new("it returns to the item that it leaves"),
        Repeat = new("it repeats a line, which is read once at its largest size", "Check that its number is right."),
        Headers = new("ends on headers go to the pipe rack"),
        Joined = new("rows that go on through a valve or under another number are one pipe, at their largest size"),
        Branches = new("rows that share a line number are its branches"),
        Unplaced = new("nozzles that no list places end at the centre of their item's box", "Add a nozzle list.");

    private static readonly ListProposal Sized = new("unsizedLines", null, new DraftNumber(ExampleSize, Place.Nowhere))
    {
        Effect = "lines without a size get this one, in inches",
    };

    private static readonly string[] MayBePending = ["size", "costPerMetre", "diameter"];

    private readonly Dictionary<(Table, string), List<DraftRecord>> byNumber = [];
    private readonly HashSet<(Table, string)> takenIds = [];

    /// <summary>Keeps a line's number from being given to a branch of another.</summary>
    public void Reserve(LineRow row) => takenIds.Add((row.Table, row.Id.ToUpperInvariant()));

    public void Make(LineRow[] run)
    {
        LineRow first = run[0];
        LineEnd source = network.Trace(first, isSource: true), target = network.Trace(first, isSource: false);
        if ((source, target) is not (PlacedEnd from, PlacedEnd to))
        {
            LostEnd lost = source as LostEnd ?? (LostEnd)target;
            Array.ForEach(run, row => row.PassOver(lost.Reason, lost.Text));
            return;
        }

        (string From, string To)[] ends = EndsOf(first, from, to);
        DraftRecord? figures = ends.Length == 0 ? null : FiguresOf(run);
        if (figures is null)
        {
            Reason reason = ends.Length > 0 ? NoSize : from.Ids.All(context.Known.IsOnRack) ? OnRack : Loop;
            Array.ForEach(run, row => row.PassOver(reason));

            // A size that cannot be read has an error of its own.
            bool isBlank = run.All(row => FigureText.StateOf(row.Table.CellOf(row.Row, "size")) != FigureState.Given);
            if (reason == NoSize && isBlank && !context.Settings.IgnoresUnsizedLines)
            {
                first.Table.Ledger.Refuse(first.Row, SizeNeeded, first.Id, Sized);
            }

            return;
        }

        string[] ids = IdsOf(first.Id, ends);
        foreach ((int index, (string start, string end)) in ends.Index())
        {
            DraftRecord pipe = new DraftRecord(first.Table.Sheet.At(first.Row)).Set("id", ids[index]);
            SetEnd(pipe, "from", start, from, first);
            SetEnd(pipe, "to", end, to, run[^1]);
            Keep(figures.Fields.Aggregate(pipe, (all, field) => all.Set(field.Key, field.Value)), first);
        }

        JoinAtItems(first.Pipes);
        foreach (PlacedEnd end in new[] { from, to }.Where(end => end.IsHeader && EndWords.RunsAlongRack(end.Text)))
        {
            first.Table.Ledger.ProposeHeader(end.Text, figures);
        }

        if (first.Pipes.Count == 0)
        {
            Array.ForEach(run, row => row.PassOver(Repeat));
        }
        else if (run.Length > 1)
        {
            first.Table.Ledger.Assume(first.Row, Joined, Excerpt.Of(string.Join(" + ", run.Select(row => row.Id))));
        }
    }

    private static double Figure(DraftRecord record, string field) => (record[field] as DraftNumber)?.Value ?? 0;

    private static (double, double) Dearness(DraftRecord record) =>
        (Figure(record, "costPerMetre"), Figure(record, "size"));

    /// <summary>Pipes to parallel units are told apart by what tells those apart.</summary>
    private static string[] IdsOf(string number, (string From, string To)[] ends)
    {
        static string[] Marks(IEnumerable<string> all)
        {
            string[] ids = [.. all];
            int shared = ids.Min(id => id.AsSpan().CommonPrefixLength(ids[0]));
            return [.. ids.Select(id => id[shared..])];
        }

        string[] sources = Marks(ends.Select(end => end.From)), targets = Marks(ends.Select(end => end.To));
        bool isToldBySource = sources.Distinct().Count() == ends.Length;
        return ends.Length == 1 ? [number]
            : TagRange.Of(number) is { } own && own.Units.Length == ends.Length ? own.Units
            : [.. sources.Zip(targets, (source, target) => $"{number}-{source}{(isToldBySource ? "" : target)}")];
    }

    /// <summary>The pipes of one row that have an item in common are branches of one line.</summary>
    private void JoinAtItems(List<DraftRecord> pipes)
    {
        bool Share(DraftRecord one, DraftRecord other, string end) =>
            $"{one[end]}" == $"{other[end]}" && context.Known.IsItem($"{one[end]}");

        foreach (DraftRecord pipe in pipes.Where(pipe => pipe["branchOf"] is null))
        {
            DraftRecord? main = pipes.TakeWhile(earlier => earlier != pipe)
                .FirstOrDefault(earlier => Share(pipe, earlier, "from") || Share(pipe, earlier, "to"));
            pipe.Set("branchOf", main?["id"]);
        }
    }

    private DraftRecord ReadFigures(LineRow line)
    {
        bool IsPending(string field) => FigureText.StateOf(line.Table.CellOf(line.Row, field)) == FigureState.Pending;

        string[] pending = [.. MayBePending.Where(IsPending)];
        DraftRecord record =
            line.Table.ReadRecord(line.Row, ["id", "from", "fromNozzle", "to", "toNozzle", "phase", .. pending])
                .Set("phase", LinePhase.Of(line.Table, line.Row, context.Settings));
        if (record["size"] is null && record["costPerMetre"] is null)
        {
            record.Set("size", NominalSize.InLineNumber(line.Id));
        }

        return record;
    }

    /// <summary>Two trains side by side run A to A and B to B.</summary>
    private (string From, string To)[] EndsOf(LineRow first, PlacedEnd from, PlacedEnd to)
    {
        bool drawsOnLine = network.MainOf(first, isSource: true) is not null;
        bool feedsLine = network.MainOf(first, isSource: false) is not null;
        string[] sources = from.Ids, targets = to.Ids;
        if (sources.Length != targets.Length)
        {
            // A branch is one pipe, though its line may fork.
            (sources, targets) = (drawsOnLine ? sources[..1] : sources, feedsLine ? targets[..1] : targets);
        }

        IEnumerable<(string From, string To)> ends = sources.Length == targets.Length
            ? sources.Zip(targets)
            : sources.SelectMany(_ => targets, (source, target) => (source, target));
        bool isMeant = !drawsOnLine && !feedsLine && !from.IsHeader && !to.IsHeader && first.Next is null
            && !context.IsLeftOut(from.Text) && !context.IsLeftOut(to.Text);
        bool JoinsHeaders(string start, string end) => !first.Table.Header.IsOurOwn && start != end
            && context.Known.IsOnRack(start) && context.Known.IsOnRack(end);
        return [.. ends.Where(end => (isMeant || end.From != end.To) && !JoinsHeaders(end.From, end.To))];
    }

    /// <summary>Those of the dearest row; null if it has no size, and nothing else will give it one.</summary>
    private DraftRecord? FiguresOf(LineRow[] run)
    {
        DraftRecord[] records = [.. run.Select(ReadFigures)];
        DraftRecord dearest = records.MaxBy(Dearness)!;
        bool isUnsized = dearest["size"] is null && dearest["costPerMetre"] is null
            && !run.Any(row => isPricedElsewhere(row.Id));
        if (isUnsized && context.Settings.UnsizedLines is { } size)
        {
            dearest.Set("size", size);
            run[0].Table.Ledger.Assume(run[0].Row, SizeGiven, run[0].Id);
        }

        // A list without a column for sizes keeps its lines, for the project to price.
        bool isLeftOut = isUnsized && dearest["size"] is null
            && (context.Settings.IgnoresUnsizedLines || run.All(row => row.Table.Header["size"] is not null));
        bool mustDrain = records.Any(record => record["noPockets"] is DraftFlag { Value: true });
        dearest.Set("phase", records.Select(row => row["phase"]).FirstOrDefault(phase => phase is not null));
        return isLeftOut ? null : dearest.Set("noPockets", mustDrain ? true : null);
    }

    private void SetEnd(DraftRecord pipe, string field, string id, PlacedEnd end, LineRow line)
    {
        Table table = line.Table;
        Place place = table.Header[field] is { } column ? table.At(line.Row, column) : pipe.Place;
        pipe.Set(field, new DraftText(id, place));
        if (end.IsHeader)
        {
            table.Ledger.Assume(line.Row, Headers, Excerpt.Of(end.Text));
        }
        else if (end.Nozzle is { } nozzle && (context.Known.HasNozzle(id, nozzle) || !context.Known.HasEquipment))
        {
            pipe.Set(field + "Nozzle", new DraftText(nozzle, place));
        }
        else if (end.Nozzle is { } unplaced)
        {
            table.Ledger.Assume(line.Row, Unplaced, $"{id} {Excerpt.Of(unplaced)}");
        }
    }

    /// <summary>A later row of the same number repeats an earlier pipe, or is a branch with an id of its own.</summary>
    private void Keep(DraftRecord pipe, LineRow line)
    {
        static bool Share(DraftRecord one, DraftRecord other, string end) =>
            $"{one[end]} {one[end + "Nozzle"]}" == $"{other[end]} {other[end + "Nozzle"]}";

        (Table, string) key = (line.Table, pipe.Id!.ToUpperInvariant());
        byNumber.TryAdd(key, []);
        List<DraftRecord> earlier = byNumber[key];
        if (earlier.Find(other => Share(pipe, other, "from") && Share(pipe, other, "to")) is { } twin)
        {
            DraftRecord dearer = new[] { twin, pipe }.MaxBy(Dearness)!;
            twin.Set("size", dearer["size"]).Set("class", dearer["class"]).Set("costPerMetre", dearer["costPerMetre"]);
            return;
        }

        if (earlier.Count > 0)
        {
            string id = Enumerable.Range(earlier.Count + 1, Limits.Rows).Select(count => $"{pipe.Id}-{count}")
                .First(free => takenIds.Add((line.Table, free.ToUpperInvariant())));
            line.Table.Ledger.Assume(line.Row, Branches, $"row {line.Row.Number} is {id}");
            DraftRecord? main = earlier.Find(other => Share(pipe, other, "from") || Share(pipe, other, "to"));
            pipe.Set("id", id).Set("branchOf", pipe["branchOf"] ?? main?["id"]);
        }

        earlier.Add(pipe);
        line.Pipes.Add(pipe);
    }
}
