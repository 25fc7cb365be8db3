using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>A view from above, to scale, with the bow to the right and port at the top.</summary>
internal sealed class Plan
{
    /// <summary>Pixels across the page.</summary>
    public const double FullWidth = 1140;

    /// <summary>Pixels across each of two pictures side by side.</summary>
    public const double HalfWidth = 560;

    /// <summary>Pixels on each side of the subject, for dimensions and labels.</summary>
    public const double Margin = 38;

    private readonly Box extent;
    private readonly double scale;
    private readonly Patch sheet;

    /// <param name="scale">Pixels per metre.</param>
    public Plan(Box extent, double scale)
    {
        (this.extent, this.scale) = (extent, scale);
        sheet = new Patch(0, 0, (extent.Size.X * scale) + (2 * Margin), (extent.Size.Y * scale) + (2 * Margin));
        Labels = new Labels(sheet);
    }

    public Markup Svg { get; } = new();

    public Labels Labels { get; }

    public double X(double metres) => Margin + ((metres - extent.Min.X) * scale);

    public double Y(double metres) => Margin + ((extent.Max.Y - metres) * scale);

    public Patch Rectangle(Box box, string style, string key = "", string tip = "")
    {
        var patch = new Patch(X(box.Min.X), Y(box.Max.Y), box.Size.X * scale, box.Size.Y * scale);
        Svg.Add($"<rect class=\"{style}\" data-key=\"{key}\" x=\"{patch.Left}\" y=\"{patch.Top}\" width=\"{patch.Width}\" height=\"{patch.Height}\">");
        Svg.Add($"<title>{tip}</title></rect>");
        return patch;
    }

    /// <param name="risers">Where the pipe goes up or down out of the picture.</param>
    public void Pipe(PipeLine line, string key, IEnumerable<Box> segments, IEnumerable<Point3> risers)
    {
        var path = new Markup();
        foreach (Box segment in segments.Where(segment => segment.Size.X + segment.Size.Y > 0))
        {
            path.Add($"M{X(segment.Min.X)} {Y(segment.Min.Y)}L{X(segment.Max.X)} {Y(segment.Max.Y)}");
        }

        Svg.Add($"<g class=\"pipe {Words.Of(line.Kind)}\" data-key=\"{key}\"><title>{line.Pipe.Id}</title><path d=\"{path}\"/>");
        foreach (Point3 riser in risers)
        {
            Svg.Add($"<circle cx=\"{X(riser.X)}\" cy=\"{Y(riser.Y)}\" r=\"3.2\"/>");
        }

        Svg.Add($"</g>");
    }

    /// <summary>Text that stays where it is put, centred on a pixel.</summary>
    public void Note(double x, double y, string text, string style, bool upright = false)
    {
        const double Height = 14;
        double width = Labels.WidthOf(text) + 4;
        Labels.Avoid(upright ? Patch.Around(x, y, Height, width) : Patch.Around(x, y, width, Height));
        Svg.Add($"<text class=\"{style}\" transform=\"translate({x} {y}){(upright ? " rotate(-90)" : "")}\" y=\"4\">{text}</text>");
    }

    /// <summary>The box's length below the subject and its width to the left.</summary>
    public void Dimension(Box box)
    {
        double left = X(box.Min.X), right = X(box.Max.X), top = Y(box.Max.Y), bottom = Y(box.Min.Y), below = sheet.Bottom - 10, beside = 10;
        Svg.Add($"<path class=\"dimension\" d=\"M{left} {below}H{right}M{left} {below - 5}v10M{right} {below - 5}v10");
        Svg.Add($"M{beside} {top}V{bottom}M{beside - 5} {top}h10M{beside - 5} {bottom}h10\"/>");
        Labels.Avoid(new Patch(left, below, right - left, 1));
        Note((left + right) / 2, below, Figures.Metres(Math.Round(box.Size.X, 2)), "measure");
        Note(beside, (top + bottom) / 2, Figures.Metres(Math.Round(box.Size.Y, 2)), "measure", upright: true);
    }

    public Markup Figure(string caption)
    {
        Labels.DrawOn(Svg);
        var figure = new Markup();
        figure.Add($"<figure class=\"plan\"><figcaption>{caption}</figcaption><div class=\"scroll\"><svg role=\"img\" aria-label=\"{caption}\" ");
        figure.Add($"width=\"{sheet.Width}\" height=\"{sheet.Height}\" viewBox=\"0 0 {sheet.Width} {sheet.Height}\">{Svg}</svg></div></figure>\n");
        return figure;
    }

    /// <summary>The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is no smaller than this.</summary>
    public static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }
}
