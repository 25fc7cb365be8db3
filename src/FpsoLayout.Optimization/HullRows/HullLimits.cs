using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>A's centre less B's lies in a range: always, or only if they share a row. B may be the origin.</summary>
internal readonly record struct OffsetLimit(int A, int B, long Low, long High, bool InOneRowOnly)
{
    public OffsetLimit Reversed => new(B, A, -High, -Low, InOneRowOnly);
}

/// <summary>
/// A's centre less B's does not lie strictly inside a range, if their placings are among these pairings.
/// </summary>
/// <param name="B">It may be the origin, whose placing is 0. Only then may an end of the range be open.</param>
/// <param name="Pairings">A bit for each value of four times A's placing plus B's.</param>
internal readonly record struct Spacing(int A, int B, long Low, long High, int Pairings)
{
    public const int SameRow = 0b1010_0101_1010_0101;

    public Spacing Reversed
    {
        get
        {
            Spacing pair = this;
            int Swapped(int bit) => pair.AppliesTo(bit % Placing.Count, bit / Placing.Count) ? 1 << bit : 0;
            return new Spacing(B, A, -High, -Low, Enumerable.Range(0, Placing.Count * Placing.Count).Sum(Swapped));
        }
    }

    public bool AppliesTo(int placingA, int placingB) =>
        ((Pairings >> ((Placing.Count * placingA) + placingB)) & 1) != 0;
}

/// <summary>Some modules' joint centre of gravity is at most a distance from the rack's centre line.</summary>
/// <param name="Levers">By module and placing: how far to port it moves that centre.</param>
/// <param name="Fixed">How far to port the structures move it.</param>
internal sealed record Balance(int[] Modules, double[][] Levers, double Distance, double Fixed);

/// <summary>The hull's model on the <see cref="Grid"/>, for modules whose sizes and layouts are settled.</summary>
internal sealed class HullLimits
{
    public const int EitherRow = 0b11;

    private readonly HullProblem problem;
    private readonly PlacedPlant plant;
    private readonly int[] allowedPlacings;
    private readonly List<OffsetLimit> offsets = [];
    private readonly List<Spacing> spacings = [];
    private readonly List<Balance> balances = [];

    public HullLimits(HullProblem problem, PlacedPlant plant, ProjectModel model)
    {
        (this.problem, this.plant) = (problem, plant);
        static int MaskOf(Placing?[] own) => own.Select((placing, k) => placing is null ? 0 : 1 << k).Sum();
        allowedPlacings = [.. problem.Placings.Select(MaskOf)];
        Pins = [.. problem.Ids.Select(_ => new List<long>())];
        MostLength = problem.Hull.MaxLength is { } most ? Grid.Of(most) : AxisFlow.Open;
        foreach (Limit limit in model.Limits.Where(limit => limit is HullLimit or Distance))
        {
            Add(limit);
        }

        foreach (Structure structure in problem.Hull.Structures)
        {
            Array.ForEach(problem.Ids, module => KeepApart(module, structure.Id, problem.Hull.ModuleGap));
        }

        (Offsets, Spacings, Balances) = ([.. offsets], [.. spacings], [.. balances]);
        AllowedRows = [.. allowedPlacings.Select(placings => (placings | (placings >> Placing.Reversed)) & EitherRow)];
        IsAnchored = Pins.Any(pins => pins.Count > 0) || problem.Hull.HasFixtures();
        IsUnruled = !IsAnchored
            && MostLength == AxisFlow.Open
            && Offsets.Length + Spacings.Length + Balances.Length == 0
            && AllowedRows.All(rows => rows == EitherRow);
    }

    /// <summary>A bit for each row.</summary>
    public int[] AllowedRows { get; }

    /// <summary>By module: the centres that it is pinned to.</summary>
    public List<long>[] Pins { get; }

    public OffsetLimit[] Offsets { get; }

    /// <summary>Those beyond the gap between neighbours.</summary>
    public Spacing[] Spacings { get; }

    public Balance[] Balances { get; }

    public long MostLength { get; }

    /// <summary>Whether pins, frames or structures tie the layout to the hull's origin.</summary>
    public bool IsAnchored { get; }

    public bool IsUnruled { get; }

    public bool Allows(int module, int placing) => ((allowedPlacings[module] >> placing) & 1) != 0;

    public IEnumerable<int> PlacingsOf(int module) =>
        Enumerable.Range(0, Placing.Count).Where(placing => Allows(module, placing));

    private void Add(Limit limit)
    {
        int[] named = [.. limit.Ids.Select(problem.NodeHolding).Where(node => node >= 0)];
        switch (limit)
        {
            case Heel heel:
                Weigh([.. named.Where(node => node != problem.Origin)], heel);
                break;
            case Limit when named.Length < limit.Ids.Length:
                // It names a module that is left empty.
                break;
            case Berth berth:
                allowedPlacings[named[0]] &= berth.Side is { } row ? 0b0101 << (int)row : 0b1111;
                double length = plant.FindModule(berth.Module)!.Placement.Length;
                Pins[named[0]].AddRange(berth.CentreAt(length) is { } x ? [Grid.Of(x)] : []);
                break;
            case Offset offset:
                IEnumerable<int> others = offset.Other is null ? Enumerable.Range(0, problem.Count) : [named[1]];
                offsets.AddRange(others.Where(b => b != named[0]).Select(b => BetweenCentres(offset, named[0], b)));
                break;
            case Distance distance:
                spacings.AddRange(named[0] == named[1] ? [] : Space(distance.A, distance.B, distance.Metres));
                break;
            case Standoff standoff:
                KeepApart(standoff.A, standoff.B, standoff.Metres);
                break;
            case Cover cover:
                KeepInReach(cover, named[0], Side.Port);
                KeepInReach(cover, named[0], Side.Starboard);
                break;
            default:
                throw new NotSupportedException($"The search does not know {limit}.");
        }
    }

