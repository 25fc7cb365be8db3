using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests;

/// <summary>A project with a layout that is valid for it.</summary>
internal sealed record PlantedPlant(Project Project, Layout Layout)
{
    public double Objective => Judge.Check(Project, Layout).Objective!.Value;

    /// <summary>Leaves only the planted layout. Most items stay loose, held by who they are with.</summary>
    public Project Pinned()
    {
        (Project project, Layout layout) = this;
        Module Sized(Module module, ModulePlacement size) => !module.IsLaidOut
            ? module with { Widths = [] }
            : module with { Width = size.Width, Widths = [], Lengths = [Math.Max(0.5, size.Length)], MaxLength = null };
        Rule Pin(ItemPlacement item) => new PinRule
        {
            Items = [item.Id],
            X = item.Position!.X,
            Y = item.Position.Y,
            Deck = item.Position.Deck,
            Rotation = item.Position.Orientation.Rotation,
            Mirrored = item.Position.Orientation.Mirrored,
        };

        IGrouping<string, string>[] contents = [.. layout.Equipment.GroupBy(item => item.Module, item => item.Id)];
        string? HomeIfFirst(Item item) => contents.FirstOrDefault(held => held.First() == item.Id)?.Key;

        return project with
        {
            Modules = [.. project.Modules.Zip(layout.Modules, Sized)],
            Equipment = [.. project.Equipment.Select(item => item with { Module = HomeIfFirst(item) })],
            Rules =
            [
                .. project.Rules,
                .. contents.Select(held => new TogetherRule { Items = [.. held] }),
                .. layout.Equipment.Select(Pin),
                .. layout.Modules.Where(size => size.Length > 0)
                    .Select(size => new PinRule { Items = [size.Id], X = size.X, Side = size.Side }),
            ],
        };
    }
}

/// <summary>
/// Seeded whole plants, with loose items, any rules and mostly a hull. The layout is made first and the limits and
/// rules are fitted round it, many with nothing to spare. So none is impossible, and no optimum is dearer.
/// </summary>
internal static class PlantedPlants
{
    /// <summary>2 to 4 items for 1 or 2 modules, which the whole-plant MIP proves in a moment.</summary>
    public static PlantedPlant Tiny(int seed) => Of(seed, items: 2 + (seed % 3), modules: seed % 4 == 0 ? 1 : 2);

    /// <param name="items">At least 2.</param>
    /// <param name="modules">Those that are laid out; there may be given footprints besides.</param>
    public static PlantedPlant Of(int seed, int items, int modules) => RandomProjects.Planted(seed, items, modules);

    /// <summary>2 to 4 items for 1 or 2 modules of a ship.</summary>
    public static PlantedPlant TinyShip(int seed) => Ship(seed, items: 2 + (seed % 3), modules: seed % 4 == 0 ? 1 : 2);

    /// <summary>With frames, structures, access, lift weights, headers, packages and their rules.</summary>
    public static PlantedPlant Ship(int seed, int items, int modules) =>
        RandomProjects.PlantedShip(seed, items, modules);

    /// <summary>A tiny plant whose layout is valid only by the judge's millimetre.</summary>
    public static PlantedPlant ShortByAHair(int seed)
    {
        const double Hair = 0.9 * Tolerances.Length;
        (Project project, Layout layout) = Tiny(seed);
        Module Shortened(Module module, ModulePlacement placed) =>
            module.IsLaidOut && placed.Length > 0 ? module with { MaxLength = placed.Length - Hair } : module;

        Clearance clearance = project.Clearance;
        Project tight = project with
        {
            Clearance = new(clearance.Horizontal + Hair, clearance.Vertical + Hair) { Edge = clearance.Edge + Hair },
            Hull = project.Hull is { } hull ? hull with { MaxLength = hull.MaxLength - Hair } : null,
            Modules = [.. project.Modules.Zip(layout.Modules, Shortened)],
        };
        return new PlantedPlant(tight, layout);
    }
}
