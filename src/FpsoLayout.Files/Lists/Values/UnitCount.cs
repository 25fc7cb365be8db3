using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>How many like units a row stands for: 2, "2 off", "3 x 50%", "1+1", "2 (1W + 1S)".</summary>
internal static partial class UnitCount
{
    /// <summary>Units are lettered A to Z.</summary>
    public const int Most = TagRange.MostUnits;

    private const int Longest = 80;

    private static readonly string[] Numerals = ["zero", "one", "two", "three", "four", "five", "six"];

    /// <summary>Null if the text is anything else.</summary>
    public static int? Parse(string text)
    {
        string plain = Spelling.Plain(FigureText.WithoutNotes(text)).ToLowerInvariant();
        plain = plain is "single" or "duty" or "100%" ? "1" : plain;
        plain = Numerals.Index().Aggregate(
            plain, (all, numeral) => all.Replace(numeral.Item, $"{numeral.Index}", StringComparison.Ordinal));
        return plain.Length <= Longest && Count().Match(plain) is { Success: true } count
            ? count.Groups["count"].Captures.Sum(part => int.Parse(part.Value, CultureInfo.InvariantCulture))
            : null;
    }

    /// <summary>"P-101 (x2)" and "P-101 (2 x 100%)" are P-101, twice.</summary>
    public static (string Tag, int? Count) InTag(string text) =>
        text.Length <= Longest && AfterTag().Match(text) is { Success: true } after
        && Parse(after.Groups["count"].Value) is { } count
            ? (text[..after.Index], count)
            : (text, null);

    public static bool IsSparing(string text) => InDescription(text) is not null && Parse(text) is not null;

    /// <summary>The count in a description such as "Oil pumps, 3 x 50%".</summary>
    public static int? InDescription(string text) =>
        Sparing().Match(Spelling.Plain(text)) is { Success: true } sparing ? Parse(sparing.Value) : null;

    [GeneratedRegex("""
        ^(?:[0-9.,]+\ ?%\ ?[x*]\ ?|x\ ?)?
        (?:(?<count>[0-9]{1,4})(?:[.,]0{1,2})?
           (?:\ ?[x*@]\ ?[0-9.,]+\ ?%|\ ?x\ ?(?:100|50|33|25))?
           (?:\ ?(?:x|off|no'?s?|nrs?|ea|pcs?|sets?|lot|units?|un|und|pc|cj|w|s|d|sb|r|op|duty|working|running|operating
                   |stand-?\ ?by|spare|reserva)\.?)?
           (?:\ ?[+,&]\ ?(?=[0-9])|(?<=[a-z])\ ?/\ ?(?=[0-9])|(?=\ ?\(|$)))+
        (?:\ ?\((?!\ ?\+)[^()]*\))?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Count();

    [GeneratedRegex(
        @"(?<=[0-9][ /A-Z-]*?)(?: *\((?<count>[^()]*(?:x|×|off|nos)[^()]*)\)| +(?<count>[x×] ?[0-9]))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex AfterTag();

    [GeneratedRegex(@"\b[0-9] ?(?:x ?[0-9]{2,3} ?%|off\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Sparing();
}
