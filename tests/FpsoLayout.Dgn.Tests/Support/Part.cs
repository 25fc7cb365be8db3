using System.Text;

namespace FpsoLayout.Testing;

/// <summary>An element of a <see cref="DesignFile"/>, made field by field.</summary>
internal sealed class Part
{
    private readonly byte[] body;
    private readonly List<byte> linkages = [];
    private readonly bool isGraphic;

    public Part(int type, int length, ulong id, uint level, bool isGraphic = true)
    {
        (body, Id, this.isGraphic) = (new byte[length + (length % 2)], id, isGraphic);
        Set(0, (ushort)type).Set(12, level).Set(16, id);
        if (isGraphic)
        {
            Set(40, (ushort)0x800);
        }
    }

    public ulong Id { get; }

    public List<Part> Children { get; } = [];

    private int Descendants => Children.Sum(child => 1 + child.Descendants);

    public static byte[] BytesOf(object value) => value switch
    {
        byte[] bytes => bytes,
        string text => Encoding.Latin1.GetBytes(text),
        ushort number => BitConverter.GetBytes(number),
        uint number => BitConverter.GetBytes(number),
        ulong number => BitConverter.GetBytes(number),
        long number => BitConverter.GetBytes(number),
        double number => BitConverter.GetBytes(number),
        _ => [.. ((System.Collections.IEnumerable)value).Cast<object>().SelectMany(BytesOf)],
    };

    public Part Set(int at, params object[] values)
    {
        BytesOf(values).CopyTo(body, at);
        return this;
    }

    public Part Hidden() => Set(40, (ushort)0x880);

    public Part With(params IEnumerable<Part> children)
    {
        Children.AddRange(children);
        return this;
    }

    /// <summary>One of over 256 words gives its length as a mantissa and an exponent.</summary>
    public Part Linked(ushort id, params object[] values)
    {
        byte[] data = BytesOf(values);
        int words = (data.Length + 5) / 2, exponent = words > 256 ? 6 : 0;
        int mantissa = exponent == 0 ? words - 1 : (words >> exponent) + 1;
        int spare = (2 * (exponent == 0 ? words : mantissa << exponent)) - 4 - data.Length;
        linkages.AddRange([(byte)mantissa, (byte)(0x10 | exponent), .. BytesOf(id), .. data, .. new byte[spare]]);
        return this;
    }

    public Part Named(string name, uint key = 1)
    {
        byte[] text = [0xFF, 0xFD, .. Encoding.Unicode.GetBytes(name)];
        return Linked(0x56D2, key, (uint)text.Length, text);
    }

    /// <summary>Its own bytes, and then those of each descendant.</summary>
    public IEnumerable<byte[]> Stored(bool isChild = false)
    {
        int flags = (isGraphic ? 0x1000 : 0) | (Children.Count > 0 ? 0x2000 : 0) | (isChild ? 0x4000 : 0);
        Set(2, (ushort)flags, (uint)(body.Length + linkages.Count) / 2, (uint)body.Length / 2);
        if (Children.Count > 0)
        {
            Set(isGraphic ? 104 : 32, (uint)Descendants);
        }

        return Children.SelectMany(child => child.Stored(isChild: true)).Prepend([.. body, .. linkages]);
    }
}