    private OffsetLimit BetweenCentres(Offset offset, int a, int b)
    {
        long otherEnd = b == problem.Origin && problem.FindStructure(offset.Other!) is { } structure
            ? Grid.Of(structure.X + ((int)offset.OtherEnd * structure.Length / 2))
            : (int)offset.OtherEnd * problem.Halves[b];
        long shift = otherEnd - ((int)offset.End * problem.Halves[a]);
        long low = offset.Least is { } least ? Grid.Of(least) + shift : -AxisFlow.Open;
        long high = offset.Most is { } most ? Grid.Of(most) + shift : AxisFlow.Open;
        return new OffsetLimit(a, b, low, high, offset.InOneRowOnly);
    }

    private void KeepApart(string first, string second, double distance)
    {
        (int a, int b) = (problem.NodeHolding(first), problem.NodeHolding(second));
        Spacing[] needed = [.. a == problem.Origin ? Space(second, first, distance) : Space(first, second, distance)];
        if (a != b)
        {
            spacings.AddRange(needed);
        }
        else if (a != problem.Origin || needed.Any(pair => Math.Min(-pair.Low, pair.High) > problem.Tolerance))
        {
            // An item is too near its own module, or one structure another, wherever the modules lie.
            Array.Clear(allowedPlacings);
        }
    }

    /// <summary>Bars a module from the stretches of a row that no crane reaches.</summary>
    private void KeepInReach(Cover cover, int module, Side side)
    {
        double y = problem.Hull.StarboardEdge(side, problem.Widths[module]) + (problem.Widths[module] / 2);
        int pairings = 0x0101 << (Placing.Count * (int)side);
        long barredFrom = -AxisFlow.Open;

        // The tolerance is a radius here, and must not be given a second time along the hull.
        foreach ((double aft, double forward) in cover.Stretches(y, Grid.Metres(problem.Tolerance)))
        {
            spacings.Add(new Spacing(module, problem.Origin, barredFrom, Grid.Of(aft) + problem.Tolerance, pairings));
            barredFrom = Math.Max(barredFrom, Grid.Of(forward) - problem.Tolerance);
        }

        spacings.Add(new Spacing(module, problem.Origin, barredFrom, AxisFlow.Open, pairings));
        allowedPlacings[module] &= barredFrom == -AxisFlow.Open ? ~(0b0101 << (int)side) : 0b1111;
    }

    /// <summary>Two things need the distance along the hull where they lack it across and in height.</summary>
    private IEnumerable<Spacing> Space(string first, string second, double distance)
    {
        (int a, int b) = (problem.NodeHolding(first), problem.NodeHolding(second));
        bool isInPlan = (plant.FindModule(first) ?? plant.FindModule(second)) is not null;
        double enough = distance - Tolerances.Length - Tolerances.Rounding;
        return from placingA in Available(a)
               from placingB in Available(b)
               let ofA = OnHull(first, a, placingA)
               let ofB = OnHull(second, b, placingB)
               where ofA.GapTo(ofB, 1) < enough && (isInPlan || ofA.GapTo(ofB, 2) < enough)
               let low = -Grid.AtMost(ofA.Max.X - ofB.Min.X + distance)
               let high = Grid.AtMost(ofB.Max.X - ofA.Min.X + distance)
               group 1 << ((Placing.Count * placingA) + placingB) by (low, high) into pairings
               select new Spacing(a, b, pairings.Key.low, pairings.Key.high, pairings.Sum());
    }

    private void Weigh(int[] modules, Heel heel)
    {
        Structure[] structures = [.. heel.Ids.Select(problem.FindStructure).OfType<Structure>()];
        IEnumerable<(string Id, double Weight)> Loads(int module) => plant.Modules[module].Items
            .Select(item => (item.Id, item.Item.Weight))
            .Append((problem.Ids[module], plant.Modules[module].Module.Weight));

        double total = modules.SelectMany(Loads).Sum(load => load.Weight) + structures.Sum(each => each.Weight);
        double Lever(int module, int placing) => problem.Placings[module][placing] is null
            ? 0
            : Loads(module).Sum(load => load.Weight * OnHull(load.Id, module, placing).Centre.Y) / total;
        double[] Levers(int module) => [.. Enumerable.Range(0, Placing.Count).Select(k => Lever(module, k))];

        if (total > 0)
        {
            double[][] levers = [.. modules.Select(Levers)];
            double toPort = structures.Sum(structure => structure.Weight * structure.Y) / total;
            balances.Add(new Balance(modules, levers, heel.Metres + Grid.Metres(problem.Tolerance), toPort));
        }
    }

    private IEnumerable<int> Available(int node) => node == problem.Origin
        ? [0]
        : Enumerable.Range(0, Placing.Count).Where(placing => problem.Placings[node][placing] is not null);

    /// <summary>
    /// An item's or a structure's box, or a module's footprint, in the hull's frame but with x from its node.
    /// </summary>
    private Box OnHull(string id, int module, int placing)
    {
        if (module == problem.Origin)
        {
            return problem.FindStructure(id)!.Box;
        }

        ModulePlacement placed = plant.Modules[module].Placement;
        int flips = problem.Placings[module][placing]!.Flips;
        Box box = plant.FindItem(id) is { } item
            ? (item with { Position = ModuleImages.Flipped(item.Position, placed, flips) }).Box
            : new Box(default, new Point3(placed.Length, placed.Width, 0));
        double starboardEdge = problem.Hull.StarboardEdge((Side)Placing.RowOf(placing), placed.Width);
        return box.Moved(new Point3(-placed.Length / 2, starboardEdge, 0));
    }
}
