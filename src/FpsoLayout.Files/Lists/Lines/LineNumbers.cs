using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Records;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>Finds the line that an end names, with or without its size and class: 6"-PL-1001-A1 is PL-1001.</summary>
internal sealed partial class LineNumbers
{
    /// <summary>Fewer digits are a size, an area or a class; fewer parts, such as P-101, are a tag.</summary>
    private const int ShortestSequence = 3, FewestParts = 3;

    private readonly Dictionary<string, LineRow[]> byId;
    private readonly ILookup<string, (LineRow[] Rows, string[] Parts)> bySequence;

    public LineNumbers(IEnumerable<LineRow> rows)
    {
        byId = rows.GroupBy(row => KnownIds.Loose(row.Id)).ToDictionary(line => line.Key, line => line.ToArray());
        bySequence = byId.Values
            .Select(line => (Rows: line, Sequence: Sequences(line[0].Id).FirstOrDefault() ?? OwnNumber(line[0].Id)))
            .Where(line => line.Sequence is not null)
            .ToLookup(line => line.Sequence!, line => (line.Rows, PartsOf(line.Rows[0].Id)));
    }

    /// <summary>Whether a text holds something written like a line number, be it in the list or not.</summary>
    public static bool AreIn(string text) =>
        Candidates(text).Any(word => PartsOf(word).Length > FewestParts || word.Contains('"'));

    /// <summary>The rows of the line that the whole text names; none if it names none.</summary>
    public LineRow[] Exactly(string text) =>
        byId.GetValueOrDefault(KnownIds.Loose(text))
        ?? byId.GetValueOrDefault(KnownIds.Loose(Preamble().Replace(text, "")), []);

    /// <summary>The rows of the first line that is named among other words.</summary>
    public LineRow[] Within(string text) =>
        Candidates(text).Select(Find).FirstOrDefault(rows => rows.Length > 0) ?? [];

    private static IEnumerable<string> Candidates(string text) =>
        Word().Matches(Spelling.Plain(text)).Select(word => word.Value)
            .Where(word => word.Any(char.IsLetter) && word.Any(char.IsDigit));

    /// <summary>Without the size in front, and without zeros that only pad.</summary>
    private static string[] PartsOf(string number) =>
        [.. Part().Matches(Size().Replace(Spelling.Plain(number), "")).Select(part => Unpadded(part.Value))];

    /// <summary>The parts that may be the line's own number, the longest first.</summary>
    private static IEnumerable<string> Sequences(string number) => Part().Matches(number).Select(part => part.Value)
        .Where(part => part.Length >= ShortestSequence && part.All(char.IsAsciiDigit))
        .OrderByDescending(part => part.Length).Select(Unpadded);

    /// <summary>A list may number its lines from 1, and pad the numbers only where it refers to them.</summary>
    private static string? OwnNumber(string id) => PartsOf(id).LastOrDefault(part => part.All(char.IsAsciiDigit));

    private static string Unpadded(string part) => part.TrimStart('0').ToUpperInvariant();

    [GeneratedRegex(@"^(?:(?:line|linha|tee|on|off|into|to|from|no)\b[ .:#]*)+", RegexOptions.IgnoreCase)]
    private static partial Regex Preamble();

    [GeneratedRegex("""(?:[^\s()\[\],;@]| (?=[13]/[24]))+""")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9A-Za-z]+")]
    private static partial Regex Part();

    [GeneratedRegex("""[0-9][0-9 ./]{0,6}(?:"|'')|^DN ?[0-9]+""")]
    private static partial Regex Size();

    private LineRow[] Find(string word)
    {
        if (byId.TryGetValue(KnownIds.Loose(word), out LineRow[]? exact))
        {
            return exact;
        }

        // One may have more parts than the other, such as the class, but none may differ.
        string[] parts = PartsOf(word);
        bool isLong = parts.Length >= FewestParts || word.Contains('"');
        bool IsShortFor(string[] own) => parts.All(own.Contains) && (isLong || !EndWords.IsEquipmentTag(word));
        return Sequences(word).SelectMany(sequence => bySequence[sequence])
            .Where(line => (isLong && line.Parts.All(parts.Contains)) || IsShortFor(line.Parts))
            .OrderByDescending(line => line.Parts.Count(parts.Contains))
            .FirstOrDefault().Rows ?? [];
    }
}
