using System.Collections;
using System.Globalization;
using System.Text;
using FpsoLayout.Core.Geometry;
using Newtonsoft.Json;

namespace FpsoLayout.Files.Reports;

/// <summary>Rows of data for the page's scripts.</summary>
internal static class PageData
{
    /// <param name="rows">Of texts, numbers, points, nulls and lists of those.</param>
    public static Markup Of(string id, IEnumerable<object?[]> rows)
    {
        var json = new StringBuilder();
        Append(json, rows);
        var html = Markup.Of($"<script type=\"application/json\" id=\"{id}\">");
        html.AddVerbatim($"{json}</script>\n");
        return html;
    }

    private static void Append(StringBuilder json, object? value)
    {
        if (value is IEnumerable list and not string)
        {
            json.Append('[');
            foreach (object? entry in list)
            {
                Append(json[^1] == '[' ? json : json.Append(','), entry);
            }

            json.Append(']');
            return;
        }

        CultureInfo invariant = CultureInfo.InvariantCulture;
        _ = value switch
        {
            // With "<" escaped, no tag can end the script element that holds the data.
            string text => json.Append(JsonConvert.ToString(text, '"', StringEscapeHandling.EscapeHtml)),
            Point3 at => json.Append(invariant, $"[{Rounded(at.X)},{Rounded(at.Y)},{Rounded(at.Z)}]"),
            double number => json.Append(invariant, $"{Rounded(number)}"),
            int whole => json.Append(invariant, $"{whole}"),
            _ => json.Append("null"),
        };
    }

    private static double Rounded(double metres) => Math.Round(metres, 3);
}
