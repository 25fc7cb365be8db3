using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading;

/// <summary>Reads drawn pipes. Only their ends and their texts count, not the way that they take.</summary>
internal sealed class PipeReader(PipeEnds ends, RackEnds rack, Findings findings)
{
    /// <summary>
    /// Metres in plan by which a text may miss its pipe, and by which another pipe may be further and still claim it.
    /// </summary>
    private const double TextReach = 3, AboutAsNear = 0.5;

    private readonly ILookup<string, string> listedEnds = findings.KnownPipes.ToLookup(
        pipe => AsDrawn(pipe["from"], findings),
        pipe => AsDrawn(pipe["to"], findings),
        StringComparer.OrdinalIgnoreCase);

    public List<DraftRecord> Read(SortedInput input)
    {
        double scale = findings.MetresPerUnit;
        List<Run> runs = [.. Joining.Runs(input.Pipes, joint => ends.IsStop(joint * scale, inPlan: joint.Z == 0))
            .Select(run => new Run(run.First, [.. run.Points.Select(point => point * scale)]))];
        var pieces = new PlanIndex<Piece>(
            runs.SelectMany(run => run.Points.Zip(run.Points.Skip(1), (from, to) => new Piece(run, from, to))),
            piece => Box.Between(piece.From, piece.To));
        var labels = input.PipeTexts.Except(rack.Marks).Where(text => !string.IsNullOrWhiteSpace(text.Element.Text))
            .ToDictionary(
                text => text, text => PipeLabel.Of(text.Element.Text, id => findings.KnownPipe(id) is not null));
        var ids = new Pairing<Run>(
            labels.Where(label => label.Value.Id is not null).SelectMany(label => Claims(label.Key, pieces)));
        var costs = new Pairing<Run>(labels.Where(label => label.Value.Id is null)
            .SelectMany(label => Claims(label.Key, pieces))
            .Where(claim => ids.TextOf(claim.Owner) is { } id && labels[id].Cost is null));
        var records = new List<DraftRecord>();
        foreach (Run run in runs)
        {
            if (ids.TextOf(run) is not { } text)
            {
                findings.PassOver(
                    run.Source,
                    IsAnUnlistedPipe(run),
                    "the pipe has no id",
                    "Put a text on it, on the same level, with its id and cost per metre, such as L-01 26.5.");
                continue;
            }

            DoubtIfRivalled(
                run,
                labels[text].Id!,
                ids.Rival(run, Offset.Slack) ?? (costs.TextOf(run) is null ? null : costs.Rival(run, Offset.Slack)));
            records.Add(Pipe(run, labels[text].Id!, labels[costs.TextOf(run) ?? text].Cost));
        }

        HashSet<string?> read = new(records.Select(record => record.Id), StringComparer.OrdinalIgnoreCase);
        foreach (Found text in labels.Keys.Where(text => !ids.IsTaken(text) && !costs.IsTaken(text)))
        {
            bool namesAPipe = labels[text] is { Id: { } id } label && !read.Contains(id)
                && findings.KnownPipe(id) is null
                && (Caption.HasFormOfATag(id) || (label.Cost is not null && id.Any(char.IsDigit)));
            findings.PassOver(
                text, namesAPipe, "it is on no pipe that still needs it", "Put it on its pipe, one text on each.");
        }

        foreach (Found mark in rack.UnusedMarks)
        {
            findings.PassOver(mark, "no pipe ends near it");
        }

        return records;
    }

    /// <summary>A line to a header or a structure is drawn like one to the rack.</summary>
    private static string AsDrawn(DraftValue? end, Findings findings) =>
        $"{end}".Trim() is var id && findings.ShipEnds.Contains(id) ? Core.Projects.Pipe.Rack : id;

    /// <summary>Unlike a flow arrow, it leads from one thing to another, which no other input joins.</summary>
    private bool IsAnUnlistedPipe(Run run)
    {
        string OwnerAt(Point3 at) =>
            ends.At(at, run.IsFlat) is [{ IsBetweenItems: false } end, ..] ? end.Owner : Core.Projects.Pipe.Rack;
        (string from, string to) = (OwnerAt(run.Points[0]), OwnerAt(run.Points[^1]));
        return from != to && run.Points.Extent().Size.Length() >= Findings.LargestMark
            && !listedEnds[from].Contains(to, StringComparer.OrdinalIgnoreCase)
            && !listedEnds[to].Contains(from, StringComparer.OrdinalIgnoreCase);
    }

