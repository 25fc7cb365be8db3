using System.Globalization;
using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The two costs that alpha trades. A line joins the alternatives that no other beats on both.</summary>
internal static class TradeOffChart
{
    /// <summary>Pixels, from the bottom left corner of the plot.</summary>
    private const double Width = 330, Height = 210, RoomForFigures = 50, RoomForTitle = 10;

    public static Markup Draw(Comparison comparison)
    {
        IReadOnlyList<JudgedLayout> alternatives = comparison.Layouts;
        List<LayoutCost> costs = [.. alternatives.Select(layout => layout.Verdict.Cost!)];
        var areaAlone = new ObjectiveWeights(Pipe: 0, Area: 1, Structure: 0);
        var pipeAlone = new ObjectiveWeights(Pipe: 1, Area: 0, Structure: 0);
        List<double> areas = costs.ConvertAll(cost => cost.Weighted(areaAlone));
        List<double> pipes = costs.ConvertAll(cost => cost.Weighted(pipeAlone));
        Axis across = new(areas, Width), up = new(pipes, Height);
        List<Point3> points = [.. areas.Zip(pipes, (area, pipe) => At(across.At(area), up.At(pipe)))];

        var canvas = new Canvas(new Box(At(-RoomForFigures, -RoomForTitle), At(Width, Height)), scale: 1);
        DrawAxes(canvas, across, up);
        canvas.Line("front", Front(points));
        foreach ((int index, Point3 point) in points.Index())
        {
            string style = comparison.IsCheapest(alternatives[index]) ? "point good" : "point";
            canvas.Svg.Add($"<circle class=\"{style}\" data-key=\"a{index}\" cx=\"{canvas.X(point.X)}\" ");
            canvas.Svg.Add($"cy=\"{canvas.Y(point.Y)}\" r=\"5\"><title>{alternatives[index].Label}</title></circle>");
            canvas.Labels.Shun(Flat.Around(point, 10, 10), harm: 10);
        }

        foreach ((int index, Point3 point) in points.Index())
        {
            string number = Figures.Plain(index + 1);
            (double width, double height) = canvas.Measure(number, 11);
            if (canvas.Labels.Beside([(point, 0)], width, height, reach: 10) is { } spot)
            {
                canvas.Label(spot, number, "tag", $"a{index}");
            }
        }

        return canvas.Figure("Area cost against pipe cost, pumping included", "chart");
    }

    private static Point3 At(double x, double y) => new(x, y, 0);

    private static IEnumerable<Point3> Front(List<Point3> points)
    {
        double lowest = double.MaxValue;
        IEnumerable<Point3> leftToRight = points.OrderBy(point => point.X).ThenBy(point => point.Y);
        foreach (Point3 point in leftToRight.Where(point => point.Y < lowest))
        {
            lowest = point.Y;
            yield return point;
        }
    }

    private static void DrawAxes(Canvas canvas, Axis across, Axis up)
    {
        foreach ((double x, string text) in across.Ticks())
        {
            canvas.Line("grid", At(x, 0), At(x, Height));
            canvas.Note(At(x, -12), text, "tick");
        }

        foreach ((double y, string text) in up.Ticks())
        {
            canvas.Line("grid", At(0, y), At(Width, y));
            canvas.Note(At(-6, y), text, "tick end");
        }

        canvas.Note(At(Width / 2, -34), "Area cost", "");
        canvas.Note(At(-RoomForFigures - 26, Height / 2), "Pipe cost", "", upright: true);
    }

    private sealed class Axis
    {
        private readonly double first, step, length;
        private readonly int steps;

        public Axis(List<double> values, double length)
        {
            double least = values.Min(), most = values.Max();
            this.length = length;
            step = Canvas.RoundStep(Math.Max((most - least) / 4, Math.Max(1, most / 1000)));
            first = Math.Max(0, Math.Floor((least / step) - 0.05)) * step;
            steps = (int)Math.Ceiling(((most - first) / step) + 0.05);
        }

        public double At(double value) => length * (value - first) / (steps * step);

        public IEnumerable<(double At, string Text)> Ticks() =>
            from i in Enumerable.Range(0, steps + 1)
            let value = first + (i * step)
            select (At(value), value.ToString("N0", CultureInfo.InvariantCulture));
    }
}
