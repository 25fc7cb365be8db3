using System.Globalization;
using System.Text.RegularExpressions;

namespace FpsoLayout.Core.Input;

/// <summary>A number as someone typed it. Most have one reading; 1,234 and 1.234 have two.</summary>
/// <param name="WithPoint">Its value if the decimal mark is a point; null if it cannot be.</param>
/// <param name="WithComma">Its value if the decimal mark is a comma.</param>
/// <param name="Suffix">What follows the digits.</param>
public sealed partial record TypedNumber(string Digits, double? WithPoint, double? WithComma, string Suffix)
{
    private const int Longest = 80;

    public bool IsAmbiguous => WithPoint is { } point && WithComma is { } comma && point != comma;

    /// <summary>The decimal mark that this number proves its writer to use.</summary>
    public char? DecimalMark => WithComma is null ? '.' : WithPoint is null ? ',' : null;

    /// <summary>The one point or comma of an ambiguous number; else null.</summary>
    public char? DoubtfulMark => IsAmbiguous ? (Digits.Contains(',', StringComparison.Ordinal) ? ',' : '.') : null;

    /// <summary>Its value if a doubtful mark is the decimal mark.</summary>
    public double AsDecimal => With(DoubtfulMark ?? '.');

    public static TypedNumber? Parse(string text)
    {
        if (text.Length > Longest || Parts().Match(Spelling.Plain(text)) is not { Success: true } parts)
        {
            return null;
        }

        string digits = parts.Groups["digits"].Value;
        string swapped = string.Concat(digits.Select(c => c switch { '.' => ',', ',' => '.', _ => c }));
        var number = new TypedNumber(
            digits, Value(digits, parts), Value(swapped, parts), parts.Groups["suffix"].Value.Trim());
        return (number.WithPoint ?? number.WithComma) is { } value && double.IsFinite(value) ? number : null;
    }

    public double With(char decimalMark) => ((decimalMark == ',' ? WithComma : null) ?? WithPoint ?? WithComma)!.Value;

    private static double? Value(string digits, Match parts)
    {
        string ungrouped = string.Concat(digits.Where(c => c is not (',' or ' ' or '\'')));
        string exponent = parts.Groups["exponent"].Value;
        return Grammar().IsMatch(digits) && (exponent.Length == 0 || ungrouped == digits)
            ? double.Parse(parts.Groups["sign"].Value + ungrouped + exponent, CultureInfo.InvariantCulture)
            : null;
    }

    [GeneratedRegex(
        @"^(?:(?:R|US)?\$|€|£|USD|BRL|EUR)? *(?<sign>[-+])? *(?<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?)[.,]?" +
        @"(?<exponent>e[-+]?[0-9]+)?(?<suffix>[^0-9]*)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Parts();

    /// <summary>With a decimal point, and thousands either not set off or set off throughout.</summary>
    [GeneratedRegex(@"^(?:[0-9]*|[1-9][0-9]{0,2}(?:[, '][0-9]{3})+)(?:\.[0-9]+)?$")]
    private static partial Regex Grammar();
}
