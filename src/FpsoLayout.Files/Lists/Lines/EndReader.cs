using System.IO.Enumeration;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>Works out what each cell under From and To stands for.</summary>
internal sealed partial class EndReader(ListContext context, IReadOnlyList<LineRow> rows)
{
    public static readonly Reason Blank = new("an end is blank, TBD or on HOLD", "Fill it in to have the line read.");

    private const int LongestText = 300;

    private const string MapIt =
        "map the end to a tag, \"rack\" or \"ignore\" under lists.ends in the project file.";

    private static readonly Reason
        Ignored = new("lists.ends says to ignore an end"),
        LeftOut = new("an end is an item that is passed over", "Complete the item's row to have the line read."),
        SeveralItems = new("an end names several items", $"Name one, or {MapIt}"),
        OpenEnd = new("an end is open or capped", $"If it is to be laid out, {MapIt}"),
        DeadValve = new("an end is a valve or instrument from which no row goes on", $"Add that row, or {MapIt}"),
        UnknownLine = new("an end is a line that is not listed, or is deleted", $"Add that line, or {MapIt}"),
        Unknown = new("an end is no known item, line or header", $"Add it to the equipment list, or {MapIt}");

    private readonly LineNumbers lines = new(rows);
    private readonly Dictionary<string, LineEnd> read = [];

    /// <summary>A tag that stands on several rows is no slip of the hand.</summary>
    private readonly Dictionary<string, int> mentions = rows
        .SelectMany(line => new[] { line.Table.TextOf(line.Row, "from"), line.Table.TextOf(line.Row, "to") })
        .OfType<string>().CountBy(text => text).ToDictionary();

    private KnownIds Known => context.Known;

    /// <param name="field">"from" or "to".</param>
    public LineEnd Read(LineRow line, string field)
    {
        if (line.Table.CellOf(line.Row, field) is not { } cell)
        {
            return new LostEnd("", Blank);
        }

        Place place = line.Table.At(line.Row, line.Table.Header[field]!);
        if (cell.Fault is { } fault)
        {
            context.Problems.Error(place, fault.Cause, fault.Remedy);
        }

        if (!read.TryGetValue(cell.Text, out LineEnd? end))
        {
            read[cell.Text] = end = Read(cell.Text, place);
        }

        return end switch
        {
            PlacedEnd placed => WithOwnColumn(placed, line.Table.CellOf(line.Row, field + "Nozzle")?.Text, place),

            // A plain "tee" is one place only within its own line.
            JointEnd { Keys: [string key] } joint when !key.Any(char.IsDigit) =>
                joint with { Keys = [$"{line.Id} {key}"] },
            _ => end,
        };
    }

