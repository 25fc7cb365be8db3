using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>
/// Adds to a drawing and removes from it, in its own version and form. Every other record is kept byte for byte.
/// </summary>
public sealed class DxfEditor
{
    private const int White = 7;

    private readonly DxfFile file;
    private readonly Splice splice;
    private readonly Handles handles;
    private readonly LayerTable layers;
    private readonly SymbolTable applications, blockRecords;
    private readonly Dictionary<string, Block> blocks;
    private readonly HashSet<string> newBlocks = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> lastSuffix = [];
    private readonly HashSet<int> removed = [];
    private readonly EntityWriter modelSpace;

    public DxfEditor(DxfFile file)
    {
        (this.file, splice, handles, blocks) = (file, new Splice(file), new Handles(file), Block.ReadAll(file));
        layers = new LayerTable(file, handles);
        applications = new SymbolTable(file, handles, "APPID", "AcDbRegAppTableRecord");
        blockRecords = new SymbolTable(file, handles, "BLOCK_RECORD", "AcDbBlockTableRecord");
        modelSpace = WriterFor(splice.AtEndOf("ENTITIES"), "*Model_Space");
    }

    /// <summary>Whether boxes can be 3DSOLIDs in this file's version.</summary>
    public bool TakesSolids => EntityWriter.TakesSolids(file);

    /// <summary>Whether a text or attribute can hold all of these words.</summary>
    public bool Fits(string words) => SymbolNames.Fits(PlainText.Quote(words), file);

    /// <summary>Adds a layer unless the file has it already.</summary>
    /// <returns>Its name in the file, which differs if the version forbids some of its characters.</returns>
    public string AddLayer(string name, int colour = White) => layers.Add(name, colour);

    /// <summary>Adds an entity to model space.</summary>
    /// <param name="mark">Gives its extended data from its handle, which is empty in a file without handles.</param>
    public void Add(NewEntity entity, Func<string, ExtendedData>? mark = null) => Write(modelSpace, entity, mark);

    /// <param name="mark">The extended data of each member.</param>
    /// <returns>The block's name in the file, which is legal and was not in use.</returns>
    public string AddBlock(
        string name, IEnumerable<NewEntity> members, IReadOnlyList<AttributeText> attributes, ExtendedData? mark = null)
    {
        // Many names can have one legal form, so the count goes on from where it stopped.
        string stem = SymbolNames.Legal(name, file);
        (string unused, lastSuffix[stem]) = Enumerable.Range(lastSuffix.GetValueOrDefault(stem) + 1, int.MaxValue / 2)
            .Select(n => (Name: n == 1 ? stem : SymbolNames.Legal(name, file, $"-{n}"), n))
            .First(it => !blocks.ContainsKey(it.Name) && !blockRecords.Has(it.Name) && !newBlocks.Contains(it.Name));
        List<NewEntity> all = [.. members];
        Define(unused, attributes.Count > 0, writer =>
        {
            all.ForEach(member => Write(writer, member, mark is null ? null : _ => mark));
            attributes.ToList().ForEach(writer.WriteDefinition);
        });
        return unused;
    }

    /// <summary>
    /// Keeps data in a block, on a point for each part, in place of the application's data there. Model space does not
    /// show the block.
    /// </summary>
    public void KeepData(string block, string application, IReadOnlyList<ExtendedData> parts)
    {
        void WriteParts(EntityWriter writer) =>
            parts.ToList().ForEach(part => Write(writer, new NewPoint("0", default), _ => part));
        if (blocks.TryGetValue(block, out Block? existing))
        {
            existing.Members
                .Where(i => file.Records.TypeOf(i) == "POINT" && file.Load(i).ExtendedData(application).Any())
                .ToList().ForEach(splice.Remove);
            WriteParts(WriterFor(splice.Before(existing.End), block));
        }
        else if (parts.Count > 0)
        {
            Define(block, hasAttributes: false, WriteParts);
        }
    }

    /// <summary>Keeps lines of text under a name in the drawing's own dictionary. False if the file has none.</summary>
    public bool TryKeepLines(string name, IReadOnlyList<string> lines) =>
        new NamedRecord(file, name).TryWrite(lines, splice, handles);

