using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>Tells the entities that were generated from the user's copies of them, and stamps the next ones.</summary>
internal sealed class DrawnLayout
{
    private readonly ModelSpace model;
    private readonly int lastRun;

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
        List<Stamped> generated = [.. stamped.Where(entity => entity.HasOwnHandle), .. renumbered];
        Entities = [.. generated.Select(entity => entity.Entity)];
        Copies = stamped.Count - generated.Count;
        IsWhole = generated.Count > 0
            && generated.TrueForAll(entity => entity.IsAsDrawn && entity.Stamp.Count == generated.Count);
    }

    public IReadOnlyList<ModelEntity> Entities { get; }

    public int Copies { get; }

    public bool IsWhole { get; }

    /// <summary>Null once the user has erased the layout.</summary>
    public string? ReadMemory() => Entities.Count == 0 ? null : LayoutMemory.Read(model);

    public void AddNext(DxfEditor editor, List<NewEntity> entities, string? memory)
    {
        int run = Math.Min(lastRun, int.MaxValue - 1) + 1;
        foreach ((int number, NewEntity entity) in entities.Index())
        {
            editor.Add(entity, handle =>
                new Stamp(run, number, entities.Count, handle, editor.AddLayer(entity.Layer), entity.Centre).ToData());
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

    private bool IsAsDrawn(ModelEntity entity, Stamp stamp)
    {
        // The tolerance allows for programs that save only six decimals or twelve digits.
        static bool Same(double a, double b) => Math.Abs(a - b) <= 1e-4 + 1e-11 * Math.Abs(b);
        Vec centre = entity.Kind is EntityKind.Text or EntityKind.Insert
            ? model.AnchorOf(entity)
            : entity.Bounds.Centre;
        return entity.Layer.Equals(stamp.Layer, StringComparison.OrdinalIgnoreCase)
            && Same(centre.X, stamp.Centre.X) && Same(centre.Y, stamp.Centre.Y) && Same(centre.Z, stamp.Centre.Z);
    }

    private sealed record Stamped(ModelEntity Entity, Stamp Stamp, bool HasOwnHandle, bool IsAsDrawn);
}
