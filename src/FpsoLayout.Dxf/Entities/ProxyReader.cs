using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>Another application's objects, measured by the graphics that they save for those who lack it.</summary>
internal static class ProxyReader
{
    private const int Data = 310;

    public static EntityKind Read(Record record, Entity entity)
    {
        byte[] graphics = GraphicsOf(record);
        var drawn = new ProxyGraphics(entity.Shape);
        drawn.Read(graphics);
        bool isEmpty = entity.Shape.BoundsIn(Frame.World).IsEmpty;
        entity.Fault = (isEmpty, drawn.IsWhole) switch
        {
            (true, true) when drawn.HasText => null,
            (true, true) => "it is another application's object, saved without proxy graphics",
            (true, false) => "its proxy graphics are of a kind that is not read",
            (false, false) => "part of its proxy graphics is of a kind that is not read, so its box may be too small",
            (false, true) => null,
        };
        entity.Anchor = isEmpty ? record.Point(10) : null;
        return isEmpty ? EntityKind.Other : EntityKind.Body;
    }

    // The graphics follow their length. The object's own data has the same codes, but comes after them.
    private static byte[] GraphicsOf(Record record)
    {
        int common = Math.Max(record.AfterSubclass("AcDbEntity"u8), record.AfterSubclass("AcDbProxyEntity"u8));
        int end = record.Find(GroupCode.Subclass, common) is >= 0 and int ownData ? ownData : record.Count;
        int first = record.Find(Data), last = first;
        if (first < 1 || first >= end || record[first - 1].Code is not (92 or 160))
        {
            return [];
        }

        while (last < end && record[last].Code == Data)
        {
            last++;
        }

        return record.Chunks(Data, first, last);
    }
}
