using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Turns a row of a line list into pipes: one, or one for each parallel unit at its ends.</summary>
internal sealed class LineRecords(KnownIds known, Problems problems)
{
    public IEnumerable<DraftRecord> Pipes(DraftRecord line)
    {
        string?[] sources = ReadEnd(line, "from"), targets = ReadEnd(line, "to");

        // Two trains side by side run A to A and B to B.
        (string? From, string? To)[] runs =
            [.. sources.Length == targets.Length ? sources.Zip(targets) : sources.SelectMany(_ => targets, (from, to) => (from, to))];
        string[] ownIds = Tags.Units(line.Id ?? "");
        return runs.Select((run, index) =>
        {
            string letters =
                (sources.Length > 1 ? run.From![^1..] : "") + (targets.Length > 1 && targets.Length != sources.Length ? run.To![^1..] : "");
            string? id = runs.Length == 1 || line.Id is null ? line.Id : ownIds.Length == runs.Length ? ownIds[index] : $"{line.Id}-{letters}";
            return line.Copy().WithText("id", id).WithText("from", run.From).WithText("to", run.To);
        });
    }

    /// <summary>The ids at one end; a nozzle named with them moves to its own field.</summary>
    private string?[] ReadEnd(DraftRecord line, string end)
    {
        if (line[end] is not DraftText text)
        {
            return [null];
        }

        string field = end + "Nozzle";
        (string[] ids, string? nozzle) = known.ResolveEnd(text.Value);
        if (line[field] is DraftText blank && Spelling.IsPlaceholder(blank.Value) && !known.HasNozzle(ids[0], blank.Value))
        {
            line.Remove(field);
        }

        if (nozzle is not null && line[field] is DraftText other && !other.Value.Equals(nozzle, StringComparison.OrdinalIgnoreCase))
        {
            problems.Error(
                text.Place,
                $"\"{Excerpt.Of(text.Value)}\" names nozzle {Excerpt.Of(nozzle)}, but the nozzle's own column says {Excerpt.Of(other.Value)}",
                "Keep one of them.");
        }

        line.Set(field, nozzle is null ? null : new DraftText(nozzle, text.Place));
        return ids;
    }
}
