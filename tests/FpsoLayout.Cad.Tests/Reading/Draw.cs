using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Tests.Reading;

/// <summary>Elements as a host would list them.</summary>
internal static class Draw
{
    public const string Equipment = "FPSO-EQUIPMENT";
    public const string Nozzles = "FPSO-NOZZLE";
    public const string Pipes = "FPSO-PIPE";
    public const string Modules = "FPSO-MODULE";

    private static int handles;

    public static SnapshotElement Element(ElementKind kind, string level, params Point3[] points)
    {
        string handle = $"H{Interlocked.Increment(ref handles)}";
        return new(handle, kind, kind.ToString().ToUpperInvariant(), level, points.FirstOrDefault())
        {
            Points = points,
        };
    }

    /// <summary>A box standing on the origin.</summary>
    public static SnapshotElement Solid(double length, double width, double height, string level = Equipment) =>
        Element(
            ElementKind.Body,
            level,
            [.. Corners(length, width).SelectMany(corner => new[] { corner, corner with { Z = height } })]);

    public static SnapshotElement Outline(double length, double width, string level) =>
        Element(ElementKind.Curve, level, Corners(length, width)) with { IsClosed = true };

    public static SnapshotElement Line(params Point3[] points) => Element(ElementKind.Curve, Pipes, points);

    public static SnapshotElement Point(double x, double y, double z) =>
        Element(ElementKind.Point, Nozzles, new Point3(x, y, z));

    public static SnapshotElement Text(string text, string level, double x = 0, double y = 0, double z = 0) =>
        Element(ElementKind.Text, level, new Point3(x, y, z)) with { Text = text };

    /// <param name="attributes">Such as "TAG=P-1|WEIGHT=5".</param>
    public static SnapshotElement Block(string attributes, params SnapshotElement[] members) =>
        Element(ElementKind.Block, Equipment) with
        {
            Attributes = [.. attributes.Split('|', StringSplitOptions.RemoveEmptyEntries)
                .Select(pair => pair.Split('='))
            .Select(pair => KeyValuePair.Create(pair[0], pair[1]))],
            Axes = new BlockAxes(new Point3(1, 0, 0), new Point3(0, 1, 0), new Point3(0, 0, 1)),
            Members = members,
        };

    public static SnapshotElement Nozzle(string id, double x, double y, double z) =>
        (Block($"NOZZLE={id}", Solid(0.5, 0.5, 0.5, Nozzles)) with { Level = Nozzles }).At(x, y, z);

    /// <summary>4 x 2 x 3 m, with nozzle "in" at (2, 0.5, 1) and "out" on top.</summary>
    public static SnapshotElement Pump(string tag, string more = "") =>
        Block($"TAG={tag}|WEIGHT=5|{more}", Solid(4, 2, 3), Nozzle("in", 2, 0.5, 1), Nozzle("out", 0, 0, 3));

    public static SnapshotElement[] Module(string id, double length, double width, double x, double y) =>
        [Outline(length, width, Modules).At(x, y), Text(id, Modules, x, y)];

    public static SnapshotElement At(this SnapshotElement element, double x, double y, double z = 0) =>
        element.Mapped(point => point, new Point3(x, y, z));

    public static SnapshotElement Scaled(this SnapshotElement element, double x, double y, double z) =>
        element.Mapped(point => new Point3(point.X * x, point.Y * y, point.Z * z));

    public static SnapshotElement Turned(this SnapshotElement element, double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return element.Mapped(
            point => new Point3((cos * point.X) - (sin * point.Y), (sin * point.X) + (cos * point.Y), point.Z));
    }

    public static SnapshotElement Mapped(
        this SnapshotElement element, Func<Point3, Point3> linear, Point3 shift = default) => element with
        {
            Position = linear(element.Position) + shift,
            Points = [.. element.Points.Select(point => linear(point) + shift)],
            Axes = element.Axes is { } axes ? new BlockAxes(linear(axes.X), linear(axes.Y), linear(axes.Z)) : null,
            Members = [.. element.Members.Select(member => member.Mapped(linear, shift))],
        };

    private static Point3[] Corners(double length, double width) =>
        [
            new(-length / 2, -width / 2, 0),
            new(length / 2, -width / 2, 0),
            new(length / 2, width / 2, 0),
            new(-length / 2, width / 2, 0),
        ];
}
