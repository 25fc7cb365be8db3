using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Records;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>Finds the equipment that lines end on and no list has, and suggests what to map it to.</summary>
internal sealed partial class UnlistedTags
{
    private const string Setting = "ends";
    private const int MostNamed = 8;

    private readonly KnownIds known;

    /// <summary>The letters before the numbers of the listed items, and of the listed lines.</summary>
    private readonly HashSet<string> itemLetters, lineLetters;

    private readonly HashSet<string> shapes;
    private readonly List<(LineRow Line, string Tag)> found = [];

    public UnlistedTags(KnownIds known, IEnumerable<LineRow> lines)
    {
        this.known = known;
        itemLetters = new(known.All.Select(LettersOf).Where(start => start != ""), StringComparer.OrdinalIgnoreCase);
        lineLetters = new(lines.SelectMany(line => Parts(line.Id).Take(1)), StringComparer.OrdinalIgnoreCase);
        shapes = [.. known.All.Where(id => id.Any(char.IsAsciiDigit)).Select(ShapeOf)];
    }

    public static ListProposal IgnoreOthers(string effect) =>
        new(Setting, ListSettings.OtherEnds, ListSettings.Ignore) { Effect = effect };

    /// <summary>The first word that is written like an item's tag, and is no valve's, instrument's or line's.</summary>
    public string? In(string text) => WordsOf(text).FirstOrDefault(IsTag)
        ?? Spaced().Matches(text).Select(tag => tag.Value).FirstOrDefault(tag => itemLetters.Contains(LettersOf(tag)));

    /// <summary>Whether a word is a listed tag with something in front, as 20-V-101 is.</summary>
    public bool HasPrefixedTag(string text) => WordsOf(text).Any(word => PrefixOf(word) is not null && IsTag(word));

    public void Add(LineRow line, string tag) => found.Add((line, tag));

    /// <summary>One refusal for each list.</summary>
    public void Refuse(Problems problems)
    {
        ILookup<string, string> byEnding = known.All.SelectMany(Splits, (id, at) => (Id: id, At: at))
            .ToLookup(split => KnownIds.Loose(split.Id[split.At..]), split => split.Id[..split.At]);
        foreach (var list in found.GroupBy(end => end.Line.Table))
        {
            Unlisted[] tags =
            [
                .. list.GroupBy(end => end.Tag, end => end.Line.Row.Number).Select(tag =>
                    new Unlisted(tag.Key, [.. tag], PatternFor(tag.Key, byEnding), TagSlips.Meant(tag.Key, known))),
            ];
            Unlisted[] remaining = [.. tags.Where(tag => tag.Pattern is null)];
            foreach (ListProposal pattern in tags.Select(tag => tag.Pattern).OfType<ListProposal>())
            {
                list.Key.Ledger.Propose(pattern);
            }

            if (remaining.Length > 0)
            {
                list.Key.Ledger.Propose(IgnoreOthers($"lines to unlisted tags are left out: {Named(remaining)}"));
            }

            // A slip on one row is so surely a mistake that no command goes on.
            bool isSlip = remaining.Any(tag => tag is { Meant: not null, Rows.Length: 1 });
            string cause = $"lines end on equipment that no list has: {Named(tags)}";
            problems.Add(new Problem(list.Key.Sheet.Place, cause, Remedy(tags), isSlip) { StopsSearch = !isSlip });
        }
    }

    private static string Named(Unlisted[] tags) =>
        Excerpt.FirstFew([.. tags.Select(tag => $"{Excerpt.Of(tag.Tag)} (row {tag.Rows[0]})")], MostNamed);

    private static string Remedy(Unlisted[] tags)
    {
        IEnumerable<ListProposal> mapping = tags
            .Select(tag => tag.Pattern ?? new ListProposal(Setting, tag.Tag, tag.Meant ?? ListSettings.Ignore))
            .DistinctBy(entry => entry.Key).Take(MostNamed);
        return "List it, or map each end to an item, \"rack\" or \"ignore\" in the project file, as in " +
            $"{RowLedger.LineFor(mapping)}. There, \"*\": \"ignore\" leaves out all that remain.";
    }

    private static IEnumerable<string> WordsOf(string text) =>
        Word().Matches(Spelling.Plain(text)).Select(word => word.Value.TrimEnd('.', '-'));

    private static IEnumerable<string> Parts(string tag) => Letters().Matches(tag).Select(part => part.Value);

    private static string LettersOf(string tag) => LastNumber().Match(tag).Groups[1].Value;

    /// <summary>"99-A-999" for 20-PA-001.</summary>
    private static string ShapeOf(string tag) =>
        string.Concat(Letters().Replace(tag, "A").Select(letter => char.IsAsciiDigit(letter) ? '9' : letter));

    /// <summary>Where a tag's letters may begin, after a prefix.</summary>
    private static IEnumerable<int> Splits(string tag) =>
        Letters().Matches(tag).Select(part => part.Index).Where(at => at > 0 && tag[at..].Any(char.IsAsciiDigit));

    private bool IsTag(string word) => (Form().IsMatch(word) || shapes.Contains(ShapeOf(word)))
        && (itemLetters.Contains(LettersOf(word))
            || (EndWords.InlineTags(word).Length == 0 && !Parts(word).Any(lineLetters.Contains)));

    private string? PrefixOf(string tag) =>
        Splits(tag).Where(at => known.Resolve(tag[at..]).Length > 0).Select(at => tag[..at]).FirstOrDefault();

    /// <summary>One entry for all the tags that have a prefix too many, or lack the same one.</summary>
    private ListProposal? PatternFor(string tag, ILookup<string, string> byEnding)
    {
        string start = string.Concat(tag.TakeWhile(letter => !char.IsAsciiDigit(letter)));
        return PrefixOf(tag) is { } extra
            ? new(Setting, extra + "*", "*") { Effect = $"ends are read without their prefix {extra}" }
            : start.Length > 0 && byEnding[KnownIds.Loose(tag)].ToArray() is [string lacking]
                ? new(Setting, start + "*", $"{lacking}{start}*") { Effect = $"ends get the prefix {lacking}" }
                : null;
    }

    [GeneratedRegex(@"[^\s()\[\],;:@&+/#]+")]
    private static partial Regex Word();

    /// <summary>V-1, 20-PA-001-A and 20VA001; not N2, CO2 or DN150.</summary>
    [GeneratedRegex("""
        ^(?:[A-Z0-9]{1,6}[-_.]){0,2}[0-9]{0,4}(?!DN|NPS|SCH|ANSI|API|PN|NO\b)[A-Z]{1,4}
        (?:[-_][0-9]{1,8}|[0-9]{3,8})(?:[-.][0-9]{1,4})?(?:[-.]?[A-Z]{1,2}[0-9]{0,2})?$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Form();

    [GeneratedRegex(@"(?<![\w-])[A-Z]{1,4} [0-9]{2,8}[A-Z]?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Spaced();

    /// <summary>The last letters that a number follows, a nozzle's apart.</summary>
    [GeneratedRegex(@"(?<![A-Z])([A-Z]+)(?:[-_ ][0-9]|[0-9]{3})", RegexOptions.IgnoreCase | RegexOptions.RightToLeft)]
    private static partial Regex LastNumber();

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Letters();

    /// <param name="Meant">The listed tag that it is a slip for.</param>
    private sealed record Unlisted(string Tag, int[] Rows, ListProposal? Pattern, string? Meant);
}
