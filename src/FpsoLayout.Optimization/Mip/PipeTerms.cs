namespace FpsoLayout.Optimization.Mip;

/// <summary>What each pipe and header costs to build and to pump through, wherever its ends may go.</summary>
internal sealed class PipeTerms(PlantModel plant)
{
    private readonly Dictionary<(string, string), Linear> betweenCentres = [];

    private MipModel Model => plant.Model;

    private Hull? Hull => plant.Project.Hull;

    public Linear Cost(Pipe pipe)
    {
        PipeRates rates = plant.Project.Costs.RatesOf(pipe);
        End? start = Find(pipe.From, pipe.FromNozzle), end = Find(pipe.To, pipe.ToNozzle);
        if (plant.Project.IsRack(pipe.From) || plant.Project.IsRack(pipe.To))
        {
            return (start ?? end) is { Item: not null } item
                ? Priced(rates, new Span(Leg(pipe, item), ToRackHeight(pipe, item), 0))
                : 0;
        }

        bool joinsStructures = start?.Structure is not null && end?.Structure is not null;
        if (start is null || end is null || joinsStructures || rates == default)
        {
            return 0;
        }

        Linear isInner = start.Item is { } a && end.Item is { } b ? plant.Together(a, b) : 0;
        Linear isOuter = Hull is null ? 0 : start.Exists + end.Exists - 1 - isInner;
        Linear CostIf(string name, Linear condition, Func<Pipe, End, End, Span> measure)
        {
            if (condition.Is(0))
            {
                return 0;
            }

            // Rows in metres scale better than rows in money.
            double scale = rates.Level + rates.LiftPerMetre;
            Linear metres = 1 / scale * Priced(rates, measure(pipe, start, end));
            return scale * Model.OnlyIf($"{name}_{pipe.Id}", condition, metres);
        }

        return CostIf("inner", isInner, Direct)
            + CostIf("outer", isOuter, Hull?.PipeModel == PipeModel.Centres ? CentreToCentre : ByTheRack);
    }

    /// <summary>A module that a pipe ends at is never left empty, so each end counts.</summary>
    public Linear Cost(PipeHeader header)
    {
        End? OtherEnd(Pipe pipe) => pipe.To == header.Id ? Find(pipe.From, pipe.FromNozzle)
            : pipe.From == header.Id ? Find(pipe.To, pipe.ToNozzle)
            : null;

        double rate = plant.Project.Costs.PipeFactor * header.CostPerMetre;
        End[] ends = [.. plant.Project.Pipes.Select(OtherEnd).OfType<End>()];
        return Hull is null || rate == 0 || ends.Length < 2
            ? 0
            : rate * Model.Spread($"header_{header.Id}", [.. ends.Select(end => end.HullX)]);
    }

    private static Linear Priced(PipeRates rates, Span span) =>
        (rates.Level * span.Level) + (rates.PerMetre * span.Upright) + (rates.LiftPerMetre * span.Lift);

    private Span Direct(Pipe pipe, End start, End end)
    {
        Linear Run(int axis) => Model.Absolute($"run_{"xyz"[axis]}_{pipe.Id}", end.Point![axis] - start.Point![axis]);

        return new Span(Run(0) + Run(1), Run(2), Lift(pipe, end.Point![2] - start.Point![2]));
    }

    private Span CentreToCentre(Pipe pipe, End start, End end)
    {
        (string, string) key = (start.Id, end.Id);
        if (!betweenCentres.TryGetValue(key, out Linear? level))
        {
            Linear apart = start.CentreX - end.CentreX;
            level = Model.Absolute($"run_{key.Item1}_{key.Item2}", apart) + Crossing(pipe, start, end);
            betweenCentres[key] = betweenCentres[(key.Item2, key.Item1)] = level;
        }

        return new Span(level, 0, 0);
    }

