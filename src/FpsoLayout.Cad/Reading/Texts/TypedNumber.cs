using System.Globalization;
using System.Text.RegularExpressions;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>A number as people type it, with a decimal point or comma and perhaps with its thousands grouped.</summary>
/// <param name="Value">Taking a lone point or comma as the decimal mark.</param>
/// <param name="DoubtfulMark">The mark in such as 5,084, which may as well group thousands; else null.</param>
internal readonly partial record struct TypedNumber(double Value, char? DoubtfulMark)
{
    public static TypedNumber? Parse(string text)
    {
        text = text.Trim();
        if (Plain().IsMatch(text))
        {
            Match doubt = Doubtful().Match(text);
            return new TypedNumber(Number(text), doubt.Success ? doubt.Groups["mark"].Value[0] : null);
        }

        return Grouped().Match(text) is { Success: true } grouped ? new TypedNumber(Number(text.Replace(grouped.Groups["group"].Value, "")), null) : null;
    }

    private static double Number(string text) => double.Parse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture);

    [GeneratedRegex("^[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]{1,3})?$")]
    private static partial Regex Plain();

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2}(?<mark>[.,])[0-9]{3}$")]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<group>[.,'\s])[0-9]{3}(\k<group>[0-9]{3})*((?!\k<group>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