    private IEnumerable<Claim<Run>> Claims(Found text, PlanIndex<Piece> pieces)
    {
        Point3 at = findings.At(text);
        List<Claim<Run>> claims = [.. pieces.Near(at, TextReach)
            .Where(piece => Offset.Of(at.InPlan(), piece.From.InPlan(), piece.To.InPlan()) <= TextReach)
            .GroupBy(piece => piece.Run, piece => Offset.Of(at, piece.From, piece.To))
            .Select(
                run => new Claim<Run>(
                    run.Key, text, run.Min(), (at - ((run.Key.Points[0] + run.Key.Points[^1]) * 0.5)).Length()))];
        double least = claims.Select(claim => claim.Cost).DefaultIfEmpty().Min();
        return claims.Where(claim => claim.Cost <= least + AboutAsNear);
    }

    private void DoubtIfRivalled(Run run, string id, Run? rival)
    {
        if (rival is not null)
        {
            findings.Doubt(
                id,
                "a text suits two pipes",
                run.Source.Place,
                $"the text of {id} is taken to be on this pipe, "
                    + $"but is about as near to the one with {rival.Source.Place.Where}",
                "Move it to where its pipe runs alone.");
        }
    }

    private DraftRecord Pipe(Run run, string id, string? cost)
    {
        Place place = run.Source.Place;
        (PipeEnd? from, PipeEnd? to) = Ends(run, id);

        // Nobody minds which way a line was drawn, but a line that must drain has a direction.
        bool Is(string field, string? value) =>
            string.Equals(
                findings.KnownPipe(id)?[field]?.ToString()?.Trim(), value, StringComparison.OrdinalIgnoreCase);
        if (from is not null && to is not null
            && Is("from", to.Owner) && Is("to", from.Owner)
            && (from.Owner != to.Owner || Is("fromNozzle", to.Nozzle)))
        {
            (from, to) = (to, from);
        }

        return new DraftRecord(place).Set("id", id)
            .Set("from", from?.Owner).Set("fromNozzle", from?.Nozzle).Set("to", to?.Owner).Set("toNozzle", to?.Nozzle)
            .Set("costPerMetre", cost is null ? null : Cost(cost, id, place));
    }

    private double Cost(string text, string id, Place place)
    {
        TypedNumber? number = TypedNumber.Parse(text);
        if (number is null or { DoubtfulMark: ',' })
        {
            string fault = number is { AsDecimal: var value }
                ? $"may mean {Figures.Plain(value)} or {Figures.Plain(value * 1000)}"
                : "is not a number";
            const string Remedy = "Write it with a decimal point and no grouping.";
            findings.Problems.Error(place, $"pipe {id}: the cost \"{text}\" {fault}", Remedy, "an unclear cost");
        }

        return number?.AsDecimal ?? 0;
    }

    private (PipeEnd? From, PipeEnd? To) Ends(Run run, string id)
    {
        Point3[] at = [run.Points[0], run.Points[^1]];
        IReadOnlyList<PipeEnd>[] found = [ends.At(at[0], run.IsFlat), ends.At(at[1], run.IsFlat)];

        // Only one end can be the rack, and one in the open is likelier than one between a module's items.
        IEnumerable<int> free = Enumerable.Range(0, 2).Where(i => found[i].All(end => end.IsBetweenItems));
        foreach (int i in free.OrderBy(i => found[i].Count))
        {
            if (rack.At(at[i], id) is { } beyond)
            {
                found[i] = [new PipeEnd(beyond, null)];
                break;
            }
        }

        return (End(run, id, at[0], found[0]), End(run, id, at[1], found[1]));
    }

    private PipeEnd? End(Run run, string id, Point3 at, IReadOnlyList<PipeEnd> found)
    {
        string cause = $"pipe {id} ends at {at * (1 / findings.MetresPerUnit)}";
        if (found.Count != 1)
        {
            string on = found.Count == 0 ? "no nozzle, item or module" : $"both {found[0]} and {found[1]}";
            const string Remedy = "Snap the end to its nozzle, at the nozzle's height. "
                + "If it goes to the rack, a header or a structure, put the text RACK or that id beside it.";
            findings.Problems.Error(run.Source.Place, $"{cause}, on {on}", Remedy, "a pipe has no clear end");
        }
        else if (found[0].Doubt is { } doubt)
        {
            const string Remedy = "Snap the end to its nozzle or its item.";
            findings.Doubt(id, "a pipe misses its end", run.Source.Place, $"{cause}, {doubt}", Remedy);
        }

        return found.Count > 0 ? found[0] : null;
    }

    private sealed record Run(Found Source, List<Point3> Points)
    {
        public bool IsFlat => Points.All(point => Math.Abs(point.Z - Points[0].Z) < 1e-6);
    }

    private sealed record Piece(Run Run, Point3 From, Point3 To);
}
