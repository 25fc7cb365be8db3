namespace FpsoLayout.Dxf.Tags;

/// <summary>Decodes a value that is repeated throughout a file, such as a layer's name, only once.</summary>
internal sealed class NameCache(byte[] bytes, Func<ReadOnlySpan<byte>, string> decode)
{
    private readonly (int Start, int Length, string? Name)[] slots = new (int, int, string?)[4096];

    public string this[Tag tag]
    {
        get
        {
            ReadOnlySpan<byte> value = bytes.AsSpan(tag.ValueStart, tag.ValueLength);
            uint hash = 0;
            foreach (byte b in value)
            {
                hash = hash * 31 + b;
            }

            ref var slot = ref slots[hash % (uint)slots.Length];
            if (slot.Name is null || !value.SequenceEqual(bytes.AsSpan(slot.Start, slot.Length)))
            {
                slot = (tag.ValueStart, tag.ValueLength, decode(value).Trim());
            }

            return slot.Name;
        }
    }
}
