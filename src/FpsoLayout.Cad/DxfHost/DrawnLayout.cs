using FpsoLayout.Cad.Scenes;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>
/// Tells the generated entities from those that the user has copied or put on a layer of their own, and stamps the
/// next ones.
/// </summary>
internal sealed class DrawnLayout
{
    private readonly ModelSpace model;
    private readonly int lastRun;
    private readonly List<Stamped> generated;

    public DrawnLayout(ModelSpace model)
    {
        this.model = model;
        List<Stamped> stamped =
        [
            .. from marked in model.MarkedBy(Stamp.Application)
               let stamp = Stamp.From(marked.Data)
               where stamp is not null
               let hasOwnHandle = stamp.Handle.Length > 0 && stamp.Handle == model.HandleOf(marked.Entity)
               select new Stamped(marked.Entity, stamp, hasOwnHandle, IsAsDrawn(marked.Entity, stamp)),
        ];
        lastRun = stamped.Select(entity => entity.Stamp.Run).DefaultIfEmpty().Max();
        List<Stamped> renumbered = Renumbered(stamped.FindAll(entity => entity.Stamp.Run == lastRun));
        var ourLayers = stamped.Select(entity => entity.Stamp.Layer).ToHashSet(StringComparer.OrdinalIgnoreCase);
        ILookup<bool, Stamped> isOurs = stamped.Where(entity => entity.HasOwnHandle)
            .ToLookup(entity => ourLayers.Contains(entity.Entity.Layer));
        generated = [.. isOurs[true], .. renumbered];
        Entities = [.. generated.Select(entity => entity.Entity)];
        Adopted = [.. isOurs[false].Select(entity => entity.Entity)];
        Copies = stamped.Count - generated.Count;
        IsWhole = generated.Count > 0
            && generated.TrueForAll(entity => entity.IsAsDrawn && entity.Stamp.Count == generated.Count);
    }

    /// <summary>Those that the next layout replaces.</summary>
    public IReadOnlyList<ModelEntity> Entities { get; }

    /// <summary>Generated entities on the user's layers. They are the user's, but never input.</summary>
    public IReadOnlyList<ModelEntity> Adopted { get; }

    /// <summary>The stamped entities that are the user's.</summary>
    public int Copies { get; }

    public bool IsWhole { get; }

    /// <summary>Whether the stamps say enough for <see cref="Edits"/> to find every kind of edit.</summary>
    public bool ShowsEdits => generated.TrueForAll(entity => entity.Stamp.Likeness is not null);

    /// <summary>The entities that the user has changed, each with how, as a clause.</summary>
    /// <param name="drawnLast">Asked for only if the stamps hold no likeness.</param>
    public IEnumerable<(ModelEntity Entity, string Edit)> Edits(Func<Scene?> drawnLast)
    {
        EntityPlacer placer = model.NewPlacer();
        HashSet<int>? labels = ShowsEdits
            ? null
            : drawnLast()?.Shapes.OfType<SceneText>().Select(text => Likeness.OfWords(text.Text).Words).ToHashSet();
        foreach ((ModelEntity entity, Stamp stamp, _, bool isAsDrawn) in generated)
        {
            Likeness now = Likeness.Of(entity, model, placer);
            bool isReworded = entity.Kind == EntityKind.Text
                && (stamp.Likeness is { } drawn ? drawn.Words != now.Words : labels?.Contains(now.Words) == false);
            string? edit = isReworded ? $"edited to read \"{placer.Place(entity)[0].Text}\""
                : !isAsDrawn ? "moved"
                : !Same(now.Form, (stamp.Likeness ?? now).Form) ? "reshaped"
                : model.HasOwnLook(entity) ? "given a colour or line of its own"
                : null;
            if (edit is not null)
            {
                yield return (entity, edit);
            }
        }
    }

    public void AddNext(DxfEditor editor, List<NewEntity> entities, string? memory)
    {
        int run = Math.Min(lastRun, int.MaxValue - 1) + 1;
        foreach ((int number, NewEntity entity) in entities.Index())
        {
            string layer = editor.AddLayer(entity.Layer);
            var stamp = new Stamp(run, number, entities.Count, "", layer, entity.Centre);
            editor.Add(entity, handle => (stamp with { Handle = handle, Likeness = Likeness.Of(entity) }).ToData());
        }

        LayoutMemory.Write(editor, memory);
    }

    // Some programs give every entity a new handle when they save, and some files have none. An entity then counts as
    // generated if it is the first with its number to lie just where it was drawn. So that a few copies left in place
    // are not taken for that, most of the last layout must still be there.
    private static List<Stamped> Renumbered(List<Stamped> lastRun)
    {
        HashSet<int> found = [.. lastRun.Where(entity => entity.HasOwnHandle).Select(entity => entity.Stamp.Number)];
        List<Stamped> inPlace = [.. lastRun.Where(entity => entity.IsAsDrawn && found.Add(entity.Stamp.Number))];
        return inPlace.FindAll(entity => entity.Stamp.Handle.Length == 0 || 2L * found.Count > entity.Stamp.Count);
    }

    // The tolerance allows for programs that save only six decimals or twelve digits.
    private static bool Same(Vec a, Vec b) => Same(a.X, b.X) && Same(a.Y, b.Y) && Same(a.Z, b.Z);

    private static bool Same(double a, double b) => Math.Abs(a - b) <= 1e-4 + 1e-11 * Math.Abs(b);

    private bool IsAsDrawn(ModelEntity entity, Stamp stamp)
    {
        Vec centre = entity.Kind is EntityKind.Text or EntityKind.Insert
            ? model.AnchorOf(entity)
            : entity.Bounds.Centre;
        return entity.Layer.Equals(stamp.Layer, StringComparison.OrdinalIgnoreCase) && Same(centre, stamp.Centre);
    }

    private sealed record Stamped(ModelEntity Entity, Stamp Stamp, bool HasOwnHandle, bool IsAsDrawn);
}
