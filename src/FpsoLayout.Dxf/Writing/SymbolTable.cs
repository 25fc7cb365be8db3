using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>One of a file's tables, and the records that are being added to it.</summary>
internal sealed class SymbolTable
{
    private readonly DxfFile file;
    private readonly Handles handles;
    private readonly string type, subclass;
    private readonly Record? head;
    private readonly TagWriter added;
    private readonly Dictionary<string, ulong> entries = new(StringComparer.OrdinalIgnoreCase);
    private ulong handle;
    private int addedCount, removedCount;

    public SymbolTable(DxfFile file, Handles handles, string type, string subclass)
    {
        (this.file, this.handles, this.type, this.subclass) = (file, handles, type, subclass);
        added = new TagWriter(file);
        head = file.All("TABLES", "TABLE")
            .FirstOrDefault(table => table.Name(2).Equals(type, StringComparison.OrdinalIgnoreCase));
        handle = head?.Handle ?? 0;
        foreach (Record entry in file.All("TABLES", type))
        {
            entries.TryAdd(entry.Name(2), entry.Handle);
        }
    }

    public bool Has(string name) => entries.ContainsKey(name);

    public ulong HandleOf(string name) => entries.GetValueOrDefault(name);

    /// <summary>Frees the name of a record that is being removed.</summary>
    public void Forget(string name) => removedCount += entries.Remove(name) ? 1 : 0;

    /// <summary>Starts a record; the caller writes the tags after its name.</summary>
    public TagWriter Add(string name)
    {
        if (addedCount++ == 0 && head is null && file.Version >= DxfVersion.R13)
        {
            handle = handles.Next();
        }

        entries[name] = handles.Next();
        return added.Head(type, entries[name], handle)
            .Subclass("AcDbSymbolTableRecord").Subclass(subclass).Text(2, name);
    }

    public void SpliceInto(Splice splice)
    {
        if (addedCount == 0)
        {
            return;
        }

        if (head is null)
        {
            splice.AtEndOf("TABLES").Text(0, "TABLE").Text(2, type).Handle(5, handle)
                .Subclass("AcDbSymbolTable").Number(70, addedCount)
                .Append(added).Text(0, "ENDTAB");
            return;
        }

        if (head.Find(70) is >= 0 and int at && file.Scanner.TryNumber(head[at], out double count))
        {
            double entryCount = (int)count + (double)addedCount - removedCount;
            splice.Replace(head[at]).Number(70, Math.Clamp(entryCount, 0, short.MaxValue));
        }

        int end = head.Index + 1;
        while (file.Records.TypeOf(end) is not ("ENDTAB" or "TABLE" or "ENDSEC"))
        {
            end++;
        }

        splice.Before(end).Append(added);
    }
}
