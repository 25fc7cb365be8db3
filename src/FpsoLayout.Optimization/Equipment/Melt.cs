using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>The items that annealing or an exact search places afresh, while the others keep their neighbours.</summary>
internal sealed class Melt
{
    private readonly bool[] isMember;

    private Melt(int count, int[] items)
    {
        (Items, isMember) = (items, new bool[count + 1]);
        Array.ForEach(items, item => isMember[item] = true);
    }

    public int[] Items { get; }

    public static Melt All(int count) => new(count, [.. Enumerable.Range(0, count)]);

    public static Melt Where(int count, Func<int, bool> isFree) => new(count, [.. Enumerable.Range(0, count).Where(isFree)]);

    /// <summary>The items nearest to a random one, by a measure that now favours a slice across the module and now a strip along it.</summary>
    public static Melt Near(Arrangement layout, int size, Dice dice)
    {
        Spot centre = layout.Spots[dice.Below(layout.Spots.Length)];
        double across = 1.5 * dice.Fraction();
        double Distance(Spot spot) => Math.Max(Math.Abs(spot.X - centre.X), across * Math.Abs(spot.Y - centre.Y)) * (1 + (0.3 * dice.Fraction()));

        return new Melt(layout.Spots.Length, [.. Enumerable.Range(0, layout.Spots.Length).OrderBy(item => Distance(layout.Spots[item])).Take(size)]);
    }

    /// <summary>Also takes the origin's node, which is never a member.</summary>
    public bool Has(int node) => isMember[node];

    public bool HasAll(ReadOnlySpan<int> items)
    {
        bool all = true;
        foreach (int item in items)
        {
            all &= isMember[item];
        }

        return all;
    }

    public int Any(Dice dice) => Items[dice.Below(Items.Length)];
}
