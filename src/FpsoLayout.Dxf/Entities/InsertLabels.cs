using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>An insert's attributes, and the name that the user knows its block by.</summary>
internal sealed class InsertLabels(DxfFile file)
{
    private const int Constant = 2;

    private readonly Record part = new(file);
    private readonly Dictionary<BlockContents, KeyValuePair<string, string>[]> constants =
        new(ReferenceEqualityComparer.Instance);
    private Dictionary<ulong, string>? namesByHandle;
    private Dictionary<string, ulong>? originals;

    public List<KeyValuePair<string, string>> AttributesOf(Entity insert, BlockContents? block)
    {
        List<KeyValuePair<string, string>> attributes = [];
        for (int i = insert.Record + 1; file.Records.TypeOf(i) == "ATTRIB"; i++)
        {
            attributes.Add(Attribute(i));
        }

        if (block is not null && ConstantsOf(block) is { Length: > 0 } inBlock)
        {
            HashSet<string> given = new(
                attributes.Select(attribute => attribute.Key), StringComparer.OrdinalIgnoreCase);
            attributes.AddRange(inBlock.Where(constant => !given.Contains(constant.Key)));
        }

        return attributes;
    }

    /// <summary>
    /// A changed dynamic block is inserted under a name such as *U12, with one of two links to the original.
    /// </summary>
    public string NameOf(Record insert)
    {
        string name = insert.Name(2);
        if (!name.StartsWith('*'))
        {
            return name;
        }

        ReadBlockRecords();
        ulong original = originals!.GetValueOrDefault(name) is not 0 and ulong linked
            ? linked
            : Entry(Entry(file.FindObject(insert.Dictionary), "AcDbBlockRepresentation"), "AcDbRepData")
                ?.Reference(340) ?? 0;
        return original == 0 ? name : namesByHandle!.GetValueOrDefault(original, name);
    }

    private KeyValuePair<string, string> Attribute(int record) => new(part.Load(record).Name(2), PlainText.Of(part));

    // A constant attribute's value is only in its definition.
    private KeyValuePair<string, string>[] ConstantsOf(BlockContents block)
    {
        bool IsConstant(int record) => part.Load(record).Find(70) is >= 0 and int i
            && file.Scanner.TryNumber(part[i], out double flags)
            && ((int)flags & Constant) != 0;
        return constants.TryGetValue(block, out var known)
            ? known
            : constants[block] = [.. block.AttributeDefinitions.Where(IsConstant).Select(Attribute)];
    }

    private Record? Entry(Record? dictionary, string key)
    {
        for (int i = 0; i + 1 < dictionary?.Count; i++)
        {
            if (dictionary[i].Code == 3 && dictionary.TextAt(i) == key)
            {
                return file.FindObject(dictionary.ReferenceAt(i + 1));
            }
        }

        return null;
    }

    private void ReadBlockRecords()
    {
        if (namesByHandle is not null)
        {
            return;
        }

        (namesByHandle, originals) = ([], new(StringComparer.OrdinalIgnoreCase));
        foreach (Record block in file.All("TABLES", "BLOCK_RECORD"))
        {
            namesByHandle[block.Handle] = block.Name(2);
            originals[block.Name(2)] = block.ExtendedData("AcDbBlockRepBTag")
                .Where(i => block[i].Code == 1005).Select(block.ReferenceAt).FirstOrDefault();
        }
    }
}
