using System.Globalization;
using FpsoLayout.Core;

namespace FpsoLayout.Files.Reports;

/// <summary>Figures with their words.</summary>
internal static class Phrase
{
    public static string Whole(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>To a tenth, and never parted from its unit at the end of a line.</summary>
    public static string Metres(double length) => Figures.Cost(length) + "\u00A0m";

    public static string Size(params double[] metres) => string.Join(" × ", metres.Select(Figures.Plain)) + " m";

    public static string? Inches(double? size) => size is { } inches ? $"{Figures.Plain(inches)} in" : null;

    /// <summary>Those that are known, in a line.</summary>
    public static string Facts(params string?[] facts) =>
        string.Join(" · ", facts.Where(fact => !string.IsNullOrEmpty(fact)));

    /// <summary>Such as "2.5% more than", to stand before what it is compared with.</summary>
    public static string Against(double cost, double other) => Math.Round(cost - other, 1) switch
    {
        0 => "The same as",
        double more => $"{(other > 0 ? Figures.Percent(Math.Abs(more) / other) : Figures.Cost(Math.Abs(more)))} "
            + $"{(more > 0 ? "more" : "less")} than",
    };
}
