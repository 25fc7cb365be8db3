using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>What is wrong within one module, or with where its items stand on the hull.</summary>
/// <param name="Culprits">The items that have no position, or that a fault names.</param>
internal sealed record ModuleState(
    string Id, string[] Items, string[] Culprits, IReadOnlyList<Violation> Faults, bool IsBroken)
{
    /// <summary>Of each module that holds equipment.</summary>
    public static IEnumerable<ModuleState> All(ProjectModel model, Layout layout)
    {
        ILookup<string, Violation> tooNear = TooNear(model, layout);
        return layout.Equipment.GroupBy(item => item.Module)
            .Select(items => Of(model.Project, layout, [.. items], items.SelectMany(item => tooNear[item.Id])));
    }

    /// <summary>By id: the distances to something outside its module that are not kept.</summary>
    private static ILookup<string, Violation> TooNear(ProjectModel model, Layout layout)
    {
        Layout placed = layout with { Equipment = [.. layout.Equipment.Where(item => item.Position is not null)] };
        HashSet<string> unplaced = [.. layout.Equipment.Except(placed.Equipment).Select(item => item.Id)];
        var spacings = model.Limits.Where(limit => limit is Distance or Standoff).Select(limit => limit.Rule);
        Project spaced = model.Project with
        {
            Equipment = [.. model.Project.Equipment.Where(item => !unplaced.Contains(item.Id))],
            Pipes = [],
            Rules = [.. ModuleProject.CutDown(spacings.Distinct(), id => !unplaced.Contains(id))],
        };
        IEnumerable<Violation> faults = spaced.Rules.Count > 0 ? Judge.Check(spaced, placed).Faults : [];
        return faults.Where(fault => fault.Rule is not null).SelectMany(fault => fault.Ids, (fault, id) => (fault, id))
            .ToLookup(named => named.id, named => named.fault);
    }

    private static ModuleState Of(Project project, Layout layout, ItemPlacement[] items, IEnumerable<Violation> outside)
    {
        ItemPlacement[] placed = [.. items.Where(item => item.Position is not null)];
        ModulePlacement module = layout.Modules.First(module => module.Id == items[0].Module);
        Project alone = ModuleProject.Of(project, module.Id, placed.Select(item => item.Id));
        Verdict verdict = ModuleImages.Check(alone, new Layout([module], placed), module.Side ?? Side.Port);
        Violation[] faults = [.. verdict.Faults, .. outside];
        HashSet<string> atFault = [.. faults.SelectMany(fault => fault.Ids)];
        string[] culprits =
            [.. items.Where(item => item.Position is null || atFault.Contains(item.Id)).Select(item => item.Id)];
        bool isBroken = faults.Length + culprits.Length > 0 || !project.Hull.AllowsSize(module);
        return new ModuleState(module.Id, [.. items.Select(item => item.Id)], culprits, faults, isBroken);
    }
}
