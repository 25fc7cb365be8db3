using System.Buffers.Binary;
using System.Text;

namespace FpsoLayout.Dgn.Storage;

/// <summary>Some bytes of a file, read as little-endian fields by their offsets.</summary>
/// <remarks>A field that is not wholly within them throws <see cref="InvalidDataException"/>.</remarks>
internal readonly struct Fields(ReadOnlyMemory<byte> bytes)
{
    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public int Length => bytes.Length;

    public ReadOnlySpan<byte> Span => bytes.Span;

    public Fields Slice(long start, long length) => start >= 0 && length >= 0 && start + length <= Length
        ? new Fields(bytes.Slice((int)start, (int)length))
        : throw new InvalidDataException("it is cut short");

    public Fields From(long start) => Slice(start, Length - start);

    public byte Byte(int at) => Slice(at, 1).Span[0];

    public ushort UInt16(int at) => BinaryPrimitives.ReadUInt16LittleEndian(Slice(at, 2).Span);

    public uint UInt32(int at) => BinaryPrimitives.ReadUInt32LittleEndian(Slice(at, 4).Span);

    public ulong UInt64(int at) => BinaryPrimitives.ReadUInt64LittleEndian(Slice(at, 8).Span);

    public double Double(int at) => BinaryPrimitives.ReadDoubleLittleEndian(Slice(at, 8).Span);

    /// <summary>A number that is no larger than MicroStation's whole design space, in storage steps.</summary>
    public double Figure(int at) => Double(at) is var figure && Math.Abs(figure) <= 1e16
        ? figure
        : throw new InvalidDataException("its coordinates are out of range");

    public Xyz Point(int at, bool is3D = true) => new(Figure(at), Figure(at + 8), is3D ? Figure(at + 16) : 0);

    public Xyz[] Points(int at, long count, bool is3D = true)
    {
        int size = is3D ? 24 : 16;
        Fields all = Slice(at, count * size);
        return [.. Enumerable.Range(0, (int)count).Select(i => all.Point(i * size, is3D))];
    }

    /// <summary>The bytes from an offset up to their terminator.</summary>
    public Fields Terminated(int at) => Slice(at, From(at).Span.IndexOf((byte)0));

    /// <summary>All the bytes as a text, whose first bytes say how it is encoded.</summary>
    public string Text() => (Span switch
    {
        [0xFF, 0xFE, 1, 0, .. var narrow] => Windows.GetString(narrow),
        [0xFF, 0xFD or 0xFE, .. var wide] => Encoding.Unicode.GetString(wide[..(wide.Length & ~1)]),
        var plain => Windows.GetString(plain),
    }).Split('\0')[0];
}