    /// <summary>PURGE spares a block that is inserted, if only in paper space.</summary>
    public void Anchor(string block)
    {
        if (!file.All("ENTITIES", "INSERT").Any(use => use.Name(2).Equals(block, StringComparison.OrdinalIgnoreCase)))
        {
            splice.AtEndOf("ENTITIES").Head("INSERT", handles.Next(), blockRecords.HandleOf("*Paper_Space"))
                .Subclass("AcDbEntity").Number(67, 1).Text(8, "0")
                .Subclass("AcDbBlockReference").Text(2, block).Point(10, default);
        }
    }

    /// <summary>Removes entities, with what they own and their entries in groups and lists.</summary>
    /// <returns>Those that stay because something depends on them, each with the type and handle of that.</returns>
    public IReadOnlyList<(ModelEntity Entity, string Dependant)> Remove(IReadOnlyList<ModelEntity> entities)
    {
        Dictionary<int, string> kept = new Removal(file).Remove(entities.Select(entity => entity.Record), splice);
        removed.UnionWith(entities.Select(entity => entity.Record).Except(kept.Keys));
        IEnumerable<ModelEntity> refused = entities.Where(entity => kept.ContainsKey(entity.Record));
        return [.. refused.Select(entity => (entity, kept[entity.Record]))];
    }

    /// <summary>
    /// Removes the blocks that have such a name and hold something of the application's, unless they are still in use.
    /// </summary>
    public void Purge(string namePrefix, string application)
    {
        var record = new Record(file);
        Dictionary<string, Block> unused = new(
            blocks.Where(block => block.Key.StartsWith(namePrefix, StringComparison.OrdinalIgnoreCase)
                && block.Value.Members.Any(member => record.Load(member).ExtendedData(application).Any())),
            blocks.Comparer);
        file.All("ENTITIES", "INSERT").Concat(file.All("BLOCKS", "INSERT")).Where(use => !removed.Contains(use.Index))
            .Select(use => use.Name(2)).ToList().ForEach(name => unused.Remove(name));

        ILookup<string, int> entries = file.All("TABLES", "BLOCK_RECORD")
            .ToLookup(entry => entry.Name(2), entry => entry.Index, blocks.Comparer);
        IEnumerable<int> RecordsOf(Block block) => file.Records.TypeOf(block.End) == "ENDBLK"
            ? [block.Head, .. block.Members, block.End, .. entries[block.Name]]
            : [block.Head, .. block.Members, .. entries[block.Name]];

        var kept = new Removal(file).Remove(unused.Values.Select(block => (block.Head, RecordsOf(block))), splice);
        foreach (Block block in unused.Values.Where(block => !kept.ContainsKey(block.Head)))
        {
            blocks.Remove(block.Name);
            blockRecords.Forget(block.Name);
        }
    }

    /// <summary>Writes the whole edited file. This ends the editor's use.</summary>
    public void Save(Stream output)
    {
        layers.SpliceInto(splice);
        applications.SpliceInto(splice);
        blockRecords.SpliceInto(splice);
        handles.RaiseSeed(splice);
        splice.WriteTo(output);
    }

    private EntityWriter WriterFor(TagWriter tags, string block) =>
        new(file, tags, handles, blockRecords.HandleOf(block), name => AddLayer(name));

    private void Write(EntityWriter writer, NewEntity entity, Func<string, ExtendedData>? mark)
    {
        ulong handle = handles.Next();
        ExtendedData? data = mark?.Invoke(Record.Show(handle));
        if (data is not null && !applications.Has(data.Application))
        {
            applications.Add(data.Application).Number(70, 0);
        }

        writer.Write(entity, handle, data);
    }

    private void Define(string name, bool hasAttributes, Action<EntityWriter> writeMembers)
    {
        newBlocks.Add(name);
        if (file.Version >= DxfVersion.R13 && !blockRecords.Has(name))
        {
            blockRecords.Add(name);
        }

        TagWriter tags = splice.AtEndOf("BLOCKS");
        TagWriter Start(string type) =>
            tags.Head(type, handles.Next(), blockRecords.HandleOf(name)).Subclass("AcDbEntity").Text(8, "0");
        Start("BLOCK").Subclass("AcDbBlockBegin").Text(2, name).Number(70, hasAttributes ? 2 : 0)
            .Point(10, default).Text(3, name).Text(1, "");
        writeMembers(WriterFor(tags, name));
        Start("ENDBLK").Subclass("AcDbBlockEnd");
    }
}
