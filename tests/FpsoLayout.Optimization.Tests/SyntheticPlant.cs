using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Testing;

/// <summary>Seeded modules of any size, with pumps, exchangers, vessels and skids of plausible sizes.</summary>
internal static class SyntheticPlant
{
    private const int Decks = 4;
    private const double DeckHeight = 6, Width = 22, Gap = 1.5, Headroom = 1;

    private static readonly (string Letter, Point3 Size, double Tonnes)[] Kinds =
    [
        ("P", new(3, 2, 2.3), 4), ("P", new(3.5, 2.2, 2.5), 6), ("E", new(7, 2.5, 3), 14),
        ("T", new(3.5, 3.5, 8), 35), ("V", new(11, 3.8, 5.5), 80), ("K", new(8, 4.5, 3.6), 45),
    ];

    /// <param name="fill">
    /// The share of the decks' area that the items take with their clearances, at the module's maxLength.
    /// </param>
    public static Project Module(int count, int seed, double fill)
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(1, count).Select(number => Item(number, random))];
        Pipe Line(int number, int from, int to) => new(
            $"L-{number}", items[from].Id, items[to].Id, random.Next(100, 300))
        {
            FromNozzle = $"N{random.Next(1, 5)}",
            ToNozzle = $"N{random.Next(1, 5)}",
        };

        // Each item is fed by one shortly before it, and six in ten by a second.
        int Feeds() => random.NextDouble() < 0.6 ? 2 : 1;
        int[] fed = [.. Enumerable.Range(1, count - 1).SelectMany(item => Enumerable.Repeat(item, Feeds()))];
        double floor = items.Sum(item =>
            (item.Length + Gap) * (item.Width + Gap) * Math.Ceiling((item.Height + Headroom) / DeckHeight));
        double maxLength = Math.Round((floor / Decks / (Width + Gap) / fill) - Gap, 1);
        return new Project
        {
            Name = $"Generated module of {count} items",
            Costs = new Costs(50) { Support = [new SupportRate(60, 0), new SupportRate(120, -300)] },
            Clearance = new Clearance(Gap, Headroom),
            Modules = [new Module("M-01", Width) { DeckHeight = DeckHeight, MaxDecks = Decks, MaxLength = maxLength }],
            Equipment = items,
            Pipes = [.. fed.Select((to, index) => Line(index + 1, random.Next(Math.Max(0, to - 8), to), to))],
        };
    }

    private static Item Item(int number, Random random)
    {
        double About(double usual) => Math.Round(usual * (0.75 + (0.5 * random.NextDouble())), 1);
        double Within(double size) => Math.Round(size * (random.NextDouble() - 0.5), 2);

        (string letter, Point3 size, double tonnes) = Kinds[random.Next(Kinds.Length)];
        var item = new Item($"{letter}-{100 + number}", About(size.X), About(size.Y), About(size.Z), About(tonnes))
        {
            Module = "M-01",
        };
        Point3[] nozzles =
        [
            new(item.Length / 2, Within(item.Width), item.Height / 2),
            new(Within(item.Length), item.Width / 2, item.Height / 4),
            new(Within(item.Length), Within(item.Width), item.Height),
            new(-item.Length / 2, Within(item.Width), item.Height / 2),
        ];
        return item with { Nozzles = [.. nozzles.Select((position, index) => new Nozzle($"N{index + 1}", position))] };
    }
}
