using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>What is wrong within one module, whatever its place on the hull.</summary>
/// <param name="Culprits">The items that have no position, or that a violation names.</param>
internal sealed record ModuleState(
    string Id, IReadOnlyList<ItemPlacement> Items, IReadOnlyList<ItemPlacement> Culprits, bool IsBroken)
{
    /// <summary>Of each module that holds equipment.</summary>
    public static IEnumerable<ModuleState> All(Project project, Layout layout) =>
        layout.Equipment.GroupBy(item => item.Module).Select(items => Of(project, layout, items.Key, [.. items]));

    /// <summary>All the culprits, and as many of their nearest neighbours as make up the number.</summary>
    public HashSet<string> Movable(int count)
    {
        ItemPlacement[] trouble = [.. Culprits.Where(item => item.Position is not null)];
        double DistanceToTrouble(ItemPlacement item) => trouble.Select(item.DistanceTo).DefaultIfEmpty().Min();

        IEnumerable<ItemPlacement> neighbours = Items.Except(Culprits).OrderBy(DistanceToTrouble);
        return [.. Culprits.Concat(neighbours.Take(count - Culprits.Count)).Select(item => item.Id)];
    }

    private static ModuleState Of(Project project, Layout layout, string id, ItemPlacement[] items)
    {
        ItemPlacement[] placed = [.. items.Where(item => item.Position is not null)];
        ModulePlacement module = layout.Modules.First(module => module.Id == id);
        Project alone = ModuleProject.Of(project, id, placed.Select(item => item.Id));
        Verdict verdict = ModuleImages.Check(alone, new Layout([module], placed), module.Side ?? Side.Port);
        HashSet<string> atFault = [.. verdict.Faults.SelectMany(fault => fault.Ids)];

        // A package moves as one.
        IEnumerable<string> named = placed.Select(item => item.Id).Where(atFault.Contains);
        atFault.UnionWith([.. new ProjectModel(alone).WithPackages(named)]);
        ItemPlacement[] culprits = [.. items.Where(item => item.Position is null || atFault.Contains(item.Id))];
        bool isBroken = !verdict.IsValid || culprits.Length > 0 || !project.Hull.AllowsSize(module);
        return new ModuleState(id, items, culprits, isBroken);
    }
}
