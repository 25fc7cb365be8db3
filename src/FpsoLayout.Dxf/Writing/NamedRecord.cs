using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>Lines of text in an XRECORD of the drawing's own dictionary, where PURGE and ERASE do not reach.</summary>
internal sealed class NamedRecord
{
    private const int EntryName = 3, EntryHandle = 350, Line = 1;

    private readonly DxfFile file;
    private readonly string name;

    /// <summary>It is the first object, in the versions that have objects.</summary>
    private readonly Record? dictionary;

    /// <summary>Where in the dictionary the entry's handle is; null if there is no entry.</summary>
    private readonly int? entry;

    public NamedRecord(DxfFile file, string name)
    {
        (this.file, this.name) = (file, name);
        int first = file.Version >= DxfVersion.R2000 ? file.Records.In("OBJECTS").FirstOrDefault(-1) : -1;
        dictionary = first >= 0 && file.Load(first) is { Type: "DICTIONARY", Handle: not 0 } root ? root : null;
        for (int i = 1; i < dictionary?.Count; i++)
        {
            if (dictionary[i - 1].Code == EntryName && dictionary.TextAt(i - 1) == name)
            {
                entry = i;
            }
        }
    }

    private Record? Stored =>
        entry is { } at && file.FindObject(dictionary!.ReferenceAt(at)) is { Type: "XRECORD" } found ? found : null;

    public IReadOnlyList<string> Read() => Stored is { } record
        ? [.. Enumerable.Range(0, record.Count).Where(i => record[i].Code == Line).Select(record.TextAt)]
        : [];

    public bool TryWrite(IReadOnlyList<string> lines, Splice splice, Handles handles)
    {
        if (dictionary is null || (entry is null && lines.Count == 0))
        {
            return dictionary is not null;
        }

        Record? old = Stored;
        ulong handle = old?.Handle ?? handles.Next();
        if (old is not null)
        {
            splice.Remove(old.Index);
        }
        else
        {
            (entry is { } at ? splice.Replace(dictionary[at]) : AtEndOf(dictionary, splice).Text(EntryName, name))
                .Handle(EntryHandle, handle);
        }

        TagWriter tags = splice.AtEndOf("OBJECTS").Head("XRECORD", handle, dictionary.Handle)
            .Subclass("AcDbXrecord").Number(280, 1);
        lines.ToList().ForEach(line => tags.Text(Line, line));
        return true;
    }

    private static TagWriter AtEndOf(Record record, Splice splice) => record.Count < record.CountWithExtendedData
        ? splice.Before(record[record.Count])
        : splice.Before(record.Index + 1);
}
