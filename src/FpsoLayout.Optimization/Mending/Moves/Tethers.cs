using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.WholePlant;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// The price of disturbance. Each item is tied to its earlier place by imaginary pipes, so that the ordinary search
/// of a module weighs what a move costs the plant against what it upsets.
/// </summary>
internal sealed class Tethers
{
    /// <summary>What each metre of a move counts as, in shares of the plant's cost for one item.</summary>
    private const double SharePerMetre = 0.03;

    /// <summary>A move beyond this many metres is no nudge, and each further metre counts several times.</summary>
    private const double Nudge = 1, FarFactor = 2;

    /// <summary>A change of deck counts as a move of this many metres.</summary>
    private const double MetresPerDeck = 20;

    /// <summary>What any move counts as besides. Only a choice between two layouts can price that.</summary>
    private const double MetresPerMove = 1;

    /// <summary>What a metre counts as when an item rides along with its module, whose foundations move too.</summary>
    private const double Riding = 2;

    private readonly Layout anchor;
    private readonly Dictionary<string, ItemPlacement> places;
    private readonly Dictionary<string, Item> items;
    private readonly Dictionary<string, double> pipeRates = [];

    /// <param name="anchor">The earlier layout with today's items. Those without a position are not tied.</param>
    public Tethers(PlantIndex index, Layout anchor)
    {
        (Project project, this.anchor) = (index.Project, anchor);
        places = anchor.Equipment.Where(item => item.Position is not null).ToDictionary(item => item.Id);
        items = project.Equipment.ToDictionary(item => item.Id);
        foreach (Pipe pipe in project.Pipes)
        {
            double rate = index.Weights.Pipe * project.Costs.RatesOf(pipe).Level;
            pipeRates[pipe.From] = pipeRates.GetValueOrDefault(pipe.From) + rate;
            pipeRates[pipe.To] = pipeRates.GetValueOrDefault(pipe.To) + rate;
        }

        var somewhere = new ItemPosition(0, 0, 0, default);
        double cost = Judge.Check(project, anchor.With(item => item.Position ?? somewhere)).Objective ?? 0;
        PerMetre = cost > 0 ? SharePerMetre * cost / Math.Max(1, items.Count) : 1;
    }

    /// <summary>Of an item without pipes.</summary>
    public double PerMetre { get; }

    /// <summary>Of the usual price.</summary>
    public double Strength { get; init; } = 1;

    /// <summary>The item with the points that its tethers hold.</summary>
    public static Item Tied(Item item) => item with { Nozzles = [.. item.Nozzles, .. PointsOf(item)] };

    /// <summary>Null for an item that is new to the module.</summary>
    public ItemPosition? PlaceOf(string item, string module) =>
        places.TryGetValue(item, out ItemPlacement? was) && was.Module == module ? was.Position : null;

    public IEnumerable<LeavingPipe> Of(Item item, string module)
    {
        if (PlaceOf(item.Id, module) is not { } was)
        {
            return [];
        }

        LeavingPipe Tether(string? nozzle, Point3 offset, double rate) =>
            new(item.Id, nozzle, rate / 2) { FarX = was.X + offset.X, FarY = was.Y + offset.Y };

        double rate = RateOf(item.Id);
        return
        [
            .. PointsOf(item).Select(point => Tether(point.Id, was.Orientation.Apply(point.Position), rate)),

            // Two pulls from either side cancel, until the centre has gone past one of them.
            Tether(null, new Point3(Nudge, Nudge, 0), FarFactor * rate),
            Tether(null, new Point3(-Nudge, -Nudge, 0), FarFactor * rate),
        ];
    }

    public double OnDeck(string item, string module, int deck) =>
        PlaceOf(item, module) is { } was ? MetresPerDeck * RateOf(item) * Math.Abs(deck - was.Deck) : 0;

    /// <summary>What the moves of a layout count as, but for a constant.</summary>
    public double ChargeFor(Layout layout)
    {
        var slides = Placements.ModulePairs(anchor, layout)
            .ToDictionary(pair => pair.Now.Id, pair => Math.Abs(pair.Now.Start() - pair.Was.Start() ?? 0));
        return layout.Equipment.Sum(item => ChargeFor(item) + (Riding * Strength * PerMetre * slides[item.Module]));
    }

    private double ChargeFor(ItemPlacement placed)
    {
        (Item item, ItemPosition at) = (Tied(items[placed.Id]), placed.Position!);
        double Stretch(LeavingPipe tether)
        {
            Point3 end = at.Orientation.Apply(item.PipeEnd(tether.Nozzle));
            return Math.Abs(at.X + end.X - tether.FarX!.Value) + Math.Abs(at.Y + end.Y - tether.FarY!.Value);
        }

        return Of(item, placed.Module).Sum(tether => tether.Level * Stretch(tether))
            + OnDeck(item.Id, placed.Module, at.Deck)
            + (places.GetValueOrDefault(item.Id)?.IsAt(placed) == false ? MetresPerMove * RateOf(item.Id) : 0);
    }

    /// <summary>Opposite each other and on no line of symmetry, so that every turn and mirroring moves them.</summary>
    private static Nozzle[] PointsOf(Item item)
    {
        var point = new Point3(1 + (item.Length / 2), (1 + (item.Length / 2)) / 2, 0);
        return [new Nozzle("\0one", point), new Nozzle("\0other", point * -1)];
    }

    /// <summary>Above what its own pipes could gain, so that no item wanders off merely to shorten them.</summary>
    private double RateOf(string item) => Strength * (PerMetre + pipeRates.GetValueOrDefault(item));
}
