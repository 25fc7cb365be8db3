using System.Globalization;
using System.Text.RegularExpressions;

namespace FpsoLayout.Core.Input;

/// <summary>The parallel units that one tag stands for: P-101A/B, P-101A-C, P-107/108, P-110A, P-110B.</summary>
/// <param name="Units">As they are named.</param>
/// <param name="AsRange">For a tag such as P-101A/D, which may mean A to D as well as A and D; else null.</param>
public sealed partial record TagRange(string[] Units, string[]? AsRange)
{
    /// <summary>As many as there are letters.</summary>
    public const int MostUnits = 26;

    private const int Longest = 200;
    private const string Through = "~";

    /// <summary>Null for the tag of one item.</summary>
    public static TagRange? Of(string tag)
    {
        if (tag.Length > Longest || !tag.Any(char.IsAsciiDigit) || tag.All(char.IsAsciiLetterOrDigit))
        {
            return null;
        }

        string text = Normalised(tag);
        bool repeatsPrefix = text.Contains($"/{text[0]}-", StringComparison.Ordinal);
        string suffix = repeatsPrefix ? "" : SharedSuffix().Match(text).Value;
        string[] parts = Separator().Split(text[..^suffix.Length]);
        List<string> units = [GapBeforeLetter().Replace(parts[0], "")];
        for (int index = 1; index < parts.Length; index += 2)
        {
            string? next = Next(units[^1], parts[index + 1]);
            string[]? added = next is null ? null : parts[index] == Through ? Between(units[^1], next)?[1..] : [next];
            if (added is null)
            {
                return null;
            }

            units.AddRange(added);
        }

        if (units.Count < 2 || units.Distinct(StringComparer.OrdinalIgnoreCase).Count() < units.Count)
        {
            return null;
        }

        bool mayBeRange = parts is [_, "/", { Length: 1 } last] && char.IsAsciiLetter(last[0]);
        string[]? range = mayBeRange && Between(units[0], units[1]) is { Length: > 2 } all ? all : null;
        return new TagRange([.. units.Select(unit => unit + suffix)], range?.Select(unit => unit + suffix).ToArray());
    }

    /// <summary>Whether a tag that is no range still looks like several, as K-101/KT-101 does.</summary>
    public static bool SeemsSeveral(string tag) => tag.Length <= Longest && Several().IsMatch(Normalised(tag));

    /// <summary>P-101 for P-101A; null for a tag that does not end in a unit's letter.</summary>
    public static string? StemOf(string tag) =>
        Lettered().Match(tag) is { Success: true } unit ? tag[..unit.Index] : null;

    /// <summary>With ~ for every way of saying "to", and without brackets round the letters.</summary>
    private static string Normalised(string tag)
    {
        string text = Spelling.Plain(LineBreak().Replace(tag, ","));
        text = Bracketed().Replace(text, "$1$2");
        return RepeatedPrefix().Replace(To().Replace(text, Through), ",");
    }

    /// <summary>The unit that a later part names, whether it gives a letter, a number or the whole tag.</summary>
    private static string? Next(string previous, string part)
    {
        part = GapBeforeLetter().Replace(part.TrimStart('.', '-'), "");
        Match tail = Tail().Match(previous), own = Tail().Match(part);
        if (part is [char letter] && char.IsAsciiLetter(letter))
        {
            return Lettered().IsMatch(previous) ? previous[..^1] + letter : null;
        }

        if (!tail.Success || !own.Success || tail.Groups["letter"].Success != own.Groups["letter"].Success)
        {
            return null;
        }

        Group number = tail.Groups["number"], ownNumber = own.Groups["number"];
        if (own.Index == 0)
        {
            // In P-107/8 the 8 stands for the last digit, and in P-107/108 for all three.
            int kept = number.Index + number.Length - ownNumber.Length;
            string next = kept >= number.Index ? previous[..kept] + part : "";
            return string.CompareOrdinal(next, previous) > 0 ? next : null;
        }

        // As in P-101A1/A2.
        bool isSubUnit = part.Length == 2 && Lettered().IsMatch(previous[..tail.Index]);
        return isSubUnit ? previous[..(tail.Index - 1)] + part : Shape(part) == Shape(previous) ? part : null;
    }

    /// <summary>What like units' tags share: the letters before their numbers.</summary>
    private static string Shape(string tag) =>
        string.Concat(tag[..Tail().Match(tag).Index].Where(char.IsLetter)).ToUpperInvariant();

    /// <summary>Both ends included; null unless they differ in their last letter or number alone.</summary>
    private static string[]? Between(string first, string last)
    {
        if (StemOf(first) is { } stem)
        {
            int letters = last[^1] - first[^1] + 1;
            return stem == StemOf(last) && letters is > 1 and <= MostUnits
                ? [.. Enumerable.Range(first[^1], letters).Select(letter => first[..^1] + (char)letter)]
                : null;
        }

        Group from = Tail().Match(first).Groups["number"], to = Tail().Match(last).Groups["number"];
        long start = long.Parse(from.Value, CultureInfo.InvariantCulture);
        long count = long.Parse(to.Value, CultureInfo.InvariantCulture) - start + 1;
        string Numbered(int step) => first[..from.Index] + $"{start + step}".PadLeft(from.Length, '0');
        return first[..from.Index] == last[..to.Index] && count is > 1 and <= MostUnits
            ? [.. Enumerable.Range(0, (int)count).Select(Numbered)]
            : null;
    }

    [GeneratedRegex(
        @"\s*([/\\,;&+~]|(?<= )(?:and|AND|or|e)(?= )|(?<=[0-9] ?[A-Z](?: [A-Z])*) (?=[A-Z](?: [A-Z])*$))" +
        @"(?:\s*(?:&|and\b))?\s*")]
    private static partial Regex Separator();

    [GeneratedRegex(@"(?<=[0-9])\s+(?=[A-Za-z]$)")]
    private static partial Regex GapBeforeLetter();

    [GeneratedRegex(@"(?<=[0-9])[-_. ]?[A-Za-z]$")]
    private static partial Regex Lettered();

    [GeneratedRegex(@"(?<number>[0-9]{1,12})(?<letter>[-_.]?[A-Za-z])?$")]
    private static partial Regex Tail();

    [GeneratedRegex(@"(?<=[0-9][ -]?[A-Z](?:/[A-Z])+)-(?:[0-9]{2}|[A-Z]{2,})$")]
    private static partial Regex SharedSuffix();

    [GeneratedRegex(@"[ /,&]*\n\s*")]
    private static partial Regex LineBreak();

    [GeneratedRegex(@"(?<=[0-9]-?) ?(?:[(\[]([A-Z][^()0-9]*)[)\]]|/([A-Z](?:/[A-Z])+))$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(
        @" *(?:\.{2,3}|…|[~〜÷]) *|(?<! )@(?! )| (?:to|TO|thru|THRU|through|ate|a) " +
        @"|(?<=[0-9][ -]?[A-Z](?:-[A-Z])*) ?- ?(?=[A-Z](?:$|[/,&]|-[A-Z]\b))" +
        @"|(?<=[0-9][A-Z]?) - (?=[A-Z]+-[0-9])")]
    private static partial Regex To();

    [GeneratedRegex(@"(?<=^(?<prefix>[0-9-]*[A-Z]+-)[0-9].*[0-9A-Z])(?<!AND) (?=\k<prefix>[0-9])")]
    private static partial Regex RepeatedPrefix();

    [GeneratedRegex(@"[0-9][ -]?[A-Za-z]? ?[/,;&+~@] ?\.?\w|[0-9][ -]?AB(?:CD?)?$")]
    private static partial Regex Several();
}
