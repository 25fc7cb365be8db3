namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>Carries an earlier layout over to a changed project, moving nothing.</summary>
internal static class CarriedOver
{
    /// <summary>
    /// An item that is new to its module has no position, and a module that is new to the hull no place.
    /// </summary>
    /// <param name="homes">Each item's module.</param>
    public static Layout Of(Project project, Layout earlier, IReadOnlyDictionary<string, string> homes)
    {
        var items = earlier.Equipment.ToDictionary(item => item.Id);
        var modules = earlier.Modules.ToDictionary(module => module.Id);
        HashSet<string> occupied = [.. homes.Values];

        ItemPlacement ItemOf(Item item) => items.GetValueOrDefault(item.Id) is { } was && was.Module == homes[item.Id]
            ? was
            : new ItemPlacement(item.Id, homes[item.Id], Position: null);

        ModulePlacement ModuleOf(Module module) => module.IsLaidOut && !occupied.Contains(module.Id)
            ? new ModulePlacement(module.Id, 0, module.Width)
            : Resized(module, modules.GetValueOrDefault(module.Id), project.Hull);

        return new Layout([.. project.Modules.Select(ModuleOf)], [.. project.Equipment.Select(ItemOf)])
            .WithStairs(project.Access);
    }

    /// <summary>At the size that the project now gives, with its aft end where it was.</summary>
    private static ModulePlacement Resized(Module module, ModulePlacement? was, Hull? hull)
    {
        double width = module.WidthChoices.Where(hull.AllowsWidth).DefaultIfEmpty(module.Width)
            .MinBy(choice => Math.Abs(choice - (was?.Width ?? module.Width)));
        var now = new ModulePlacement(module.Id, module.Length ?? was?.Length ?? 0, width) { Stairs = was?.Stairs };
        if (hull is null || was is not { Length: > 0, Side: { } side, X: not null })
        {
            return now;
        }

        bool isAsLong = Math.Abs(now.Length - was.Length) <= Tolerances.Rounding;
        return isAsLong ? now with { Side = side, X = was.X } : (now with { Side = side }).StartingAt(was.Start());
    }
}
