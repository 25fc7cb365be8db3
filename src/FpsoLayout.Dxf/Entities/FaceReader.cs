using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>Single faces and subdivision meshes.</summary>
internal static class FaceReader
{
    public static EntityKind Face(Record record, Entity entity)
    {
        bool isFlat = record.Type != "3DFACE";
        Frame plane = isFlat ? CurveReader.PlaneOf(record) : Frame.World;
        for (int corner = 10; corner <= 13; corner++)
        {
            if (record.Find(corner) >= 0)
            {
                entity.Shape.Add(plane.Point(record.Point(corner)));
            }
        }

        entity.Shape.Thickness = isFlat ? CurveReader.ThicknessOf(record) : default;
        return EntityKind.Body;
    }

    public static EntityKind Mesh(Record record, Entity entity)
    {
        int start = record.AfterSubclass("AcDbSubDMesh"u8);
        int vertices = record.Find(92, start);
        int smoothness = record.Find(91, start);
        if (vertices < 0)
        {
            throw DxfException.Damaged("it has no vertices");
        }

        // The faces follow the vertices, and later tags use the same codes for other things.
        for (int i = vertices + 1; i < record.Count && record[i].Code is 10 or 20 or 30; i++)
        {
            if (record[i].Code == 10)
            {
                entity.Shape.Add(record.PointAt(i));
            }
        }

        if (smoothness >= 0 && smoothness < vertices && record.NumberAt(smoothness) > 0)
        {
            entity.Fault = "it is a smoothed mesh, which is measured by its control cage, so its box may be too large";
        }

        return EntityKind.Body;
    }
}
