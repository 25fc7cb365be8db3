using System.Globalization;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Cad.Plans;

/// <summary>A sheet being drawn on, in millimetres from its bottom left corner.</summary>
/// <param name="scale">100 for 1:100.</param>
internal sealed class Sheet(Paper paper, int scale)
{
    /// <summary>Heights of capitals, from ISO 3098.</summary>
    public const double Small = 1.8, Normal = 2.5, Large = 3.5, Heading = 5;

    private const double CapitalsPerEm = 0.716;

    public Paper Paper => paper;

    public int Scale => scale;

    public double MillimetresPerMetre => 1000.0 / scale;

    public List<Mark> Marks { get; } = [];

    public static Point3 At(double x, double y) => new(x, y, 0);

    public static Vec ToVec(Point3 point) => new(point.X, point.Y, 0);

    public static double EmOf(double height) => height / CapitalsPerEm;

    public static double WidthOf(string text, double height) => TextWidth.InEms(text) * EmOf(height);

    /// <summary>Metres to the millimetre, as every dimension and list gives them.</summary>
    public static string Figure(double metres) =>
        (Math.Round(metres, 3) + 0.0).ToString("0.000", CultureInfo.InvariantCulture);

    public static string Level(double metres) => $"EL {(Math.Round(metres, 3) < 0 ? "" : "+")}{Figure(metres)}";

    public void Line(Pen pen, params IEnumerable<Point3> points) =>
        Marks.Add(new LineMark(pen, [.. points.Select(ToVec)]));

    public void Rectangle(Pen pen, Box box) =>
        Marks.Add(new LineMark(pen, [.. Flat.Corners(box).Select(ToVec)], IsClosed: true));

    public void Circle(Pen pen, Point3 centre, double radius) => Marks.Add(new CircleMark(pen, ToVec(centre), radius));

    public void Text(
        Pen pen, string text, Point3 at, double height, Alignment alignment = Alignment.Left, bool upright = false)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            Marks.Add(new TextMark(pen, text, ToVec(at), height, alignment) { IsUpright = upright });
        }
    }

    /// <summary>At the largest standard height, up to this one, that fits the room; cut short if none does.</summary>
    public void FittedText(
        Pen pen, string text, Point3 at, double height, double room, Alignment alignment = Alignment.Left)
    {
        double[] heights = [Heading, Large, Normal];
        height = heights.FirstOrDefault(size => size <= height && WidthOf(text, size) <= room, Small);
        Text(pen, TextWidth.Shortened(text, room / EmOf(height)), at, height, alignment);
    }
}
