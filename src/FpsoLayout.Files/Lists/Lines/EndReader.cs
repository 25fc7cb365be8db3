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
    private const string MapIt = "To have it read, map the end under lists.ends in the project file.";

    private static readonly Reason
        Ignored = new("lists.ends says to ignore an end"),
        IgnoredWithOthers = new("an end is not listed, and lists.ends ignores all such", MapIt),
        NotListed = new("an end is equipment that no list has") { IsToldApart = true },
        SeveralItems = new("an end names several items") { IsToldApart = true },
        WhichItem = new("ends name several items", "Map each under lists.ends, or leave them all out with"),
        LeftOut = new("an end is an item that is passed over"),
        OpenEnd = new("an end is open or capped", MapIt),
        DeadValve = new("an end is a valve or instrument from which no row goes on", MapIt),
        UnknownLine = new("an end is a line that is not listed, or is deleted", MapIt),
        Unknown = new("an end is no known item, line or header", MapIt);

    private readonly LineNumbers lines = new(rows);
    private readonly Dictionary<string, LineEnd> read = [];

    /// <summary>What the project says of the ends that nothing else explains.</summary>
    private readonly string? others = context.Settings.Ends.GetValueOrDefault(ListSettings.OtherEnds);

    public UnlistedTags Unlisted { get; } = new(context.Known, rows);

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

        Array.ForEach(end.Unlisted, tag => Unlisted.Add(line, tag));
        if (NamesSeveral(end))
        {
            line.Table.Ledger.Refuse(
                line.Row, WhichItem, cell.Text, UnlistedTags.IgnoreOthers("ends that name several items are left out"));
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

    private static bool NamesSeveral(LineEnd end) => end is LostEnd lost && lost.Reason == SeveralItems;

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
        mapped ??= TargetOf(words);
        return mapped is not null ? Listed(Mapped(text, mapped, place), place)
            : IsRack(text) ? new PlacedEnd(text, [Pipe.Rack])
            : Spelling.IsPlaceholder(text) ? new LostEnd(text, Blank)
            : Known.Resolve(words) is { Length: > 0 } ids ? Listed(new PlacedEnd(text, ids), place)
            : lines.Exactly(words) is { Length: > 0 } line ? new EndOnLine(text, line)
            : Known.ShipPart(words) is { } part ? new PlacedEnd(text, [part])
            : Items(words) is { } items ? Listed(items with { Text = text }, place)
            : lines.Within(words) is { Length: > 0 } named && !Unlisted.HasPrefixedTag(words)
                ? new EndOnLine(text, named)
            : Known.Described(words) is { Length: > 0 } described ? new PlacedEnd(text, described)
            : ByWords(words, place) with { Text = text };
    }

    /// <summary>What lists.ends makes of a text. A target with * counts only if it gives a listed item.</summary>
    private string? TargetOf(string text)
    {
        string? Filled(string pattern, string target)
        {
            int before = pattern.IndexOf('*'), after = pattern.Length - 1 - pattern.LastIndexOf('*');
            string filled = target.Replace("*", string.Concat(text.Skip(before).SkipLast(after)));
            return Items(filled) is not null || NamesLeftOut(filled) ? filled : null;
        }

        return context.Settings.Ends
            .Where(end => (end.Key != ListSettings.OtherEnds || end.Value.Contains('*')) && Tags.Matches(end.Key, text))
            .Select(end => end.Key.Contains('*') && end.Value.Contains('*') ? Filled(end.Key, end.Value) : end.Value)
            .FirstOrDefault(target => target is not null);
    }

    /// <summary>Of P-101A/B/C only some may be listed.</summary>
    private LineEnd Listed(LineEnd end, Place place)
    {
        if (end is not PlacedEnd { Ids.Length: > 1 } placed || placed.Ids.All(id => Known.Find(id) is not null))
        {
            return (NamesSeveral(end) ? OtherEnd(end.Text, place) : null) ?? end;
        }

        LineEnd[] units = [.. placed.Ids.Select(id => Known.Find(id) is null
            ? context.IsLeftOut(id) ? new LostEnd(id, LeftOut) : NotInLists(id, id, place)
            : new PlacedEnd(id, [id]))];
        return placed with
        {
            Ids = [.. units.OfType<PlacedEnd>().SelectMany(unit => unit.Ids).Distinct()],
            Unlisted = [.. units.SelectMany(unit => unit.Unlisted)],
        };
    }

    private LineEnd? OtherEnd(string text, Place place) =>
        others is null || others.Contains('*') ? null
        : others.Equals(ListSettings.Ignore, StringComparison.OrdinalIgnoreCase) ? new LostEnd(text, IgnoredWithOthers)
        : Mapped(text, others, place);

    /// <param name="tag">The part of the text that no list has.</param>
    private LineEnd NotInLists(string text, string tag, Place place) => TargetOf(tag) is { } target
        ? Items(text.Replace(tag, target, StringComparison.Ordinal)) ?? Mapped(text, target, place)
        : OtherEnd(text, place) ?? new LostEnd(text, NotListed) { Unlisted = [tag] };

    private LineEnd Mapped(string text, string target, Place place)
    {
        LineEnd? end = Known.Resolve(target) is { Length: > 0 } ids ? new PlacedEnd(text, ids)
            : IsRack(target) ? new PlacedEnd(text, [Pipe.Rack])
            : target.Equals(ListSettings.Ignore, StringComparison.OrdinalIgnoreCase) ? new LostEnd(text, Ignored)
            : lines.Exactly(target) is { Length: > 0 } line ? new EndOnLine(text, line)
            : Items(target) ?? (NamesLeftOut(target) ? new LostEnd(text, LeftOut) : null);
        if (end is null)
        {
            context.Problems.Error(
                place,
                $"lists.ends maps \"{Excerpt.Of(text)}\" to \"{Excerpt.Of(target)}\", which no input names",
                "Map it to an item, module, structure, header or line, to \"rack\" or to \"ignore\".");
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

        // In "V-101 / V-102" the second may not be listed.
        string rest = text[tags[^1].End..];
        if (Unlisted.In(rest) is { } next && rest.IndexOf(next, StringComparison.Ordinal) is > 0 and int at
            && Conjunction().IsMatch(rest[..at]) && !string.IsNullOrWhiteSpace(rest[..at])
            && !next.StartsWith('N') && !Known.HasNozzle(ids[0], next))
        {
            return new PlacedEnd(text, [.. ids, next]);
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

    /// <summary>Whether it is an item's description with a word more, as "Gas compressor skid" may be.</summary>
    private bool BeginsAsAnItem(string text) =>
        text.LastIndexOf(' ') is > 0 and int last && Known.Described(text[..last]).Length > 0;

    private bool NamesLeftOut(string text) => text.Split(' ', '(', ')', '/').Prepend(text).Any(context.IsLeftOut);

    private LineEnd ByWords(string text, Place place)
    {
        if (NamesLeftOut(text))
        {
            return new LostEnd(text, LeftOut);
        }

        // Until there is equipment, any tag may turn out to be an item's.
        bool isOpen = !Known.HasEquipment || context.IsPreview;
        string[] joints = EndWords.InlineTags(text);
        if (!isOpen && Unlisted.In(text) is { } tag)
        {
            // Filters may be FT, as flow transmitters are; once the project has answered, the rest are instruments.
            bool isInstrument = EndWords.InlineTags(tag).Length > 0 && others is not null && TargetOf(tag) is null;
            if (!isInstrument)
            {
                return NotInLists(text, tag, place);
            }
        }

        LineEnd? header = EndWords.IsHeader(text) ? new PlacedEnd(text, [Pipe.Rack]) { IsHeader = true } : null;
        joints = joints.Length == 0 && EndWords.IsFitting(text) ? [KnownIds.Loose(text)] : joints;
        return joints.Length > 0 ? new JointEnd(text, joints, header ?? new LostEnd(text, DeadValve))
            : header ?? (!isOpen && (FigureText.IsPending(text) || BeginsAsAnItem(text)) ? NotInLists(text, text, place)
                : FigureText.IsPending(text) ? new LostEnd(text, Blank)
                : EndWords.IsOpenEnd(text) ? new LostEnd(text, OpenEnd)
                : LineNumbers.AreIn(text) ? new LostEnd(text, UnknownLine)
                : isOpen ? new PlacedEnd(text, [text])
                : OtherEnd(text, place) ?? new LostEnd(text, Unknown));
    }
}
