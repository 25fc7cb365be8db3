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
        HashSet<int> adopted = [.. drawn.Adopted.Select(entity => entity.Record)];
        List<SnapshotElement> elements = [];
        var others = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        EntityPlacer placer = model.NewPlacer(isInputLevel);
        Bounds extent = Bounds.Empty;
        var leaders = model.AnnotatedLeaders().Where(link => placer.Wants(link.Leader) || placer.Wants(link.Text))
            .ToLookup(link => link.Text.Record, link => link.Leader);
        HashSet<int> withTheirTexts = [.. leaders.SelectMany(ofOneText => ofOneText).Select(leader => leader.Record)];
        foreach (ModelEntity entity in model.Entities.Where(entity => !generated.Contains(entity.Record)))
        {
            extent = extent.Union(model.Measured(entity).Bounds);
            if (withTheirTexts.Contains(entity.Record) || adopted.Contains(entity.Record))
            {
                continue;
            }

            if (leaders.Contains(entity.Record))
            {
                elements.Add(TextWithLeaders(entity, leaders[entity.Record], placer));
            }
            else if (placer.Wants(entity))
            {
                elements.AddRange(placer.Place(entity).Select(ElementOf));
            }
            else
            {
                others[entity.Layer] = others.GetValueOrDefault(entity.Layer) + 1;
            }
        }

        return empty with
        {
            Elements = elements,
            Extent = extent.IsEmpty ? null : extent.ToBox(),
            OtherLevels = others,
            Memory = LayoutMemory.Read(model),
            LayoutParts = [.. drawn.Parts()],
        };
    }

    /// <summary>It is input if either it or its leader is on an input level.</summary>
    private static SnapshotElement TextWithLeaders(
        ModelEntity text, IEnumerable<ModelEntity> leaders, EntityPlacer placer) =>
        ElementOf(placer.Place(text)[0] with
        {
            Layer = placer.Wants(text) ? text.Layer : leaders.First().Layer,
            Targets = [.. leaders.SelectMany(placer.Place).SelectMany(leader => leader.Targets)],
        });

    private static SnapshotElement ElementOf(PlacedEntity entity) =>
        new(entity.Handle, KindOf(entity), entity.Type, entity.Layer, entity.Position.ToPoint())
        {
            Points = [.. entity.Points.Select(DxfGeometry.ToPoint)],
            Targets = [.. entity.Targets.Select(DxfGeometry.ToPoint)],
            IsClosed = entity.IsClosed,
            Text = entity.Text,
            Attributes = entity.Attributes,
            Axes = entity.Frame is { } frame
                ? new BlockAxes(frame.X.ToPoint(), frame.Y.ToPoint(), frame.Z.ToPoint())
                : null,
            Members = [.. entity.Members.Select(ElementOf)],
            Fault = entity.Fault,
        };

    private static ElementKind KindOf(PlacedEntity entity) => entity.Kind switch
    {
        _ when entity.IsHidden => ElementKind.Hidden,
        EntityKind.Insert => ElementKind.Block,
        EntityKind.Body => ElementKind.Body,
        EntityKind.Curve => ElementKind.Curve,
        EntityKind.Circle => ElementKind.Circle,
        EntityKind.Point => ElementKind.Point,
        EntityKind.Text => ElementKind.Text,
        _ => ElementKind.Other,
    };
}
