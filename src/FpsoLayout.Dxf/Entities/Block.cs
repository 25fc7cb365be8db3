using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>A block definition. Its members are read only if model space uses it.</summary>
internal sealed class Block
{
    private const int ExternalReference = 4;

    private Block(DxfFile file, Record head)
    {
        (Name, Head, End) = (head.Name(2), head.Index, head.Index + 1);
        while (file.Records.TypeOf(End) is not ("ENDBLK" or "BLOCK" or "ENDSEC"))
        {
            End++;
        }

        try
        {
            Base = head.Point(10);
            Fault = (head.Integer(70) & ExternalReference) != 0 && End == Head + 1
                ? $"its block \"{Name}\" is an external reference, whose geometry is in another file"
                : null;
        }
        catch (DxfException)
        {
            Fault = $"the base point of its block \"{Name}\" is damaged";
        }
    }

    public string Name { get; }

    /// <summary>The BLOCK record.</summary>
    public int Head { get; }

    /// <summary>The record after the last member.</summary>
    public int End { get; }

    /// <summary>The records between those two.</summary>
    public IEnumerable<int> Members => Enumerable.Range(Head + 1, End - Head - 1);

    public Vec Base { get; }

    public string? Fault { get; }

    public static Dictionary<string, Block> ReadAll(DxfFile file)
    {
        var blocks = new Dictionary<string, Block>(StringComparer.OrdinalIgnoreCase);
        foreach (Record head in file.All("BLOCKS", "BLOCK"))
        {
            blocks.TryAdd(head.Name(2), new Block(file, head));
        }

        return blocks;
    }
}
