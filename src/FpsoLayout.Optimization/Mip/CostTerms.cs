namespace FpsoLayout.Optimization.Mip;

/// <summary>What the plant costs, in its model's variables.</summary>
internal sealed class CostTerms
{
    private readonly PlantModel plant;

    public CostTerms(PlantModel plant)
    {
        this.plant = plant;
        ModuleVariables[] laidOut = [.. plant.Modules.Values.Where(module => module.Module.IsLaidOut)];
        Linear covered = plant.Project.Hull is { } hull
            ? HullArea(hull)
            : Linear.Sum(laidOut.Select(module => module.Decks.Footprint));
        Linear area = Prices.AreaPerSquareMetre * covered;
        Linear structure = Linear.Sum([.. laidOut.Select(Decks), .. plant.Items.Values.Select(Support)]);
        var piping = new PipeTerms(plant);
        Linear pipes = Linear.Sum(plant.Project.Pipes.Select(piping.Cost))
            + Linear.Sum(plant.Project.Headers.Select(piping.Cost));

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

    private Linear Decks(ModuleVariables module) => Prices is { PerDeck: 0, DeckPerSquareMetre: 0 }
        ? 0
        : (Prices.PerDeck * module.Decks.Count) + (Prices.DeckPerSquareMetre * module.Decks.Area);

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
            + (weights.Pipe * plant.Project.Pipes.Sum(pipe => Prices.RatesOf(pipe).Level))
            + (weights.Pipe * Prices.PipeFactor * plant.Project.Headers.Sum(header => header.CostPerMetre));
        int gaps = plant.Items.Count + (2 * (modules.Length + plant.Stairs.Count)) + 2;
        return gaps * Math.Max(1, perMetre);
    }
}
