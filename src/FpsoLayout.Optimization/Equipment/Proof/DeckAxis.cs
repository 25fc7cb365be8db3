namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>
/// Supports and upright pipe as an axis whose unit is one deck. Both are convex in the deck numbers, so the flow
/// finds the cheapest decks exactly, and lists of deck plans are never needed.
/// </summary>
internal sealed class DeckAxis
{
    private const double Never = double.PositiveInfinity;

    private readonly Dictionary<(int U, int V, long At), (double Below, double Above)> hinges = [];
    private readonly int origin;

    private DeckAxis(EquipmentProblem problem)
    {
        origin = problem.Count;
        foreach (ItemPipe pipe in problem.Costs.Pipes.Where(pipe => pipe.Rates.Z > 0))
        {
            AddPipe(pipe, problem.Module.DeckHeight);
        }

        foreach ((int item, double[] costs) in problem.Costs.ByDeck.Index())
        {
            AddTable(item, costs);
        }

        Flow = new AxisFlow(origin + 1, hinges.Values.Sum(hinge => hinge.Below + hinge.Above));
    }

    public AxisFlow Flow { get; }

    /// <summary>The part of the cost that the flow does not count.</summary>
    public double Constant { get; private set; }

    /// <summary>The flow's charges, by their two nodes.</summary>
    public ILookup<(int U, int V), Term> Charges { get; private set; } = null!;

    /// <summary>Null if no decks satisfy the rules.</summary>
    public static DeckAxis? Of(EquipmentProblem problem)
    {
        var axis = new DeckAxis(problem);
        AxisFlow flow = axis.Flow;
        EquipmentLimits limits = problem.Limits;
        bool KeepsRange(int item) =>
            flow.Require(item, axis.origin, limits.LowestDeck[item], limits.HighestDeck[item], 0, Never);
        bool KeepsOrder(DeckOrder order) =>
            flow.Require(order.Upper, order.Lower, order.Decks, AxisFlow.Open, 0, Never);

        if (!Enumerable.Range(0, problem.Count).All(KeepsRange) || !limits.DeckOrders.All(KeepsOrder))
        {
            return null;
        }

        axis.Charges = axis.hinges.Where(hinge => hinge.Value.Below + hinge.Value.Above > 0).ToLookup(
            hinge => (hinge.Key.U, hinge.Key.V),
            hinge =>
            {
                ((int u, int v, long at), (double below, double above)) = hinge;
                return flow.Charge(u, v, at, at, below, above);
            });
        return axis;
    }

    /// <summary>
    /// Between whole decks, the distance from a fractional level is a blend of those from its neighbours.
    /// </summary>
    private void AddPipe(ItemPipe pipe, double deckHeight)
    {
        double level = (pipe.EndB.Z - pipe.EndA.Z) / deckHeight, rate = pipe.Rates.Z * deckHeight;
        double upperRate = rate * (level - Math.Floor(level)), lowerRate = rate - upperRate;
        AddHinge(pipe.A, pipe.B, (long)Math.Floor(level), lowerRate, lowerRate);
        AddHinge(pipe.A, pipe.B, (long)Math.Floor(level) + 1, upperRate, upperRate);
    }

    /// <summary>Going away from the cheapest deck, each hinge adds what the slope has steepened by.</summary>
    private void AddTable(int item, double[] costs)
    {
        int cheapest = Array.IndexOf(costs, costs.Min());
        Constant += costs[cheapest];
        foreach (int way in (int[])[1, -1])
        {
            double slope = 0;
            for (int deck = cheapest; deck + way >= 0 && deck + way < costs.Length; deck += way)
            {
                double steeper = Math.Max(0, costs[deck + way] - costs[deck] - slope);
                slope += steeper;
                AddHinge(item, origin, deck, way < 0 ? steeper : 0, way > 0 ? steeper : 0);
            }
        }
    }

    private void AddHinge(int u, int v, long at, double below, double above)
    {
        (double oldBelow, double oldAbove) = hinges.GetValueOrDefault((u, v, at));
        hinges[(u, v, at)] = (oldBelow + below, oldAbove + above);
    }
}
