using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>Points, lines, arcs, ellipses and splines.</summary>
internal static class CurveReader
{
    /// <summary>The entity's object coordinate system.</summary>
    public static Frame PlaneOf(Record record) =>
        Frame.OfExtrusion(new Vec(record.Number(210), record.Number(220), record.Number(230, 1)));

    public static Vec ThicknessOf(Record record) =>
        record.Number(39) is not 0 and double thickness ? PlaneOf(record).Z * thickness : default;

    public static EntityKind Point(Record record, Entity entity)
    {
        entity.Shape.Add(record.Point(10));
        entity.Shape.Thickness = ThicknessOf(record);
        return EntityKind.Point;
    }

    public static EntityKind Line(Record record, Entity entity)
    {
        entity.Shape.Add(record.Point(10));
        entity.Shape.Add(record.Point(11));
        entity.Shape.Thickness = ThicknessOf(record);
        return EntityKind.Curve;
    }

    public static EntityKind CircleOrArc(Record record, Entity entity)
    {
        bool isCircle = record.Type == "CIRCLE";
        double radius = Math.Abs(record.Number(40));
        double Angle(int code) => isCircle ? 0 : double.DegreesToRadians(record.Number(code));
        var arc = Arc.Between(record.Point(10), Vec.UnitX * radius, Vec.UnitY * radius, Angle(50), Angle(51));
        AddArc(entity, arc.In(PlaneOf(record)));
        entity.Shape.Thickness = ThicknessOf(record);
        return isCircle ? EntityKind.Circle : EntityKind.Curve;
    }

    public static EntityKind Ellipse(Record record, Entity entity)
    {
        Vec major = record.Point(11), minor = PlaneOf(record).Z.Cross(major) * record.Number(40, 1);
        double start = record.Number(41), end = record.Number(42, Math.Tau);

        // A whole turn is often written with few digits, and so overshoots by a sliver.
        bool isWholeTurn = Math.Abs(end - start - Math.Tau) < 1e-3;
        AddArc(entity, Arc.Between(record.Point(10), major, minor, start, isWholeTurn ? start : end));
        return EntityKind.Curve;
    }

    public static EntityKind Spline(Record record, Entity entity)
    {
        List<double> knots = [], weights = [];
        List<Vec> controls = [], fitPoints = [];
        int first = record.AfterSubclass("AcDbSpline"u8);
        for (int i = first; i < record.Count && record[i].Code != GroupCode.Subclass; i++)
        {
            (record[i].Code switch { 40 => knots, 41 => weights, _ => null })?.Add(record.NumberAt(i));
            (record[i].Code switch { 10 => controls, 11 => fitPoints, _ => null })?.Add(record.PointAt(i));
        }

        entity.IsClosed = (record.Integer(70) & 1) != 0;
        IEnumerable<Vec> points = controls.Count > 0
            ? Splines.FromControlPoints(record.Integer(71), knots, controls, weights)
            : Splines.FromFitPoints(
                entity.IsClosed ? [.. fitPoints, .. fitPoints.Take(1)] : fitPoints, record.Point(12), record.Point(13));
        foreach (Vec point in points)
        {
            entity.Shape.Add(point);
        }

        return EntityKind.Curve;
    }

    private static void AddArc(Entity entity, Arc arc)
    {
        entity.Shape.AddWithEnds(arc);
        (entity.Anchor, entity.IsClosed) = (arc.Centre, arc.IsWhole);
    }
}
