using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>A distance in micrometres that depends on the moves.</summary>
/// <param name="Unmoved">Its value if nothing moves; null if it depends on something that has no place yet.</param>
internal sealed record Measure(LinearExpr Value, long? Unmoved)
{
    public static implicit operator Measure(double metres) => new(LinearExpr.Constant(Micro(metres)), Micro(metres));

    public static Measure operator +(Measure a, Measure b) => new(a.Value + b.Value, a.Unmoved + b.Unmoved);

    public static Measure operator -(Measure a, Measure b) => new(a.Value - b.Value, a.Unmoved - b.Unmoved);

    public static long Micro(double metres) => (long)Math.Round(metres * 1e6);

    public static Measure Sum(IReadOnlyList<Measure> terms) => new(
        LinearExpr.Sum(terms.Select(term => term.Value)),
        terms.Aggregate((long?)0, (sum, term) => sum + term.Unmoved));

    public Measure Times(long factor) => new(Value * factor, Unmoved * factor);

    public double MetresIn(CpSolver solution) => solution.Value(Value) / 1e6;
}

/// <summary>The stretch that something takes on one axis.</summary>
internal sealed record Interval(Measure Low, Measure High)
{
    /// <param name="size">Of the module, on that axis.</param>
    public static Interval Of(Stretch stretch, Measure size)
    {
        Measure At(Border border) => border.IsFromFarEdge ? size - border.Metres : border.Metres;
        return new Interval(At(stretch.Low), At(stretch.High));
    }

    public Interval Moved(Measure by) => new(Low + by, High + by);
}

/// <summary>A box that depends on the moves.</summary>
internal sealed record Extent(Interval X, Interval Y, Interval Z)
{
    public static Extent Of(Box box) =>
        new(new(box.Min.X, box.Max.X), new(box.Min.Y, box.Max.Y), new(box.Min.Z, box.Max.Z));
}
