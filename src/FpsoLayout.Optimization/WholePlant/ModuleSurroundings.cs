using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>How a metre of a module's length is priced.</summary>
internal enum LengthPricing
{
    /// <summary>At what it would save to be shorter, and beyond its slack at what it would cost to be longer.</summary>
    Marginal,

    /// <summary>As that, but shrinking earns more than it saves, since equal rows shrink only together.</summary>
    Shared,

    /// <summary>
    /// At no less than a metre of the whole hull, as when rules make the hull longer than either row.
    /// </summary>
    Full,
}

/// <summary>
/// Works out what the rest of a draft means to one of its modules: where its pipes go, and what its length costs.
/// </summary>
internal sealed class ModuleSurroundings(PlantIndex index, Layout draft, int module)
{
    /// <summary>
    /// The shares of its length by which a module is tried shorter and longer, to find what that costs.
    /// </summary>
    private const double SmallStep = 0.05, LargeStep = 0.5;

    /// <summary>Of what growing costs more than shrinking saves: the share that shrinking is credited.</summary>
    private const double SharedSaving = 0.3;

    /// <summary>On a longer hull the rows even out anyway, so a metre costs half of what it would in both.</summary>
    private const int MostModulesToSlide = 40;

    private readonly Project project = index.Project;
    private readonly ModulePlacement own = draft.Modules[module];
    private readonly ShipSurroundings ship = new(index, draft, module);

    private Hull Hull => project.Hull!;

    /// <param name="pricing">Null leaves the length unpriced and unlimited.</param>
    public Surroundings With(LengthPricing? pricing)
    {
        if (project.Hull is null)
        {
            return Surroundings.None;
        }

        Side side = own.Side!.Value, otherSide = own.Side.Opposite()!.Value;
        double areaPerMetre =
            index.Weights.Area * project.Costs.AreaPerSquareMetre * (Widest(side) + Widest(otherSide) + Hull.RackWidth);
        (double perMetre, double surcharge) = pricing is { } how ? PriceOfLength(how, areaPerMetre) : (0, 0);
        return new Surroundings
        {
            Weights = index.Weights,
            Side = side,
            Hull = Hull,
            FootprintShare = 0,
            PerMetre = perMetre + index.TokenRate,
            OnDeck = (_, deck) => 0.1 * index.TokenRate * deck,
            Surcharge = (own.Length, surcharge),
            MostLength = pricing is not null && own.Length + Hull.MaxLength - RowLength(side) is { } room
                ? Math.Max(own.Length, room)
                : null,
            MostWidth = Math.Max(Widest(side), project.Modules[module].WidthChoices[0]),
            GravityFromRack = BalancingRange(),
            RackElevation = Hull.RackElevation,
            Pipes =
            [
                .. LeavingPipes(index.Pipes, knowsFarEnds: true),
                .. PipesToStructures(index.StructurePipes, knowsFarEnds: true),
                .. index.Headers.SelectMany(Stretching),
            ],
        };
    }

    /// <summary>
    /// What holds wherever the module lies on the hull, so that the sum over all modules bounds the plant's objective.
    /// </summary>
    public Surroundings Anywhere(Side side)
    {
        ObjectiveWeights weights = ObjectiveWeights.Of(project);
        return new Surroundings
        {
            Weights = weights,
            Side = side,
            Hull = Hull,
            PerMetre = weights.Area * project.Costs.AreaPerSquareMetre * PlantBound.RackWidthPerModule(project, draft),
            MostLength = Hull.MaxLength,
            RackElevation = Hull.RackElevation,
            Pipes =
            [
                .. LeavingPipes(index.PipesWeighted(weights.Pipe), knowsFarEnds: false),
                .. PipesToStructures(index.StructurePipesWeighted(weights.Pipe), knowsFarEnds: false),
            ],
        };
    }

    private IEnumerable<ModulePlacement> Row(Side side) =>
        draft.Modules.Where(placed => placed.Side == side && placed.Length > 0);

    private double Widest(Side side) => Row(side).Select(placed => placed.Width).DefaultIfEmpty().Max();

    private double RowLength(Side side) =>
        Math.Max(0, Row(side).Sum(placed => placed.Length + Hull.ModuleGap) - Hull.ModuleGap);

