using System.IO.Enumeration;

namespace FpsoLayout.Core.Input;

/// <summary>A name that may stand for several ids: <c>TG-*</c>, or parallel units as lists write them.</summary>
public sealed class IdPattern(string pattern)
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly TagRange? range = pattern.Contains('*') ? null : TagRange.Of(pattern) ?? Unnumbered(pattern);

    /// <summary>Whether the text fits a pattern in which * is any text, whatever their case and accents.</summary>
    public static bool FitsWildcard(string pattern, string text) => FileSystemName.MatchesSimpleExpression(
        Spelling.Plain(pattern).Replace(@"\", @"\\", StringComparison.Ordinal), Spelling.Plain(text));

    public static bool Fits(string pattern, string id) => new IdPattern(pattern).Fits(id);

    /// <summary>P-101B is a unit of P-101, of P-101A/B and of P-101A-C.</summary>
    public bool Fits(string id) => AnyCase.Equals(pattern, id)
        || (pattern.Contains('*') ? FitsWildcard(pattern, id)
            : range is not null ? range.Units.Contains(id, AnyCase)
            : id.StartsWith(pattern, StringComparison.OrdinalIgnoreCase) && IsUnitOfStem(id));

    /// <summary>The ids that it names, or none if a unit is missing. P-101A/D is A to D if all are there.</summary>
    public string[] Among(IEnumerable<string> ids)
    {
        if (range is null)
        {
            return [.. ids.Where(Fits)];
        }

        string[] AllOf(string[] units) =>
            ids.Intersect(units, AnyCase).ToArray() is var found && found.Length == units.Length ? found : [];

        return AllOf(range.AsRange ?? []) is [_, ..] whole ? whole : AllOf(range.Units);
    }

    /// <summary>FAN-A/B, which a list would not take for tags.</summary>
    private static TagRange? Unnumbered(string pattern) =>
        pattern.Split('/') is [[.. var stem, var first], .. var others] && others.Length > 0
        && others.All(other => other is [var letter] && char.IsAsciiLetter(letter)) && char.IsAsciiLetter(first)
        && stem is [.., var last] && !char.IsAsciiLetter(last)
            ? new TagRange([stem + first, .. others.Select(letter => stem + letter)], AsRange: null)
            : null;

    private bool IsUnitOfStem(string id) => AnyCase.Equals(TagRange.StemOf(id), pattern)
        || (id.Length == pattern.Length + 1 && id is [.., var last, var letter]
            && !char.IsAsciiLetter(last) && char.IsAsciiLetter(letter));
}
