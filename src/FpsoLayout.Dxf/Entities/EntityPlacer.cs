using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>Expands top-level entities into world geometry, texts and attributes.</summary>
public sealed class EntityPlacer
{
    internal const string OutOfRange = "its coordinates are out of range";

    // A bare shape's own axes are unknown, so it needs samples that miss a 10 m circle by under a millimetre.
    public const int BareSamples = 256, MemberSamples = 64;

    private readonly DxfFile file;
    private readonly EntityReader reader;
    private readonly BlockExpander blocks;
    private readonly InsertLabels labels;
    private readonly Func<string, bool> isWantedLayer;
    private readonly Dictionary<string, bool> wantedLayers = [];
    private readonly Dictionary<Block, bool> wantedBlocks = [];
    private readonly Dictionary<int, PlacedEntity> described = [];
    private readonly Entity scratch = new();
    private long placedEntities, placedPoints;

    internal EntityPlacer(DxfFile file, EntityReader reader, BlockExpander blocks, Func<string, bool> isWantedLayer)
    {
        (this.file, this.reader, this.blocks, this.isWantedLayer) = (file, reader, blocks, isWantedLayer);
        labels = new InsertLabels(file);
    }

    /// <summary>One entity, or one for each copy in an array.</summary>
    /// <exception cref="DxfException">Too much has been placed.</exception>
    public IReadOnlyList<PlacedEntity> Place(ModelEntity entity)
    {
        Entity read = reader.Read(entity.Record, scratch);
        placedEntities += (long)blocks.SizeOf(read).Entities;
        if (placedEntities > DxfLimits.PlacedEntities)
        {
            throw TooMuch(read, $"{DxfLimits.Show(DxfLimits.PlacedEntities)} entities");
        }

        return read.IsHidden
            ? [Describe(read) with { Kind = EntityKind.Other, IsHidden = true }]
            : [.. Place(read, Frame.World, read.Layer, Frame.World.Gradients, BareSamples)];
    }

    /// <summary>Whether an entity, or a member of its block at any depth, shows on a wanted layer.</summary>
    public bool Wants(ModelEntity entity) =>
        WantsLayer(entity.Layer)
        || (entity.Kind == EntityKind.Insert && WantsMemberOf(reader.Read(entity.Record, scratch)));

    private bool WantsLayer(string layer) =>
        wantedLayers.TryGetValue(layer, out bool known) ? known : wantedLayers[layer] = isWantedLayer(layer);

    private bool WantsMemberOf(Entity entity) => entity is { Kind: EntityKind.Insert, Use.Block: { } block }
        && (wantedBlocks.TryGetValue(block, out bool known)
            ? known
            : wantedBlocks[block] = blocks.ContentsOf(block).Members
                .Exists(member => (member.Layer != "0" && WantsLayer(member.Layer)) || WantsMemberOf(member)));

    private IEnumerable<PlacedEntity> Place(
        Entity entity, Frame frame, string outerLayer, Vec[] directions, int samples)
    {
        string layer = entity.Layer == "0" ? outerLayer : entity.Layer;
        PlacedEntity placed = Describe(entity) with
        {
            Layer = layer,
            Position = frame.Point(entity.Position),
            Targets = [.. entity.Targets.Select(frame.Point)],
        };
        if (entity is { Kind: EntityKind.Insert, Use: { } use })
        {
            return
                from row in Enumerable.Range(0, use.Rows)
                from column in Enumerable.Range(0, use.Columns)
                let offset = frame.Vector(use.ColumnStep * column + use.RowStep * row)
                select PlaceCopy(placed, use, frame.Of(use.Frame), offset, directions);
        }

        List<Vec> points = entity.Kind is EntityKind.Text or EntityKind.Other
            ? []
            : entity.Shape.Trace(frame, directions, samples);
        placedPoints += points.Count;
        return placedPoints > DxfLimits.PlacedPoints
            ? throw TooMuch(entity, $"{DxfLimits.Show(DxfLimits.PlacedPoints)} points")
            : [Checked(placed with { Points = points })];
    }

    private PlacedEntity PlaceCopy(PlacedEntity insert, BlockUse use, Frame first, Vec offset, Vec[] outerDirections)
    {
        Frame frame = first with { Origin = first.Origin + offset };
        Vec[] directions = [.. outerDirections.Union(frame.Gradients)];
        return Checked(insert with
        {
            Position = insert.Position + offset,
            Frame = frame,
            Members =
            [
                .. blocks.ContentsOf(use.Block).Members
                    .SelectMany(member => Place(member, frame, insert.Layer, directions, MemberSamples)),
            ],
        });
    }

    private static PlacedEntity Checked(PlacedEntity entity)
    {
        IEnumerable<Vec> axes = entity.Frame is { } frame ? [frame.X, frame.Y, frame.Z] : [];
        return Bounds.Of(entity.Points.Concat(entity.Targets).Concat(axes)).With(entity.Position).IsUsable
            ? entity
            : entity with
            {
                Position = default,
                Points = [],
                Targets = [],
                Frame = null,
                Members = [],
                Fault = OutOfRange,
            };
    }

    // What is the same in every copy.
    private PlacedEntity Describe(Entity entity)
    {
        if (!described.TryGetValue(entity.Record, out PlacedEntity? placed))
        {
            BlockContents? block = entity.Use is { } use ? blocks.ContentsOf(use.Block) : null;
            Record record = reader.Tags.Load(entity.Record);
            string handle = record.Handle == 0
                ? $"none ({file.Records.PlaceOf(entity.Record)})"
                : Record.Show(record.Handle);
            described[entity.Record] = placed = new PlacedEntity(
                handle, entity.Kind, record.Type, entity.Layer, entity.Position)
            {
                IsClosed = entity.IsClosed,
                Fault = entity.Fault,
                Text = entity.Kind switch
                {
                    EntityKind.Insert => labels.NameOf(record),
                    EntityKind.Text => PlainText.Of(record),
                    _ => "",
                },
                Attributes = entity.Kind == EntityKind.Insert ? labels.AttributesOf(entity, block) : [],
            };
        }

        return placed;
    }

    private DxfException TooMuch(Entity entity, string limit) => new(
        $"the levels that are read expand to more than the limit of {limit}",
        "Move arrays and fine detail to other levels, or draw simpler bodies.",
        $"handle {Describe(entity).Handle}");
}
