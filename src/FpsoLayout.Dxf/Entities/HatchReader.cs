using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>A hatch's boundary. Its spline edges are measured by their control points.</summary>
internal static class HatchReader
{
    private const int PolylinePath = 2, CircularEdge = 2, EllipticEdge = 3;

    public static void Read(Record record, Shape shape)
    {
        Frame plane = CurveReader.PlaneOf(record);
        plane = plane with { Origin = plane.Z * record.Number(30) };
        int first = record.AfterSubclass("AcDbHatch"u8);
        int end = record.Find(75, first) is >= 0 and int style ? style : record.Count;
        for (int path = record.Find(92, first), next; path >= 0 && path < end; path = next)
        {
            next = record.Find(92, path + 1);
            int pathEnd = next < 0 ? end : Math.Min(next, end);
            if (((int)record.NumberAt(path) & PolylinePath) != 0)
            {
                AddPolyline(record, path, pathEnd, plane, shape);
            }
            else
            {
                AddEdges(record, path, pathEnd, plane, shape);
            }
        }
    }

    private static void AddPolyline(Record record, int start, int end, Frame plane, Shape shape)
    {
        List<(Vec, double)> corners =
        [
            .. Enumerable.Range(start, end - start).Where(i => record[i].Code == 10)
                .Select(i => (record.PointAt(i), i + 2 < end && record[i + 2].Code == 42 ? record.NumberAt(i + 2) : 0)),
        ];
        PolylineReader.AddPath(shape, corners, isClosed: true, plane);
    }

    private static void AddEdges(Record record, int start, int end, Frame plane, Shape shape)
    {
        for (int i = start, type = 0; i < end; i++)
        {
            type = record[i].Code == 72 ? (int)record.NumberAt(i) : type;
            if (type is CircularEdge or EllipticEdge)
            {
                if (record[i].Code == 10 && i + (type == CircularEdge ? 5 : 7) < end)
                {
                    shape.AddWithEnds(ArcAt(record, i, type == CircularEdge).In(plane));
                }
            }
            else if (record[i].Code is 10 or 11)
            {
                shape.Add(plane.Point(record.PointAt(i)));
            }
        }
    }

    // The tags are the centre, an ellipse's major axis, the radius or ratio, two angles, and whether they run
    // anticlockwise.
    private static Arc ArcAt(Record record, int centre, bool isCircular)
    {
        int size = centre + (isCircular ? 2 : 4);
        Vec major = isCircular ? Vec.UnitX * record.NumberAt(size) : record.PointAt(centre + 2);
        double ratio = isCircular ? 1 : record.NumberAt(size), sense = record.NumberAt(size + 3) == 0 ? -1 : 1;
        double Parameter(int i)
        {
            (double sin, double cos) = Math.SinCos(double.DegreesToRadians(record.NumberAt(i)));
            return Math.Atan2(sin, cos * ratio);
        }

        Vec minor = Vec.UnitZ.Cross(major) * (ratio * sense);
        return Arc.Between(record.PointAt(centre), major, minor, Parameter(size + 1), Parameter(size + 2));
    }
}
