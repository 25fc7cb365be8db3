namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// The floor of a range of decks, against the items that can stand nowhere else. Footprints and the module both grow
/// by the horizontal clearance, after which footprints at one height cannot overlap.
/// </summary>
internal sealed class FloorSpace(PlantGraph graph, int lowestDeck, int highestDeck)
{
    private const int MostRanges = 4;

    /// <summary>Service spaces may overlap one another and the clearances, so only part of each counts.</summary>
    private const double ServiceShare = 0.5;

    private readonly Clearance clearance = graph.Model.Clearance;

    /// <summary>All the decks first, then the ranges to which the rules confine most items.</summary>
    public static FloorSpace[] Of(PlantGraph graph)
    {
        static IEnumerable<ItemRange> Confined(ModuleFit fit) => fit.Ranges.OfType<ItemRange>()
            .Where(range => range.HighestDeck - range.LowestDeck + 1 < fit.Space.Module.MaxDecks);

        IEnumerable<FloorSpace> commonest = graph.Fits.Distinct()
            .SelectMany(Confined)
            .CountBy(range => (range.LowestDeck, range.HighestDeck))
            .Where(range => range.Value > 1)
            .OrderByDescending(range => range.Value)
            .Take(MostRanges)
            .Select(range => new FloorSpace(graph, range.Key.LowestDeck, range.Key.HighestDeck));
        return [new FloorSpace(graph, 0, int.MaxValue), .. commonest];
    }

    /// <summary>What every valid layout respects: the area taken in one horizontal plane for each deck.</summary>
    public Resource Necessary()
    {
        double[] elevations = [.. graph.Project.Equipment.Select(item => item.MinElevation).Order()];
        double planeHeight = elevations.ElementAtOrDefault(elevations.Length / 2) + (2 * ItemLimits.Slack);
        double Area(Item item, ItemRange range, ModuleSpace space) =>
            Footprint(item, ItemLimits.Slack) * FewestPlanes(item, range, space.Module, planeHeight);

        return new Resource(Demand(Area), [.. graph.Fits.Select(fit => Gross(fit.Space))]);
    }

    /// <summary>
    /// What a layout probably needs, against the floor that the reserved zones leave. It proves nothing.
    /// </summary>
    public Resource Estimate()
    {
        ILookup<string, double> service =
            graph.Model.All<Space>().ToLookup(space => space.Item, space => space.Box.Size.X * space.Box.Size.Y);
        double Area(Item item, ItemRange range, ModuleSpace space) =>
            (Footprint(item, 0) * DecksSpanned(item, range, space.Module)) + (ServiceShare * service[item.Id].Sum());
        double Net(ModuleSpace space) =>
            Math.Max(0, Gross(space) - space.ZonesToPort.Sum(zone => Reserved(zone, space.Module)));

        return new Resource(Demand(Area), [.. graph.Fits.Select(fit => Net(fit.Space))]);
    }

    private double[][] Demand(Func<Item, ItemRange, ModuleSpace, double> area)
    {
        bool IsConfined(ItemRange range) => range.LowestDeck >= lowestDeck && range.HighestDeck <= highestDeck;
        double Of(int item, ModuleFit fit) =>
            fit.Ranges[item] is { } range && IsConfined(range) && graph.Model.Packages.RootOf(item) == item
                ? area(graph.Project.Equipment[item], range, fit.Space)
                : 0;
        double[] ByGroup(ModuleFit fit) => [.. graph.Groups.Select(items => items.Sum(item => Of(item, fit)))];

        var bySpace = graph.Fits.Distinct().ToDictionary(fit => fit, ByGroup);
        return [.. graph.Fits.Select(fit => bySpace[fit])];
    }

    private int TopDeck(Module module) => Math.Min(highestDeck, module.MaxDecks - 1);

    private double Footprint(Item item, double shrink)
    {
        double Grown(double side) => Math.Max(0, side + clearance.Horizontal - shrink);

        return Grown(item.Length) * Grown(item.Width);
    }

    private double Gross(ModuleSpace space)
    {
        double margin = clearance.Horizontal - (2 * clearance.Edge) + ItemLimits.Slack;
        double floor = Math.Max(0, space.Length + margin) * Math.Max(0, space.Module.Width + margin);
        return space.IsEndless ? double.PositiveInfinity : Math.Max(0, TopDeck(space.Module) - lowestDeck + 1) * floor;
    }

    /// <summary>
    /// The planes that cut the item, grown upward by the vertical clearance, on whichever deck makes them fewest.
    /// </summary>
    private int FewestPlanes(Item item, ItemRange range, Module module, double planeHeight)
    {
        double bottom = item.MinElevation + ItemLimits.Slack - planeHeight;
        double top = item.MinElevation + item.Height + clearance.Vertical - planeHeight;
        double first = Math.Ceiling(bottom / module.DeckHeight), last = Math.Floor(top / module.DeckHeight);
        double On(int deck) => Math.Min(deck + last, TopDeck(module)) - Math.Max(deck + first, lowestDeck) + 1;

        // The count rises and then falls with the deck, so it is least at one end of the range.
        return (int)Math.Max(0, Math.Min(On(range.LowestDeck), On(range.HighestDeck)));
    }

    private double DecksSpanned(Item item, ItemRange range, Module module)
    {
        double top = item.MinElevation + item.Height + clearance.Vertical - ItemLimits.Slack;
        return Math.Clamp(Math.Ceiling(top / module.DeckHeight), 1, TopDeck(module) - range.LowestDeck + 1);
    }

    private double Reserved(Box zone, Module module)
    {
        double first = Math.Round(zone.Min.Z / module.DeckHeight);
        double last = Math.Ceiling((zone.Max.Z - ItemLimits.Slack) / module.DeckHeight) - 1;
        double decks = Math.Max(0, Math.Min(last, TopDeck(module)) - Math.Max(first, lowestDeck) + 1);
        return zone.Size.X * zone.Size.Y * decks;
    }
}
