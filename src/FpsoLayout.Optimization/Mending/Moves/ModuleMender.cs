using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.WholePlant;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>What one module may become.</summary>
internal sealed record Leeway
{
    /// <summary>The decks that it may gain. Null is any number, and also lets it shrink.</summary>
    public int? MoreDecks { get; init; } = 0;

    public bool IsWidthFree { get; init; }

    public double? MostLength { get; init; }

    /// <summary>Of the usual work. With none, its items only slide.</summary>
    public double Effort { get; init; } = 1;

    /// <summary>Whether its items keep their distances from what lies outside it, where that lies now.</summary>
    public bool MindsNeighbours { get; init; } = true;

    /// <inheritdoc cref="Surroundings.GravityFromRack"/>
    public (double Least, double Most)? Gravity { get; init; }
}

/// <summary>Lays out one module with its items on their <see cref="Tethers"/>, by a fixed amount of work.</summary>
/// <param name="built">The length of each module that the earlier layout had.</param>
internal sealed class ModuleMender(
    PlantIndex index, Tethers tethers, IReadOnlyDictionary<string, double> built, SearchRun run)
{
    private const double StepsPerItem = 6, LeastSteps = 30, MostSteps = 250;

    /// <summary>Steps for following the earlier layout, and for a first layout if that fails.</summary>
    private const long StepsToBegin = 60;

    /// <summary>In metres: a move that calls for no search, and one that calls for a second round.</summary>
    public const double SmallSlide = 0.5, LongSlide = 3;

    private const int MostRounds = 2, MostAnnealedWhole = 60;

    /// <summary>What a metre of growth upsets, as so many items moved that far.</summary>
    private const double ItemsPerMetreOfGrowth = 3;

    /// <summary>The module's layout, with no more decks than it has to get; null if none is found.</summary>
    public Layout? Mend(Layout draft, string id, double effort)
    {
        Leeway harder = new() { Effort = 3, MindsNeighbours = false, IsWidthFree = true };
        Leeway[] ladder =
            [new() { Effort = effort }, harder, harder with { MoreDecks = 1 }, harder with { MoreDecks = null }];
        return ladder.Skip(built.ContainsKey(id) ? 0 : ladder.Length - 1)
            .Select(leeway => Within(draft, id, leeway)).FirstOrDefault(layout => layout is not null);
    }

    /// <summary>The module's layout; null if none is found.</summary>
    public Layout? Within(Layout draft, string id, Leeway leeway)
    {
        Project alone = ModuleProject.Of(index.Project, id, draft);
        Layout? start = ModuleImages.PartOf(draft, alone);
        ModulePlacement now = draft.Modules[index.ModuleIndex(id)];
        Module module = Narrowed(alone.Modules[0], now, start, leeway);
        Surroundings around = Around(draft, alone with { Modules = [module] }, leeway);
        Project Tied(Module sized) =>
            alone with { Modules = [sized], Equipment = [.. alone.Equipment.Select(Tethers.Tied)] };

        // Among listed lengths the search would follow the earlier layout only in the nearest, so they come second.
        double[] lengths = [.. module.Lengths.Where(length => length >= around.LeastLength - Tolerances.Length)];
        if (lengths.Length > 1 && leeway.MoreDecks is not null)
        {
            Module free = module with { Lengths = [], MaxLength = lengths[^1] };
            start = Search(Tied(free), around, start, leeway.Effort) ?? start;
            double needed = start?.Modules[0].Length - Tolerances.Length ?? 0;
            module = module with { Lengths = [lengths.FirstOrDefault(length => length >= needed, lengths[^1])] };
        }

        // To give up a deck is a saving, and no part of mending: one item stays there if it can.
        Project tied = Tied(module);
        Layout? found = Search(tied, around, start, leeway.Effort);
        if (leeway.MoreDecks == 0 && TopDeck(found) < TopDeck(start))
        {
            Item lightest = alone.Equipment.IntersectBy(
                start!.Equipment.Where(item => item.Position!.Deck == TopDeck(start)).Select(item => item.Id),
                item => item.Id).MinBy(item => item.Weight)!;
            tied = tied with { Rules = [.. tied.Rules, ExtraRules.OnDecks(lightest.Id, TopDeck(start), null)] };
            found = Search(tied, around, start, leeway.Effort) ?? found;
        }

        return found is null ? null : Tidied(alone, found, now);
    }

    /// <summary>The draft with another layout of one module, whose aft end stays where it is.</summary>
    public Layout Put(Layout draft, Layout module)
    {
        ModulePlacement size = module.Modules[0], placed = draft.Modules[index.ModuleIndex(size.Id)];
        ModulePlacement now = size with { Side = placed.Side, X = placed.X };
        return draft.With([size.Length == placed.Length ? now : now.StartingAt(placed.Start())], module.Equipment);
    }

    /// <summary>What a whole draft costs and upsets, to choose between two.</summary>
    public double Burden(Layout draft) => Judge.Check(index.Project, draft).Objective!.Value + tethers.ChargeFor(draft);

    private static int? TopDeck(Layout? module) => module?.Equipment.Max(item => item.Position!.Deck);

    private static Module Narrowed(Module module, ModulePlacement now, Layout? start, Leeway leeway)
    {
        int decks = 1 + (TopDeck(start) ?? 0);
        module = module with { MaxDecks = Math.Min(module.MaxDecks, decks + leeway.MoreDecks ?? module.MaxDecks) };
        return leeway.IsWidthFree ? module : module with { Width = now.Width, Widths = [] };
    }

    private KeepOut[] KeepOuts(Layout draft, string id) =>
        index.Project.Hull is null ? [] : [.. new ShipSurroundings(index, draft, index.ModuleIndex(id)).KeepOuts()];

    private Surroundings Around(Layout draft, Project alone, Leeway leeway)
    {
        Module module = alone.Modules[0];
        double length = Math.Min(built.GetValueOrDefault(module.Id), leeway.MostLength ?? double.MaxValue);
        Surroundings plant =
            new ModuleSurroundings(index, draft, index.ModuleIndex(module.Id)).With(LengthPricing.Full);
        return plant with
        {
            PerMetre = plant.PerMetre + (built.ContainsKey(module.Id) ? ItemsPerMetreOfGrowth * tethers.PerMetre : 0),
            LeastLength = leeway.MoreDecks is null ? 0 : LeastLength(alone, length),
            MostLength = leeway.MostLength ?? index.Project.Hull?.MaxLength,
            MostWidth = double.PositiveInfinity,
            Decks = leeway.MoreDecks is null ? null : module.MaxDecks,
            GravityFromRack = leeway.Gravity,
            OnDeck = (item, deck) => (index.TokenRate * deck) + tethers.OnDeck(item.Id, module.Id, deck),
            Pipes = [.. plant.Pipes, .. alone.Equipment.SelectMany(item => tethers.Of(item, module.Id))],
            KeepOuts = leeway.MindsNeighbours ? KeepOuts(draft, module.Id) : [],
        };
    }

    /// <summary>A module shrinks no more than its limits ask.</summary>
    private double LeastLength(Project alone, double length)
    {
        Module module = alone.Modules[0];
        double liftable = alone.Weights.LongestLift(module, alone.Equipment, module.Width, module.MaxDecks);
        double longest = module.Lengths.Count > 0 ? module.Lengths[^1] : length;
        length = Math.Max(0, new[] { length, longest, module.MaxLength ?? length, liftable }.Min());
        return Bays.Of(index.Project.Hull) is { } bays
            ? Grid.Metres(bays.LengthAtMost(Grid.Of(length) + Grid.Tolerance))
            : length;
    }

    private Layout? Search(Project tied, Surroundings around, Layout? start, double effort)
    {
        (Module module, int count) = (tied.Modules[0], tied.Equipment.Count);
        var random = new SeededRandom(run.Seed, index.ModuleIndex(module.Id));
        Layout? Improved(Layout? from, long steps) => EquipmentSearch.Improve(
            tied, around, from, steps, count <= MostAnnealedWhole, random, run.Untimed(StepsToBegin + count + steps));

        double usualSteps = Math.Clamp(StepsPerItem * count, LeastSteps, MostSteps);

        // The more a layout disturbs, the longer it pays to look for a better one.
        Layout? best = Improved(start, 0);
        bool hasOneSize = module is { Widths.Count: <= 1, Lengths.Count: <= 1 };
        bool isSettled = effort == 0 || (hasOneSize && best is not null && best.Equipment.All(IsNudged));
        for (int round = 1; round <= MostRounds && !isSettled; round++)
        {
            best = Improved(best ?? start, (long)(round * effort * usualSteps));
            isSettled = best is null || effort != 1 || !best.Equipment.Any(IsCarriedOff);
        }

        return best;
    }

    private bool IsNudged(ItemPlacement item) => Slide(item) <= SmallSlide;

    private bool IsCarriedOff(ItemPlacement item) => Slide(item) > LongSlide;

    /// <summary>In metres; infinite if it has turned or changed decks, and null if it is new.</summary>
    private double? Slide(ItemPlacement item) => tethers.PlaceOf(item.Id, item.Module) is not { } was ? null
        : item.Position!.Orientation != was.Orientation || item.Position.Deck != was.Deck ? double.PositiveInfinity
        : item.DistanceTo(item with { Position = was });

    /// <summary>What has not moved keeps its figures to the last digit, and the stairs their corners.</summary>
    private Layout Tidied(Project alone, Layout found, ModulePlacement before)
    {
        static double Snapped(double now, double was) => Math.Abs(now - was) <= Tolerances.Length ? was : now;
        ItemPosition? Exact(ItemPlacement item) => tethers.PlaceOf(item.Id, item.Module) is { } was
            ? item.Position! with { X = Snapped(item.Position.X, was.X), Y = Snapped(item.Position.Y, was.Y) }
            : null;

        ModulePlacement size = found.Modules[0] with { Length = Snapped(found.Modules[0].Length, before.Length) };
        Layout exact = found.With(Exact);
        return new[] { size with { Stairs = before.Stairs }, size }
            .Select(module => exact.With([module], []).WithStairs(alone.Access))
            .FirstOrDefault(layout => ModuleImages.Check(alone, layout, before.Side ?? Side.Port).IsValid, found);
    }
}
