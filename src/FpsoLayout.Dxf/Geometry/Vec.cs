namespace FpsoLayout.Dxf.Geometry;

/// <summary>A point or a displacement, in drawing units.</summary>
public readonly record struct Vec(double X, double Y, double Z)
{
    internal static Vec UnitX => new(1, 0, 0);

    internal static Vec UnitY => new(0, 1, 0);

    internal static Vec UnitZ => new(0, 0, 1);

    internal double Length => Math.Sqrt(Dot(this));

    /// <summary>Of length one; zero stays zero.</summary>
    internal Vec Unit => Length is > 0 and double length ? new Vec(X / length, Y / length, Z / length) : default;

    public static Vec operator +(Vec a, Vec b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec operator -(Vec a, Vec b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec operator -(Vec a) => new(-a.X, -a.Y, -a.Z);

    public static Vec operator *(Vec a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    internal double Dot(Vec other) => X * other.X + Y * other.Y + Z * other.Z;

    internal Vec Cross(Vec other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}