    private Span ByTheRack(Pipe pipe, End start, End end)
    {
        if (start.Item is null && end.Item is null)
        {
            return CentreToCentre(pipe, start, end);
        }

        // An item's pipe to its own module has only its leg.
        Linear isHome = (start, end) switch
        {
            ({ Item: { } item }, { Item: null, Only: { } module }) => item.IsIn(module),
            ({ Item: null, Only: { } module }, { Item: { } item }) => item.IsIn(module),
            _ => 0,
        };
        Linear apart = Model.Absolute($"along_{pipe.Id}", start.HullX - end.HullX);
        Linear along = Model.OnlyIf($"away_{pipe.Id}", 1 - isHome, apart);
        Linear rise = start.Point is { } low && end.Point is { } high ? high[2] - low[2] : 0;
        Linear upright = Hull!.RackElevation is null
            ? Model.Absolute($"rise_{pipe.Id}", rise)
            : ToRackHeight(pipe, start) + ToRackHeight(pipe, end);
        Linear level = Leg(pipe, start) + along + Crossing(pipe, start, end) + Leg(pipe, end);
        return new Span(level, upright, Lift(pipe, rise));
    }

    private Linear Lift(Pipe pipe, Linear rise) => pipe.LiftPerMetre == 0 ? 0 : Model.Largest($"lift_{pipe.Id}", rise);

    private Linear Leg(Pipe pipe, End end) => end.Point is { } point
        ? Model.Absolute($"leg_{pipe.Id}", point[1] - end.OfModule("rack_edge", module => module.RackEdge))
        : 0;

    private Linear ToRackHeight(Pipe pipe, End end) => end.Point is { } point && Hull?.RackElevation is { } elevation
        ? Model.Absolute($"riser_{pipe.Id}", point[2] - elevation)
        : 0;

    private Linear Crossing(Pipe pipe, End start, End end)
    {
        Linear IsPort(End at) => at.OfModule("port", module => module.IsPort);

        if ((start.Structure ?? end.Structure) is { Y: var y })
        {
            Linear isPort = IsPort(start.Structure is null ? start : end);
            double halfRack = Hull!.RackWidth / 2;
            return (Math.Abs(y - halfRack) * isPort) + (Math.Abs(y + halfRack) * (1 - isPort));
        }

        return Hull!.RackWidth * (start.Only is { } a && end.Only is { } b
            ? plant.Across(a, b)
            : Model.Absolute($"across_{pipe.Id}", IsPort(start) - IsPort(end)));
    }

    /// <summary>Null for the rack, a header, and a module that is sure to be empty.</summary>
    private End? Find(string id, string? nozzle) =>
        plant.Items.TryGetValue(id, out ItemVariables? item)
            ? new End(item, item.PipeEnd(nozzle), item.Homes is [var home] ? home : null)
            : plant.Modules.TryGetValue(id, out ModuleVariables? module) ? new End(null, null, module)
            : plant.Project.FindStructure(id) is { } structure ? new End(null, null, null, structure)
            : null;

    private sealed record Span(Linear Level, Linear Upright, Linear Lift);

    /// <param name="Point">In the module's frame; null, like the item, at a module or a structure.</param>
    /// <param name="Only">The end's module, unless that is still to be chosen.</param>
    private sealed record End(ItemVariables? Item, Linear[]? Point, ModuleVariables? Only, Structure? Structure = null)
    {
        public string Id => Structure?.Id ?? Only?.Id ?? Item!.Id;

        public Linear Exists => Item is null && Only is not null ? Only.IsUsed : 1;

        /// <summary>Of its module, or of the structure.</summary>
        public Linear CentreX => Structure is null ? OfModule("x", module => module.X) : Structure.X;

        public Linear HullX => Point is null ? CentreX : OfModule("aft", module => module.Aft) + Point[0];

        public Linear OfModule(string name, Func<ModuleVariables, Linear> figure) =>
            Item is null ? figure(Only!) : Item.OfHome(name, figure);
    }
}
