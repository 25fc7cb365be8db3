using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Searching;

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

/// <summary>Translates the hull's rules into the few kinds of limit that the searches know.</summary>
internal sealed class HullLimits
{
    public const int EitherRow = 0b11;

    private readonly HullProblem problem;
    private readonly PlacedPlant plant;
    private readonly int[] allowedPlacings;
    private readonly List<OffsetLimit> offsets = [];
    private readonly List<Spacing> spacings = [];
    private readonly List<Balance> balances = [];

    public HullLimits(HullProblem problem, PlacedPlant plant)
    {
        (this.problem, this.plant) = (problem, plant);
        static int MaskOf(Placing?[] own) => own.Select((placing, k) => placing is null ? 0 : 1 << k).Sum();
        allowedPlacings = [.. problem.Placings.Select(MaskOf)];
        Pins = [.. problem.Ids.Select(_ => new List<long>())];
        MostLength = problem.Hull.MaxLength is { } most ? Grid.Of(most) : AxisFlow.Open;
        foreach (Rule rule in RuleKinds.RulesOf(plant.Project, Stage.Modules))
        {
            Translate(rule);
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

    private void Translate(Rule rule)
    {
        int Node(string id) => plant.FindModule(id) is null ? -1 : problem.NodeHolding(id);
        int[] named = [.. rule.Items.Select(Node).Where(node => node >= 0).Distinct()];
        IEnumerable<(int A, int B)> pairs = rule.Pairs()
            .Select(pair => (A: Node(pair.Item), B: Node(pair.Other)))
            .Where(pair => pair.A >= 0 && pair.B >= 0);
        switch (rule)
        {
            case SideRule side:
                Keep(named, side.Side, null);
                break;
            case PinRule pin:
                Keep(named, pin.Side, pin.X);
                break;
            case ForemostRule foremost:
                offsets.AddRange(
                    from a in named
                    from b in Enumerable.Range(0, problem.Count)
                    where a != b
                    let endsLevel = problem.Halves[b] - problem.Halves[a]
                    select new OffsetLimit(a, b, endsLevel, AxisFlow.Open, foremost.Scope == RuleScope.Row));
                break;
            case AftOfRule aft:
                offsets.AddRange(
                    from pair in pairs
                    let justAft = -problem.Abreast(pair.A, pair.B)
                    select new OffsetLimit(pair.A, pair.B, -AxisFlow.Open, justAft, aft.Scope == RuleScope.Row));
                break;
            case WithinRule within:
                long reach = Grid.Of(within.Distance);
                offsets.AddRange(
                    pairs.Select(pair => new OffsetLimit(pair.A, pair.B, -reach, reach, InOneRowOnly: false)));
                break;
            case MinDistanceRule spacing:
                spacings.AddRange(rule.Pairs().SelectMany(pair => Space(pair.Item, pair.Other, spacing.Distance)));
                break;
            case BalancedRule balanced:
                Weigh(named, balanced.Distance);
                break;
            default:
                throw RuleKinds.Unknown(rule);
        }
    }

    private void Keep(IEnumerable<int> modules, Side? side, double? x)
    {
        foreach (int module in modules)
        {
            allowedPlacings[module] &= side is { } row ? 0b0101 << (int)row : 0b1111;
            Pins[module].AddRange(x is { } at ? [Grid.Of(at)] : []);
        }
    }

    /// <summary>
    /// Two modules, or items in two modules, need the distance along the hull where they lack it across and in height.
    /// </summary>
    private IEnumerable<Spacing> Space(string first, string second, double distance)
    {
        (int a, int b) = (problem.NodeHolding(first), problem.NodeHolding(second));
        if (a < 0 || b < 0 || a == b)
        {
            return [];
        }

        double enough = distance - Tolerances.Length - Tolerances.Rounding;
        return from placingA in Available(a)
               from placingB in Available(b)
               let ofA = OnHull(first, a, placingA)
               let ofB = OnHull(second, b, placingB)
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
