using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>A's centre less B's lies in a range: always, or only if they share a row.</summary>
internal readonly record struct OffsetLimit(int A, int B, long Low, long High, bool InOneRowOnly)
{
    public OffsetLimit Reversed => new(B, A, -High, -Low, InOneRowOnly);
}

/// <summary>
/// A's centre less B's does not lie strictly inside a range, if their placings are among these pairings.
/// </summary>
/// <param name="Pairings">A bit for each value of four times A's placing plus B's.</param>
internal readonly record struct Spacing(int A, int B, long Low, long High, int Pairings)
{
    public const int SameRow = 0b1010_0101_1010_0101;

    public bool AppliesTo(int placingA, int placingB) =>
        ((Pairings >> ((Placing.Count * placingA) + placingB)) & 1) != 0;
}

/// <summary>Some modules' joint centre of gravity is at most a distance from the rack's centre line.</summary>
/// <param name="Levers">By module and placing: how far to port it moves that centre.</param>
internal sealed record Balance(int[] Modules, double[][] Levers, double Distance);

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

        (Offsets, Spacings, Balances) = ([.. offsets], [.. spacings], [.. balances]);
        AllowedRows = [.. allowedPlacings.Select(placings => (placings | (placings >> Placing.Reversed)) & EitherRow)];
        IsAnchored = Pins.Any(pins => pins.Count > 0);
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

    /// <summary>Whether a pin ties the layout to the hull's origin.</summary>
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
                Weigh(named, heel.Metres);
                break;
            case Limit when named.Length < limit.Ids.Length:
                // It names a module that is left empty.
                break;
            case Berth berth:
                allowedPlacings[named[0]] &= berth.Side is { } row ? 0b0101 << (int)row : 0b1111;
                Pins[named[0]].AddRange(berth.X is { } x ? [Grid.Of(x)] : []);
                break;
            case Offset offset:
                IEnumerable<int> others = offset.Other is null ? Enumerable.Range(0, problem.Count) : [named[1]];
                offsets.AddRange(others.Where(b => b != named[0]).Select(b => BetweenCentres(offset, named[0], b)));
                break;
            case Distance distance:
                spacings.AddRange(named[0] == named[1] ? [] : Space(distance, named[0], named[1]));
                break;
            default:
                throw new NotSupportedException($"The search does not know {limit}.");
        }
    }

    private OffsetLimit BetweenCentres(Offset offset, int a, int b)
    {
        long shift = ((int)offset.OtherEnd * problem.Halves[b]) - ((int)offset.End * problem.Halves[a]);
        long low = offset.Least is { } least ? Grid.Of(least) + shift : -AxisFlow.Open;
        long high = offset.Most is { } most ? Grid.Of(most) + shift : AxisFlow.Open;
        return new OffsetLimit(a, b, low, high, offset.InOneRowOnly);
    }

    /// <summary>
    /// Two modules, or items in two modules, need the distance along the hull where they lack it across and in height.
    /// </summary>
    private IEnumerable<Spacing> Space(Distance limit, int a, int b)
    {
        double distance = limit.Metres;
        double enough = distance - Tolerances.Length - Tolerances.Rounding;
        return from placingA in Available(a)
               from placingB in Available(b)
               let ofA = OnHull(limit.A, a, placingA)
               let ofB = OnHull(limit.B, b, placingB)
               where Math.Max(ofA.GapTo(ofB, 1), ofA.GapTo(ofB, 2)) < enough
               let low = -Grid.AtMost(ofA.Max.X - ofB.Min.X + distance)
               let high = Grid.AtMost(ofB.Max.X - ofA.Min.X + distance)
               group 1 << ((Placing.Count * placingA) + placingB) by (low, high) into pairings
               select new Spacing(a, b, pairings.Key.low, pairings.Key.high, pairings.Sum());
    }

    private void Weigh(int[] modules, double distance)
    {
        IEnumerable<(string Id, double Weight)> Loads(int module) => plant.Modules[module].Items
            .Select(item => (item.Id, item.Item.Weight))
            .Append((problem.Ids[module], plant.Modules[module].Module.Weight));

        double total = modules.SelectMany(Loads).Sum(load => load.Weight);
        double Lever(int module, int placing) => problem.Placings[module][placing] is null
            ? 0
            : Loads(module).Sum(load => load.Weight * OnHull(load.Id, module, placing).Centre.Y) / total;
        double[] Levers(int module) => [.. Enumerable.Range(0, Placing.Count).Select(k => Lever(module, k))];

        if (total > 0)
        {
            double[][] levers = [.. modules.Select(Levers)];
            balances.Add(new Balance(modules, levers, distance + Grid.Metres(problem.Tolerance)));
        }
    }

    private IEnumerable<int> Available(int module) =>
        Enumerable.Range(0, Placing.Count).Where(placing => problem.Placings[module][placing] is not null);

    /// <summary>
    /// An item's box or a module's footprint in the hull's frame, but with x from its module's centre.
    /// </summary>
    private Box OnHull(string id, int module, int placing)
    {
        ModulePlacement placed = plant.Modules[module].Placement;
        int flips = problem.Placings[module][placing]!.Flips;
        Box box = plant.FindItem(id) is { } item
            ? (item with { Position = ModuleImages.Flipped(item.Position, placed, flips) }).Box
            : new Box(default, new Point3(placed.Length, placed.Width, 0));
        double starboardEdge = problem.Hull.StarboardEdge((Side)Placing.RowOf(placing), placed.Width);
        return box.Moved(new Point3(-placed.Length / 2, starboardEdge, 0));
    }
}
