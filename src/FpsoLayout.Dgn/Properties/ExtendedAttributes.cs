using FpsoLayout.Dgn.Storage;

namespace FpsoLayout.Dgn.Properties;

/// <summary>The data that MicroStation keeps beside its elements, each piece for a numbered handler.</summary>
internal sealed class ExtendedAttributes
{
    private const int RecordMark = 0xA11B, RecordHeader = 24, RecordTrailer = 4, AttributeHeader = 16;

    private readonly Dictionary<ulong, Fields> records = [];

    public ExtendedAttributes(IEnumerable<(uint Count, byte[] Bytes)> pages)
    {
        foreach ((uint count, byte[] bytes) in pages)
        {
            var rest = new Fields(bytes);
            for (int i = 0; i < count; i++)
            {
                Fields record = rest.UInt32(0) == RecordMark
                    ? rest.Slice(RecordHeader, rest.UInt32(4))
                    : throw DgnException.Damaged("the properties of its elements are out of order");
                records[rest.UInt64(16)] = record;
                rest = rest.From(RecordHeader + record.Length + RecordTrailer);
            }
        }
    }

    public List<Fields> Of(ulong element, int handler)
    {
        List<Fields> found = [];
        if (records.TryGetValue(element, out Fields record))
        {
            for (int at = 4, size; at + AttributeHeader <= record.Length; at += AttributeHeader + size)
            {
                size = (int)Math.Min(record.UInt32(at + 8) & int.MaxValue, record.Length - at - AttributeHeader);
                if (record.UInt16(at + 2) == handler)
                {
                    found.Add(record.Slice(at + AttributeHeader, size));
                }
            }
        }

        return found;
    }
}
