using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation;

/// <summary>Sums on points, done here because each call into the object model is slow.</summary>
internal static class Points
{
    public static Point3d[] Axes { get; } = [At(1, 0, 0), At(0, 1, 0), At(0, 0, 1)];

    public static Point3d At(double x, double y, double z) => new() { X = x, Y = y, Z = z };

    public static Point3d Plus(this Point3d a, Point3d b) => At(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Point3d Minus(this Point3d a, Point3d b) => At(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Point3d Times(this Point3d a, double factor) => At(a.X * factor, a.Y * factor, a.Z * factor);

    public static double Dot(this Point3d a, Point3d b) => (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z);

    public static double Length(this Point3d a) => Math.Sqrt(a.Dot(a));

    public static Point3d Times(this Matrix3d matrix, Point3d a) =>
        At(matrix.RowX.Dot(a), matrix.RowY.Dot(a), matrix.RowZ.Dot(a));

    /// <summary>Anticlockwise about z.</summary>
    public static Matrix3d Turn(double radians) => new()
    {
        RowX = At(Math.Cos(radians), -Math.Sin(radians), 0),
        RowY = At(Math.Sin(radians), Math.Cos(radians), 0),
        RowZ = At(0, 0, 1),
    };

    public static Point3d Size(this Range3d range) => range.High.Minus(range.Low);

    public static Point3d Centre(this Range3d range) => range.Low.Plus(range.High).Times(0.5);

    /// <summary>The lower four in order round the footprint, then the upper four.</summary>
    public static Point3d[] Corners(this Range3d range) => new[] { range.Low.Z, range.High.Z }.SelectMany(z => new[]
    {
        At(range.Low.X, range.Low.Y, z), At(range.High.X, range.Low.Y, z),
        At(range.High.X, range.High.Y, z), At(range.Low.X, range.High.Y, z),
    }).ToArray();

    public static Range3d RangeOf(Point3d[] points) => new()
    {
        Low = At(points.Min(point => point.X), points.Min(point => point.Y), points.Min(point => point.Z)),
        High = At(points.Max(point => point.X), points.Max(point => point.Y), points.Max(point => point.Z)),
    };

    public static double[] Coordinates(params Point3d[] points) =>
        points.SelectMany(point => new[] { point.X, point.Y, point.Z }).ToArray();
}
