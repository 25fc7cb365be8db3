using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>What the ship's structures and the hull's rules mean to one module of a draft.</summary>
internal sealed class ShipSurroundings(PlantIndex index, Layout draft, int module)
{
    private readonly Project project = index.Project;
    private readonly ModulePlacement own = draft.Modules[module];

    private Hull Hull => project.Hull!;

    /// <summary>The boxes on the hull that its items keep their distance from.</summary>
    public IEnumerable<KeepOut> KeepOuts()
    {
        bool IsHere(string id) => index.Model.Indices.TryGetValue(id, out int i) && draft.Equipment[i].Module == own.Id;

        return from limit in index.Model.Limits
               let metres = (limit as Standoff)?.Metres ?? (limit as Distance)?.Metres
               where metres is not null && limit.Ids.Count(IsHere) == 1 && !limit.Ids.Contains(own.Id)
               let box = BoxOf(limit.Ids.First(id => !IsHere(id)))
               where box is not null
               select new KeepOut(limit.Ids.First(IsHere), box.Value.Moved(OriginOf(own) * -1), metres.Value);
    }

    /// <summary>What the offsets and the structures ask of the modules in their present order.</summary>
    public IEnumerable<Hold> Holds() => index.Model.All<Offset>().SelectMany(HoldsOf).Concat(
        from m in Enumerable.Range(0, draft.Modules.Count)
        where draft.Modules[m].Length > 0
        from structure in Hull.Structures
        where Footprint(draft.Modules[m]).GapTo(structure.Box, 1) < Hull.ModuleGap - Tolerances.Length
        select draft.Modules[m].X > structure.X
            ? new Hold(new Station(m, 0, 0), Fixed(structure.Box.Max.X), Hull.ModuleGap)
            : new Hold(Fixed(structure.Box.Min.X), new Station(m, 0, 1), Hull.ModuleGap));

    public Station Fixed(double x) => new(draft.Modules.Count, x, 0);

    private IEnumerable<Hold> HoldsOf(Offset offset)
    {
        if (offset.Other is null || offset.InOneRowOnly
            || StationOf(offset.Module, offset.End) is not { } near
            || StationOf(offset.Other, offset.OtherEnd) is not { } far)
        {
            yield break;
        }

        if (offset.Least is { } least)
        {
            yield return new Hold(near, far, least);
        }

        if (offset.Most is { } most)
        {
            yield return new Hold(far, near, -most);
        }
    }

    /// <summary>Null for a module that is left empty.</summary>
    private Station? StationOf(string id, ModuleEnd end)
    {
        if (project.FindStructure(id) is { } structure)
        {
            return Fixed(structure.X + ((int)end * structure.Length / 2));
        }

        int other = index.ModuleIndex(id);
        return draft.Modules[other].Length > 0 ? new Station(other, 0, (1 + (int)end) / 2.0) : null;
    }

    /// <summary>In the hull's frame; null if it has no place. A module counts at any height.</summary>
    private Box? BoxOf(string id)
    {
        if (!index.Model.Indices.TryGetValue(id, out int item))
        {
            return project.FindStructure(id)?.Box
                ?? (draft.Modules[index.ModuleIndex(id)] is { Length: > 0 } other ? Footprint(other) : null);
        }

        int home = index.ModuleIndex(draft.Equipment[item].Module);
        return draft.Equipment[item].Position is { } at
            ? new PlacedItem(project.Equipment[item], project.Modules[home], at).Box
                .Moved(OriginOf(draft.Modules[home]))
            : null;
    }

    private Point3 OriginOf(ModulePlacement placed) =>
        new(placed.Start()!.Value, Hull.StarboardEdge(placed.Side!.Value, placed.Width), 0);

    private Box Footprint(ModulePlacement placed) =>
        new Box(default, new Point3(placed.Length, placed.Width, PlacedItem.Sky)).Moved(OriginOf(placed));
}
