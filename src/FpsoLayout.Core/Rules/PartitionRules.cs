using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Rules;

/// <summary>All the items, and the others, go into one module.</summary>
public sealed record TogetherRule : Rule
{
    public override string Type => "together";

    public override bool NeedsOneModule => true;

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        IReadOnlyList<string> homes = Homes(plant);
        return [Either(homes.Count == 1, $"{string.Join(", ", Named)} are in {string.Join(" and ", homes)}", Named)];
    }
}

/// <summary>The two items of each pair go into different modules: hazardous from safe.</summary>
public sealed record ApartRule : Rule
{
    public override string Type => "apart";

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        Pairs().Select(pair => Either(
        plant.ModuleOf(pair.Item) != plant.ModuleOf(pair.Other),
        $"{pair.Item} is in {plant.ModuleOf(pair.Item)} and {pair.Other} in {plant.ModuleOf(pair.Other)}",
            pair.Item, pair.Other));
}
