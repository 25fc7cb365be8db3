using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Scenes;

/// <summary>What a host is to draw, in metres and world coordinates.</summary>
public sealed record Scene(IReadOnlyList<SceneLevel> Levels, IReadOnlyList<SceneShape> Shapes)
{
    /// <summary>
    /// Whether this is input for the user to edit. Input is added unstamped; a layout is stamped, and replaces the
    /// layout drawn before.
    /// </summary>
    public bool IsInput { get; init; }

    /// <summary>
    /// Base64 text of any length that the host keeps with a layout and hands back in the next snapshot.
    /// </summary>
    public string? Memory { get; init; }

    /// <summary>
    /// Null unless this layout takes account of what the user has dragged in the last. Then neither a moved item is an
    /// edit to be saved, nor anything else that has moved by one of these.
    /// </summary>
    public IReadOnlyList<Point3>? Followed { get; init; }
}

/// <param name="Colour">An AutoCAD colour index, from 1 to 255.</param>
public sealed record SceneLevel(string Name, int Colour)
{
    internal bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}

/// <param name="Key">What the shape stands for, such as an item's tag.</param>
public abstract record SceneShape(string Level, string Key);

/// <summary>A solid box.</summary>
public sealed record SceneBox(string Level, string Key, Box Box) : SceneShape(Level, Key);

/// <summary>A floor with openings.</summary>
/// <param name="Pieces">Boxes that tile what is left of the slab, for hosts that cannot cut a solid.</param>
public sealed record SceneSlab(
    string Level, string Key, Box Box, IReadOnlyList<Box> Openings, IReadOnlyList<Box> Pieces) : SceneShape(Level, Key);

public sealed record SceneLine(string Level, string Key, IReadOnlyList<Point3> Points, bool IsClosed)
    : SceneShape(Level, Key);

public sealed record ScenePoint(string Level, string Key, Point3 Position) : SceneShape(Level, Key);

/// <summary>One line of level text, centred on its position.</summary>
/// <param name="Rotation">Degrees anticlockwise.</param>
public sealed record SceneText(string Level, string Key, string Text, Point3 Position, double Height, double Rotation)
    : SceneShape(Level, Key);

/// <summary>A block or cell with attributes, neither turned nor scaled.</summary>
/// <param name="Name">Blocks of one name have the same members.</param>
/// <param name="Members">Relative to <paramref name="Position"/>; they may be blocks themselves.</param>
public sealed record SceneBlock(
    string Level,
    string Key,
    string Name,
    Point3 Position,
    IReadOnlyList<SceneShape> Members,
    IReadOnlyList<KeyValuePair<string, string>> Attributes) : SceneShape(Level, Key);
