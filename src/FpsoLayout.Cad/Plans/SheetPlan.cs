using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>The paper and the scale of one drawing, and where its views go.</summary>
/// <param name="Places">For each view, its sheet and the bottom left corner of its extent.</param>
internal sealed record SheetPlan(Paper Paper, int Scale, IReadOnlyList<(int Sheet, Point3 Corner)> Places)
{
    /// <summary>What a module is drawn to unless it is very small or very large.</summary>
    private const int UsualScale = 100;

    public int SheetCount => Places.Count == 0 ? 0 : Places[^1].Sheet + 1;

    /// <summary>The scales of ISO 5455, the finest first.</summary>
    private static IEnumerable<int> Scales =>
        from power in Enumerable.Range(1, 8)
        from step in (int[])[2, 5, 10]
        select step * (int)Math.Pow(10, power);

    /// <summary>
    /// A scale finer than the usual one is taken only if everything then fits on one A1 sheet, and a coarser one only
    /// if a view, or the hull's together, would not fit on A0. A0 is taken only where A1 would
    /// need more than one sheet.
    /// </summary>
    public static SheetPlan For(IReadOnlyList<View> views)
    {
        if (views.Count == 0)
        {
            return new SheetPlan(Paper.A1, UsualScale, []);
        }

        foreach (int scale in Scales)
        {
            if (Arrange(views, Paper.A1, scale) is { SheetCount: 1 } small)
            {
                return small;
            }

            if (scale >= UsualScale && Arrange(views, Paper.A0, scale) is { } large
                && (large.SheetCount == 1 || !views[0].IsOfHull))
            {
                return large;
            }
        }

        throw new ArgumentException("The layout is too large for any scale.", nameof(views));
    }

    /// <summary>In rows, with the room that is left shared between them. Null if one does not fit.</summary>
    private static SheetPlan? Arrange(IReadOnlyList<View> views, Paper paper, int scale)
    {
        Point3 field = paper.Field.Size;
        List<Cell> cells = [.. views.Select(view => Cell.Of(view, scale))];
        if (!cells.TrueForAll(cell => cell.Width <= field.X && cell.Height <= field.Y))
        {
            return null;
        }

        static double HeightOf(List<Cell> row) => row.Max(cell => cell.Height);

        List<(int, Point3)> places = [];
        List<List<Cell>> allRows = Fill(cells, cell => cell.Width, field.X);
        foreach ((int sheet, List<List<Cell>> rows) in Fill(allRows, HeightOf, field.Y).Index())
        {
            // One gap for all the rows keeps an elevation in line with the plan above it.
            double across = rows.Min(row => (field.X - row.Sum(cell => cell.Width)) / (row.Count + 1));
            double down = (field.Y - rows.Sum(HeightOf)) / (rows.Count + 1), bottom = paper.Field.Max.Y;
            foreach (List<Cell> row in rows)
            {
                bottom -= down + HeightOf(row);
                double left = paper.Field.Min.X + across;
                foreach (Cell cell in row)
                {
                    places.Add((sheet, At(left, bottom) + cell.Inset));
                    left += cell.Width + across;
                }
            }
        }

        return new SheetPlan(paper, scale, places);
    }

    /// <summary>Groups things in their order, each group holding as many as it has room for.</summary>
    private static List<List<T>> Fill<T>(List<T> things, Func<T, double> sizeOf, double room)
    {
        List<List<T>> groups = [];
        foreach (T thing in things)
        {
            if (groups.Count == 0 || groups[^1].Sum(sizeOf) + sizeOf(thing) > room)
            {
                groups.Add([]);
            }

            groups[^1].Add(thing);
        }

        return groups;
    }

    /// <summary>A view with its margins, in millimetres.</summary>
    private sealed record Cell(double Width, double Height, Point3 Inset)
    {
        public static Cell Of(View view, int scale)
        {
            (double left, double right, double above, double below) = Viewport.MarginsOf(view, scale);
            Point3 size = view.Extent.Size * (1000.0 / scale);
            return new Cell(left + size.X + right, below + size.Y + above, At(left, below));
        }
    }
}
