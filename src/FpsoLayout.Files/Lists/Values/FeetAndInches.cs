using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>Lengths as American lists give them: 12'-6", 12 ft 6 1/2 in, 6 1/2".</summary>
internal static partial class FeetAndInches
{
    private const double InchesPerFoot = 12;

    /// <summary>In inches; null for anything else, a plain number with one unit included.</summary>
    public static double? Parse(string text)
    {
        Match length = Length().Match(WithPlainFractions(text));
        double Part(string name) => double.Parse("0" + length.Groups[name].Value, CultureInfo.InvariantCulture);
        bool Has(string name) => length.Groups[name].Success;

        if (!length.Success || (Has("over") && Part("over") >= Part("under")))
        {
            return null;
        }

        double inches = Part("inches") + (Has("over") ? Part("over") / Part("under") : 0);
        bool isSound = Has("feet") ? (Has("inches") || Has("over")) && inches < InchesPerFoot
            : Has("over") && Has("mark");
        return isSound ? (Part("feet") * InchesPerFoot) + inches : null;
    }

    /// <summary>Plain text, with 1½ as 1 1/2.</summary>
    public static string WithPlainFractions(string text) => Spelling.Plain(text)
        .Replace("¼", " 1/4", StringComparison.Ordinal)
        .Replace("½", " 1/2", StringComparison.Ordinal)
        .Replace("¾", " 3/4", StringComparison.Ordinal)
        .Replace("⅜", " 3/8", StringComparison.Ordinal)
        .Trim();

    [GeneratedRegex("""
        ^(?:(?<feet>[0-9]{1,3})\ ?(?:'|ft\.?|feet|foot)[\ -]{0,3})?
        (?:(?<inches>[0-9]{1,2}(?:\.[0-9]{1,4})?)(?![0-9/]))?
        (?:[\ -]{0,2}(?<over>[0-9]{1,2})/(?<under>2|4|8|16|32))?
        \ ?(?<mark>"|''|in\.?|inch|inches)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Length();
}