    private IEnumerable<LeavingPipe> LeavingPipes(PlantPipe[] pipes, bool knowsFarEnds)
    {
        foreach (PlantPipe pipe in Hull.PipeModel == PipeModel.Nozzles ? pipes : [])
        {
            (bool startsHere, bool endsHere) = (IsHere(pipe.From), IsHere(pipe.To));
            (PipeEnd near, PipeEnd far) = startsHere ? (pipe.From, pipe.To) : (pipe.To, pipe.From);
            if (startsHere == endsHere || draft.Modules[index.HomeOf(far, draft)].Length <= 0)
            {
                continue;
            }

            List<HeightPull> heights = Hull.RackElevation is { } tier
                ? [new HeightPull(tier, pipe.Upright, pipe.Upright)]
                : [];
            if (knowsFarEnds && NozzleOf(far) is { } farNozzle)
            {
                double upright = Hull.RackElevation is null ? pipe.Upright : 0;
                (double liftOut, double liftIn) = startsHere ? (pipe.Lift, 0.0) : (0.0, pipe.Lift);
                heights.Add(new HeightPull(farNozzle.Z, upright + liftOut, upright + liftIn));
            }

            bool runsAlong = knowsFarEnds && index.HomeOf(far, draft) != module;
            yield return new LeavingPipe(project.Equipment[near.Item].Id, near.Nozzle, pipe.Level)
            {
                FarX = runsAlong ? FarX(far) : null,
                Heights = heights,
            };
        }
    }

    private bool IsHere(PipeEnd end) => end.Item >= 0 && index.HomeOf(end, draft) == module;

    private bool TakesAPlace(PipeEnd end) => draft.Modules[index.HomeOf(end, draft)].Length > 0;

    private IEnumerable<LeavingPipe> PipesToStructures(StructurePipe[] pipes, bool knowsFarEnds) =>
        from pipe in pipes
        where Hull.PipeModel == PipeModel.Nozzles && IsHere(pipe.Near)
        select new LeavingPipe(project.Equipment[pipe.Near.Item].Id, pipe.Near.Nozzle, pipe.Level)
        {
            FarX = knowsFarEnds ? pipe.Far.X - own.Start() : null,
            Heights = Hull.RackElevation is { } tier ? [new HeightPull(tier, pipe.Upright, pipe.Upright)] : [],
        };

    /// <summary>In the module at a header's end, its pipes share the header's pull towards all the others.</summary>
    private IEnumerable<LeavingPipe> Stretching(PlantHeader header)
    {
        PipeEnd[] here = [.. header.Ends.Where(IsHere)];
        double[] others = [.. header.Ends.Except(here).Where(TakesAPlace).Select(HullX), .. header.FixedEnds];
        if (others.Length == 0 || (others.Min() < own.X && own.X < others.Max()))
        {
            return [];
        }

        return here.Select(end => new LeavingPipe(project.Equipment[end.Item].Id, end.Nozzle, header.Rate / here.Length)
        {
            FarX = others.MinBy(x => Math.Abs(x - own.X!.Value)) - own.Start(),
            HasNoLeg = true,
        });
    }

    /// <summary>Each header from its aftmost to its foremost pipe, and each pipe to a structure.</summary>
    private IEnumerable<(Station From, Station To, double Rate)> RunsOfTheShip()
    {
        (Station Station, double X)[] Taps(PlantHeader header) =>
        [
            .. header.Ends.Where(TakesAPlace).Select(end => (StationOf(end), HullX(end))),
            .. header.FixedEnds.Select(x => (ship.Fixed(x), x)),
        ];

        return index.StructurePipes.Where(pipe => TakesAPlace(pipe.Near))
            .Select(pipe => (From: StationOf(pipe.Near), To: ship.Fixed(pipe.Far.X), pipe.Level))
            .Concat(
                from header in index.Headers
                let taps = Taps(header)
                where taps.Length > 1
                select (From: taps.MinBy(tap => tap.X).Station, To: taps.MaxBy(tap => tap.X).Station, header.Rate))
            .Where(run => run.From.Module != run.To.Module);
    }

    /// <summary>
    /// An end beyond the module pulls as hard from just outside it; one ahead in its row gives way as it grows.
    /// </summary>
    private double FarX(PipeEnd far)
    {
        const double Outside = 10;
        ModulePlacement other = draft.Modules[index.HomeOf(far, draft)];
        double ahead = (2 * own.Length) + (2 * Outside), x = HullX(far) - (own.X!.Value - (own.Length / 2));
        return other.Side != own.Side ? Math.Clamp(x, -Outside, ahead) : other.X > own.X ? ahead : -Outside;
    }