    private static bool IsRack(string text) => text.Equals(Pipe.Rack, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"^[\W_]*(?:(?:nozzle|noz|nzl|bocal)\b\W*)?|[\s)\]]+$", RegexOptions.IgnoreCase)]
    private static partial Regex RoundNozzle();

    [GeneratedRegex(@"^(?:[A-Z]{0,2}-?[0-9]{1,3}[A-Z]?|[A-Z])$", RegexOptions.IgnoreCase)]
    private static partial Regex NozzleMark();

    [GeneratedRegex(@"^(?:[\s/,;&+]|and|or|e)+$", RegexOptions.IgnoreCase)]
    private static partial Regex Conjunction();

    /// <summary>What the project says comes first, then what is named outright, then what the words suggest.</summary>
    private LineEnd Read(string text, Place place)
    {
        string? mapped = context.Settings.Ends.GetValueOrDefault(text);
        if (mapped is null && Known.Find(text) is { } id)
        {
            return new PlacedEnd(text, [id]);
        }

        string words = Excerpt.Of(FigureText.TagWithoutNotes(text), LongestText);
        mapped ??= context.Settings.Ends.FirstOrDefault(end => Matches(end.Key, words)).Value;
        return mapped is not null ? Mapped(text, mapped, place)
            : IsRack(text) ? new PlacedEnd(text, [Pipe.Rack])
            : Spelling.IsPlaceholder(text) ? new LostEnd(text, Blank)
            : Known.Resolve(words) is { Length: > 0 } ids ? new PlacedEnd(text, ids)
            : lines.Exactly(words) is { Length: > 0 } line ? new EndOnLine(text, line)
            : Items(words) is { } items ? items with { Text = text }
            : lines.Within(words) is { Length: > 0 } named ? new EndOnLine(text, named)
            : Known.Described(words) is { Length: > 0 } described ? new PlacedEnd(text, described)
            : ByWords(words, place) with { Text = text };
    }

    private static bool Matches(string pattern, string text) => pattern.Contains('*')
        ? FileSystemName.MatchesSimpleExpression(Spelling.Plain(pattern).Replace('\\', '?'), Spelling.Plain(text))
        : KnownIds.Loose(pattern) == KnownIds.Loose(text);

    private LineEnd Mapped(string text, string target, Place place)
    {
        LineEnd? end = Known.Resolve(target) is { Length: > 0 } ids ? new PlacedEnd(text, ids)
            : IsRack(target) ? new PlacedEnd(text, [Pipe.Rack])
            : target.Equals(ListSettings.Ignore, StringComparison.OrdinalIgnoreCase) ? new LostEnd(text, Ignored)
            : lines.Exactly(target) is { Length: > 0 } line ? new EndOnLine(text, line)
            : Items(target);
        if (end is null)
        {
            context.Problems.Error(
                place,
                $"lists.ends maps \"{Excerpt.Of(text)}\" to \"{Excerpt.Of(target)}\", which is no item, module or line",
                "Map it to one of those, to \"rack\" or to \"ignore\".");
        }

        return end ?? new LostEnd(text, Ignored);
    }

    /// <summary>The tags among other words, as in "V-101 N2" and "HP separator (V-101)".</summary>
    private LineEnd? Items(string text)
    {
        List<TagFound> tags = TagSearch.In(text, Known);
        string[] ids = [.. tags.SelectMany(tag => tag.Ids).Distinct()];
        if (tags.Count == 0)
        {
            return null;
        }

        // A nozzle may bear the name of an item, as N1 does in some plants.
        string? nozzle = NozzleIn(text[tags[0].End..], tags[0].Ids[0]);
        if (ids.Length == tags[0].Ids.Length || (nozzle is not null && Known.HasNozzle(ids[0], nozzle)))
        {
            return new PlacedEnd(text, tags[0].Ids, nozzle);
        }

        bool isList = tags.Zip(tags.Skip(1))
            .All(pair => Conjunction().IsMatch(text[pair.First.End..pair.Second.Start]));
        return isList ? new PlacedEnd(text, ids) : new LostEnd(text, SeveralItems);
    }

    /// <summary>What follows a tag is a nozzle if it is a known one or looks like a mark; else it describes.</summary>
    private string? NozzleIn(string rest, string owner)
    {
        rest = RoundNozzle().Replace(rest, "");
        return Known.HasNozzle(owner, rest) || (NozzleMark().IsMatch(rest) && Known.Find(rest) is null)
            ? rest
            : rest.Split(' ', '(', ')', ',').FirstOrDefault(word => word.Length > 1 && Known.HasNozzle(owner, word));
    }

    private PlacedEnd WithOwnColumn(PlacedEnd end, string? nozzle, Place place)
    {
        if (nozzle is null || (Spelling.IsPlaceholder(nozzle) && !Known.HasNozzle(end.Ids[0], nozzle)))
        {
            return end;
        }

        if (end.Nozzle is { } named && !named.Equals(nozzle, StringComparison.OrdinalIgnoreCase))
        {
            context.Problems.Error(
                place,
                $"\"{Excerpt.Of(end.Text)}\" names nozzle {Excerpt.Of(named)}, " +
                $"but the nozzle's own column says {Excerpt.Of(nozzle)}",
                "Keep one of them.");
        }

        return end with { Nozzle = nozzle };
    }

    private LineEnd ByWords(string text, Place place)
    {
        if (text.Split(' ', '(', ')').Prepend(text).Any(context.IsLeftOut))
        {
            return new LostEnd(text, LeftOut);
        }

        LineEnd? header = EndWords.IsHeader(text) ? new PlacedEnd(text, [Pipe.Rack]) { IsHeader = true } : null;
        string[] joints = EndWords.InlineTags(text) is { Length: > 0 } tags ? tags
            : EndWords.IsFitting(text) ? [KnownIds.Loose(text)]
            : [];
        return joints.Length > 0 ? new JointEnd(text, joints, header ?? new LostEnd(text, DeadValve))
            : header ?? (FigureText.IsPending(text) ? new LostEnd(text, Blank)
                : EndWords.IsOpenEnd(text) ? new LostEnd(text, OpenEnd)
                : Unlisted(text, place));
    }

    private LineEnd Unlisted(string text, Place place)
    {
        // Until there is equipment, any tag may turn out to be an item's.
        if ((!Known.HasEquipment || context.IsPreview) && !LineNumbers.AreIn(text))
        {
            return new PlacedEnd(text, [text]);
        }

        if (mentions.GetValueOrDefault(text) == 1 && TagSlips.Meant(text, Known) is { } meant)
        {
            context.Problems.Error(
                place,
                $"unknown equipment or module \"{Excerpt.Of(text)}\"",
                $"Did you mean \"{meant}\"? If not, {MapIt}");
        }

        return new LostEnd(text, LineNumbers.AreIn(text) ? UnknownLine : Unknown);
    }
}
