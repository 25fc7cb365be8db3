using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Entities;

/// <summary>A flat polyline in proxy graphics, packed as in DWG: two bits say how each value is stored.</summary>
/// <remarks>Reading past the end throws <see cref="EndOfStreamException"/>.</remarks>
internal sealed class PackedPolyline(BinaryReader data)
{
    private const int HasNormal = 1, HasThickness = 2, HasOneWidth = 4, HasElevation = 8, HasBulges = 16;
    private const int HasWidths = 32, Closed = 512, HasVertexIds = 1024;

    private int buffer, bitsLeft;

    public void AddTo(Shape shape, Frame frame)
    {
        _ = data.ReadUInt32(); // Its length in bytes.
        int flags = (int)Integer(bytes: 2);
        bool Has(int flag) => (flags & flag) != 0;
        double Optional(int flag) => Has(flag) ? Number() : 0;
        long Count(int flag) => Has(flag) ? Integer(bytes: 4) : 0;

        _ = Optional(HasOneWidth);
        double elevation = Optional(HasElevation), thickness = Optional(HasThickness);
        Frame plane = Has(HasNormal) ? frame.Of(Frame.OfExtrusion(new Vec(Number(), Number(), Number()))) : frame;
        (long count, long bulges, _, _) = (Integer(bytes: 4), Count(HasBulges), Count(HasVertexIds), Count(HasWidths));
        List<Vec> points = count == 0 ? [] : [new Vec(Whole(), Whole(), elevation)];
        while (points.Count < count)
        {
            points.Add(new Vec(Changed(points[^1].X), Changed(points[^1].Y), elevation));
        }

        List<(Vec, double)> corners = [.. points.Select((point, i) => (point, i < bulges ? Number() : 0))];
        foreach (double height in new[] { 0, thickness }.Distinct())
        {
            Frame raised = plane with { Origin = plane.Origin + plane.Z * height };
            PolylineReader.AddPath(shape, corners, Has(Closed), raised);
        }
    }

    private int Bits(int count)
    {
        if (bitsLeft < count)
        {
            (buffer, bitsLeft) = (buffer << 8 | data.ReadByte(), bitsLeft + 8);
        }

        bitsLeft -= count;
        return buffer >> bitsLeft & (1 << count) - 1;
    }

    /// <summary>The least significant first.</summary>
    private long Bytes(int count) =>
        Enumerable.Range(0, count).Aggregate(0L, (value, i) => value | (long)Bits(8) << 8 * i);

    private long Integer(int bytes) => Bits(2) switch { 0 => Bytes(bytes), 1 => Bytes(1), 2 => 0, _ => 256 };

    private double Whole() => BitConverter.Int64BitsToDouble(Bytes(8));

    private double Number() => Bits(2) switch { 0 => Whole(), 1 => 1, _ => 0 };

    /// <summary>A coordinate that keeps eight, four, two or none of the bytes of the one before it.</summary>
    private double Changed(double before)
    {
        long bits = BitConverter.DoubleToInt64Bits(before);
        return Bits(2) switch
        {
            0 => before,
            1 => BitConverter.Int64BitsToDouble(bits >> 32 << 32 | Bytes(4)),
            2 => BitConverter.Int64BitsToDouble(bits >> 48 << 48 | Bytes(2) << 32 | Bytes(4)),
            _ => Whole(),
        };
    }
}
