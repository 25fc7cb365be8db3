using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>What stands where a figure belongs.</summary>
internal enum FigureState
{
    /// <summary>Nothing, a dash, n/a, or a figure that is struck out.</summary>
    Blank,

    /// <summary>TBD, HOLD and the like.</summary>
    Pending,

    /// <summary>Counted with another item.</summary>
    Included,
    Given,
}

/// <summary>The words that people write round a figure, or in place of one.</summary>
internal static partial class FigureText
{
    private const int Longest = 200;

    private const string Doubt =
        @"(?:approx(?:imate(?:ly)?)?|aprox|appr|abt|about|circa|ca|est(?:d|imated?|imado)?|prelim(?:inary|inar)?" +
        @"|assumed|tbc|tbd|hold|max|each|ea|cada|typ)\.?";

    private const string Footnote = @"(?:(?:see |ver )?(?:not[ae]s?|obs|hold)\.?[ -]?[0-9]{1,2}(?:[ ,&]+[0-9]{1,2})*)";

    public static FigureState StateOf(Cell? cell) =>
        cell is null || cell.IsStruckOut || Spelling.IsPlaceholder(cell.Text) ? FigureState.Blank
        : cell.Number is not null || cell.Text.Length > Longest ? FigureState.Given
        : IsPending(cell.Text) ? FigureState.Pending
        : IsIncluded(cell.Text) ? FigureState.Included
        : FigureState.Given;

    public static bool IsPending(string text) => Pending().IsMatch(Spelling.Plain(text));

    public static bool IsIncluded(string text) => Included().IsMatch(Spelling.Plain(text));

    /// <summary>"~85 (Note 1)" is "85". A note that may change the meaning, such as "(dry)", stays.</summary>
    public static string WithoutNotes(string text)
    {
        if (text.Length > Longest)
        {
            return text;
        }

        // Raised digits go first, as plain text would make 852 of 85².
        string plain = Spelling.Plain(RaisedDigits().Replace(text, ""));
        return After().Replace(Before().Replace(plain, ""), "").Trim();
    }

    /// <summary>"V-101 (Note 2)" and "V-101*" are V-101.</summary>
    public static string TagWithoutNotes(string tag) => tag.Length > Longest ? tag : AfterTag().Replace(tag, "");

    [GeneratedRegex(@"(?<![mt])[⁽⁾⁰¹²³⁴-⁹]+")]
    private static partial Regex RaisedDigits();

    [GeneratedRegex($@"^(?:(?:[~≈±*]|\+/-|c\.|{Doubt}) *)+(?=[^a-z]|[a-z]{{1,3}}[ =:]*[0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex Before();

    [GeneratedRegex(
        $@"(?: *(?:[*†‡?]|[(\[] *(?:{Doubt}|{Footnote}|[0-9*]|1[0-9]|e) *[)\]]|[,-]? *\b(?:{Footnote}|{Doubt})))+$",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex After();

    [GeneratedRegex($@"(?<=[0-9][ /A-Z-]*)\s*(?:[*†]+|[(\[]{Footnote}[)\]])$", RegexOptions.IgnoreCase)]
    private static partial Regex AfterTag();

    [GeneratedRegex(
        @"^[(\[<*]*(?:\?+$|x{2,}$|(?:t\.?b\.?[acd]|(?:on )?hold|later|pending|unknown|vta|(?:by |per )?vendor" +
        @"|by (?:others|supplier)|to be|not (?:yet|known|available)|(?:see |ver )?not[ae]|a (?:definir|confirmar)" +
        @"|(?:see|ver)(?![^0-9]*[0-9])|pendente|(?:pelo )?fornecedor)(?![a-z]))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Pending();

    [GeneratedRegex(
        @"^[(\[]?(?:inc(?:l|ld|luded|lus[oa]|luid[oa])?|part of|parte d[eoa]|within|inside|with|w/|see|ver" +
        @"|(?:mounted )?(?:on|in) (?:\S+ )?(?:skid|package)|(?:on|in)(?= \S*[0-9]))(?![a-z])",
        RegexOptions.IgnoreCase)]
    private static partial Regex Included();
}
