using System.Text.RegularExpressions;

namespace FpsoLayout.Core.Input;

/// <summary>Problems of one cause, so that a thousand alike take one line.</summary>
/// <param name="Kind">What they share.</param>
public sealed partial record ProblemGroup(string Kind, IReadOnlyList<Problem> Members)
{
    /// <summary>Each error must be mended, so more of them are spelt out.</summary>
    private const int MostErrors = 20, MostWarnings = 3;

    private const int MostPlaces = 3;

    public bool IsError => Members[0].IsError;

    /// <summary>The first of them, with their count and the next few places.</summary>
    public Problem Summary => SummaryFrom(0);

    /// <summary>In the order in which each cause first came up. A problem reported twice counts once.</summary>
    public static IReadOnlyList<ProblemGroup> Of(IEnumerable<Problem> problems) =>
    [
        .. problems.Distinct()
            .GroupBy(problem => (problem.IsError, problem.StopsSearch, Kind: problem.Kind ?? Wording(problem.Cause)))
            .Select(group => new ProblemGroup(group.Key.Kind, [.. group])),
    ];

    /// <summary>What to print: a few of one cause as they are, and many as their count and first places.</summary>
    public static IReadOnlyList<Problem> Condense(IEnumerable<Problem> problems) =>
        [.. Of(problems).SelectMany(group => group.Condensed())];

    /// <summary>A field's name in quotes stays, since a missing "height" and "weight" are two things to mend.</summary>
    private static string Wording(string cause) => Particulars().Replace(cause, words =>
        words.Value is ['"', >= 'a' and <= 'z', ..] && words.Value[1..^1].All(char.IsAsciiLetter)
            ? words.Value : "...");

    /// <summary>Quoted text, and words with a digit or two capitals: tags, handles, names and figures.</summary>
    [GeneratedRegex("""
        "[^"]*"|[^\s"]*(?:[0-9]|\p{Lu}[^\s"]*\p{Lu})[^\s"]*
        """, RegexOptions.NonBacktracking)]
    private static partial Regex Particulars();

    private IEnumerable<Problem> Condensed() =>
        Members.Count <= (IsError ? MostErrors : MostWarnings) ? Members
        : IsError ? [.. Members.Take(MostErrors - 1), SummaryFrom(MostErrors - 1)]
        : [Summary];

    private Problem SummaryFrom(int first)
    {
        Problem example = Members[first];
        IEnumerable<string> places = Members.Skip(first + 1).Select(other => other.Place)
            .Select(place => place.File == example.Place.File ? place.Where : place.ToString())
            .Where(place => place.Length > 0).Distinct().Take(MostPlaces);
        string next = string.Join("; ", places) is { Length: > 0 } named ? $", next at {named}" : "";
        return example with { Cause = $"{example.Cause} ({Members.Count} like this{next})" };
    }
}
