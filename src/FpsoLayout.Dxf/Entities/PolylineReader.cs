using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>Polylines, and the polyface and polygon meshes that DXF stores as polylines.</summary>
internal sealed class PolylineReader(DxfFile file)
{
    private const int Closed = 1, Is3D = 8, PolygonMesh = 16, Polyface = 64;
    private const int ControlVertex = 16, MeshVertex = 64, FaceRecord = 128;

    private readonly Record vertex = new(file);
    private readonly List<(Vec Point, double Bulge)> corners = [];

    /// <summary>Adds a path in a plane, whose corners each have the bulge of the segment that starts there.</summary>
    public static void AddPath(Shape shape, List<(Vec Point, double Bulge)> corners, bool isClosed, Frame plane)
    {
        for (int i = 0; i < corners.Count; i++)
        {
            (Vec point, double bulge) = corners[i];
            shape.Add(plane.Point(point));

            // Below this the centre is so far away that rounding outweighs the bulge.
            if (Math.Abs(bulge) > 1e-7 && (isClosed || i + 1 < corners.Count))
            {
                shape.Add(Arc.OfBulge(point, corners[(i + 1) % corners.Count].Point, bulge).In(plane));
            }
        }
    }

    public EntityKind Light(Record record, Entity entity)
    {
        corners.Clear();
        double elevation = record.Number(38);
        for (int i = 0; i < record.Count; i++)
        {
            if (record[i].Code == 10)
            {
                corners.Add((record.PointAt(i) with { Z = elevation }, 0));
            }
            else if (record[i].Code == 42 && corners.Count > 0)
            {
                corners[^1] = (corners[^1].Point, record.NumberAt(i));
            }
        }

        return AddOutline(record, entity, isFlat: true);
    }

    public EntityKind Heavy(Record record, Entity entity)
    {
        corners.Clear();
        int flags = record.Integer(70);
        bool isFlat = (flags & (Is3D | PolygonMesh | Polyface)) == 0;
        double elevation = record.Number(30) is not 0 and double z ? z : record.Number(38);
        for (int i = record.Index + 1; file.Records.TypeOf(i) == "VERTEX"; i++)
        {
            int vertexFlags = vertex.Load(i).Integer(70);
            if ((vertexFlags & ControlVertex) == 0 && (vertexFlags & (MeshVertex | FaceRecord)) != FaceRecord)
            {
                // Some programs leave a flat polyline's elevation out and give it to the vertices.
                Vec point = vertex.Point(10);
                Vec raised = elevation == 0 ? point : point with { Z = elevation };
                corners.Add(isFlat ? (raised, vertex.Number(42)) : (point, 0));
            }
        }

        if ((flags & (PolygonMesh | Polyface)) == 0)
        {
            return AddOutline(record, entity, isFlat);
        }

        AddPath(entity.Shape, corners, isClosed: false, Frame.World);
        return EntityKind.Body;
    }

    private EntityKind AddOutline(Record record, Entity entity, bool isFlat)
    {
        bool repeatsStart = corners.Count > 2 && (corners[0].Point - corners[^1].Point).Length < 1e-9;
        if (repeatsStart)
        {
            corners.RemoveAt(corners.Count - 1);
        }

        entity.IsClosed = repeatsStart || (record.Integer(70) & Closed) != 0;
        AddPath(entity.Shape, corners, entity.IsClosed, isFlat ? CurveReader.PlaneOf(record) : Frame.World);
        entity.Shape.Thickness = isFlat ? CurveReader.ThicknessOf(record) : default;
        return EntityKind.Curve;
    }
}
