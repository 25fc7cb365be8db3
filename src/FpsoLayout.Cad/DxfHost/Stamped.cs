using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>An entity as it is now, beside what its stamp says of it.</summary>
internal sealed class Stamped(ModelSpace model, ModelEntity entity, Stamp stamp)
{
    /// <summary>Of an insert; null for anything else.</summary>
    private readonly Frame? frame = entity.Kind == EntityKind.Insert ? model.FrameOf(entity) : null;

    private readonly Vec centre =
        entity.Kind is EntityKind.Text or EntityKind.Insert ? model.AnchorOf(entity) : entity.Bounds.Centre;

    public ModelEntity Entity => entity;

    public Stamp Stamp => stamp;

    public bool HasOwnHandle { get; } = stamp.Handle.Length > 0 && stamp.Handle == model.HandleOf(entity);

    /// <summary>Whether it is an item's block, on the layer of any deck.</summary>
    public bool IsItem => frame is not null && LayoutLevels.DeckOf(entity.Layer) is not null;

    public bool IsOnItsLayer => entity.Layer.Equals(stamp.Layer, StringComparison.OrdinalIgnoreCase);

    public bool IsAsDrawn => IsOnItsLayer && Same(centre, stamp.Centre) && (frame is not { } own
        || (Same(own.X, new Vec(1, 0, 0)) && Same(own.Y, new Vec(0, 1, 0)) && Same(own.Z, new Vec(0, 0, 1))));

    public Vec Shift => centre - stamp.Centre;

    public static bool HoldsOutlines(string layer) => LayoutLevels.Module.Is(layer) || LayoutLevels.Rack.Is(layer);

    /// <summary>Null unless it is an outline or an item, which in release 1.1 was a loose body.</summary>
    public DrawnPart? ToPart()
    {
        var part = new DrawnPart(stamp.Key, entity.Layer, Shift.ToPoint());
        return entity.Kind switch
        {
            EntityKind.Insert when IsItem && frame is { } own =>
                part with { Axes = new BlockAxes(own.X.ToPoint(), own.Y.ToPoint(), own.Z.ToPoint()) },
            EntityKind.Body when LayoutLevels.DeckOf(stamp.Layer) is not null =>
                part with { Axes = BlockAxes.World, Unmoved = entity.Bounds.ToBox().Moved(part.Shift * -1) },
            EntityKind.Curve when HoldsOutlines(stamp.Layer) => part,
            _ => null,
        };
    }

    public bool IsReshaped(Likeness now) => stamp.Likeness is { } drawn && (IsItem
        ? drawn.Words != now.Words
        : !Same(now.Form - (entity.Kind == EntityKind.Curve ? Shift : default), drawn.Form));

    // The tolerance allows for programs that save only six decimals or twelve digits.
    private static bool Same(Vec a, Vec b) => Same(a.X, b.X) && Same(a.Y, b.Y) && Same(a.Z, b.Z);

    private static bool Same(double a, double b) => Math.Abs(a - b) <= 1e-4 + 1e-11 * Math.Abs(b);
}
