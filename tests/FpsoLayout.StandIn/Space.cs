namespace FpsoLayout.StandIn;

/// <summary>The stand-in's own geometry, which shares no code with the add-in's.</summary>
internal static class Space
{
    public static Matrix3d Identity { get; } = Scaling(1, 1, 1);

    public static Point3d At(double x, double y, double z) => new() { X = x, Y = y, Z = z };

    public static Matrix3d Scaling(double x, double y, double z) => Rows(At(x, 0, 0), At(0, y, 0), At(0, 0, z));

    public static Matrix3d AboutZ(double radians) =>
        Rows(At(Math.Cos(radians), -Math.Sin(radians), 0), At(Math.Sin(radians), Math.Cos(radians), 0), At(0, 0, 1));

    public static Transform3d Shift(Point3d by) => Transform(Identity, by);

    public static Transform3d About(Point3d pivot, Matrix3d matrix) =>
        Transform(matrix, Sum(pivot, Apply(matrix, pivot), -1));

    public static Transform3d Transform(Matrix3d matrix, Point3d shift) => new()
    {
        RowX = matrix.RowX,
        RowY = matrix.RowY,
        RowZ = matrix.RowZ,
        TranslationX = shift.X,
        TranslationY = shift.Y,
        TranslationZ = shift.Z,
    };

    public static Matrix3d MatrixOf(Transform3d transform) => Rows(transform.RowX, transform.RowY, transform.RowZ);

    public static Point3d Apply(Transform3d t, Point3d point) =>
        Sum(Apply(MatrixOf(t), point), At(t.TranslationX, t.TranslationY, t.TranslationZ), 1);

    public static Matrix3d Product(Matrix3d a, Matrix3d b) =>
        Rows(Apply(Transpose(b), a.RowX), Apply(Transpose(b), a.RowY), Apply(Transpose(b), a.RowZ));

    public static double Determinant(Matrix3d m) => Dot(m.RowX, Cross(m.RowY, m.RowZ));

    public static Matrix3d Inverse(Matrix3d m)
    {
        double share = 1 / Determinant(m);
        Matrix3d cofactors = Rows(Cross(m.RowY, m.RowZ), Cross(m.RowZ, m.RowX), Cross(m.RowX, m.RowY));
        return Product(Scaling(share, share, share), Transpose(cofactors));
    }

    /// <summary>Of a box centred on the origin.</summary>
    public static Point3d[] Corners(double width, double length, double height)
    {
        double[] sides = [-0.5, 0.5];
        return [.. from z in sides from y in sides from x in sides select At(x * width, y * length, z * height)];
    }

    public static Range3d RangeOf(IReadOnlyCollection<Point3d> points) => new()
    {
        Low = At(points.Min(point => point.X), points.Min(point => point.Y), points.Min(point => point.Z)),
        High = At(points.Max(point => point.X), points.Max(point => point.Y), points.Max(point => point.Z)),
    };

    public static Point3d Apply(Matrix3d m, Point3d point) =>
        At(Dot(m.RowX, point), Dot(m.RowY, point), Dot(m.RowZ, point));

    public static Point3d Sum(Point3d a, Point3d b, double times) =>
        At(a.X + (times * b.X), a.Y + (times * b.Y), a.Z + (times * b.Z));

    private static Matrix3d Rows(Point3d x, Point3d y, Point3d z) => new() { RowX = x, RowY = y, RowZ = z };

    private static Matrix3d Transpose(Matrix3d m) =>
        Rows(At(m.RowX.X, m.RowY.X, m.RowZ.X), At(m.RowX.Y, m.RowY.Y, m.RowZ.Y), At(m.RowX.Z, m.RowY.Z, m.RowZ.Z));

    private static double Dot(Point3d a, Point3d b) => (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z);

    private static Point3d Cross(Point3d a, Point3d b) =>
        At((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X));
}
