using System.Buffers;
using System.Globalization;
using System.Text;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Tags;

/// <summary>
/// The tags of one record, without comments and 102 groups. Load it again and again to read without allocating.
/// </summary>
internal sealed class Record(DxfFile file)
{
    private Tag[] tags = new Tag[32];

    public int Index { get; private set; }

    public string Type => file.Records.TypeOf(Index);

    /// <summary>
    /// How many tags the record has of its own. An embedded object's follow, and then the extended data.
    /// </summary>
    public int Count { get; private set; }

    public int ExtendedDataStart { get; private set; }

    public int CountWithExtendedData { get; private set; }

    /// <summary>The handle of the extension dictionary, or zero.</summary>
    public ulong Dictionary { get; private set; }

    public ulong Handle => Reference(Type == "DIMSTYLE" ? 105 : 5);

    public Tag this[int i] => tags[i];

    public Record Load(int index)
    {
        TagScanner scanner = file.Scanner;
        (Index, Dictionary) = (index, 0);
        int count = 0, own = -1, extended = -1, end = file.Records.StartOf(index + 1);
        bool isBracketed = false;
        for (int position = file.Records.StartOf(index); position < end && scanner.TryNext(ref position, out Tag tag);)
        {
            if (tag.Code == GroupCode.Bracket)
            {
                isBracketed = scanner.Value(tag).StartsWith((byte)'{');
            }
            else if (isBracketed)
            {
                Dictionary = tag.Code == 360 ? scanner.Handle(tag) : Dictionary;
            }
            else if (tag.Code != GroupCode.Comment)
            {
                own = own < 0 && tag.Code is GroupCode.EmbeddedObject or GroupCode.Application ? count : own;
                extended = extended < 0 && tag.Code == GroupCode.Application ? count : extended;
                if (count == tags.Length)
                {
                    Array.Resize(ref tags, 2 * count);
                }

                tags[count++] = tag;
            }
        }

        Count = own < 0 ? count : own;
        ExtendedDataStart = extended < 0 ? count : extended;
        CountWithExtendedData = count;
        return this;
    }

    /// <summary>The position of the first of the record's own tags with this code, or -1.</summary>
    public int Find(int code, int from = 0)
    {
        for (int i = from; i < Count; i++)
        {
            if (tags[i].Code == code)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The position after a subclass marker; zero if it is absent, as in R12.</summary>
    public int AfterSubclass(ReadOnlySpan<byte> name)
    {
        int at = Find(GroupCode.Subclass);
        while (at >= 0 && !Ascii.EqualsIgnoreCase(ValueAt(at).Trim((byte)' '), name))
        {
            at = Find(GroupCode.Subclass, at + 1);
        }

        return at + 1;
    }

    public ReadOnlySpan<byte> ValueAt(int i) => file.Scanner.Value(tags[i]);

    public double NumberAt(int i) => file.Scanner.TryNumber(tags[i], out double number)
        ? number
        : throw DxfException.Damaged($"its group {tags[i].Code} is not a usable number");

    /// <summary>The point whose x is at this position. Its y and z follow, or else are zero.</summary>
    public Vec PointAt(int i)
    {
        bool Has(int offset) =>
            i + offset < CountWithExtendedData && tags[i + offset].Code == tags[i].Code + 10 * offset;
        return new Vec(NumberAt(i), Has(1) ? NumberAt(i + 1) : 0, Has(2) ? NumberAt(i + 2) : 0);
    }

    public string TextAt(int i) => file.Codec.Decode(ValueAt(i));

    public ulong ReferenceAt(int i) => file.Scanner.Handle(tags[i]);

    public double Number(int code, double absent = 0) => Find(code) is >= 0 and int i ? NumberAt(i) : absent;

    public int Integer(int code) => (int)Number(code);

    /// <summary>A point that occurs once, whatever the order of its coordinates.</summary>
    public Vec Point(int code) => new(Number(code), Number(code + 10), Number(code + 20));

    public string Text(int code) => Find(code) is >= 0 and int i ? TextAt(i) : "";

    public string Name(int code) => Find(code) is >= 0 and int i ? file.Names[tags[i]] : "";

    public ulong Reference(int code) => Find(code) is >= 0 and int i ? ReferenceAt(i) : 0;

    /// <summary>The positions of one application's extended data, after its name.</summary>
    public IEnumerable<int> ExtendedData(string application)
    {
        bool isOurs = false;
        for (int i = ExtendedDataStart; i < CountWithExtendedData; i++)
        {
            if (tags[i].Code == GroupCode.Application)
            {
                isOurs = file.Names[tags[i]].Equals(application, StringComparison.OrdinalIgnoreCase);
            }
            else if (isOurs)
            {
                yield return i;
            }
        }
    }

    /// <summary>
    /// A long text's 3 tags and then its 1, with its backslashes left as they are. A character may straddle two tags.
    /// </summary>
    public string JoinedText(int from, int to)
    {
        var bytes = new List<byte>();
        IEnumerable<int> parts = Enumerable.Range(from, to - from).Where(i => tags[i].Code is 1 or 3);
        foreach (int i in parts.OrderBy(i => tags[i].Code == 1))
        {
            bytes.AddRange(ValueAt(i));
        }

        return file.Codec.DecodeBytes([.. bytes]);
    }

    /// <summary>The bytes of all the tags with one code, embedded ones included.</summary>
    public byte[] Chunks(int code) => Chunks(code, 0, ExtendedDataStart);

    public byte[] Chunks(int code, int from, int to)
    {
        var bytes = new ArrayBufferWriter<byte>();
        for (int i = from; i < to; i++)
        {
            if (tags[i].Code != code)
            {
                continue;
            }

            ReadOnlySpan<byte> value = ValueAt(i);
            if (file.Scanner.IsBinary)
            {
                bytes.Write(value);
            }
            else
            {
                Convert.FromHexString(value.Trim((byte)' '), bytes.GetSpan(value.Length), out _, out int written);
                bytes.Advance(written);
            }
        }

        return bytes.WrittenSpan.ToArray();
    }

    public static string Show(ulong handle) => handle == 0 ? "" : handle.ToString("X", CultureInfo.InvariantCulture);
}
