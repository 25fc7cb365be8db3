using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Snapshots;

/// <summary>
/// What a host finds in a drawing, as plain geometry, text and attributes. Its elements are never generated ones.
/// </summary>
/// <param name="File">The drawing's name, for messages.</param>
/// <param name="MetresPerUnit">Null when the drawing does not state its units.</param>
/// <param name="Elements">The top-level elements on the input levels, in world coordinates and drawing units.</param>
public sealed record Snapshot(string File, double? MetresPerUnit, IReadOnlyList<SnapshotElement> Elements)
{
    /// <summary>
    /// The extent of all the user's own work on any level, in drawing units, so that the layout is drawn clear of it.
    /// </summary>
    public Box? Extent { get; init; }

    /// <summary>How many top-level elements each of the other levels holds.</summary>
    public IReadOnlyDictionary<string, int> OtherLevels { get; init; } = new Dictionary<string, int>();

    /// <summary>Other models that are shown in this one, and that the host cannot look into.</summary>
    public IReadOnlyList<UnreadReference> References { get; init; } = [];

    /// <summary>Its name, if the file is of a kind that holds several.</summary>
    public string? Model { get; init; }

    /// <summary>The names of the file's other models, which could be read in its place.</summary>
    public IReadOnlyList<string> OtherModels { get; init; } = [];

    /// <summary>
    /// The <see cref="Scenes.Scene.Memory"/> of the layout drawn last; null if there is none or it is damaged.
    /// </summary>
    public string? Memory { get; init; }

    /// <summary>What is left of that layout's items and outlines.</summary>
    public IReadOnlyList<DrawnPart> LayoutParts { get; init; } = [];
}

/// <param name="Levels">The levels that it has; none if they are not known.</param>
public sealed record UnreadReference(string Handle, string Name, IReadOnlyList<string> Levels);

public enum ElementKind
{
    /// <summary>A block reference or cell. Each copy in an array is an element of its own.</summary>
    Block,

    /// <summary>A solid, mesh, face or thick outline. Its points are a cloud with the shape's own extent.</summary>
    Body,

    /// <summary>A line, polyline or arc. Its points are in order.</summary>
    Curve,

    /// <summary>A circle without thickness. Its points are on the rim.</summary>
    Circle,
    Point,
    Text,

    /// <summary>Anything that has no part in the drawing convention, such as a dimension or a hatch.</summary>
    Other,

    /// <summary>An element that is marked as not to be shown.</summary>
    Hidden,
}

/// <param name="Handle">What the user can find the element by in the host.</param>
/// <param name="Type">The host's own name for it, for messages.</param>
/// <param name="Level">For a member of a block, the level that it shows on.</param>
/// <param name="Position">The insertion point, centre or text anchor; else any point of the element.</param>
public sealed record SnapshotElement(string Handle, ElementKind Kind, string Type, string Level, Point3 Position)
{
    public IReadOnlyList<Point3> Points { get; init; } = [];

    /// <summary>Whether a curve returns to its start.</summary>
    public bool IsClosed { get; init; }

    /// <summary>A text's words without formatting, or a block's name.</summary>
    public string Text { get; init; } = "";

    /// <summary>
    /// Where a text's leaders point. A leader that names no text is of kind <see cref="ElementKind.Other"/>, with its
    /// tail as its position.
    /// </summary>
    public IReadOnlyList<Point3> Targets { get; init; } = [];

    /// <summary>A block's attributes, tags or item properties as name and value. Names may repeat.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Attributes { get; init; } = [];

    /// <summary>A block's own axes in the world. They may be scaled, and left-handed when it is mirrored.</summary>
    public BlockAxes? Axes { get; init; }

    /// <summary>A block's members, already placed in the world.</summary>
    public IReadOnlyList<SnapshotElement> Members { get; init; } = [];

    /// <summary>Why the geometry is missing or may be inexact, as a clause.</summary>
    public string? Fault { get; init; }
}

public sealed record BlockAxes(Point3 X, Point3 Y, Point3 Z)
{
    public static BlockAxes World { get; } = new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));
}
