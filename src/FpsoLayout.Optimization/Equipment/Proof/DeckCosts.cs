using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>
/// Supports and vertical pipe as an axis whose unit is one deck. Both are convex in the deck numbers, so the flow
/// finds the cheapest decks exactly, and lists of deck plans are never needed.
/// </summary>
internal static class DeckCosts
{
    /// <summary>Null if no decks satisfy the rules. The constant is the part of the cost that the axis does not count.</summary>
    public static (AxisFlow Axis, double Constant)? Of(ModuleModel model)
    {
        var hinges = new Dictionary<(int U, int V, long At), (double Below, double Above)>();
        void Hinge(int u, int v, long at, double below, double above)
        {
            (double oldBelow, double oldAbove) = hinges.GetValueOrDefault((u, v, at));
            hinges[(u, v, at)] = (oldBelow + below, oldAbove + above);
        }

        int origin = model.Count;
        double constant = 0, deckHeight = model.Module.DeckHeight;
        foreach (Link link in model.Links)
        {
            // Between whole decks, the distance from a fractional level is a blend of the distances from its neighbours.
            double level = (link.EndB.Z - link.EndA.Z) / deckHeight, rate = link.Rate * deckHeight, upper = level - Math.Floor(level);
            Hinge(link.A, link.B, (long)Math.Floor(level), rate * (1 - upper), rate * (1 - upper));
            Hinge(link.A, link.B, (long)Math.Floor(level) + 1, rate * upper, rate * upper);
        }

        foreach ((int item, double[] costs) in model.Support.Index())
        {
            int cheapest = Array.IndexOf(costs, costs.Min());
            constant += costs[cheapest];
            foreach (int way in (int[])[1, -1])
            {
                double slope = 0;
                for (int deck = cheapest; deck + way >= 0 && deck + way < costs.Length; deck += way)
                {
                    double steeper = Math.Max(0, costs[deck + way] - costs[deck] - slope);
                    slope += steeper;
                    Hinge(item, origin, deck, way < 0 ? steeper : 0, way > 0 ? steeper : 0);
                }
            }
        }

        const double Never = double.PositiveInfinity;
        ModuleLimits limits = model.Limits;
        var axis = new AxisFlow(model.Count + 1, hinges.Values.Sum(hinge => hinge.Below + hinge.Above));
        bool possible = Enumerable.Range(0, model.Count).All(item => axis.Require(item, origin, limits.LowestDeck[item], limits.HighestDeck[item], Never))
            && limits.DeckOrders.All(order => axis.Require(order.Upper, order.Lower, order.Decks, AxisFlow.Open, Never))
            && hinges.Where(hinge => hinge.Value.Below + hinge.Value.Above > 0)
                .All(hinge => axis.Add(hinge.Key.U, hinge.Key.V, hinge.Key.At, hinge.Key.At, hinge.Value.Below, hinge.Value.Above, Never));
        return possible ? (axis, constant) : null;
    }
}
