namespace FpsoLayout.Core.Geometry;

/// <summary>A point or a displacement: x to the bow, y to port, z up.</summary>
public readonly record struct Point3(double X, double Y, double Z)
{
    /// <summary>The coordinate on axis 0 (x), 1 (y) or 2 (z).</summary>
    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Point3 operator +(Point3 a, Point3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Point3 operator -(Point3 a, Point3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Point3 operator *(Point3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double ManhattanTo(Point3 other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y) + Math.Abs(Z - other.Z);

    public override string ToString() => $"({Figures.Plain(X)}, {Figures.Plain(Y)}, {Figures.Plain(Z)})";
}
