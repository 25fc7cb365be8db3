using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// What surely does not fit one module: single items, and pairs. Items are named by their index in the project.
/// </summary>
internal sealed class ModuleFit
{
    private readonly Project project;
    private readonly IReadOnlyDictionary<string, int> indices;
    private readonly ItemRange?[] ranges;

    public ModuleFit(Project project, ModuleSpace space, IReadOnlyDictionary<string, int> indices, ItemLimits[] limits)
    {
        (this.project, this.indices, Space) = (project, indices, space);
        ranges = [.. project.Equipment.Select((item, i) => ItemRange.Find(item, limits[i], space))];
        NarrowDecks();
    }

    public ModuleSpace Space { get; }

    /// <summary>Null for an item that does not fit.</summary>
    public IReadOnlyList<ItemRange?> Ranges => ranges;

    /// <summary>Pairs of items that each fit, but not together.</summary>
    public IEnumerable<(int, int)> Clashes() => Crowded().Concat(TooNear()).Concat(Overtopped());

    private IEnumerable<(int, int)> Crowded()
    {
        // Nearly every item can stand forward of any other, which spares looking at all the pairs.
        int[] fitting = [.. Fitting()];
        double lastEnd = fitting.Select(i => ranges[i]!.Value.EarliestEnd.X).DefaultIfEmpty().Max();
        (double horizontal, double vertical) = project.Clearance;
        int[] confined = [.. fitting.Where(i => ranges[i]!.Value.LatestStart.X - lastEnd < horizontal)];
        return from a in confined
               from b in confined
               where a < b && !ranges[a]!.Value.MayClear(ranges[b]!.Value, horizontal, vertical)
               select (a, b);
    }

    private IEnumerable<(int, int)> TooNear() =>
        from rule in project.Rules.OfType<MinDistanceRule>()
        from pair in ItemPairs(rule)
        where ranges[pair.Item] is { } range && ranges[pair.Other] is { } other
            && !range.MayClear(other, rule.Distance, rule.Distance)
        select pair;

    private IEnumerable<(int, int)> Overtopped() =>
        from id in project.Rules.OfType<TopmostRule>().SelectMany(rule => rule.Items)
        from other in Fitting()
        where ranges[other]!.Value.LowestDeck > ranges[indices[id]]?.HighestDeck
        select (indices[id], other);

    private IEnumerable<int> Fitting() => Enumerable.Range(0, ranges.Length).Where(i => ranges[i] is not null);

    private IEnumerable<(int Item, int Other)> ItemPairs(Rule rule) => rule.Pairs()
        .Where(pair => indices.ContainsKey(pair.Item))
        .Select(pair => (indices[pair.Item], indices[pair.Other]));

    /// <summary>Narrows the ranges of decks until they agree with the rules that put one item over another.</summary>
    private void NarrowDecks()
    {
        DeckOrder[] orders =
            [.. project.Rules.SelectMany(rule => DeckOrder.Of(rule, Space.Module, project.Equipment, indices))];
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach ((int upper, int lower, int decks) in orders)
            {
                (ItemRange?, ItemRange?) narrowed = (null, null);
                if (ranges[upper] is { } high && ranges[lower] is { } low && high.HighestDeck - low.LowestDeck >= decks)
                {
                    narrowed = (
                        high with { LowestDeck = Math.Max(high.LowestDeck, low.LowestDeck + decks) },
                        low with { HighestDeck = Math.Min(low.HighestDeck, high.HighestDeck - decks) });
                }

                changed |= narrowed != (ranges[upper], ranges[lower]);
                (ranges[upper], ranges[lower]) = narrowed;
            }
        }
    }
}
