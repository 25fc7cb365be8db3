namespace FpsoLayout.Optimization.Mending.Savings;

/// <summary>Has the solver find the cheapest places for a few items, while all else stands still.</summary>
internal static class PinnedProject
{
    /// <summary>A layout in which, of their modules, only these items have moved; null if none was found.</summary>
    /// <param name="keepsSizes">Whether their modules keep their sizes too.</param>
    public static Layout? Place(
        Project project, Layout layout, IReadOnlySet<string> itemIds, bool keepsSizes, SearchRun run)
    {
        var homes = layout.Equipment.ToDictionary(item => item.Id, item => item.Module);
        HashSet<string> open = [.. itemIds.Select(id => homes[id])];
        var sizes = layout.Modules.ToDictionary(module => module.Id);
        Module Sized(Module module) => keepsSizes && open.Contains(module.Id)
            ? module with { Width = sizes[module.Id].Width, Widths = [], Lengths = [sizes[module.Id].Length] }
            : module;

        var neighbours = layout.Equipment.Where(item => open.Contains(item.Module) && !itemIds.Contains(item.Id));
        Project pinned = project with
        {
            Modules = [.. project.Modules.Select(Sized)],
            Equipment = [.. project.Equipment.Select(item => item with { Module = homes[item.Id] })],
            Rules = [.. project.Rules, .. neighbours.Select(item => ExtraRules.At(item.Id, item.Position!))],
        };
        return PlantSolver.Resume(pinned, layout, open, run).Layout;
    }

    /// <summary>The items, and in each of their modules this many others that stand nearest to them.</summary>
    public static HashSet<string> WithNeighbours(Layout layout, IReadOnlySet<string> itemIds, int count)
    {
        HashSet<string> all = [.. itemIds];
        foreach (IGrouping<string, ItemPlacement> module in layout.Equipment.GroupBy(item => item.Module))
        {
            ItemPlacement[] own = [.. module.Where(item => itemIds.Contains(item.Id))];
            IEnumerable<ItemPlacement> others = own.Length > 0 ? module.Except(own) : [];
            all.UnionWith(others.OrderBy(item => own.Min(item.DistanceTo)).Take(count).Select(item => item.Id));
        }

        return all;
    }
}
