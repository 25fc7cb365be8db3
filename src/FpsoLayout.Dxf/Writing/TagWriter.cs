using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>
/// Writes tags in the form of the file that they are meant for, leaving out those that its version lacks.
/// </summary>
internal sealed class TagWriter(DxfFile file)
{
    private readonly ChunkedBuffer bytes = new();

    public bool IsEmpty => bytes.IsEmpty;

    public TagWriter Text(int code, string text)
    {
        Code(code);
        bytes.Write(file.Codec.Encode(text));
        Encoding.ASCII.GetBytes(file.Scanner.IsBinary ? "\0" : file.Scanner.LineEnd, bytes);
        return this;
    }

    public TagWriter Number(int code, double number)
    {
        ValueKind kind = GroupCode.KindOf(code);
        if (!file.Scanner.IsBinary)
        {
            string digits = (number + 0.0).ToString("R", CultureInfo.InvariantCulture);
            bool lacksPoint = kind == ValueKind.Double && !digits.AsSpan().ContainsAny('.', 'E');
            return Text(code, lacksPoint ? digits + ".0" : digits);
        }

        Code(code);
        long bits = kind == ValueKind.Double ? BitConverter.DoubleToInt64Bits(number) : (long)number;
        BinaryPrimitives.WriteInt64LittleEndian(bytes.GetSpan(8), bits);
        bytes.Advance(kind switch { ValueKind.Boolean => 1, ValueKind.Int16 => 2, ValueKind.Int32 => 4, _ => 8 });
        return this;
    }

    public TagWriter Point(int code, Vec point) =>
        Number(code, point.X).Number(code + 10, point.Y).Number(code + 20, point.Z);

    /// <summary>Writes nothing for zero, which stands for a handle that the file does not have.</summary>
    public TagWriter Handle(int code, ulong handle) => handle == 0 ? this : Text(code, Record.Show(handle));

    public TagWriter Subclass(string name) => file.Version >= DxfVersion.R13 ? Text(GroupCode.Subclass, name) : this;

    /// <summary>Starts a record.</summary>
    public TagWriter Head(string type, ulong handle, ulong owner) =>
        Text(0, type).Handle(5, handle).Handle(GroupCode.Owner, file.Version >= DxfVersion.R2000 ? owner : 0);

    public TagWriter Append(TagWriter other)
    {
        foreach (ReadOnlyMemory<byte> chunk in other.bytes.Chunks)
        {
            bytes.Write(chunk.Span);
        }

        return this;
    }

    public void CopyTo(Stream output)
    {
        foreach (ReadOnlyMemory<byte> chunk in bytes.Chunks)
        {
            output.Write(chunk.Span);
        }
    }

    private void Code(int code)
    {
        if (!file.Scanner.IsBinary)
        {
            Encoding.ASCII.GetBytes($"{code,3}{file.Scanner.LineEnd}", bytes);
            return;
        }

        ReadOnlySpan<byte> escaped = [255, (byte)code, (byte)(code >> 8)];
        bytes.Write(!file.Scanner.HasShortCodes ? escaped[1..] : code < 255 ? escaped[1..2] : escaped);
    }
}
