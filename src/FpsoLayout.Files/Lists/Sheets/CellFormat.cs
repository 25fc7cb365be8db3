using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>A number format, by which cells are read as they are shown. A figure keeps its hidden decimals.</summary>
internal sealed partial class CellFormat
{
    private const double Sample = 1e6, LastDay = 2_958_465;

    private readonly NumberFormat format;

    /// <summary>Whether a number is shown as a word, as in V-101 and DN150; or padded, as in 007.</summary>
    private readonly bool showsText, pads;

    private readonly bool dressesText;
    private readonly string unit = "";
    private readonly double scale = 1;

    public CellFormat(string code)
    {
        format = new NumberFormat(code);
        dressesText = format.IsValid && code.Contains('@') && code != "@";
        string shown = IsDate ? "" : Shown(Sample);
        if (!format.IsValid || !shown.Any(char.IsAsciiDigit) || Money().IsMatch(shown))
        {
            return;
        }

        var figure = TypedNumber.Parse(shown);
        if (figure is not null && Unit.Named(figure.Suffix) is { Measure: not Measure.Ratio })
        {
            // 0.0,"t" shows kilograms as tonnes.
            (unit, scale) = (figure.Suffix, figure.With('.') is 1 or 1000 ? figure.With('.') / Sample : 1);
        }

        showsText = figure is null || (unit.Length == 0 && figure.Suffix.Any(char.IsLetter));
        pads = Shown(1) is ['0', >= '0' and <= '9', ..];
    }

    public static CellFormat General { get; } = new("General");

    private bool IsDate => format.IsDateTimeFormat || format.IsTimeSpanFormat;

    public static Cell Date(string shown) => new(shown) { Fault = CellFault.OfDate(shown) };

    public Cell? Read(double number)
    {
        string digits = (number * scale).ToString("R", CultureInfo.InvariantCulture);
        if (IsDate)
        {
            return Date(number is >= 1 and <= LastDay ? DateTime.FromOADate(number).ToString("O")[..10] : digits);
        }

        string text = showsText || (pads && double.IsInteger(number)) ? Shown(number) : digits;
        return showsText ? Cell.Of(text) : new Cell(text) { Number = number * scale, Suffix = unit };
    }

    public Cell? Read(Cell? text) => dressesText && text is not null ? text with { Text = Shown(text.Text) } : text;

    [GeneratedRegex(@"\p{Sc}|\b(?:USD|EUR|BRL|GBP|NOK|SGD|AUD|CAD|CNY|JPY|KRW|kr)\b")]
    private static partial Regex Money();

    private string Shown(object value) => format.Format(value, CultureInfo.InvariantCulture).Trim();
}
