using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>How to lay a module out again.</summary>
/// <param name="StepsPerItem">The work to spend, for a module of typical size.</param>
/// <param name="Afresh">Whether to anneal it anew, or only to refine the layout that it has.</param>
internal sealed record Relayout(double StepsPerItem, bool Afresh, LengthPricing Pricing)
{
    /// <summary>Changes its surroundings, as when it must get shorter.</summary>
    public Func<Surroundings, Surroundings> Adjust { get; init; } = around => around;
}

/// <summary>Lays out one module of a draft again in its surroundings, on the calling thread.</summary>
internal sealed class ModuleRelayout(PlantIndex index, SeededRandom random, SearchRun run)
{
    /// <summary>With more new items than this, the module's old layout is no place to start from.</summary>
    private const int MostInserted = 4;

    private const long StepsForAllFrames = 100;

    /// <summary>The module's new layout; null if none is found.</summary>
    public Layout? Of(Layout draft, int module, Relayout how)
    {
        Project alone = OnItsFrame(ModuleProject.Of(index.Project, draft.Modules[module].Id, draft), draft, module);
        Surroundings around = how.Adjust(new ModuleSurroundings(index, draft, module).With(how.Pricing));

        // Where the module will slide to is not known, so it minds what lies outside it only half the time.
        if (index.Project.Hull.HasFixtures() && random.Chance(0.5f))
        {
            around = around with { KeepOuts = [.. new ShipSurroundings(index, draft, module).KeepOuts()] };
        }

        Layout? earlier = ModuleImages.PartOf(draft, alone);
        Layout? start = alone.Equipment.Count - earlier?.Equipment.Count <= MostInserted ? earlier : null;
        long steps = (long)Math.Ceiling(how.StepsPerItem * alone.Equipment.Count);

        // A short search that is shared among all the stairs and decks finds nothing in any.
        bool keepsDecks = index.Project.Hull.HasFixtures() && start?.Equipment.Count == alone.Equipment.Count
            && steps < StepsForAllFrames && random.Chance(0.75f);
        around = keepsDecks ? around with { Decks = start!.Equipment.Max(item => item.Position!.Deck) + 1 } : around;
        Layout? Improved(Surroundings each) =>
            EquipmentSearch.Improve(alone, each, start, steps, how.Afresh || start is null, random, run);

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
            || around.MostWidth < alone.Modules[0].Width || around.KeepOuts.Count > 0 || keepsDecks;
        return Improved(around) ?? (isBounded ? Improved(unbounded) : null);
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

    /// <summary>A module whose centre is pinned begins on a frame at only every second number of bays.</summary>
    private Project OnItsFrame(Project alone, Layout draft, int module)
    {
        const int MostLengths = 5;
        Module own = alone.Modules[0];
        if (Bays.Of(index.Project.Hull) is not { } bays || index.Model.On<Berth>(own.Id).Max(at => at.X) is not { } x)
        {
            return alone;
        }

        bool BeginsOnAFrame(double length) => Grid.Of(x - (length / 2)) is var start
            && bays.StartAtLeast(start - Grid.Tolerance) <= start + Grid.Tolerance;

        double present = draft.Modules[module].Length;
        IEnumerable<double> choices = own.Lengths.Count > 0
            ? own.Lengths
            : Enumerable.Range(-MostLengths, 2 * MostLengths)
                .Select(more => Grid.Metres(bays.LengthAtLeast(Grid.Of(present)) + (more * bays.Pitch)));
        double[] lengths = [.. choices.Where(length => length > 0 && BeginsOnAFrame(length))];
        return lengths.Length == 0 ? alone : alone with { Modules = [own with { Lengths = lengths }] };
    }
}
