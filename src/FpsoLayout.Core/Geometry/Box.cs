namespace FpsoLayout.Core.Geometry;

/// <summary>A box whose edges run along the axes.</summary>
public readonly record struct Box(Point3 Min, Point3 Max)
{
    public Point3 Size => Max - Min;

    public Point3 Centre => (Min + Max) * 0.5;

    /// <summary>The box with these opposite corners, in any order.</summary>
    public static Box Between(Point3 a, Point3 b) => new Box(a, a).Union(new Box(b, b));

    public Box Union(Box other) => new(
        new Point3(Math.Min(Min.X, other.Min.X), Math.Min(Min.Y, other.Min.Y), Math.Min(Min.Z, other.Min.Z)),
        new Point3(Math.Max(Max.X, other.Max.X), Math.Max(Max.Y, other.Max.Y), Math.Max(Max.Z, other.Max.Z)));

    public Box Moved(Point3 by) => new(Min + by, Max + by);

    public Box Grown(double by) => new(Min - new Point3(by, by, by), Max + new Point3(by, by, by));

    /// <summary>The point of the box that is nearest to another.</summary>
    public Point3 Nearest(Point3 point) => new(
        Math.Max(Min.X, Math.Min(Max.X, point.X)),
        Math.Max(Min.Y, Math.Min(Max.Y, point.Y)),
        Math.Max(Min.Z, Math.Min(Max.Z, point.Z)));

    /// <summary>The clear distance along one axis; negative where the two overlap on it.</summary>
    public double GapTo(Box other, int axis) => Math.Max(Min[axis] - other.Max[axis], other.Min[axis] - Max[axis]);

    /// <summary>The larger of the gaps in x and in y.</summary>
    public double GapInPlanTo(Box other) => Math.Max(GapTo(other, 0), GapTo(other, 1));

    /// <summary>The largest of the three axes' gaps; negative only if the boxes overlap.</summary>
    public double GapTo(Box other) => Math.Max(GapTo(other, 0), Math.Max(GapTo(other, 1), GapTo(other, 2)));
}
