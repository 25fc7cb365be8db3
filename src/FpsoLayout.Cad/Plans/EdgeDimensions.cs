using FpsoLayout.Core.Geometry;
using FpsoLayout.Dxf.Drafting;
using FpsoLayout.Dxf.Geometry;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>Draws dimensions off one edge of a view. Positions are millimetres along that edge.</summary>
/// <param name="isVertical">Whether the edge runs up the sheet.</param>
/// <param name="edge">Where it is across the sheet.</param>
/// <param name="outward">1 or -1: the way from the edge to the dimensions.</param>
internal sealed class EdgeDimensions(Sheet sheet, bool isVertical, double edge, int outward)
{
    private const double Height = DimensionMark.FigureHeight, Tick = DimensionMark.Tick;

    /// <summary>Between the figures of ordinates.</summary>
    private const double Pitch = 4;

    /// <param name="isAlone">False for a link of a chain, which is left out if its figure would not fit.</param>
    public void Linear(double from, double to, double offset, bool isAlone = true)
    {
        string figure = Figure((to - from) / sheet.MillimetresPerMetre);
        if (to - from < (isAlone ? 1e-3 : WidthOf(figure, Height) + 1))
        {
            return;
        }

        Point3 above = isVertical ? At(-1, 0) : At(0, 1);
        LineMark[] EndAt(double along) =>
            [Line(Off(along, 1), Off(along, offset + 1.5)), Slash(Off(along, offset))];

        Point3 middle = Off((from + to) / 2, offset) + (above * (1 + (Height / 2)));
        TextMark text = Text(figure, middle, upright: isVertical);
        LineMark[] lines = [Line(Off(from, offset), Off(to, offset)), .. EndAt(from), .. EndAt(to)];
        sheet.Marks.Add(new DimensionMark(ToVec(Off(from, 0)), ToVec(Off(to, 0)), ToVec(Off(to, offset)), text, lines)
        {
            IsVertical = isVertical,
        });
    }

    /// <summary>Gives each position's distance from the start. Leaders fan out where figures would meet.</summary>
    /// <returns>False, having drawn nothing, if the edge is too short for so many.</returns>
    public bool Ordinates(IEnumerable<double> positions, double start, double end)
    {
        string FigureOf(double position) => Figure((position - start) / sheet.MillimetresPerMetre);

        List<double> distinct = [.. positions.Where(position => position > start + 1e-3).Order().DistinctBy(FigureOf)];
        if (distinct.Count * Pitch > end - start)
        {
            return false;
        }

        List<double> spread = Spread(distinct, start + (Pitch / 2), end - (Pitch / 2));
        Vec datum = ToVec(Off(start, 0));
        foreach ((double position, double fanned) in distinct.Zip(spread))
        {
            string figure = FigureOf(position);
            Point3 middle = Off(fanned, 12 + (WidthOf(figure, Height) / 2));
            TextMark text = Text(figure, middle, upright: !isVertical);
            LineMark leader = Line(Off(position, 1), Off(position, 4), Off(fanned, 9), Off(fanned, 11));
            sheet.Marks.Add(new DimensionMark(datum, ToVec(Off(position, 0)), leader.Points[^1], text, [leader])
            {
                IsVertical = isVertical,
                IsOrdinate = true,
            });
        }

        return true;
    }

    /// <summary>Moves ascending positions as little as it can to set them a pitch apart and within limits.</summary>
    private static List<double> Spread(List<double> positions, double least, double most)
    {
        // Less a pitch for each one before it, they need only not descend: pool the neighbours that do, at their mean.
        List<(double Sum, int Count)> pools = [];
        foreach ((int index, double position) in positions.Index())
        {
            (double sum, int count) = (position - (index * Pitch), 1);
            while (pools.Count > 0 && pools[^1].Sum / pools[^1].Count > sum / count)
            {
                (sum, count) = (sum + pools[^1].Sum, count + pools[^1].Count);
                pools.RemoveAt(pools.Count - 1);
            }

            pools.Add((sum, count));
        }

        double lastStart = Math.Max(least, most - ((positions.Count - 1) * Pitch));
        return
        [
            .. pools.SelectMany(pool => Enumerable.Repeat(pool.Sum / pool.Count, pool.Count))
                .Select((pooled, index) => Math.Clamp(pooled, least, lastStart) + (index * Pitch)),
        ];
    }

    private static LineMark Line(params Point3[] points) => new(Pens.Dimension, [.. points.Select(ToVec)]);

    private static LineMark Slash(Point3 at) => Line(at - At(Tick, Tick), at + At(Tick, Tick));

    private static TextMark Text(string figure, Point3 middle, bool upright) =>
        new(Pens.Dimension, figure, ToVec(middle), Height, Alignment.Centre) { IsUpright = upright };

    private Point3 Off(double along, double offset) =>
        isVertical ? At(edge + (outward * offset), along) : At(along, edge + (outward * offset));
}
