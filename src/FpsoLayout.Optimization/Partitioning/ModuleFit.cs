namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// What surely does not fit one module: single items, and pairs. Items are named by their index in the project.
/// </summary>
internal sealed class ModuleFit
{
    private readonly ProjectModel model;
    private readonly ItemRange?[] ranges;

    public ModuleFit(ProjectModel model, ModuleSpace space)
    {
        (this.model, Space) = (model, space);
        ranges = [.. model.Project.Equipment.Zip(model.OfItem, (item, limits) => ItemRange.Find(item, limits, space))];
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
        (double horizontal, double vertical) = model.Project.Clearance;
        int[] confined = [.. fitting.Where(i => ranges[i]!.Value.LatestStart.X - lastEnd < horizontal)];
        return from a in confined
               from b in confined
               where a < b && !model.Packages.AreOne(a, b)
               where !ranges[a]!.Value.MayClear(ranges[b]!.Value, horizontal, vertical)
               select (a, b);
    }

    private IEnumerable<(int, int)> TooNear() =>
        from distance in model.All<Distance>()
        where distance.Ids.All(model.Indices.ContainsKey)
        let pair = (A: model.Indices[distance.A], B: model.Indices[distance.B])
        where ranges[pair.A] is { } range && ranges[pair.B] is { } other
            && !range.MayClear(other, distance.Metres, distance.Metres)
        select pair;

    private IEnumerable<(int, int)> Overtopped() =>
        from order in DeckOrders(areGrouped: false)
        where ranges[order.Lower]?.LowestDeck + order.Decks > ranges[order.Upper]?.HighestDeck
        select (order.Upper, order.Lower);

    private IEnumerable<int> Fitting() => Enumerable.Range(0, ranges.Length).Where(i => ranges[i] is not null);

    /// <param name="areGrouped">Whether the two items must share a module, or are only ordered if they do.</param>
    private IEnumerable<DeckOrder> DeckOrders(bool areGrouped) => model.All<Stacking>()
        .Where(stacking => (stacking.Lower is not null && stacking.Rule.NeedsOneModule) == areGrouped)
        .SelectMany(stacking => DeckOrder.Of(stacking, model, Space.Module));

    /// <summary>Narrows the ranges of decks until they agree with the rules that put one item over another.</summary>
    private void NarrowDecks()
    {
        DeckOrder[] orders = [.. DeckOrders(areGrouped: true)];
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
