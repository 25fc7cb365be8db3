using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>What a module weighs empty, in operation and on the hook, or what several do together.</summary>
/// <param name="Dry">Of the equipment and any weight that the module is given, as is the operating weight.</param>
/// <param name="Lift">With bulks, steel and contingency; null without equipment.</param>
public sealed record ModuleWeights(Weight Dry, Weight Operating, Weight? Lift)
{
    /// <summary>In the module's frame. Bulks act with their equipment, and a deck's steel at its middle.</summary>
    public static ModuleWeights Of(PlacedPlant plant, PlacedModule module)
    {
        WeightFactors factors = plant.Project.Weights;
        Weight DryTimes(double factor) => Weight.Of(module with
        {
            Items = [.. module.Items.Select(item => item with { Item = Scaled(item.Item, factor) })],
        });

        (double length, double width) = (module.Placement.Length, module.Placement.Width);
        var steel = new Weight(
            factors.SteelPerSquareMetre * module.DeckCount * length * width,
            new Point3(length, width, (module.DeckCount - 1) * module.Module.DeckHeight) * 0.5);
        Weight? lift = plant.LiftWeightOf(module) is { } tonnes
            ? Joint([DryTimes(1 + factors.BulkFactor), steel]) with { Tonnes = tonnes }
            : null;
        return new ModuleWeights(DryTimes(1), Weight.Of(module), lift);
    }

    /// <summary>In the hull's frame. A structure weighs the same dry as in operation, and is not lifted.</summary>
    public static ModuleWeights Of(Structure structure)
    {
        Weight weight = Weight.OfAll([], [structure]);
        return new ModuleWeights(weight, weight, null);
    }

    /// <param name="parts">All in one frame.</param>
    public static ModuleWeights Together(IReadOnlyList<ModuleWeights> parts) => new(
        Joint(parts.Select(part => part.Dry)),
        Joint(parts.Select(part => part.Operating)),
        parts.Any(part => part.Lift is not null) ? Joint(parts.Select(part => part.Lift).OfType<Weight>()) : null);

    public ModuleWeights Moved(Point3 by)
    {
        Weight Shifted(Weight weight) => weight with { CentreOfGravity = weight.CentreOfGravity + by };

        return new ModuleWeights(Shifted(Dry), Shifted(Operating), Lift is null ? null : Shifted(Lift));
    }

    private static Item Scaled(Item item, double factor) =>
        item with { Weight = factor * (item.DryWeight ?? item.Weight) };

    private static Weight Joint(IEnumerable<Weight> weights) =>
        Weight.Of(weights.Select(weight => (weight.Tonnes, weight.CentreOfGravity ?? default)));
}
