using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Entities;

public enum EntityKind
{
    /// <summary>A block reference, or an array of them.</summary>
    Insert,

    /// <summary>A solid, surface, mesh or face, a curve with a thickness, or another application's object.</summary>
    Body,
    Curve,
    Circle,
    Point,
    Text,

    /// <summary>An annotation such as a hatch, or a hidden entity. It adds nothing to a block's box.</summary>
    Other,
}

/// <summary>An entity as it is stored: in the coordinates of the block or model space that holds it.</summary>
internal sealed class Entity
{
    public int Record { get; private set; }

    public string Layer { get; set; } = "0";

    public EntityKind Kind { get; set; }

    /// <summary>The insertion point, centre or text anchor, if the entity has one.</summary>
    public Vec? Anchor { get; set; }

    public Vec Position => Anchor ?? (Shape.Points.Count > 0 ? Shape.Points[0] : default);

    public Shape Shape { get; } = new();

    public bool IsClosed { get; set; }

    public bool IsHidden { get; set; }

    /// <summary>Where a leader's arrows point.</summary>
    public IReadOnlyList<Vec> Targets { get; set; } = [];

    /// <summary>The block that an insert, dimension or table shows.</summary>
    public BlockUse? Use { get; set; }

    /// <summary>Why the geometry is missing or may be inexact, as a clause.</summary>
    public string? Fault { get; set; }

    public void Reset(int record)
    {
        Record = record;
        Kind = EntityKind.Other;
        Anchor = null;
        IsClosed = false;
        IsHidden = false;
        Use = null;
        Fault = null;
        Targets = [];
        Shape.Clear();
    }
}

/// <param name="Frame">Takes the block's coordinates to those of whatever holds the first copy.</param>
internal sealed record BlockUse(
    Block Block, Frame Frame, int Columns = 1, int Rows = 1, Vec ColumnStep = default, Vec RowStep = default)
{
    public long Copies => (long)Columns * Rows;
}
