using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Entities;

/// <summary>An entity in world coordinates, with its block expanded.</summary>
/// <param name="Handle">For an entity without one, where it is in the file.</param>
/// <param name="Layer">The layer that it shows on: a block's member on layer 0 takes the insert's.</param>
/// <param name="Position">The insertion point, centre or text anchor; else its first point.</param>
public sealed record PlacedEntity(string Handle, EntityKind Kind, string Type, string Layer, Vec Position)
{
    /// <summary>
    /// In order if it is a curve. They include its extremes along the world's axes and those of every block around it.
    /// </summary>
    public IReadOnlyList<Vec> Points { get; init; } = [];

    public bool IsClosed { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Where a leader's arrows point. A multileader is a text; a plain one's position is its tail.</summary>
    public IReadOnlyList<Vec> Targets { get; init; } = [];

    /// <summary>A text's words without formatting, or the name that the user knows a block by.</summary>
    public string Text { get; init; } = "";

    /// <summary>An insert's attributes, constant ones included.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Attributes { get; init; } = [];

    /// <summary>An insert's own coordinates.</summary>
    public Frame? Frame { get; init; }

    public IReadOnlyList<PlacedEntity> Members { get; init; } = [];

    /// <summary>Why the geometry is missing or may be inexact, as a clause.</summary>
    public string? Fault { get; init; }
}
