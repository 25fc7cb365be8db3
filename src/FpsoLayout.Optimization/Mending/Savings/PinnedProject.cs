using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mending.Savings;

/// <summary>Has the solver find the cheapest places for a few items, while all else stands still.</summary>
internal static class PinnedProject
{
    /// <summary>The layout with only these items moved, each within its module; null if none was found.</summary>
    public static Layout? Place(Project project, Layout layout, IReadOnlySet<string> itemIds, Budget budget)
    {
        var homes = layout.Equipment.ToDictionary(item => item.Id, item => item.Module);
        HashSet<string> open = [.. itemIds.Select(id => homes[id])];
        var sizes = layout.Modules.ToDictionary(module => module.Id);
        Module Sized(Module module) => open.Contains(module.Id)
            ? module with { Width = sizes[module.Id].Width, Widths = [], Lengths = [sizes[module.Id].Length] }
            : module;

        var neighbours = layout.Equipment.Where(item => open.Contains(item.Module) && !itemIds.Contains(item.Id));
        Project pinned = project with
        {
            Modules = [.. project.Modules.Select(Sized)],
            Equipment = [.. project.Equipment.Select(item => item with { Module = homes[item.Id] })],
            Rules = [.. project.Rules, .. neighbours.Select(PinOf)],
        };
        Layout? found = budget.Solve(pinned, layout, open, progress: null).Layout;
        return found is null ? null : layout.With([], found.Equipment.Where(item => itemIds.Contains(item.Id)));
    }

    private static PinRule PinOf(ItemPlacement item) => new()
    {
        Items = [item.Id],
        X = item.Position!.X,
        Y = item.Position.Y,
        Deck = item.Position.Deck,
        Rotation = item.Position.Orientation.Rotation,
        Mirrored = item.Position.Orientation.Mirrored,
    };
}
