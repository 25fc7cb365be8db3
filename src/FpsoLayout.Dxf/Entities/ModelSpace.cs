using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Dxf.Entities;

/// <summary>A top-level entity, measured in the world.</summary>
/// <param name="Record">Identifies it within its file, even if it has no handle.</param>
/// <param name="Bounds">
/// Empty if it has no geometry, and an estimate for a text. Texts and annotations in a block do not count.
/// </param>
/// <param name="Fault">Why the box is missing or may be inexact, as a clause.</param>
public readonly record struct ModelEntity(int Record, EntityKind Kind, string Layer, Bounds Bounds, string? Fault);

/// <summary>A drawing's model space. Reading it measures every entity and keeps nothing else of them.</summary>
public sealed class ModelSpace
{
    private readonly DxfFile file;
    private readonly Record record;
    private readonly EntityReader reader;
    private readonly BlockExpander blocks;
    private readonly List<ModelEntity> entities;
    private readonly List<int> withExtendedData = [];
    private readonly Dictionary<int, ModelEntity?> deferredInserts = [];
    private Expansion size;

    /// <exception cref="DxfException">Blocks are cyclic or too deep, or expand to too much.</exception>
    /// <param name="deferred">
    /// An application whose inserts are left unmeasured, with an empty box, until <see cref="Measured"/> is asked.
    /// </param>
    public ModelSpace(DxfFile file, string? deferred = null)
    {
        (this.file, record, reader) = (file, new Record(file), new EntityReader(file));
        blocks = new BlockExpander(file, reader);
        IEnumerable<int> topLevel = file.Records.In("ENTITIES").Where(i => !file.Records.IsPart(i));
        entities = new List<ModelEntity>(topLevel.Count());
        var entity = new Entity();
        foreach (int index in topLevel)
        {
            reader.Read(index, entity);
            if (!IsOnPaper(reader.Tags))
            {
                if (reader.Tags.ExtendedDataStart < reader.Tags.CountWithExtendedData)
                {
                    withExtendedData.Add(entities.Count);
                }

                bool waits = entity.Kind == EntityKind.Insert && deferred is not null
                    && reader.Tags.ExtendedData(deferred).Any() && deferredInserts.TryAdd(index, null);
                entities.Add(waits ? new(index, entity.Kind, entity.Layer, Bounds.Empty, null) : Measure(entity));
            }
        }
    }

    public IReadOnlyList<ModelEntity> Entities => entities;

    /// <summary>The entity with its box, even if that was deferred.</summary>
    /// <exception cref="DxfException">Blocks are cyclic or too deep, or expand to too much.</exception>
    public ModelEntity Measured(ModelEntity entity) => deferredInserts.TryGetValue(entity.Record, out var known)
        ? known ?? (deferredInserts[entity.Record] = Measure(reader.Read(entity.Record, new Entity()))).Value
        : entity;

    public string TypeOf(ModelEntity entity) => file.Records.TypeOf(entity.Record);

    /// <summary>In upper case; empty if the entity has none.</summary>
    public string HandleOf(ModelEntity entity) => Record.Show(record.Load(entity.Record).Handle);

    /// <summary>Its handle or, failing that, its line in the file.</summary>
    public string PlaceOf(ModelEntity entity) => PlaceOf(entity.Record);

    /// <summary>Its insertion point, centre or text anchor; else its first point.</summary>
    public Vec AnchorOf(ModelEntity entity) => reader.Read(entity.Record, new Entity()).Position;

    /// <summary>An insert's own coordinates; null if its block is missing.</summary>
    public Frame? FrameOf(ModelEntity insert) => reader.Read(insert.Record, new Entity()).Use?.Frame;

    /// <summary>How many entities an insert shows, in all the copies of an array.</summary>
    public long MemberCountOf(ModelEntity insert) => reader.Read(insert.Record, new Entity()).Use is { } use
        ? use.Copies * use.Block.Members.Count(i => !file.Records.IsPart(i) && file.Records.TypeOf(i) != "ATTDEF")
        : 0;

