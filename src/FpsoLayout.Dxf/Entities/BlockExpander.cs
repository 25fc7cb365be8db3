using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Entities;

/// <summary>
/// How much an entity comes to once its blocks and arrays are expanded. Doubles, since it can be astronomical.
/// </summary>
internal readonly record struct Expansion(double Entities, double Points, int Depth)
{
    public Expansion Plus(Expansion other) =>
        new(Entities + other.Entities, Points + other.Points, Math.Max(Depth, other.Depth));
}

/// <param name="Members">What shows; attribute definitions and a dynamic block's hidden states are left out.</param>
/// <param name="Fault">The first fault of any member at any depth.</param>
internal sealed record BlockContents(
    List<Entity> Members, List<int> AttributeDefinitions, Expansion Size, string? Fault)
{
    /// <summary>
    /// The box by the axes that it was measured in, as most copies of a block are turned in one of a few ways.
    /// </summary>
    public Dictionary<Frame, Bounds> KnownBounds { get; } = [];
}

/// <summary>Reads each block once, knows its expanded size without expanding it, and measures its copies.</summary>
internal sealed class BlockExpander(DxfFile file, EntityReader reader)
{
    private const int MostKnownBounds = 64;

    private readonly Dictionary<Block, BlockContents> contents = [];
    private readonly List<Block> open = [];

    public BlockContents ContentsOf(Block block)
    {
        if (!contents.TryGetValue(block, out BlockContents? known))
        {
            RefuseCycle(block);
            RefuseDepth(block, open.Count + 1);
            open.Add(block);
            contents[block] = known = Read(block);
            open.RemoveAt(open.Count - 1);
            RefuseDepth(block, known.Size.Depth + 1);
        }

        return known;
    }

    public Expansion SizeOf(Entity entity) => entity.Use is { } use && ContentsOf(use.Block).Size is var size
        ? new Expansion(use.Copies * (size.Entities + 1), use.Copies * size.Points, size.Depth + 1)
        : new Expansion(1, entity.Shape.Work, 0);

    public string? FaultOf(Entity entity) =>
        entity.Fault ?? (entity is { Kind: EntityKind.Insert, Use: { } use } ? ContentsOf(use.Block).Fault : null);

    public Bounds BoundsOf(Entity entity, in Frame frame) => entity.Use is { } use
        ? BoundsOf(ContentsOf(use.Block), frame.Of(use.Frame))
            .Swept(frame.Vector(use.ColumnStep * (use.Columns - 1)))
            .Swept(frame.Vector(use.RowStep * (use.Rows - 1)))
        : entity.Shape.BoundsIn(frame);

    private Bounds BoundsOf(BlockContents block, Frame frame)
    {
        Frame axes = frame with { Origin = default };
        if (!block.KnownBounds.TryGetValue(axes, out Bounds bounds))
        {
            bounds = Bounds.Empty;
            foreach (Entity member in block.Members)
            {
                bounds = member.Kind is EntityKind.Text or EntityKind.Other
                    ? bounds
                    : bounds.Union(BoundsOf(member, axes));
            }

            if (block.KnownBounds.Count < MostKnownBounds)
            {
                block.KnownBounds[axes] = bounds;
            }
        }

        return bounds.Moved(frame.Origin);
    }

    private BlockContents Read(Block block)
    {
        List<Entity> members = [];
        List<int> definitions = [];
        Expansion size = default;
        string? fault = null;
        for (int i = block.Head + 1; i < block.End; i = file.Records.After(i))
        {
            if (file.Records.TypeOf(i) == "ATTDEF")
            {
                definitions.Add(i);
                size = size.Plus(new Expansion(1, 0, 0));
            }
            else if (!file.Records.IsPart(i) && reader.Read(i, new Entity()) is { IsHidden: false } member)
            {
                members.Add(member);
                size = size.Plus(SizeOf(member));
                fault ??= member.Fault is null
                    ? FaultOf(member)
                    : $"its block \"{block.Name}\" holds a {file.Records.TypeOf(i)}, and {member.Fault}";
            }
        }

        return new BlockContents(members, definitions, size, fault);
    }

    private void RefuseCycle(Block block)
    {
        if (open.IndexOf(block) is >= 0 and int first)
        {
            string cycle = string.Join(" > ", open.Skip(first).Append(block).Select(link => link.Name));
            throw new DxfException(
                $"block \"{block.Name}\" contains itself, in the cycle {cycle}",
                "Remove that insert from the block, or audit the drawing in your CAD program.",
                file.Records.PlaceOf(block.Head));
        }
    }

    private void RefuseDepth(Block block, int depth)
    {
        if (depth > DxfLimits.BlockDepth)
        {
            throw new DxfException(
                $"blocks are nested deeper than the limit of {DxfLimits.BlockDepth} at block \"{block.Name}\"",
                "Explode the outer blocks.",
                file.Records.PlaceOf(block.Head));
        }
    }
}