    /// <summary>Per metre, and the surcharge on each metre beyond the present length.</summary>
    private (double PerMetre, double Surcharge) PriceOfLength(LengthPricing pricing, double areaPerMetre)
    {
        (Station, Station, double)[] pipes =
        [
            .. from pipe in index.Pipes
               let start = StationOf(pipe.From)
               let end = StationOf(pipe.To)
               where start.Module != end.Module && draft.Modules[start.Module].Length > 0
                   && draft.Modules[end.Module].Length > 0
               select (start, end, pipe.Level),
            .. RunsOfTheShip(),
        ];
        if (draft.Modules.Count > MostModulesToSlide)
        {
            return ((areaPerMetre + PassingBy(pipes)) / 2, 0);
        }

        var price = new LengthPrice(draft, module, Hull, pipes, areaPerMetre, Hull.HasFixtures() ? ship.Holds() : []);
        double step = (pricing == LengthPricing.Marginal ? SmallStep : LargeStep) * own.Length;
        step = Math.Max(step, Hull.FrameSpacing ?? 0);
        double shorter = Math.Max(0, price.Between(own.Length - step, own.Length));
        double longer = Math.Max(shorter, price.Between(own.Length, own.Length + step));

        // A hold's price is no true one, as another order may lift it.
        double most = Hull.HasFixtures() ? areaPerMetre + PassingBy(pipes) : double.PositiveInfinity;
        (shorter, longer) = (Math.Min(shorter, most), Math.Min(longer, most));
        double kink = longer - shorter;
        return pricing switch
        {
            LengthPricing.Marginal => (shorter, kink),
            LengthPricing.Shared => (shorter + (SharedSaving * kink), (1 - SharedSaving) * kink),
            _ => (Math.Max(longer, areaPerMetre), 0),
        };
    }

    /// <summary>The rates of the pipes that pass the module's forward end.</summary>
    private double PassingBy((Station From, Station To, double Rate)[] pipes)
    {
        bool IsAft(Station end) => end.Module == module
            || (end.Module < draft.Modules.Count ? draft.Modules[end.Module].X : end.Offset) < own.X;

        return pipes.Where(pipe => IsAft(pipe.From) != IsAft(pipe.To)).Sum(pipe => pipe.Rate);
    }

    private Station StationOf(PipeEnd end) => Hull.PipeModel == PipeModel.Nozzles && NozzleOf(end) is { } nozzle
        ? new Station(index.HomeOf(end, draft), nozzle.X, 0)
        : new Station(index.HomeOf(end, draft), 0, 0.5);

    /// <summary>In its module's frame; null for a module, or an item that has no position yet.</summary>
    private Point3? NozzleOf(PipeEnd end) => end.Item >= 0 && draft.Equipment[end.Item].Position is { } position
        ? new PlacedItem(project.Equipment[end.Item], project.Modules[index.HomeOf(end, draft)], position)
            .PipeEnd(end.Nozzle)
        : null;

    private double HullX(PipeEnd end)
    {
        Station station = StationOf(end);
        ModulePlacement home = draft.Modules[station.Module];
        return home.X!.Value + station.Offset + ((station.ShareOfLength - 0.5) * home.Length);
    }

    /// <summary>
    /// How far from the rack edge its equipment's centre of gravity may be, if the other modules stay as they are.
    /// </summary>
    private (double Least, double Most)? BalancingRange()
    {
        Heel[] heels = [.. index.Model.On<Heel>(own.Id)];
        double equipment = heels.Length == 0
            ? 0
            : project.Equipment.Where((_, i) => draft.Equipment[i].Module == own.Id).Sum(item => item.Weight);
        if (equipment <= 0)
        {
            return null;
        }

        (double least, double most) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (Heel heel in heels)
        {
            (double Weight, double Outboard)[] loads = [.. heel.Ids.SelectMany(OtherLoads)];
            double allowed = heel.Metres * (equipment + loads.Sum(load => load.Weight));
            double moment = loads.Sum(load => load.Weight * load.Outboard) + (equipment * Hull.RackWidth / 2);
            (least, most) =
                (Math.Max(least, (-allowed - moment) / equipment), Math.Min(most, (allowed - moment) / equipment));
        }

        return (least, most);
    }

    /// <summary>
    /// A structure's or a module's weights but this one's equipment, each with its distance from the rack's centre line
    /// towards this side.
    /// </summary>
    private IEnumerable<(double Weight, double Outboard)> OtherLoads(string id)
    {
        if (project.FindStructure(id) is { } structure)
        {
            return [(structure.Weight, own.Side == Side.Port ? structure.Y : -structure.Y)];
        }

        int other = index.ModuleIndex(id);
        ModulePlacement placed = draft.Modules[other];
        if (placed.Length <= 0)
        {
            return [];
        }

        double Outboard(double? y) =>
            (own.Side == Side.Port ? 1 : -1)
            * (Hull.StarboardEdge(placed.Side!.Value, placed.Width) + (y ?? placed.Width / 2));

        return Enumerable.Range(0, project.Equipment.Count)
            .Where(i => other != module && draft.Equipment[i].Module == placed.Id)
            .Select(i => (project.Equipment[i].Weight, Outboard(draft.Equipment[i].Position?.Y)))
            .Append((project.Modules[other].Weight, Outboard(null)));
    }
}
