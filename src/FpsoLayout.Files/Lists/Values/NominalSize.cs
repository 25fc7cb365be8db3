using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>Pipe sizes as line lists give them: 6", 1 1/2, 1.1/2", ¾, NPS 6, DN150.</summary>
internal static partial class NominalSize
{
    /// <summary>From DN 100 up, a size is its DN over 25.</summary>
    private static readonly Dictionary<double, double> SmallSizes = new()
    {
        [6] = 0.125,
        [8] = 0.25,
        [10] = 0.375,
        [15] = 0.5,
        [20] = 0.75,
        [25] = 1,
        [32] = 1.25,
        [40] = 1.5,
        [50] = 2,
        [65] = 2.5,
        [80] = 3,
        [90] = 3.5,
        [115] = 4.5,
    };

    /// <summary>Null if there is no such DN.</summary>
    public static double? InchesOfDn(double dn) => SmallSizes.TryGetValue(dn, out double inches) ? inches : dn >= 100 && dn % 25 == 0 ? dn / 25 : null;

    /// <summary>The same size as a plain number followed by its unit, if the text shows one: "1 1/2" is "1.5000 in".</summary>
    public static string AsNumberAndUnit(string text)
    {
        string plain = Spelling.Plain(text).TrimStart('Ø', 'ø', '⌀', ' ')
            .Replace("¼", " 1/4", StringComparison.Ordinal).Replace("½", " 1/2", StringComparison.Ordinal)
            .Replace("¾", " 3/4", StringComparison.Ordinal).Trim();
        Match prefixed = Prefixed().Match(plain);
        plain = prefixed.Success ? prefixed.Groups["size"].Value : plain;
        if (Fraction().Match(plain) is { Success: true } fraction)
        {
            double Part(string name) => double.Parse("0" + fraction.Groups[name].Value, CultureInfo.InvariantCulture);

            // Four decimals, so that 1.125 cannot be taken for thousands.
            return Part("over") < Part("under")
                ? string.Create(CultureInfo.InvariantCulture, $"{Part("whole") + (Part("over") / Part("under")):F4} in")
                : text;
        }

        return prefixed.Success && char.IsAsciiDigit(plain[^1]) ? $"{plain} {prefixed.Groups["unit"]}" : plain;
    }

    [GeneratedRegex(@"^(?<unit>DN|NPS)[ -]*(?<size>[0-9].*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Prefixed();

    [GeneratedRegex("""^(?:(?<whole>[0-9]{1,3})[ .-]+)?(?<over>[0-9]{1,2})/(?<under>2|4|8|16) *(?:"|''|in\.?|inch|pol\.?)?$""", RegexOptions.IgnoreCase)]
    private static partial Regex Fraction();
}
