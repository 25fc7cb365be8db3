using FpsoLayout.Dxf.Acis;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>Reads any entity. One that is damaged gets a fault, and does not spoil the rest of the drawing.</summary>
internal sealed class EntityReader(DxfFile file)
{
    private readonly Record record = new(file);
    private readonly PolylineReader polylines = new(file);
    private readonly SolidStore solids = new(file);
    private readonly Dictionary<string, Block> blocks = Block.ReadAll(file);

    /// <summary>The tags of the entity that was read last.</summary>
    public Record Tags => record;

    public Entity Read(int index, Entity entity)
    {
        entity.Reset(index);
        entity.Layer = record.Load(index).Name(8) is { Length: > 0 } layer ? layer : "0";
        try
        {
            entity.IsHidden = record.Integer(60) == 1;
            entity.Kind = ReadGeometry(entity);
            if (entity.Shape.Thickness != default && entity.Kind is EntityKind.Curve or EntityKind.Circle)
            {
                entity.Kind = EntityKind.Body;
            }
        }
        catch (DxfException fault)
        {
            entity.Shape.Clear();
            entity.Fault = fault.Message;
        }

        return entity;
    }

    private EntityKind ReadGeometry(Entity entity)
    {
        switch (record.Type)
        {
            case "LINE" or "3DLINE":
                return CurveReader.Line(record, entity);
            case "POINT":
                return CurveReader.Point(record, entity);
            case "CIRCLE" or "ARC":
                return CurveReader.CircleOrArc(record, entity);
            case "ELLIPSE":
                return CurveReader.Ellipse(record, entity);
            case "SPLINE" or "HELIX":
                return CurveReader.Spline(record, entity);
            case "LWPOLYLINE":
                return polylines.Light(record, entity);
            case "POLYLINE":
                return polylines.Heavy(record, entity);
            case "3DFACE" or "SOLID" or "TRACE":
                return FaceReader.Face(record, entity);
            case "MESH":
                return FaceReader.Mesh(record, entity);
            case "3DSOLID" or "BODY" or "REGION" or "SURFACE" or "PLANESURFACE" or "NURBSURFACE":
            case "EXTRUDEDSURFACE" or "LOFTEDSURFACE" or "REVOLVEDSURFACE" or "SWEPTSURFACE":
                entity.Kind = EntityKind.Body;
                entity.Fault = SolidShape.Read(solids.Read(record), entity.Shape);
                entity.Anchor = entity.Shape.Points.Count == 0 ? entity.Shape.BoundsIn(Frame.World).Centre : null;
                return EntityKind.Body;
            case "INSERT":
                return Insert(entity);
            case "DIMENSION" or "ARC_DIMENSION" or "LARGE_RADIAL_DIMENSION" or "ACAD_TABLE":
                return DrawnByBlock(entity);
            default:
                return AnnotationReader.Read(record, entity);
        }
    }

    private EntityKind Insert(Entity entity)
    {
        entity.Kind = EntityKind.Insert;
        Frame turned = CurveReader.PlaneOf(record).Of(Frame.Turned(record.Number(50), record.Point(10)));
        entity.Anchor = turned.Origin;
        string name = record.Name(2);
        if (!blocks.TryGetValue(name, out Block? block))
        {
            entity.Fault = $"its block \"{name}\" is not defined in the file";
            return EntityKind.Insert;
        }

        // LibreCAD writes a zero for a scale that it does not use.
        double Scale(int code) => record.Number(code) is not 0 and double scale ? scale : 1;
        Frame scaled = turned with { X = turned.X * Scale(41), Y = turned.Y * Scale(42), Z = turned.Z * Scale(43) };
        entity.Use = new BlockUse(
            block,
            scaled with { Origin = scaled.Point(-block.Base) },
            Math.Max(1, record.Integer(70)),
            Math.Max(1, record.Integer(71)),
            turned.X * record.Number(44),
            turned.Y * record.Number(45));
        entity.Fault = block.Fault;
        return EntityKind.Insert;
    }

    // A dimension's picture is in world coordinates, and a table's starts at its insertion point.
    private EntityKind DrawnByBlock(Entity entity)
    {
        entity.Anchor = record.Point(10);
        if (blocks.TryGetValue(record.Name(2), out Block? block))
        {
            Vec along = record.Point(11);
            Frame table = Frame.Turned(double.RadiansToDegrees(Math.Atan2(along.Y, along.X)), entity.Position);
            entity.Use = new BlockUse(block, record.Type == "ACAD_TABLE" ? table : Frame.World);
        }

        return EntityKind.Other;
    }
}
