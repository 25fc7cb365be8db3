namespace FpsoLayout.Optimization.Mip;

/// <summary>What the plant costs, in its model's variables.</summary>
internal sealed class CostTerms
{
    private readonly PlantModel plant;
    private readonly Dictionary<ModuleVariables, Linear> footprints = [];

    public CostTerms(PlantModel plant)
    {
        this.plant = plant;
        ModuleVariables[] laidOut = [.. plant.Modules.Values.Where(module => module.Module.IsLaidOut)];
        Linear covered = plant.Project.Hull is { } hull ? HullArea(hull) : Linear.Sum(laidOut.Select(Footprint));
        Linear area = Prices.AreaPerSquareMetre * covered;
        Linear structure = Linear.Sum([.. laidOut.Select(Decks), .. plant.Items.Values.Select(Support)]);
        Linear pipes = Linear.Sum(plant.Project.Pipes.Select(new PipeTerms(plant).Cost));

        var weights = ObjectiveWeights.Of(plant.Project);
        Total = area + structure + pipes + (SqueezingGain(new ObjectiveWeights(1, 1, 1)) * plant.Allowance.Used);
        Penalty = SqueezingGain(weights) * plant.Allowance.Used;
        Objective = (weights.Area * area) + (weights.Structure * structure) + (weights.Pipe * pipes) + Penalty;
        HasTies = weights.Area == 0 || weights.Pipe == 0;
    }

    /// <summary>The judge's objective plus <see cref="Penalty"/>.</summary>
    public Linear Objective { get; }

    /// <summary>The price of using the tolerance in plan.</summary>
    public Linear Penalty { get; }

    /// <summary>Unweighted, and with a penalty of its own.</summary>
    public Linear Total { get; }

    /// <summary>Whether the objective leaves a part out, so that the total must break its ties.</summary>
    public bool HasTies { get; }

    /// <summary>What chooses among layouts of one cost: short modules and rows, low decks, and no mirroring.</summary>
    public Linear Preference => Linear.Sum(
    [
        plant.HullLength,
        .. plant.Modules.Values.Select(module => module.Length),
        .. plant.Items.Values.Select(item => item.Deck + (0.1 * item.Orientation.Is(way => way.Mirrored))),
    ]);

    private Costs Prices => plant.Project.Costs;

    private Linear HullArea(Hull hull) =>
        (hull.RackWidth * plant.HullLength)
        + RowArea(Side.Port, "area_port") + RowArea(Side.Starboard, "area_starboard");

    /// <summary>The hull's length times the width of the row's widest module.</summary>
    private Linear RowArea(Side side, string name)
    {
        Linear area = plant.Model.Continuous(name, 0, double.PositiveInfinity);
        foreach (ModuleVariables module in plant.Modules.Values)
        {
            foreach ((double width, Linear isChosen) in module.NominalWidth.Options)
            {
                Linear isInRow = module.IsUsed + module.IsOn(side) + isChosen - 2;
                plant.Model.AtLeastIf($"{name}_{module.Id}", isInRow, area, width * plant.HullLength);
            }
        }

        return area;
    }

    private Linear Footprint(ModuleVariables module)
    {
        if (!footprints.TryGetValue(module, out Linear? area))
        {
            // Whatever is chosen, the area is at least that of the narrowest width, which keeps the relaxation tight.
            area = footprints[module] = module.NominalWidth.Options.Count == 1
                ? module.NominalWidth.Options[0].Option * module.Length
                : plant.Model.Largest($"footprint_{module.Id}", [.. module.NominalWidth.Options.Select(AtWidth)]);
        }

        return area;

        Linear AtWidth((double Width, Linear IsChosen) option)
        {
            double spare = (option.Width - module.NominalWidth.Options[0].Option) * plant.Model.Highest(module.Length);
            return (option.Width * module.Length) - (spare * module.NominalWidth.Is(width => width < option.Width));
        }
    }

    private Linear Decks(ModuleVariables module)
    {
        ItemVariables[] candidates = [.. plant.Items.Values.Where(item => item.Homes.Contains(module))];
        if (Prices is { PerDeck: 0, DeckPerSquareMetre: 0 } || candidates.Length == 0)
        {
            return 0;
        }

        Linear Deck(int deck)
        {
            string name = $"built_{module.Id}_{deck}";
            Linear isBuilt = deck == 0 ? module.IsUsed : plant.Model.Binary(name);
            foreach (ItemVariables item in candidates)
            {
                Linear needsIt = item.Floor.Is(floor => floor.Home == module && floor.Deck >= deck);
                plant.Model.AtLeast($"{name}_{item.Id}", isBuilt, needsIt);
            }

            Linear area = plant.Model.OnlyIf($"{name}_area", deck == 0 ? 1 : isBuilt, Footprint(module));
            return (Prices.PerDeck * isBuilt) + (Prices.DeckPerSquareMetre * area);
        }

        return Linear.Sum(Enumerable.Range(0, module.Module.MaxDecks).Select(Deck));
    }

    private Linear Support(ItemVariables item) => item.Floor.Of(floor =>
        item.Item.Weight * Prices.SupportPerTonne(floor.Home.Module.Elevation(item.Item, floor.Deck)));

    /// <summary>
    /// More than the objective falls when every distance is a metre shorter: nothing moves further than the gaps in a
    /// single file of everything add up to.
    /// </summary>
    private double SqueezingGain(ObjectiveWeights weights)
    {
        Module[] modules = [.. plant.Modules.Values.Select(module => module.Module)];
        double beam = modules.Sum(module => module.Width) + (plant.Project.Hull?.RackWidth ?? 0);
        double perMetre = (weights.Area * Prices.AreaPerSquareMetre * beam)
            + (weights.Structure * Prices.DeckPerSquareMetre * modules.Sum(module => module.Width * module.MaxDecks))
            + (weights.Pipe * plant.Project.Pipes.Sum(pipe => Prices.RatesOf(pipe).Level));
        int gaps = plant.Items.Count + (2 * modules.Length) + 2;
        return gaps * Math.Max(1, perMetre);
    }
}
