namespace FpsoLayout.Dxf.Geometry;

/// <summary>A box whose edges run along the axes.</summary>
public readonly record struct Bounds(Vec Min, Vec Max)
{
    private const double Far = double.PositiveInfinity;

    public static Bounds Empty => new(new Vec(Far, Far, Far), new Vec(-Far, -Far, -Far));

    public bool IsEmpty => Min.X > Max.X;

    public Vec Centre => (Min + Max) * 0.5;

    public Vec Size => Max - Min;

    /// <summary>False when scales have multiplied up to infinity or to no number at all.</summary>
    internal bool IsUsable =>
        this == Empty || (Min.Length <= DxfLimits.Coordinate && Max.Length <= DxfLimits.Coordinate);

    public Bounds Union(Bounds other) => new(
        new Vec(Math.Min(Min.X, other.Min.X), Math.Min(Min.Y, other.Min.Y), Math.Min(Min.Z, other.Min.Z)),
        new Vec(Math.Max(Max.X, other.Max.X), Math.Max(Max.Y, other.Max.Y), Math.Max(Max.Z, other.Max.Z)));

    internal static Bounds Of(IEnumerable<Vec> points) =>
        points.Aggregate(Empty, (bounds, point) => bounds.With(point));

    internal Bounds With(Vec point) => Union(new Bounds(point, point));

    internal Bounds Moved(Vec by) => new(Min + by, Max + by);

    /// <summary>All that the box passes through when it is moved.</summary>
    internal Bounds Swept(Vec by) => Union(Moved(by));
}
