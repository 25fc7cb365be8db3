using System.Text.RegularExpressions;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>How ids are written in cells. Double quotes round an id make it mean just what it says.</summary>
internal static partial class Tags
{
    /// <summary>The parallel units of a tag: P-101A/B is P-101A and P-101B. None for any other tag.</summary>
    public static string[] Units(string tag) => Parallel().Match(tag) is { Success: true } match
        ? [.. match.Groups["unit"].Captures.Select(unit => tag[..match.Index] + unit.Value)]
        : [];

    /// <summary>The ids in a cell that lists several.</summary>
    public static IEnumerable<string> Split(string text) => Listed().Matches(text).Select(id => id.Value.Trim()).Where(id => id.Length > 0);

    public static bool IsQuoted(string text) => Quoted().IsMatch(text);

    public static string Unquoted(string text) => IsQuoted(text) ? text[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal) : text;

    /// <summary>An id as a row's own, in quotes if it would be read as something else.</summary>
    public static string AsKey(string id) => IsQuoted(id) || Units(id).Length > 0 || DataRows.IsTotal(id) ? Quote(id) : id;

    public static string AsList(IEnumerable<string> ids) => string.Join(", ", ids.Select(id => id.AsSpan().ContainsAny(",;\n\"") ? Quote(id) : id));

    private static string Quote(string id) => $"\"{id.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    [GeneratedRegex(@"(?<=[0-9]-?)\s?(?<unit>[A-Z])(?:\s?/\s?(?<unit>[A-Z])){1,25}$", RegexOptions.IgnoreCase)]
    private static partial Regex Parallel();

    [GeneratedRegex("""\s*"(?:[^"]|"")*"|[^,;\n]+""", RegexOptions.NonBacktracking)]
    private static partial Regex Listed();

    [GeneratedRegex("""^"(?:[^"]|"")+"$""", RegexOptions.NonBacktracking)]
    private static partial Regex Quoted();
}
