using FpsoLayout.Cad.Dragging;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Dxf;
using FpsoLayout.Dxf.Entities;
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
    private readonly List<ModelEntity> exploded;

    public DrawnLayout(ModelSpace model)
    {
        this.model = model;
        List<(ModelEntity Entity, ExtendedData Data)> marks = [.. model.MarkedBy(Stamp.Application)];
        List<Stamped> stamped =
        [
            .. from marked in marks
               let stamp = Stamp.From(marked.Data)
               where stamp is not null
               select new Stamped(model, marked.Entity, stamp),
        ];
        lastRun = stamped.Select(entity => entity.Stamp.Run).DefaultIfEmpty().Max();
        List<Stamped> renumbered = Renumbered(stamped.FindAll(entity => entity.Stamp.Run == lastRun));
        var ourLayers = stamped.Select(entity => entity.Stamp.Layer).ToHashSet(StringComparer.OrdinalIgnoreCase);
        ILookup<bool, Stamped> isOurs = stamped.Where(entity => entity.HasOwnHandle)
            .ToLookup(entity => ourLayers.Contains(entity.Entity.Layer) || entity.IsItem);
        generated = [.. isOurs[true], .. renumbered];
        generated.AddRange(Pasted(stamped));
        exploded = [.. Exploded(marks)];
        Entities = [.. generated.Select(entity => entity.Entity), .. exploded];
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

    public int NextRun => Math.Min(lastRun, int.MaxValue - 1) + 1;

    /// <summary>The last layout's items and outlines.</summary>
    public IEnumerable<DrawnPart> Parts() =>
        generated.Where(part => part.Stamp.Run == lastRun).Select(part => part.ToPart()).OfType<DrawnPart>();

    /// <summary>The entities that the user has changed, each with how, as a clause.</summary>
    /// <param name="followed">See <see cref="Scene.Followed"/>.</param>
    /// <param name="drawnLast">Asked for only if the stamps hold no likeness.</param>
    public IEnumerable<(ModelEntity Entity, string Edit)> Edits(
        Func<Scene?> drawnLast, IReadOnlyList<Point3>? followed, double metresPerUnit)
    {
        EntityPlacer placer = model.NewPlacer();
        HashSet<int>? labels = ShowsEdits
            ? null
            : drawnLast()?.Shapes.OfType<SceneText>().Select(text => Likeness.OfWords(text.Text).Words).ToHashSet();
        bool IsFollowed(Stamped part) => followed is not null && (part.IsItem
            || (part.IsOnItsLayer && followed.Any(shift => shift.IsLike(part.Shift.ToPoint() * metresPerUnit))));

        foreach (Stamped part in generated)
        {
            (ModelEntity entity, Stamp stamp) = (part.Entity, part.Stamp);
            Likeness now = Likeness.Of(entity, model, placer);
            bool isReworded = entity.Kind == EntityKind.Text
                && (stamp.Likeness is { } drawn ? drawn.Words != now.Words : labels?.Contains(now.Words) == false);
            string? edit = isReworded ? $"edited to read \"{placer.Place(entity)[0].Text}\""
                : !part.IsAsDrawn && !IsFollowed(part) ? "moved"
                : part.IsReshaped(now) ? "reshaped"
                : model.HasOwnLook(entity) ? "given a colour or line of its own"
                : null;
            if (edit is not null)
            {
                yield return (entity, edit);
            }
        }

        foreach (ModelEntity piece in exploded.Take(1))
        {
            yield return (piece, "exploded out of its block");
        }
    }

    public void AddNext(DxfEditor editor, List<NewEntity> entities, string? memory)
    {
        foreach ((int number, NewEntity entity) in entities.Index())
        {
            string layer = editor.AddLayer(entity.Layer);
            var stamp = new Stamp(NextRun, number, entities.Count, "", layer, entity.Centre) { Key = entity.Key };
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

    /// <summary>
    /// Items that were cut and pasted, or moved in a program that gives new handles: each is the only one left with
    /// its number. That cannot be told once the layout has been copied or erased wholesale.
    /// </summary>
    private List<Stamped> Pasted(List<Stamped> stamped)
    {
        Stamped[] last = [.. stamped.Where(entity => entity.Stamp.Run == lastRun)];
        HashSet<int> found = [.. generated.Where(part => part.Stamp.Run == lastRun).Select(part => part.Stamp.Number)];
        return 2 * found.Count <= last.Length || 2L * found.Count <= last[0].Stamp.Count ? [] :
        [
            .. from entity in last
               group entity by entity.Stamp.Number into rivals
               where !found.Contains(rivals.Key) && rivals.Count() == 1 && rivals.First().IsItem
               select rivals.First(),
        ];
    }

    /// <summary>What is left of the blocks that are gone. The pieces of a copy are the user's.</summary>
    private IEnumerable<ModelEntity> Exploded(List<(ModelEntity Entity, ExtendedData Data)> marks)
    {
        HashSet<string> whole = [.. generated.Where(part => part.IsItem).Select(item => item.Stamp.Key)];
        return from marked in marks
               let mark = MemberMark.From(marked.Data)
               let layer = marked.Entity.Layer
               where mark?.Run == lastRun && !whole.Contains(mark.Key)
               where layer == "0" || LayoutLevels.Nozzle.Is(layer) || LayoutLevels.DeckOf(layer) is not null
               select marked.Entity;
    }
}
