namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// One of the four ways to set a module on the hull: in a row, and perhaps reversed end for end. Its number is the
/// row (0 port, 1 starboard) plus two if reversed.
/// </summary>
/// <param name="Flips">How its layout is flipped. Side for side, that is whichever way has the cheaper legs.</param>
/// <param name="LegCost">Of the pipes from its items to its rack edge, unweighted.</param>
internal sealed record Placing(int Flips, double LegCost)
{
    public const int Count = 4;
    public const int Reversed = 2;

    public static int RowOf(int placing) => placing & 1;

    /// <summary>What an offset along the module is multiplied by.</summary>
    public static int SignOf(int placing) => 1 - (placing & Reversed);

    /// <summary>A module's placings by number; null where its rules allow none.</summary>
    /// <param name="legs">The y of each pipe end that has a leg, in the module's frame, and its rate.</param>
    /// <param name="isValid">Whether the module's layout is valid with these flips on this side.</param>
    /// <param name="endsDiffer">Whether it matters to the rest of the plant which end is forward.</param>
    public static Placing?[] Of(
        ModulePlacement module,
        IReadOnlyList<(double Y, double Rate)> legs,
        Func<int, Side, bool> isValid,
        bool endsDiffer)
    {
        double LegCost(int flips, Side side)
        {
            bool isEdgeAtZero = side == Side.Port == ((flips & Poses.FlipY) == 0);
            return legs.Sum(leg => leg.Rate * Math.Abs(leg.Y - (isEdgeAtZero ? 0 : module.Width)));
        }

        int[] FlipsFor(int placing)
        {
            if (endsDiffer)
            {
                return [placing & Reversed, (placing & Reversed) | Poses.FlipY];
            }

            // Reversing changes nothing outside the module, so one placing in each row stands for every flip.
            return placing < Reversed ? [0, 1, 2, 3] : [];
        }

        Placing? Cheapest(int placing)
        {
            var side = (Side)RowOf(placing);
            return FlipsFor(placing).Where(flips => isValid(flips, side))
                .Select(flips => new Placing(flips, LegCost(flips, side)))
                .MinBy(option => Math.Round(option.LegCost, 6));
        }

        return [.. Enumerable.Range(0, Count).Select(Cheapest)];
    }
}
