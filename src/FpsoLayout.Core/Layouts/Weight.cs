using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>The weight of equipment, each item's at its box's centre, and any that a module is given.</summary>
/// <param name="CentreOfGravity">Null when nothing weighs anything.</param>
public sealed record Weight(double Tonnes, Point3? CentreOfGravity)
{
    /// <summary>In the module's frame.</summary>
    public static Weight Of(PlacedModule module) => Of(Masses(module));

    /// <summary>In the plant's frame.</summary>
    public static Weight Of(PlacedPlant plant) => OfAll(plant.Modules, []);

    /// <summary>In the plant's frame.</summary>
    public static Weight OfAll(IEnumerable<PlacedModule> modules, IEnumerable<Structure> structures) =>
        Of(modules.SelectMany(Masses, (module, mass) => (mass.Tonnes, module.Origin + mass.At))
            .Concat(structures.Select(structure => (structure.Weight, structure.Box.Centre))));

    /// <summary>A module's own weight acts at half its height, or without one at deck 0.</summary>
    private static IEnumerable<(double Tonnes, Point3 At)> Masses(PlacedModule module)
    {
        bool isBuilt = !module.Module.IsLaidOut || module.Items.Count > 0;
        var centre = new Point3(module.Placement.Length / 2, module.Placement.Width / 2, module.Module.Height / 2 ?? 0);
        return module.Items.Select(item => (item.Item.Weight, item.Box.Centre))
            .Append((isBuilt ? module.Module.Weight : 0, centre));
    }

    internal static Weight Of(IEnumerable<(double Tonnes, Point3 At)> masses)
    {
        double total = 0;
        Point3 moment = default;
        foreach ((double tonnes, Point3 at) in masses)
        {
            total += tonnes;
            moment += at * tonnes;
        }

        return new Weight(total, total > 0 ? moment * (1 / total) : null);
    }
}
