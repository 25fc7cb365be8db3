using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Layouts;

/// <summary>The weight of equipment, without steel or pipe. Each item's mass is taken at its box's centre.</summary>
/// <param name="CentreOfGravity">Null when nothing weighs anything.</param>
public sealed record Weight(double Tonnes, Point3? CentreOfGravity)
{
    /// <summary>In the module's frame.</summary>
    public static Weight Of(PlacedModule module) => Of(module.Items.Select(item => (item.Item.Weight, item.Box.Centre)));

    /// <summary>In the plant's frame.</summary>
    public static Weight Of(PlacedPlant plant) =>
        Of(plant.Modules.SelectMany(module => module.Items, (module, item) => (item.Item.Weight, module.Origin + item.Box.Centre)));

    private static Weight Of(IEnumerable<(double Tonnes, Point3 At)> masses)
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
