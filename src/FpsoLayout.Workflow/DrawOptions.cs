using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Workflow;

/// <summary>How a layout is drawn in a user's drawing. Whatever is null stays as it was last time.</summary>
public sealed record DrawOptions
{
    /// <summary>In metres, whatever the drawing's units. The first time, null is clear of all else.</summary>
    public Point3? Origin { get; init; }

    public SolidStyle? Solids { get; init; }
}
