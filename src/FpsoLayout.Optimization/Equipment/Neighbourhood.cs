namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// The items that annealing or an exact search places afresh, while the others keep their neighbours.
/// </summary>
internal sealed class Neighbourhood
{
    private readonly bool[] isMember;

    private Neighbourhood(int count, int[] items)
    {
        Items = items;
        isMember = new bool[count + 1];
        Array.ForEach(items, item => isMember[item] = true);
    }

    public int[] Items { get; }

    public static Neighbourhood All(int count) => Where(count, _ => true);

    public static Neighbourhood None(int count) => new(count, []);

    public static Neighbourhood Where(int count, Func<int, bool> isFree) =>
        new(count, [.. Enumerable.Range(0, count).Where(isFree)]);

    /// <summary>The items nearest to a random one: now in a slice across the module, now in a strip along it.</summary>
    public static Neighbourhood Near(Arrangement layout, int size, SeededRandom random)
    {
        Spot centre = layout.Spots[random.Below(layout.Spots.Length)];
        double across = 1.5 * random.Fraction();
        double Distance(int item)
        {
            Spot spot = layout.Spots[item];
            double blur = 1 + (0.3 * random.Fraction());
            return blur * Math.Max(Math.Abs(spot.X - centre.X), across * Math.Abs(spot.Y - centre.Y));
        }

        int count = layout.Spots.Length;
        return new Neighbourhood(count, [.. Enumerable.Range(0, count).OrderBy(Distance).Take(size)]);
    }

    /// <summary>These items and all that are in a set with any of them.</summary>
    public Neighbourhood With(IReadOnlyList<int[]> sets)
    {
        IEnumerable<int> related = sets.Where(set => set.Any(Has)).SelectMany(set => set);
        return sets.Count == 0 ? this : new Neighbourhood(isMember.Length - 1, [.. Items.Union(related)]);
    }

    /// <summary>Also takes the origin's node, which is never a member.</summary>
    public bool Has(int node) => isMember[node];
}
