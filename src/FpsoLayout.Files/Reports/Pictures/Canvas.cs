using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>An SVG picture to scale. It is given metres, with y up the page, and keeps its labels apart.</summary>
internal sealed class Canvas
{
    /// <summary>Pixels across the page.</summary>
    public const double FullWidth = 1140;

    /// <summary>Pixels across each of two pictures side by side.</summary>
    public const double HalfWidth = 560;

    /// <summary>Pixels on each side of the subject, for dimensions and labels.</summary>
    public const double Margin = 38;

    private readonly Box sheet;

    /// <param name="scale">Pixels per metre.</param>
    public Canvas(Box subject, double scale)
    {
        Scale = scale;
        sheet = subject.Grown(Margin / scale);
        Labels = new LabelPlacer(sheet);
    }

    public double Scale { get; }

    /// <summary>In pixels, as is the height.</summary>
    public double Width => sheet.Size.X * Scale;

    public double Height => sheet.Size.Y * Scale;

    public Markup Svg { get; } = new();

    public LabelPlacer Labels { get; }

    /// <summary>The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is no smaller than this.</summary>
    public static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    public double X(double metres) => (metres - sheet.Min.X) * Scale;

    public double Y(double metres) => (sheet.Max.Y - metres) * Scale;

    /// <summary>A displacement of so many pixels, in metres.</summary>
    public Point3 Pixels(double right, double up) => new(right / Scale, up / Scale, 0);

    /// <summary>The room in metres for a text in type of this many pixels.</summary>
    public (double Width, double Height) Measure(string text, double type) =>
        (((type * TextWidth.InEms(text)) + 2) / Scale, (type + 2) / Scale);

    public Markup PathOf(IEnumerable<Point3> points)
    {
        var path = new Markup();
        foreach ((int index, Point3 point) in points.Index())
        {
            path.Add($"{(index == 0 ? "M" : "L")}{X(point.X)} {Y(point.Y)}");
        }

        return path;
    }

    public void Line(string style, params IEnumerable<Point3> points) =>
        Svg.Add($"<path class=\"{style}\" d=\"{PathOf(points)}\"/>");

    public void Rectangle(Box box, string style, string key, string tip)
    {
        Svg.Add($"<rect class=\"{style}\" data-key=\"{key}\" x=\"{X(box.Min.X)}\" y=\"{Y(box.Max.Y)}\" ");
        Svg.Add($"width=\"{box.Size.X * Scale}\" height=\"{box.Size.Y * Scale}\"><title>{tip}</title></rect>");
    }

    /// <param name="radius">In pixels.</param>
    public void Dot(Point3 centre, double radius, string style, string tip)
    {
        Svg.Add($"<circle class=\"{style}\" cx=\"{X(centre.X)}\" cy=\"{Y(centre.Y)}\" r=\"{radius}\">");
        Svg.Add($"<title>{tip}</title></circle>");
    }

    /// <summary>Text that stays where it is put, and that labels keep off.</summary>
    public void Note(Point3 centre, string text, string style, bool upright = false)
    {
        (double width, double height) = Measure(text, 11);
        Labels.Reserve(upright ? Flat.Around(centre, height, width) : Flat.Around(centre, width, height));
        Text(centre, text, style, upright);
    }

    public void Label(LabelSpot spot, string text, string style, string key)
    {
        Svg.Add($"<g class=\"label {style}\" data-key=\"{key}\">");
        if (spot.Target is { } target)
        {
            Line("leader", spot.NearestTo(target), target);
        }

        Text(spot.Box.Centre, text, "", spot.IsUpright);
        Svg.Add($"</g>");
    }

    /// <summary>The box's length at the bottom of the picture or at its top, and its width at the left.</summary>
    public void Dimension(Box box, bool isAbove = false)
    {
        void Draw(Point3 from, Point3 to, bool upright)
        {
            Point3 tick = upright ? Pixels(5, 0) : Pixels(0, 5);
            Line("dimension", from - tick, from + tick, from, to, to - tick, to + tick);
            Labels.Reserve(Box.Between(from - tick, to + tick));
            Note((from + to) * 0.5, Figures.Metres(Math.Round(Flat.Distance(from, to), 2)), "measure", upright);
        }

        Box inset = sheet.Grown(-9 / Scale);
        double y = isAbove ? inset.Max.Y : inset.Min.Y;
        Draw(box.Min with { Y = y }, box.Max with { Y = y }, upright: false);
        Draw(box.Min with { X = inset.Min.X }, box.Max with { X = inset.Min.X }, upright: true);
    }

    public Markup Figure(string caption, string style)
    {
        var figure = new Markup();
        figure.Add($"<figure class=\"{style}\"><figcaption>{caption}</figcaption><div class=\"scroll\">");
        figure.Add($"<svg role=\"img\" aria-label=\"{caption}\" width=\"{Width}\" height=\"{Height}\" ");
        figure.Add($"viewBox=\"0 0 {Width} {Height}\">{Svg}</svg></div></figure>\n");
        return figure;
    }

    private void Text(Point3 centre, string text, string style, bool upright)
    {
        Svg.Add($"<text class=\"{style}\" transform=\"translate({X(centre.X)} {Y(centre.Y)})");
        Svg.Add($"{(upright ? " rotate(-90)" : "")}\" y=\".35em\">{text}</text>");
    }
}
