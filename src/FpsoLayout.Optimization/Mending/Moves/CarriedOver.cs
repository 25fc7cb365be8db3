namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>Carries an earlier layout over to a changed project, moving nothing.</summary>
internal static class CarriedOver
{
    /// <summary>The length that a new module has until it is laid out.</summary>
    private const double FirstLength = 10;

    /// <summary>An item that is new to its module has no position. A new module lies at the end of a row.</summary>
    /// <param name="homes">Each item's module.</param>
    public static Layout Of(ProjectModel model, Layout earlier, IReadOnlyDictionary<string, string> homes)
    {
        Project project = model.Project;
        var items = earlier.Equipment.ToDictionary(item => item.Id);
        var modules = earlier.Modules.ToDictionary(module => module.Id);
        HashSet<string> occupied = [.. homes.Values];

        ItemPlacement ItemOf(Item item) => items.GetValueOrDefault(item.Id) is { } was && was.Module == homes[item.Id]
            ? was
            : new ItemPlacement(item.Id, homes[item.Id], Position: null);

        ModulePlacement ModuleOf(Module module) => module.IsLaidOut && !occupied.Contains(module.Id)
            ? new ModulePlacement(module.Id, 0, module.Width)
            : Resized(module, modules.GetValueOrDefault(module.Id), project.Hull);

        ModulePlacement[] placed = [.. project.Modules.Select(ModuleOf)];
        return new Layout(OnTheirSides(model, placed), [.. project.Equipment.Select(ItemOf)])
            .WithStairs(project.Access);
    }

    /// <summary>A module's zones and pipes depend on its side, so each needs one from the start.</summary>
    private static ModulePlacement[] OnTheirSides(ProjectModel model, ModulePlacement[] modules)
    {
        double EndOf(Side side) => modules.Where(module => module.Side == side)
            .Max(module => module.Start() + module.Length + model.Project.Hull!.ModuleGap) ?? 0;

        for (int m = 0; m < modules.Length && model.Project.Hull is not null; m++)
        {
            ModulePlacement module = modules[m];
            Side side = model.On<Berth>(module.Id).Max(berth => berth.Side) ?? module.Side
                ?? (EndOf(Side.Port) <= EndOf(Side.Starboard) ? Side.Port : Side.Starboard);
            modules[m] = module.Length == 0 ? module
                : module.X is null ? (module with { Side = side }).StartingAt(EndOf(side))
                : module with { Side = side };
        }

        return modules;
    }

    /// <summary>At the size that the project now gives, with its aft end where it was.</summary>
    private static ModulePlacement Resized(Module module, ModulePlacement? was, Hull? hull)
    {
        double width = module.WidthChoices.Where(hull.AllowsWidth).DefaultIfEmpty(module.Width)
            .MinBy(choice => Math.Abs(choice - (was?.Width ?? module.Width)));
        double length = module.Length ?? (was?.Length > 0 ? was.Length : FirstLength);
        var now = new ModulePlacement(module.Id, length, width) { Stairs = was?.Stairs };
        if (hull is null || was is not { Length: > 0, Side: { } side, X: not null })
        {
            return now;
        }

        bool isAsLong = Math.Abs(now.Length - was.Length) <= Tolerances.Rounding;
        return isAsLong ? now with { Side = side, X = was.X } : (now with { Side = side }).StartingAt(was.Start());
    }
}
