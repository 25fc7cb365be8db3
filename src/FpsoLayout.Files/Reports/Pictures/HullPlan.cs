using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The modules either side of the rack. The ship's outline only shows which way is forward.</summary>
internal static class HullPlan
{
    private const double Tallest = 440;
    private const double BowPixels = 64;
    private const double SurroundPixels = 8;

    /// <param name="pixels">The width to fill. The plan is wider if its modules would be too small to label.</param>
    public static Markup Draw(JudgedLayout layout, double pixels, double? longest = null)
    {
        PlacedPlant plant = layout.Plant;
        View view = layout.Views.HullPlan();
        view = view with { Shapes = [.. view.Shapes, .. layout.Revised?.GhostsOnHull() ?? []] };
        Box all = ViewPainter.ExtentOf(view);
        List<double> lengths = [.. plant.Modules.Select(module => module.Placement.Length).Order()];
        double typical = lengths[lengths.Count / 2];
        double toFit = (pixels - (2 * Canvas.Margin) - BowPixels) / (longest ?? all.Size.X);
        double scale = Math.Min(Math.Max(toFit, 16 / typical), Tallest / all.Size.Y);
        var canvas = new Canvas(all with { Max = all.Max + new Point3(BowPixels / scale, 0, 0) }, scale);

        DrawShip(canvas, all);
        canvas.Dimension(view.Extent);
        var painter = new ViewPainter(layout, view, canvas);
        painter.PaintGround();
        string omitted = painter.PaintContents();
        return canvas.Figure($"Modules, pipe rack and the pipes that leave a module{omitted}", "plan");
    }

    private static void DrawShip(Canvas canvas, Box topsides)
    {
        Box hull = topsides.Grown(SurroundPixels / canvas.Scale);
        double stern = canvas.X(hull.Min.X), shoulder = canvas.X(topsides.Max.X), bow = shoulder + BowPixels;
        double port = canvas.Y(hull.Max.Y), starboard = canvas.Y(hull.Min.Y), middle = (port + starboard) / 2;
        canvas.Svg.Add($"<path class=\"ship\" d=\"M{stern} {port}H{shoulder}Q{bow} {port} {bow + 24} {middle}");
        canvas.Svg.Add($"Q{bow} {starboard} {shoulder} {starboard}H{stern}Z\"/>");
        canvas.Note((hull.Centre with { X = topsides.Max.X }) + canvas.Pixels(0.65 * BowPixels, 0), "BOW", "bearing");
        canvas.Note((hull.Min with { Y = hull.Max.Y }) + canvas.Pixels(20, 10), "PORT", "bearing");
        canvas.Note(hull.Min + canvas.Pixels(40, -9), "STARBOARD", "bearing");
    }
}
