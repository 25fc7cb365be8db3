namespace FpsoLayout.Dgn.Storage;

/// <summary>An element as the file holds it: a header, the fields of its type, and linkages.</summary>
internal sealed class StoredElement(Fields bytes)
{
    public const int HeaderLength = 32, GraphicHeaderLength = 104;

    private const int StringLinkage = 0x56D2;

    public Fields Bytes => bytes;

    public ElementType Type => (ElementType)bytes.UInt16(0);

    public bool IsGraphic => HasFlag(0x1000);

    public bool IsChild => HasFlag(0x4000);

    public bool IsDeleted => HasFlag(0x8000);

    /// <summary>For a table and its entries, which table it is.</summary>
    public uint Level => bytes.UInt32(12);

    public ulong Id => bytes.UInt64(16);

    public bool Is3D => (bytes.UInt16(40) & 0x800) != 0;

    public bool IsHidden => (bytes.UInt16(40) & 0x80) != 0;

    /// <summary>How many of the elements that follow it are its children, and theirs.</summary>
    public uint Descendants => HasFlag(0x2000) ? bytes.UInt32(IsGraphic ? GraphicHeaderLength : HeaderLength) : 0;

    /// <summary>All but the linkages.</summary>
    public Fields Body => bytes.Slice(0, 2L * bytes.UInt32(8));

    public IReadOnlyList<StoredElement> Children { get; set; } = [];

    public string Name => String(1);

    public IEnumerable<StoredElement> WithDescendants() =>
        Children.Count == 0 ? [this] : Children.SelectMany(child => child.WithDescendants()).Prepend(this);

    public IEnumerable<Fields> Linkages(int id)
    {
        for (int at = Body.Length, length; at + 4 <= bytes.Length; at += length)
        {
            // A long linkage gives its words as a mantissa and an exponent. One that is no user's has four.
            (int words, int exponent) = (bytes.Byte(at), bytes.Byte(at + 1) & 0xF);
            bool isAUsers = (bytes.Byte(at + 1) & 0x10) != 0;
            length = 2 * (!isAUsers ? 4 : exponent == 0 ? words + 1 : Math.Max(1, words << exponent));
            if (isAUsers && bytes.UInt16(at + 2) == id)
            {
                yield return bytes.Slice(at, length);
            }
        }
    }

    /// <summary>Empty if it has no string of that key.</summary>
    public string String(int key) => Linkages(StringLinkage).Where(linkage => linkage.UInt16(4) == key)
        .Select(linkage => linkage.Slice(12, linkage.UInt32(8)).Text()).FirstOrDefault("");

    private bool HasFlag(int flag) => (bytes.UInt16(2) & flag) != 0;
}
