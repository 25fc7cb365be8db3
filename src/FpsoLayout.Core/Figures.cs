using System.Globalization;

namespace FpsoLayout.Core;

/// <summary>Numbers as messages and labels show them, whatever the machine's culture.</summary>
public static class Figures
{
    /// <summary>Up to three decimals, so millimetres or kilograms: 12.5.</summary>
    public static string Plain(double value) =>
        (Math.Round(value, 3) + 0.0).ToString("0.###", CultureInfo.InvariantCulture);

    public static string Metres(double value) => Plain(value) + " m";

    public static string Tonnes(double value) => Plain(value) + " t";

    /// <summary>Grouped, with one decimal: 229,719.6.</summary>
    public static string Cost(double value) =>
        (Math.Round(value, 1) + 0.0).ToString("N1", CultureInfo.InvariantCulture);

    /// <summary>A fraction as a percentage: 0.267 is 26.7%.</summary>
    public static string Percent(double fraction) =>
        (Math.Round(100 * fraction, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture) + "%";
}
