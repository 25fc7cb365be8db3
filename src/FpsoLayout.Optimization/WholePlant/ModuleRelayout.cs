using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>The sizes in which a module is laid out again, where its lengths come in steps.</summary>
internal enum Sizing
{
    Any,
    Present,
    Other,
}

/// <summary>How to lay a module out again.</summary>
/// <param name="StepsPerItem">The work to spend, for a module of typical size.</param>
/// <param name="Afresh">Whether to anneal it anew, or only to refine the layout that it has.</param>
internal sealed record Relayout(double StepsPerItem, bool Afresh, LengthPricing Pricing)
{
    /// <summary>For each item: the least that is worth spending on a module.</summary>
    public const double QuickSteps = 0.6;

    public Sizing Sizing { get; init; }

    /// <summary>What to spend for each item instead, when a move anneals the module anew.</summary>
    public double StepsAfresh { get; init; } = StepsPerItem;

    /// <summary>For a move in a cycle of so many steps for each item, with any of the prices of length.</summary>
    public static Relayout Drawn(double cycleStepsPerItem, SeededRandom random)
    {
        LengthPricing pricing = random.Below(10) switch
        {
            < 5 => LengthPricing.Marginal,
            < 9 => LengthPricing.Shared,
            _ => LengthPricing.Full,
        };
        return new Relayout(Math.Max(QuickSteps, cycleStepsPerItem / 100), Afresh: false, pricing)
        {
            StepsAfresh = Math.Max(QuickSteps, cycleStepsPerItem / 4),
        };
    }

    /// <summary>Changes its surroundings, as when it must get shorter.</summary>
    public Func<Surroundings, Surroundings> Adjust { get; init; } = around => around;
}

/// <summary>
/// Lays out one module of a draft again in its surroundings, on the calling thread. The result goes into the stock.
/// </summary>
internal sealed class ModuleRelayout(PlantIndex index, SeededRandom random, SearchRun run)
{
    /// <summary>With more new items than this, the module's old layout is no place to start from.</summary>
    private const int MostInserted = 4;

    private const long StepsForAllFrames = 100;

    /// <summary>The module's new layout; null if none is found.</summary>
    public Layout? Of(Layout draft, int module, Relayout how)
    {
        Shelf shelf = index.Stock.For(draft, module);
        Layout? found = Search(shelf.Project, draft, module, how);
        if (found is not null && index.Project.Hull is not null)
        {
            shelf.With(found);
        }

        return found;
    }

    /// <summary>The draft with these modules laid out again in turn; null if one of them then has no layout.</summary>
    public Layout? Each(Layout draft, IEnumerable<int> modules, Relayout how)
    {
        bool HoldsEquipment(int module) => index.Project.Modules[module].IsLaidOut && draft.Modules[module].Length > 0;

        foreach (int module in modules.Where(HoldsEquipment))
        {
            if (Of(draft, module, how) is not { } layout)
            {
                return null;
            }

            draft = index.With(draft, layout);
        }

        return draft;
    }

    /// <summary>A small module gains more from many short searches than from one long one.</summary>
    private static long StepsFor(int items, Relayout how) =>
        (long)Math.Ceiling(Math.Min(how.StepsPerItem * items, items + (Math.Pow(items, 3) / 25)));

    private static Project InLengths(Project alone, params double[] lengths) =>
        alone with { Modules = [alone.Modules[0] with { Lengths = lengths }] };

    private Layout? Search(Project alone, Layout draft, int module, Relayout how)
    {
        (Module own, double length) = (alone.Modules[0], draft.Modules[module].Length);
        Layout? earlier = ModuleImages.PartOf(draft, alone);
        Layout? start = alone.Equipment.Count - earlier?.Equipment.Count <= MostInserted ? earlier : null;
        int? decks = start?.Equipment.Count == alone.Equipment.Count
            ? start.Equipment.Max(item => item.Position!.Deck) + 1
            : null;
        long steps = StepsFor(alone.Equipment.Count, how);
        double[] lengths = ModuleSizes.Lengths(index.Model, own, length);
        if (how.Sizing == Sizing.Other && lengths.Length > 0 && decks is not null)
        {
            (double other, int otherDecks) = ModuleSizes.Other(own, lengths, length, decks.Value, random);
            Surroundings sized = Around(draft, module, how, null) with { Decks = otherDecks };
            return EquipmentSearch.Attempt(InLengths(alone, other), sized, steps, random, run);
        }

        Layout? Improved(Project sized, Surroundings each) =>
            EquipmentSearch.Improve(sized, each, start, steps, how.Afresh || start is null, random, run);

        if (how.Sizing == Sizing.Present && lengths.Length > 0 && decks is not null
            && Improved(InLengths(alone, length), Around(draft, module, how, null) with { Decks = decks }) is { } same)
        {
            return same;
        }

        // A short search that is shared among all the stairs and decks finds nothing in any.
        Surroundings around = Around(draft, module, how, how.Pricing);
        around = around with { Decks = steps < StepsForAllFrames && random.Chance(0.75f) ? decks : null };
        alone = lengths.Length > 0 && index.Model.On<Berth>(own.Id).Any(at => at.X is not null)
            ? InLengths(alone, lengths)
            : alone;

        // What the hull allows was worked out for the other modules as they are, and another order may allow more.
        Surroundings unbounded = around with
        {
            MostLength = null,
            GravityFromRack = null,
            MostWidth = double.PositiveInfinity,
            KeepOuts = [],
            Decks = null,
        };
        bool isBounded = around.MostLength is not null || around.GravityFromRack is not null
            || around.MostWidth < own.Width || around.KeepOuts.Count > 0 || around.Decks is not null;
        return Improved(alone, around) ?? (isBounded ? Improved(alone, unbounded) : null);
    }

    /// <param name="pricing">Null where the length is given.</param>
    private Surroundings Around(Layout draft, int module, Relayout how, LengthPricing? pricing)
    {
        Surroundings around = how.Adjust(new ModuleSurroundings(index, draft, module).With(pricing));

        // Where the module will slide to is not known, so it minds what lies outside it only half the time.
        return index.Project.Hull.HasFixtures() && random.Chance(0.5f)
            ? around with { KeepOuts = [.. new ShipSurroundings(index, draft, module).KeepOuts()] }
            : around;
    }
}
