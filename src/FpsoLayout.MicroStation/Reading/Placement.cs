using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>Where a model lies in the active model: moved, turned, scaled and perhaps mirrored.</summary>
internal sealed class Placement(Point3d origin, Point3d x, Point3d y, Point3d z)
{
    public static Placement InPlace => new(default, Points.At(1, 0, 0), Points.At(0, 1, 0), Points.At(0, 0, 1));

    public double Scale => x.Length();

    /// <summary>Bentley asks that a transform's fields be left alone, so it is tried on four points.</summary>
    public static Placement Of(Application app, Transform3d transform)
    {
        // Long arms keep the axes exact at survey-sized coordinates.
        const double Arm = 1 << 20;
        Point3d Image(Point3d point) => app.Point3dFromTransform3dTimesPoint3d(ref transform, ref point);
        Point3d origin = Image(default);
        Point3d Axis(Point3d arm) => Image(arm).Minus(origin).Times(1 / Arm);
        return new Placement(
            origin, Axis(Points.At(Arm, 0, 0)), Axis(Points.At(0, Arm, 0)), Axis(Points.At(0, 0, Arm)));
    }

    public Point3d Vector(Point3d vector) => x.Times(vector.X).Plus(y.Times(vector.Y)).Plus(z.Times(vector.Z));

    public Point3d Point(Point3d point) => origin.Plus(Vector(point));
}
