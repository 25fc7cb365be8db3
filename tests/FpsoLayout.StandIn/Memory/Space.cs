using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.StandIn.Memory;

/// <summary>The stand-in's own geometry, which shares no code with the add-in's.</summary>
internal static class Space
{
    public static Matrix3d Identity { get; } = Scaling(1, 1, 1);

    public static Point3d At(double x, double y, double z) => new() { X = x, Y = y, Z = z };

    public static Matrix3d Scaling(double x, double y, double z) => new() { RowX = At(x, 0, 0), RowY = At(0, y, 0), RowZ = At(0, 0, z) };

    public static Matrix3d AboutZ(double radians) =>
        Identity with { RowX = At(Math.Cos(radians), -Math.Sin(radians), 0), RowY = At(Math.Sin(radians), Math.Cos(radians), 0) };

    public static Transform3d Shift(Point3d by) => new() { Matrix = Identity, Translation = by };

    public static Transform3d About(Point3d pivot, Matrix3d matrix) =>
        new() { Matrix = matrix, Translation = Sum(pivot, Apply(matrix, pivot), -1) };

    public static Point3d Apply(Transform3d transform, Point3d point) => Sum(Apply(transform.Matrix, point), transform.Translation, 1);

    public static Matrix3d Product(Matrix3d a, Matrix3d b) =>
        new() { RowX = Apply(Transpose(b), a.RowX), RowY = Apply(Transpose(b), a.RowY), RowZ = Apply(Transpose(b), a.RowZ) };

    public static Matrix3d Inverse(Matrix3d m)
    {
        double share = 1 / Dot(m.RowX, Cross(m.RowY, m.RowZ));
        var cofactors = new Matrix3d { RowX = Cross(m.RowY, m.RowZ), RowY = Cross(m.RowZ, m.RowX), RowZ = Cross(m.RowX, m.RowY) };
        return Product(Scaling(share, share, share), Transpose(cofactors));
    }

    public static Point3d[] Corners(double width, double length, double height) =>
        [.. Enumerable.Range(0, 8).Select(i => At(width * ((i & 1) - 0.5), length * (((i >> 1) & 1) - 0.5), height * ((i >> 2) - 0.5)))];

    private static Point3d Apply(Matrix3d matrix, Point3d point) => At(Dot(matrix.RowX, point), Dot(matrix.RowY, point), Dot(matrix.RowZ, point));

    private static Matrix3d Transpose(Matrix3d m) =>
        new() { RowX = At(m.RowX.X, m.RowY.X, m.RowZ.X), RowY = At(m.RowX.Y, m.RowY.Y, m.RowZ.Y), RowZ = At(m.RowX.Z, m.RowY.Z, m.RowZ.Z) };

    private static Point3d Sum(Point3d a, Point3d b, double times) => At(a.X + (times * b.X), a.Y + (times * b.Y), a.Z + (times * b.Z));

    private static double Dot(Point3d a, Point3d b) => (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z);

    private static Point3d Cross(Point3d a, Point3d b) => At((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X));
}
