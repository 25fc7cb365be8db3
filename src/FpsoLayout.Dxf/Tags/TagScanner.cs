using System.Buffers.Binary;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace FpsoLayout.Dxf.Tags;

/// <summary>Splits an ASCII or binary file into tags, and reads their values in place.</summary>
internal sealed class TagScanner
{
    /// <summary>More lines than this after a text are damage, and no longer part of it.</summary>
    private const int MostBreaksInAText = 20;

    private readonly byte lineBreak = (byte)'\n';

    public TagScanner(byte[] bytes)
    {
        Bytes = bytes;
        IsBinary = bytes.AsSpan().StartsWith(BinarySentinel);
        HasByteOrderMark = bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble);
        if (IsBinary)
        {
            Start = BinarySentinel.Length;
            HasShortCodes = bytes.Length > Start + 1 && bytes[Start + 1] != 0;
            return;
        }

        Start = HasByteOrderMark ? Encoding.UTF8.Preamble.Length : 0;
        Start += Math.Max(0, bytes.AsSpan(Start).IndexOfAnyExcept("\r\n"u8));
        ReadOnlySpan<byte> opening = bytes.AsSpan(Start, Math.Min(bytes.Length - Start, 64));
        int firstBreak = opening.IndexOf((byte)'\n');
        LineEnd = firstBreak < 0 ? "\r" : firstBreak > 0 && opening[firstBreak - 1] == '\r' ? "\r\n" : "\n";
        lineBreak = (byte)LineEnd[^1];
    }

    public byte[] Bytes { get; }

    /// <summary>Where the first tag is.</summary>
    public int Start { get; }

    public bool IsBinary { get; }

    /// <summary>Whether a binary file's codes take one byte, as in R12.</summary>
    public bool HasShortCodes { get; }

    public bool HasByteOrderMark { get; }

    public string LineEnd { get; } = "";

    private static ReadOnlySpan<byte> BinarySentinel => "AutoCAD Binary DXF\r\n\u001a\0"u8;

    /// <summary>Reads the tag at the position and moves past it; false if no whole tag is there.</summary>
    public bool TryNext(ref int position, out Tag tag) =>
        IsBinary ? TryNextBinary(ref position, out tag) : TryNextAscii(ref position, out tag);

    public ReadOnlySpan<byte> Value(Tag tag) => Bytes.AsSpan(tag.ValueStart, tag.ValueLength);

    /// <summary>A keyword, without padding and in upper case.</summary>
    public string Word(Tag tag) => Word(Value(tag));

    public static string Word(ReadOnlySpan<byte> value) => Encoding.Latin1.GetString(value).Trim().ToUpperInvariant();

    /// <summary>Zero if the value is empty or is not a handle.</summary>
    public ulong Handle(Tag tag) =>
        Utf8Parser.TryParse(Value(tag).Trim((byte)' '), out ulong handle, out _, 'X') ? handle : 0;

    public bool TryNumber(Tag tag, out double number)
    {
        ReadOnlySpan<byte> value = Value(tag);
        number = (IsBinary ? GroupCode.KindOf(tag.Code) : ValueKind.Text) switch
        {
            ValueKind.Double => BinaryPrimitives.ReadDoubleLittleEndian(value),
            ValueKind.Int16 => BinaryPrimitives.ReadInt16LittleEndian(value),
            ValueKind.Int32 => BinaryPrimitives.ReadInt32LittleEndian(value),
            ValueKind.Int64 => BinaryPrimitives.ReadInt64LittleEndian(value),
            ValueKind.Boolean => value[0],
            _ => ParseNumber(value[Ascii.Trim(value)]),
        };
        return Math.Abs(number) <= DxfLimits.Coordinate;
    }

    private static double ParseNumber(ReadOnlySpan<byte> text)
    {
        if (Utf8Parser.TryParse(text, out double number, out int used) && used == text.Length)
        {
            return number;
        }

        // Some programs write 1.0E 20, or the decimal comma of their locale.
        byte[] mended = text.ToArray();
        mended.AsSpan().Replace((byte)' ', (byte)'+');
        mended.AsSpan().Replace((byte)',', (byte)'.');
        return Utf8Parser.TryParse(mended, out number, out used) && used == mended.Length ? number : double.NaN;
    }

    // Every byte of the file passes through here, mostly before tiered compilation would have caught up.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryNextAscii(ref int position, out Tag tag)
    {
        byte[] bytes = Bytes;
        int at = position, code = 0, digits = 0;
        tag = default;
        for (; at < bytes.Length && bytes[at] != lineBreak; at++)
        {
            uint digit = (uint)(bytes[at] - '0');
            if (digit <= 9 && ++digits <= 5)
            {
                code = code * 10 + (int)digit;
            }
            else if (bytes[at] is not ((byte)' ' or (byte)'\r' or (byte)'\t'))
            {
                return false;
            }
        }

        if (digits == 0 || ++at >= bytes.Length)
        {
            return false;
        }

        int end = EndOfLine(at);
        end = GroupCode.IsFreeText(code) ? EndOfBrokenText(at, end) : end;
        int next = Math.Min(end + 1, bytes.Length);
        while (end > at && bytes[end - 1] is (byte)'\r' or (byte)'\n' or 0)
        {
            end--;
        }

        tag = new Tag(code, position, at, end - at);
        position = next;
        return true;
    }

    private int EndOfLine(int start) =>
        Bytes.AsSpan(start).IndexOf(lineBreak) is >= 0 and int length ? start + length : Bytes.Length;

    /// <summary>Some programs write a text's line breaks as they are, so it goes on to the next group code.</summary>
    private int EndOfBrokenText(int start, int endOfFirstLine)
    {
        ReadOnlySpan<byte> Line(int from, int to) => Bytes.AsSpan(from..to).Trim(" \t\r"u8);
        static bool IsCode(ReadOnlySpan<byte> line) =>
            line.Length is > 0 and <= 5 && !line.ContainsAnyExceptInRange((byte)'0', (byte)'9');

        for (int breaks = 0, end = endOfFirstLine; breaks <= MostBreaksInAText && end < Bytes.Length; breaks++)
        {
            int next = EndOfLine(end + 1);
            if (IsCode(Line(end + 1, next)))
            {
                return end;
            }

            // If the value itself is missing, what was taken for it is the next code.
            if (!Line(end + 1, next).IsEmpty && IsCode(Line(start, endOfFirstLine)))
            {
                break;
            }

            end = next;
        }

        return endOfFirstLine;
    }

    private bool TryNextBinary(ref int position, out Tag tag)
    {
        ReadOnlySpan<byte> rest = Bytes.AsSpan(position);
        tag = default;
        int codeLength = !HasShortCodes ? 2 : rest.StartsWith((byte)255) ? 3 : 1;
        if (rest.Length <= codeLength)
        {
            return false;
        }

        int code = codeLength == 1 ? rest[0] : BinaryPrimitives.ReadUInt16LittleEndian(rest[(codeLength - 2)..]);
        rest = rest[codeLength..];
        (int before, int length, int after) = GroupCode.KindOf(code) switch
        {
            ValueKind.Double or ValueKind.Int64 => (0, 8, 0),
            ValueKind.Int32 => (0, 4, 0),
            ValueKind.Int16 => (0, 2, 0),
            ValueKind.Boolean => (0, 1, 0),
            ValueKind.Bytes => (1, rest[0], 0),
            _ => (0, rest.IndexOf((byte)0), 1),
        };
        if (length < 0 || before + length > rest.Length)
        {
            return false;
        }

        tag = new Tag(code, position, position + codeLength + before, length);
        position = tag.ValueStart + length + after;
        return true;
    }
}
