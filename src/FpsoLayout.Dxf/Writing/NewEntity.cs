using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Writing;

/// <summary>An entity to add to a drawing or a block, in drawing units.</summary>
public abstract record NewEntity(string Layer)
{
    /// <summary>The centre of its box, or a text's or insert's anchor.</summary>
    public abstract Vec Centre { get; }

    /// <summary>What it stands for, for the caller's own use. It is not written.</summary>
    public string Key { get; init; } = "";
}

/// <summary>A box, less some openings that pass through it vertically.</summary>
/// <param name="IsSolid">A 3DSOLID if the file's version allows; otherwise a polyface mesh.</param>
public sealed record NewBox(string Layer, Bounds Box, bool IsSolid) : NewEntity(Layer)
{
    public IReadOnlyList<Bounds> Openings { get; init; } = [];

    /// <summary>Boxes that tile what the openings leave, since a mesh's face can have no hole.</summary>
    public IReadOnlyList<Bounds> Tiles { get; init; } = [];

    /// <summary>Of what the openings leave.</summary>
    public Bounds Extent => Openings.Count == 0 ? Box : Tiles.Aggregate(Bounds.Empty, (all, tile) => all.Union(tile));

    public override Vec Centre => Extent.Centre;

    /// <summary>Its edges on the same layer, for programs that skip solids. None if it is too thin for one.</summary>
    public IEnumerable<NewPolyline> Edges() => new Prism(Box, Openings) is { IsFlat: false } prism
        ? prism.EdgePaths().Select(path => new NewPolyline(Layer, path, IsClosed: true))
        : [];
}

public sealed record NewPolyline(string Layer, IReadOnlyList<Vec> Points, bool IsClosed) : NewEntity(Layer)
{
    public override Vec Centre => Bounds.Of(Points).Centre;
}

public sealed record NewPoint(string Layer, Vec Position) : NewEntity(Layer)
{
    public override Vec Centre => Position;
}

/// <summary>One line of text, centred on its position.</summary>
/// <param name="Rotation">Degrees anticlockwise.</param>
public sealed record NewText(string Layer, string Text, Vec Position, double Height, double Rotation) : NewEntity(Layer)
{
    public override Vec Centre => Position;
}

/// <param name="Block">As <see cref="DxfEditor.AddBlock"/> named it.</param>
public sealed record NewInsert(string Layer, string Block, Vec Position, IReadOnlyList<AttributeText> Attributes)
    : NewEntity(Layer)
{
    /// <summary>How many entities its block holds.</summary>
    public int MemberCount { get; init; }

    public override Vec Centre => Position;
}

/// <param name="Value">Placed relative to the block's origin.</param>
public sealed record AttributeText(string Tag, NewText Value, bool IsVisible);
