using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports;

/// <summary>The figures of one module, or of what belongs to none.</summary>
/// <param name="Cost">Its own, with half of each pipe to another module. Together they are the plant's.</param>
public sealed record ModuleFigures(int Decks, double Length, double Weight, LayoutCost Cost)
{
    public static ModuleFigures Nothing { get; } = new(0, 0, 0, new LayoutCost());
}

/// <summary>One module's figures in two plants.</summary>
public sealed record ModuleChange(string Id, ModuleFigures Before, ModuleFigures After)
{
    public LayoutCost Cost => PlantChange.Sum(After.Cost, Before.Cost, -1);
}

/// <summary>How a plant differs from another in decks, length, weight and cost: a revision, or an option.</summary>
public sealed class PlantChange
{
    /// <summary>What the row of the hull's area and headers is called.</summary>
    public const string Hull = "(hull)";

    private readonly PlacedPlant? then, now;

    /// <summary>Without a cost on either side there is nothing to list.</summary>
    public PlantChange(Verdict before, Verdict after)
    {
        (then, now) = (before.Plant, after.Plant);
        bool arePriced = before.Cost is not null && after.Cost is not null;
        Dictionary<string, ModuleFigures> was = arePriced ? FiguresOf(before) : [];
        Dictionary<string, ModuleFigures> has = arePriced ? FiguresOf(after) : [];
        Modules =
        [
            .. has.Keys.Union(was.Keys)
                .Select(id => new ModuleChange(
                    id,
                    was.GetValueOrDefault(id, ModuleFigures.Nothing),
                    has.GetValueOrDefault(id, ModuleFigures.Nothing)))
                .Where(Differs).OrderByDescending(change => Math.Abs(change.Cost.Total)),
        ];
        Total = new ModuleChange("Total", Whole(before), Whole(after));
        NewItems = arePriced ? [.. now!.Modules.SelectMany(module => module.Items).Where(IsNew)] : [];
    }

    /// <summary>Those that differ, with the largest change in cost first.</summary>
    public IReadOnlyList<ModuleChange> Modules { get; }

    /// <summary>Its length is the topsides', or off a hull that of the modules together.</summary>
    public ModuleChange Total { get; }

    public IReadOnlyList<PlacedItem> NewItems { get; }

    /// <summary>Where a new item went, and whether a module or a deck is built for it.</summary>
    public string PlaceOf(PlacedItem item)
    {
        ItemPosition at = item.Position;
        int decks = then!.FindModule(item.Module.Id)?.DeckCount ?? 0;
        string built = decks == 0 ? ", a new module" : at.Deck >= decks ? ", a new deck" : "";
        return $"in {item.Module.Id} on deck {at.Deck}{built}, at x {Figures.Metres(at.X)}, y {Figures.Metres(at.Y)}";
    }

    internal static LayoutCost Sum(LayoutCost cost, LayoutCost other, double share)
    {
        var values = cost.Parts.Zip(other.Parts).ToDictionary(
            parts => parts.First.Name, parts => parts.First.Value + (share * parts.Second.Value));
        return LayoutCost.FromParts(name => values[name]);
    }

    private static bool Differs(ModuleChange change) => change.Before.Decks != change.After.Decks
        || Math.Abs(change.After.Length - change.Before.Length) > Judge.DefaultTolerance
        || Math.Abs(change.After.Weight - change.Before.Weight) > 1e-3
        || change.Cost.Parts.Any(part => Math.Abs(part.Value) >= 0.05);

    private static ModuleFigures Whole(Verdict verdict) => verdict is { Plant: { } plant, Cost: { } cost }
        ? new ModuleFigures(
            plant.Modules.Sum(module => module.DeckCount),
            plant.IsOnHull ? plant.Length : plant.Modules.Sum(module => module.Placement.Length),
            Weight.Of(plant).Tonnes,
            cost)
        : ModuleFigures.Nothing;

    private static Dictionary<string, ModuleFigures> FiguresOf(Verdict verdict)
    {
        PlacedPlant plant = verdict.Plant!;

        // On a hull it is the hull's area that is paid for.
        var costs = plant.Modules.ToDictionary(module => module.Id, module =>
            verdict.ModuleCosts.GetValueOrDefault(module.Id, new LayoutCost()) is var own && plant.IsOnHull
                ? own with { Area = 0 }
                : own);
        foreach (Pipe pipe in plant.Project.Pipes.Where(plant.CrossesModules))
        {
            string[] ends = [.. new[] { pipe.From, pipe.To }.Select(plant.ModuleOf).Where(costs.ContainsKey)];
            Array.ForEach(ends, id => costs[id] = Sum(costs[id], plant.CostOf(pipe), 1.0 / ends.Length));
        }

        var figures = plant.Modules.ToDictionary(module => module.Id, module =>
            new ModuleFigures(module.DeckCount, module.Placement.Length, Weight.Of(module).Tonnes, costs[module.Id]));
        LayoutCost rest = costs.Values.Aggregate(verdict.Cost!, (left, cost) => Sum(left, cost, -1));
        figures.TryAdd(Hull, new ModuleFigures(0, plant.IsOnHull ? plant.Length : 0, 0, rest));
        return figures;
    }

    private bool IsNew(PlacedItem item) => then!.FindItem(item.Id) is null;
}
