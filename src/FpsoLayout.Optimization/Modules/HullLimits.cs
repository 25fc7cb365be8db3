using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>A's centre less B's lies in a range: always, or only if they share a row.</summary>
internal readonly record struct Tether(int A, int B, long Low, long High, bool InOneRowOnly);

/// <summary>A's centre less B's does not lie strictly inside a range, if their rows are among these pairings.</summary>
/// <param name="Pairings">A bit for each value of twice A's row plus B's row.</param>
internal readonly record struct Spacing(int A, int B, long Low, long High, int Pairings)
{
    public const int SameRow = 0b1001;

    public bool AppliesTo(int rowA, int rowB) => ((Pairings >> ((2 * rowA) + rowB)) & 1) != 0;
}

/// <summary>Translates the hull's rules into the few kinds of limit that the searches know.</summary>
internal sealed class HullLimits
{
    public const int EitherRow = 0b11;

    private readonly HullModel model;
    private readonly PlacedPlant plant;
    private readonly Dictionary<string, int> nodes;
    private readonly List<Tether> tethers = [];
    private readonly List<Spacing> spacings = [];

    public HullLimits(HullModel model, PlacedPlant plant, Dictionary<string, int> nodes)
    {
        (this.model, this.plant, this.nodes) = (model, plant, nodes);
        AllowedRows = [.. model.Ids.Select(_ => EitherRow)];
        Pins = new long?[model.Count];
        MostLength = model.Hull.MaxLength is { } most ? Grid.Of(most) : AxisFlow.Open;
        foreach (Rule rule in plant.Project.Rules)
        {
            Translate(rule);
        }

        (Tethers, Spacings) = ([.. tethers], [.. spacings]);
        IsAnchored = Pins.Any(pin => pin is not null);
        IsUnruled = !IsAnchored && Tethers.Length + Spacings.Length == 0 && MostLength == AxisFlow.Open && AllowedRows.All(rows => rows == EitherRow);
    }

    /// <summary>A bit for each row.</summary>
    public int[] AllowedRows { get; }

    public long?[] Pins { get; }

    public Tether[] Tethers { get; }

    /// <summary>Those beyond the gap between neighbours.</summary>
    public Spacing[] Spacings { get; }

    public long MostLength { get; }

    /// <summary>Whether a pin ties the layout to the hull's origin.</summary>
    public bool IsAnchored { get; }

    public bool IsUnruled { get; }

    private void Translate(Rule rule)
    {
        IEnumerable<int> named = rule.Items.Where(nodes.ContainsKey).Select(id => nodes[id]);
        IEnumerable<(int A, int B)> pairs = rule.Pairs().Where(pair => nodes.ContainsKey(pair.Item) && nodes.ContainsKey(pair.Other))
            .Select(pair => (nodes[pair.Item], nodes[pair.Other]));
        switch (rule)
        {
            case SideRule side:
                Keep(named, side.Side, null);
                break;
            case PinRule pin:
                Keep(named, pin.Side, pin.X);
                break;
            case ForemostRule foremost:
                tethers.AddRange(named.SelectMany(
                    a => Enumerable.Range(0, model.Count).Where(b => b != a),
                    (a, b) => new Tether(a, b, model.Halves[b] - model.Halves[a], AxisFlow.Open, foremost.Scope == RuleScope.Row)));
                break;
            case AftOfRule aft:
                tethers.AddRange(pairs.Select(pair => new Tether(pair.A, pair.B, -AxisFlow.Open, -model.Abreast(pair.A, pair.B), aft.Scope == RuleScope.Row)));
                break;
            case WithinRule within:
                tethers.AddRange(pairs.Select(pair => new Tether(pair.A, pair.B, -Grid.Of(within.Distance), Grid.Of(within.Distance), InOneRowOnly: false)));
                break;
            case MinDistanceRule spacing:
                spacings.AddRange(rule.Pairs().Select(pair => Space(pair.Item, pair.Other, spacing.Distance)).OfType<Spacing>());
                break;
        }
    }

    private void Keep(IEnumerable<int> modules, Side? side, double? x)
    {
        foreach (int module in modules)
        {
            AllowedRows[module] &= side is { } row ? 1 << (int)row : EitherRow;
            if (x is { } at && (Pins[module] ??= Grid.Of(at)) != Grid.Of(at))
            {
                AllowedRows[module] = 0;
            }
        }
    }

    /// <summary>Two modules, or items in two modules, need the distance along the hull on those sides where they lack it across and in height.</summary>
    private Spacing? Space(string first, string second, double distance)
    {
        if (!nodes.TryGetValue(plant.ModuleOf(first), out int a) || !nodes.TryGetValue(plant.ModuleOf(second), out int b) || a == b)
        {
            return null;
        }

        Box Extent(string id, int module, int row)
        {
            ModulePlacement placed = plant.Modules[module].Placement;
            Box box = plant.FindItem(id)?.Box ?? new Box(default, new Point3(placed.Length, placed.Width, 0));
            return box.Moved(new Point3(-placed.Length / 2, model.Hull.StarboardEdge((Side)row, placed.Width), 0));
        }

        int pairings = Enumerable.Range(0, 4).Where(rows => (Extent(first, a, rows / 2), Extent(second, b, rows % 2)) is var (p, q)
            && Math.Max(p.GapTo(q, 1), p.GapTo(q, 2)) < distance - 1e-7).Sum(rows => 1 << rows);
        (Box ofA, Box ofB) = (Extent(first, a, 0), Extent(second, b, 0));
        return pairings == 0
            ? null
            : new Spacing(a, b, -Grid.AtMost(ofA.Max.X - ofB.Min.X + distance), Grid.AtMost(ofB.Max.X - ofA.Min.X + distance), pairings);
    }
}