    /// <summary>The leaders that name their text, each with that text.</summary>
    public IEnumerable<(ModelEntity Leader, ModelEntity Text)> AnnotatedLeaders()
    {
        var leaders = entities.Where(entity => entity.Kind == EntityKind.Other && TypeOf(entity) == "LEADER")
            .Select(leader => (Leader: leader, Text: LeaderReader.AnnotationOf(record.Load(leader.Record))))
            .Where(link => link.Text != 0);
        var texts = entities.Where(entity => entity.Kind == EntityKind.Text);
        return leaders.Join(
            texts, link => link.Text, text => record.Load(text.Record).Handle, (link, text) => (link.Leader, text));
    }

    /// <summary>The entities that carry an application's extended data.</summary>
    public IEnumerable<(ModelEntity Entity, ExtendedData Data)> MarkedBy(string application) =>
        from i in withExtendedData
        let data = ExtendedData.Read(record.Load(entities[i].Record), application)
        where data is not null
        select (entities[i], data);

    /// <summary>The extended data of one application on the members of a block.</summary>
    public IEnumerable<ExtendedData> DataIn(string block, string application) =>
        Block.ReadAll(file).TryGetValue(block, out Block? found)
        ? found.Members.Select(i => ExtendedData.Read(record.Load(i), application)).OfType<ExtendedData>()
        : [];

    /// <summary>What <see cref="DxfEditor.TryKeepLines"/> kept.</summary>
    public IReadOnlyList<string> KeptLines(string name) => new NamedRecord(file, name).Read();

    /// <summary>Of a TEXT: its height, and its rotation in degrees.</summary>
    public (double Height, double Rotation) LetteringOf(ModelEntity text) =>
        (record.Load(text.Record).Number(40), record.Number(50));

    /// <summary>Whether it has a colour, line type or line weight other than its layer's.</summary>
    public bool HasOwnLook(ModelEntity entity)
    {
        const int Colour = 62, TrueColour = 420, LineType = 6, LineWeight = 370;
        bool Differs(int code, double byLayer) => record.Find(code) is >= 0 and int i
            && file.Scanner.TryNumber(record[i], out double value) && value != byLayer;

        record.Load(entity.Record);
        return Differs(Colour, 256) || Differs(LineWeight, -1) || record.Find(TrueColour) >= 0
            || record.Name(LineType).ToUpperInvariant() is not ("" or "BYLAYER");
    }

    /// <summary>Starts to expand entities in full. The limits apply to all that one placer places.</summary>
    public EntityPlacer NewPlacer(Func<string, bool>? isWantedLayer = null) =>
        new(file, reader, blocks, isWantedLayer ?? (_ => true));

    private bool IsOnPaper(Record tags) =>
        tags.Find(67) is >= 0 and int i && file.Scanner.TryNumber(tags[i], out double space) && space == 1;

    private string PlaceOf(int index) =>
        Record.Show(record.Load(index).Handle) is { Length: > 0 } handle
            ? $"handle {handle}"
            : file.Records.PlaceOf(index);

    private ModelEntity Measure(Entity entity)
    {
        size = size.Plus(blocks.SizeOf(entity));
        RefuseSize(entity.Record);
        Bounds bounds = entity.IsHidden ? Bounds.Empty : blocks.BoundsOf(entity, Frame.World);
        return bounds.IsUsable
            ? new ModelEntity(entity.Record, entity.Kind, entity.Layer, bounds, blocks.FaultOf(entity))
            : new ModelEntity(entity.Record, entity.Kind, entity.Layer, Bounds.Empty, EntityPlacer.OutOfRange);
    }

    private void RefuseSize(int index)
    {
        if (size.Entities > DxfLimits.ExpandedEntities || size.Points > DxfLimits.ExpandedPoints)
        {
            string limit = size.Entities > DxfLimits.ExpandedEntities
                ? $"{DxfLimits.Show(DxfLimits.ExpandedEntities)} entities"
                : $"{DxfLimits.Show(DxfLimits.ExpandedPoints)} points";
            throw new DxfException(
                $"blocks and arrays expand to more than the limit of {limit}",
                "Remove the largest arrays, or save only the levels that you need to a drawing of their own.",
                PlaceOf(index));
        }
    }
}
