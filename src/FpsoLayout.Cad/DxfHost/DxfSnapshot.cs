using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>Lists the user's own entities as a snapshot.</summary>
internal static class DxfSnapshot
{
    public static Snapshot Fill(Snapshot empty, ModelSpace model, DrawnLayout drawn, Func<string, bool> isInputLevel)
    {
        HashSet<int> generated = [.. drawn.Entities.Select(entity => entity.Record)];
        Dictionary<string, bool> levels = [], blocksWithInput = [];
        bool IsInput(string level) => levels.TryGetValue(level, out bool known) ? known : levels[level] = isInputLevel(level);
        Func<string, bool> isInput = IsInput;

        List<SnapshotElement> elements = [];
        var others = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        EntityPlacer placer = model.NewPlacer();
        Bounds extent = Bounds.Empty;
        foreach (ModelEntity entity in model.Entities.Where(entity => !generated.Contains(entity.Record)))
        {
            extent = extent.Union(entity.Bounds);
            if (isInput(entity.Layer) || placer.HasMemberOn(entity, isInput, blocksWithInput))
            {
                elements.AddRange(placer.Place(entity).SelectMany(placed => OnInputLevels(placed, isInput)).Select(ElementOf));
            }
            else
            {
                others[entity.Layer] = others.GetValueOrDefault(entity.Layer) + 1;
            }
        }

        return empty with { Elements = elements, Extent = extent.IsEmpty ? null : extent.ToBox(), OtherLevels = others, Memory = drawn.ReadMemory() };
    }

    // A block on another level can still show input. With attributes and a body on an input level, it is one item that was
    // inserted on the wrong level; otherwise it only groups its members.
    private static IEnumerable<PlacedEntity> OnInputLevels(PlacedEntity entity, Func<string, bool> isInput) =>
        isInput(entity.Layer) ? [entity]
        : entity.Attributes.Count > 0 && entity.Members.FirstOrDefault(member => member.Kind == EntityKind.Body && isInput(member.Layer)) is { } body
            ? [entity with { Layer = body.Layer }]
        : entity.Members.SelectMany(member => OnInputLevels(member, isInput));

    private static SnapshotElement ElementOf(PlacedEntity entity) =>
        new(entity.Handle, KindOf(entity.Kind), entity.Type, entity.Layer, entity.Position.ToPoint())
        {
            Points = [.. entity.Points.Select(DxfGeometry.ToPoint)],
            IsClosed = entity.IsClosed,
            Text = entity.Text,
            Attributes = entity.Attributes,
            Axes = entity.Frame is { } frame ? new BlockAxes(frame.X.ToPoint(), frame.Y.ToPoint(), frame.Z.ToPoint()) : null,
            Members = [.. entity.Members.Select(ElementOf)],
            Fault = entity.Fault,
        };

    private static ElementKind KindOf(EntityKind kind) => kind switch
    {
        EntityKind.Insert => ElementKind.Block,
        EntityKind.Body => ElementKind.Body,
        EntityKind.Curve => ElementKind.Curve,
        EntityKind.Circle => ElementKind.Circle,
        EntityKind.Point => ElementKind.Point,
        EntityKind.Text => ElementKind.Text,
        _ => ElementKind.Other,
    };
}
