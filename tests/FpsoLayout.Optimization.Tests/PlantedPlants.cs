using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Tests;

/// <summary>A project with a layout that is valid for it.</summary>
internal sealed record PlantedPlant(Project Project, Layout Layout)
{
    public double Objective => Judge.Check(Project, Layout).Objective!.Value;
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
