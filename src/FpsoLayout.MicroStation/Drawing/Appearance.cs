using System.Globalization;
using System.Text.RegularExpressions;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.MicroStation.Reading;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>What a stamp records of an element, so that the user's edits can be told.</summary>
internal static class Appearance
{
    private static readonly Regex EquipmentLevel =
        new(@"^FPSO-LAYOUT-EQUIP-D\d+$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>
    /// In master units: the corners of its range and the sum of its vertices; of an item, its origin. A text's range
    /// depends on the fonts of the computer, so it gives its origin and height.
    /// </summary>
    public static double[] Figures(Element element)
    {
        if (element.IsTextElement())
        {
            TextElement text = element.AsTextElement();
            return [.. Points.Coordinates(text.get_Origin()), text.TextStyle.Height];
        }

        if (ItemOf(element) is { } item)
        {
            return Points.Coordinates(item.Origin);
        }

        Point3d[] vertices = BodyGauge.VerticesOf(element)
            ?? (element.IsVertexList() ? element.AsVertexList().GetVertices() : []);
        Range3d range = element.Range;
        return Points.Coordinates(range.Low, range.High, vertices.Aggregate(default(Point3d), Points.Plus));
    }

    /// <summary>Null unless it is the cell of a laid-out item, on the level of any deck.</summary>
    public static Cell? ItemOf(Element element) =>
        Cell.Of(element) is { } cell && IsOnEquipmentLevel(element) ? cell : null;

    public static bool IsOnEquipmentLevel(Element element) =>
        ElementLevels.Of(element).FirstOrDefault() is { } level && EquipmentLevel.IsMatch(level.Name);

    /// <summary>Its colour, weight and words, and whether it has tags. A header has no symbology.</summary>
    public static string Look(Element element)
    {
        Element shown = Shown(element);
        object?[] parts = [shown.Color, shown.LineWeight, element.HasAnyTags, Words(element)];
        return string.Format(CultureInfo.InvariantCulture, "{0} {1} {2} {3}", parts).TrimEnd();
    }

    /// <summary>Null for what is no label. One that is given a second line becomes a text node.</summary>
    public static string? Words(Element element) =>
        element.IsTextElement() ? element.AsTextElement().Text
        : element.IsTextNodeElement() ? ElementReader.Lines(element.AsTextNodeElement())
        : null;

    private static Element Shown(Element element) =>
        ElementLevels.Members(element).FirstOrDefault() is { } member ? Shown(member) : element;
}
