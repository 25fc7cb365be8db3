using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>Pipe sizes as line lists give them: 6", 1 1/2, 1.1/2", ¾, NPS 6, DN150, 8x6.</summary>
internal static partial class NominalSize
{
    private const int Longest = 80;

    /// <summary>
    /// Each size in a cell as a plain number, followed by its unit if the cell shows one: "8 x 1 1/2" is "8" and
    /// "1.5000 in". None if the cell holds anything but sizes.
    /// </summary>
    public static string[] Split(string text)
    {
        string plain = FeetAndInches.WithPlainFractions(FigureText.WithoutNotes(text));
        Match[] sizes = text.Length > Longest || IsDate(plain) ? [] : Size().Matches(plain).ToArray();
        if (sizes.Length == 0 || !Filler().IsMatch(Size().Replace(plain, " ")))
        {
            return [];
        }

        // In "DN 150 x 100" and "8 x 6 in" one unit is meant for all.
        string[] units = [.. sizes.Select(UnitOf).Where(unit => unit.Length > 0).Distinct()];
        string shared = units is [string only] ? only : "";

        // "4 NB" is in inches, and "100 NB" in millimetres.
        bool isBore = units.Length == 0 && Spelling.Key(plain).Contains("nb", StringComparison.Ordinal);
        shared = !isBore ? shared : sizes.Select(NumberOf).All(MetricSize.IsDn) ? Unit.Dn.Name : Unit.Inch.Name;
        return [.. sizes.Select(size => AsNumberAndUnit(size, UnitOf(size) is { Length: > 0 } own ? own : shared))];
    }

    /// <summary>What a spreadsheet makes of 1-1/2 or 3/4, once saved as text. 6/3/4 is two sizes.</summary>
    public static bool IsDate(string text) => Date().IsMatch(text);

    /// <summary>The inches in a line number such as 6"-PL-1001; null if it has none.</summary>
    public static double? InLineNumber(string number) =>
        Split(WithInchMark().Match(FeetAndInches.WithPlainFractions(number)).Value) is [string size]
            ? double.Parse(size.Split(' ')[0], CultureInfo.InvariantCulture)
            : null;

    private static string UnitOf(Match size) =>
        size.Groups["unit"].Captures.Select(unit => Unit.Named(unit.Value)?.Name).LastOrDefault() ?? "";

    private static double NumberOf(Match size)
    {
        double Part(string name) =>
            double.Parse("0" + size.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture);

        return size.Groups["over"].Success ? Part("whole") + (Part("over") / Part("under")) : Part("number");
    }

    private static string AsNumberAndUnit(Match size, string unit)
    {
        // At least four decimals, so that 1.125 cannot be taken for thousands.
        double number = NumberOf(size);
        string digits = number.ToString("R", CultureInfo.InvariantCulture);
        return $"{digits}{(double.IsInteger(number) ? "" : "000")} {(size.Groups["over"].Success ? "in" : unit)}";
    }

    /// <summary>
    /// Only halves, quarters and eighths are fractions, so 6/4 is two sizes and 11/2 is 1 1/2. Likewise a comma marks
    /// decimals only where they make a size, or an outside diameter, so 4,6 is two.
    /// </summary>
    [GeneratedRegex("""
        (?:(?<unit>DN|NPS)[\ -]*)?
        (?:(?:(?<whole>[0-9]{1,2})[\ .-]+|(?<whole>[1-3]))?
            (?:(?<over>1)/(?<under>2|4|8)|(?<over>3)/(?<under>4|8)|(?<over>[57])/(?<under>8))(?![0-9])
          |(?<number>(?:0,[0-9]+|1,25|[1-3],50?|[0-9]+,00?|[0-9]{3},[0-9])(?![0-9,/])|[0-9]*\.[0-9]+|[0-9]+))
        \ ?(?<unit>"|''|(?:inch(?:es)?|in|pol|mm|DN(?![\ -]*[0-9])|NPS(?![\ -]*[0-9]))(?![a-wyz]))?
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Size();

    [GeneratedRegex("""
        ^(?:[0-9]{1,2}([-/.])[0-9]{1,2}\1(?:[0-9]{2}){1,2}|[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2})(?:[\ T][0-9]+:.*)?$
        |^[0-9]{1,2}-[0-9]{1,2}-[0-9]$
        |^0[0-9][-/][0-9]{1,2}$|^[0-9]{1,2}[-/]0[0-9]$|^[0-9]{1,2}[-/](?:19|20)[0-9]{2}$
        |^(?:[0-9]{1,2}[-/\ .]+)?(?:jan|fe[bv]|mar|a[pb]r|ma[yi]|ju[nl]|aug|ago|se[pt]|o[cuk]t|nov|de[cz])[-/\ .0-9]*$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Date();

    [GeneratedRegex(@"^(?:[ ,;/x&+()>.Øø⌀-]|and|to|e|n\.?b)*$", RegexOptions.IgnoreCase)]
    private static partial Regex Filler();

    [GeneratedRegex("""(?<![0-9A-Za-z./])(?:[1-3][ .-]+(?=[13]/))?[0-9][0-9./]{0,3}(?:"|'')""")]
    private static partial Regex WithInchMark();
}
