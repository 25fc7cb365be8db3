using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>How ids are written in cells. Double quotes round an id make it mean just what it says.</summary>
internal static partial class Tags
{
    /// <summary>The ids in a cell that lists several.</summary>
    public static IEnumerable<string> Split(string text) =>
        Listed().Matches(text).Select(id => id.Value.Trim()).Where(id => id.Length > 0);

    /// <summary>Whether a key of the project's settings, with * for any text, stands for this text.</summary>
    public static bool Matches(string pattern, string text) => pattern.Contains('*')
        ? IdPattern.FitsWildcard(pattern, text)
        : KnownIds.Loose(pattern) == KnownIds.Loose(text);

    public static bool IsQuoted(string text) => Quoted().IsMatch(text);

    public static string Unquoted(string text) =>
        IsQuoted(text) ? text[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal) : text;

    /// <summary>An id as a row's own, in quotes if it would be read as something else.</summary>
    public static string AsKey(string id) =>
        IsQuoted(id) || TagRange.Of(id) is not null || TagRange.SeemsSeveral(id) || DataRows.IsTotal(id)
        || FigureText.IsPending(id) || FigureText.TagWithoutNotes(id) != id || UnitCount.InTag(id).Count is not null
            ? Quote(id)
            : id;

    public static string AsList(IEnumerable<string> ids) =>
        string.Join(", ", ids.Select(id => id.AsSpan().ContainsAny(",;\n\"") ? Quote(id) : id));

    private static string Quote(string id) => $"\"{id.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    [GeneratedRegex("""\s*"(?:[^"]|"")*"|[^,;\n]+""", RegexOptions.NonBacktracking)]
    private static partial Regex Listed();

    [GeneratedRegex("""^"(?:[^"]|"")+"$""", RegexOptions.NonBacktracking)]
    private static partial Regex Quoted();
}
