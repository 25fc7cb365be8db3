using System.Globalization;
using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>Area cost against pipe cost. A line joins the alternatives that no other beats on both.</summary>
internal static class TradeOffChart
{
    private const double Width = 460, Height = 290, Left = 84, Right = 430, Top = 14, Bottom = 244;

    public static Markup Draw(IReadOnlyList<JudgedLayout> alternatives)
    {
        List<LayoutCost> costs = [.. alternatives.Select(layout => layout.Verdict.Cost!)];
        Axis area = new([.. costs.Select(cost => cost.Area)], Left, Right), pipe = new([.. costs.Select(cost => cost.Pipe)], Bottom, Top);
        var svg = new Markup();
        svg.Add($"<figure class=\"chart\"><svg role=\"img\" aria-label=\"Area cost against pipe cost\" ");
        svg.Add($"width=\"{Width}\" viewBox=\"0 0 {Width} {Height}\">");
        foreach ((double x, string text) in area.Ticks())
        {
            svg.Add($"<path class=\"grid\" d=\"M{x} {Top}V{Bottom}\"/><text class=\"tick\" x=\"{x}\" y=\"{Bottom + 15}\">{text}</text>");
        }

        foreach ((double y, string text) in pipe.Ticks())
        {
            svg.Add($"<path class=\"grid\" d=\"M{Left} {y}H{Right}\"/><text class=\"tick end\" x=\"{Left - 6}\" y=\"{y + 4}\">{text}</text>");
        }

        svg.Add($"<text class=\"measure\" x=\"{(Left + Right) / 2}\" y=\"{Height - 8}\">Area cost</text>");
        svg.Add($"<text class=\"measure\" transform=\"translate(14 {(Top + Bottom) / 2}) rotate(-90)\">Pipe cost</text>");
        svg.Add($"<polyline class=\"front\" points=\"");
        double cheapest = double.MaxValue;
        foreach (LayoutCost cost in costs.OrderBy(cost => cost.Area).ThenBy(cost => cost.Pipe).Where(cost => cost.Pipe < cheapest))
        {
            cheapest = cost.Pipe;
            svg.Add($"{area.At(cost.Area)},{pipe.At(cost.Pipe)} ");
        }

        svg.Add($"\"/>");
        var labels = new Labels(new Patch(Left, 0, Width - Left, Bottom));
        foreach ((int index, LayoutCost cost) in costs.Index())
        {
            double x = area.At(cost.Area), y = pipe.At(cost.Pipe);
            svg.Add($"<circle class=\"point\" data-key=\"a{index}\" cx=\"{x}\" cy=\"{y}\" r=\"5\"><title>{alternatives[index].Label}</title></circle>");
            labels.Add(Patch.Around(x, y, 10, 10), Figures.Plain(index + 1), $"a{index}");
        }

        labels.DrawOn(svg);
        svg.Add($"</svg></figure>");
        return svg;
    }

    private sealed class Axis
    {
        private readonly double first;
        private readonly double step;
        private readonly int steps;
        private readonly double from;
        private readonly double to;

        public Axis(IReadOnlyList<double> values, double from, double to)
        {
            (this.from, this.to) = (from, to);
            double least = values.Min(), most = values.Max();
            step = Plan.RoundStep(Math.Max((most - least) / 4, Math.Max(1, most / 1000)));
            first = Math.Max(0, Math.Floor((least / step) - 0.05)) * step;
            steps = (int)Math.Ceiling(((most - first) / step) + 0.05);
        }

        public double At(double value) => from + ((to - from) * (value - first) / (steps * step));

        public IEnumerable<(double At, string Text)> Ticks() => Enumerable.Range(0, steps + 1).Select(i => first + (i * step))
            .Select(value => (At(value), value.ToString("N0", CultureInfo.InvariantCulture)));
    }
}
