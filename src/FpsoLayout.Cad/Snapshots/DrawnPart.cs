using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Snapshots;

/// <summary>What has become of a laid-out item, or of the outline of a module or the rack.</summary>
/// <param name="Key">Its id; empty in a DXF of release 1.1.</param>
/// <param name="Level">Where it is now.</param>
/// <param name="Shift">How far it has been moved, in drawing units.</param>
public sealed record DrawnPart(string Key, string Level, Point3 Shift)
{
    /// <summary>An item's block, which was drawn along the world's axes; null for an outline.</summary>
    public BlockAxes? Axes { get; init; }

    /// <summary>The box of an item without a key, put back where it was drawn. That tells which it is.</summary>
    public Box? Unmoved { get; init; }
}
