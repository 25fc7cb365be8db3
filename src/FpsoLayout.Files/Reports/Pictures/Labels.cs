namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>
/// Sets labels at one legible size and clear of each other: inside their shape if they fit either way round,
/// otherwise in the nearest free spot, with a leader.
/// </summary>
internal sealed class Labels(Patch sheet)
{
    private const double LineHeight = 13;
    private const int LongestText = 28;
    private const int Rings = 12;
    private const char FirstIdeograph = '\u2E80';

    private readonly List<(Patch Shape, string Text, string Key, string Style)> wanted = [];
    private readonly List<Patch> taken = [];

    /// <summary>A little more than the style sheet's 11-pixel type needs in the usual fonts.</summary>
    public static double WidthOf(string text) => text.Sum(letter => letter switch
    {
        '-' or '.' or ' ' or '/' or 'I' or 'i' or 'l' => 4,
        'M' or 'W' or 'm' or >= FirstIdeograph => 11,
        _ => char.IsUpper(letter) ? 8 : 6.5,
    });

    public void Add(Patch shape, string text, string key, string style = "") =>
        wanted.Add((shape, text.Length > LongestText ? text[..(LongestText - 1)] + "…" : text, key, style));

    /// <summary>Keeps labels off something else that must be read.</summary>
    public void Avoid(Patch patch) => taken.Add(patch);

    public void DrawOn(Markup svg)
    {
        List<Patch?> inside = [.. wanted.Select(label => Inside(label.Shape, WidthOf(label.Text)))];
        foreach ((int index, (Patch shape, string text, string key, string style)) in wanted.Index())
        {
            Patch spot = inside[index] ?? Outside(shape, WidthOf(text));
            svg.Add($"<g class=\"label {style}\" data-key=\"{key}\">");
            if (inside[index] is null)
            {
                double x = Math.Clamp(shape.CentreX, spot.Left, spot.Right), y = Math.Clamp(shape.CentreY, spot.Top, spot.Bottom);
                svg.Add($"<path d=\"M{shape.CentreX} {shape.CentreY}L{x} {y}\"/>");
            }

            bool upright = spot.Height != LineHeight;
            svg.Add($"<text transform=\"translate({spot.CentreX} {spot.CentreY}){(upright ? " rotate(-90)" : "")}\" y=\"4\">{text}</text></g>");
        }
    }

    private Patch? Inside(Patch shape, double width)
    {
        const double Overhang = 2;
        foreach (double shift in (ReadOnlySpan<double>)[0, LineHeight, -LineHeight])
        {
            var level = Patch.Around(shape.CentreX, shape.CentreY + shift, width, LineHeight);
            var upright = Patch.Around(shape.CentreX + shift, shape.CentreY, LineHeight, width);
            foreach (Patch spot in (ReadOnlySpan<Patch>)[level, upright])
            {
                if (Patch.Around(shape.CentreX, shape.CentreY, shape.Width + Overhang, shape.Height + Overhang).Holds(spot)
                    && taken.TrueForAll(other => other.AreaShared(spot) == 0))
                {
                    taken.Add(spot);
                    return spot;
                }
            }
        }

        return null;
    }

    private Patch Outside(Patch shape, double width)
    {
        // Covering another label is far worse than covering a shape, which is worse than a longer leader.
        Patch best = Patch.Around(shape.CentreX, shape.CentreY, width, LineHeight);
        double least = double.MaxValue;
        for (int ring = 0; ring < Rings && least > 40 * ring; ring++)
        {
            double reach = 2 + (ring * LineHeight * 0.6), dx = ((shape.Width + width) / 2) + reach, dy = ((shape.Height + LineHeight) / 2) + reach;
            foreach ((int across, int down) in (ReadOnlySpan<(int, int)>)[(0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1)])
            {
                Patch spot = Patch.Around(shape.CentreX + (across * dx), shape.CentreY + (down * dy), width, LineHeight);
                double harm = (40 * ring) + taken.Sum(other => other.AreaShared(spot) > 0 ? 1e4 + other.AreaShared(spot) : 0)
                    + wanted.Sum(other => other.Shape.AreaShared(spot));
                if (sheet.Holds(spot) && harm < least)
                {
                    (best, least) = (spot, harm);
                }
            }
        }

        taken.Add(best);
        return best;
    }
}
