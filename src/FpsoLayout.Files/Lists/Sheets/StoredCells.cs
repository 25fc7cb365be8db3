using System.Globalization;
using System.Text.RegularExpressions;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>The values that workbooks of any age store as something other than text.</summary>
internal static partial class StoredCells
{
    public static Cell Number(double number, string format)
    {
        // A tag such as 007 is often the number 7 with a format that pads it.
        bool isPadded = format.Length > 1 && format.All(digit => digit == '0') && double.IsInteger(number);
        string suffix = format.Length == 0 ? "" : FormatSuffix().Match(format).Groups[1].Value;
        return new Cell(number.ToString(isPadded ? format : "R", CultureInfo.InvariantCulture))
        {
            Number = number,
            Suffix = string.Concat(suffix.Where(letter => letter is not ('\\' or '"'))).Trim(),
        };
    }

    public static Cell Date(string shown) => Faulty(
        shown,
        "the cell holds the date or time",
        "Spreadsheets turn entries such as 1/2 into dates: format the cell as text and type it again.");

    public static Cell Faulty(string text, string cause, string remedy) =>
        new(text) { Fault = new CellFault($"{cause} {text}", remedy) };

    /// <summary>The words that a format such as <c>0.0 "kg"</c> or <c>0\ \m\m</c> shows after a number.</summary>
    [GeneratedRegex("""^[^;]*[0#?]((?:"[^"]*"|\\.| )+)(?:;|$)""", RegexOptions.NonBacktracking)]
    private static partial Regex FormatSuffix();
}
