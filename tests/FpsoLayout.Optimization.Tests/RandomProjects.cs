using System.Globalization;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests;

/// <summary>Seeded small projects that use every rule and field between them. Some are impossible.</summary>
internal sealed partial class RandomProjects
{
    private readonly Random random;

    /// <summary>Coarse figures make ties and exact fits; fine ones make near misses.</summary>
    private readonly double grid;

    private RandomProjects(int seed)
    {
        random = new Random(seed);
        grid = OneOf(1, 0.5, 0.5, 0.1, 0.01);
    }

    /// <summary>From 1 to the usual count, unless FPSO_TEST_SEEDS gives another count or a range such as 500-900.</summary>
    public static IEnumerable<int> Seeds(int usualCount)
    {
        int[] given = [.. (Environment.GetEnvironmentVariable("FPSO_TEST_SEEDS") ?? "").Split('-', StringSplitOptions.RemoveEmptyEntries)
            .Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
        return given is [int first, int last] ? Enumerable.Range(first, last - first + 1) : Enumerable.Range(1, given.FirstOrDefault(usualCount));
    }

    /// <summary>One laid-out module that holds 2 to 5 items, without a hull.</summary>
    public static Project Module(int seed) => new RandomProjects(seed).ModuleProject();

    /// <summary>2 to 6 modules on a hull. Any items are pinned, so that every engine brings the same modules to the hull.</summary>
    public static Project Hull(int seed) => new RandomProjects(seed).HullProject();

    /// <summary>3 to 7 mostly loose items for 2 or 3 modules that any of them fit, so that the judge alone decides a partition.</summary>
    public static Project RoomyPlant(int seed) => new RandomProjects(seed).PlantProject(isCramped: false);

    /// <summary>3 to 5 mostly loose items for 2 or 3 small modules, under every equipment rule.</summary>
    public static Project CrampedPlant(int seed) => new RandomProjects(seed).PlantProject(isCramped: true);

    private Project ModuleProject()
    {
        Module module = LaidOut("M");
        Item[] items = Several(2, OneOf(3, 4, 4, 5), i => AnyItem($"E{i}") with { Module = module.Id });
        return new Project
        {
            Costs = AnyCosts(),
            Clearance = AnyClearance(),
            Modules = [module with { MaxWeight = Maybe(0.15, Figure(30, 120)) }],
            Equipment = items,
            Pipes = Pipes(items, [module], 0, items.Length + 2),
            Rules = Several(0, 4, _ => EquipmentRule(items, module)),
        };
    }

    private Project HullProject()
    {
        Module[] modules = Several(2, 6, i => Chance(0.3)
            ? LaidOut($"M{i}") with { MaxLength = null }
            : new Module($"M{i}", Figure(6, 12)) { Length = Figure(4, 20) });
        if (Chance(0.25))
        {
            modules[^1] = modules[0] with { Id = modules[^1].Id };
        }

        Item[] items =
            [.. modules.Where(module => module.IsLaidOut && Chance(0.85)).Select(module => AnyItem($"E{module.Id}") with { Module = module.Id })];
        IEnumerable<Rule> pins = items.Select(item => new PinRule
        {
            Items = [item.Id],
            X = Figure(3, 9),
            Y = Figure(3, 4),
            Deck = random.Next(modules.First(module => module.Id == item.Module).MaxDecks),
            Rotation = OneOf(0, 90, 180, 270),
            Mirrored = false,
        });
        Rule[] spacing = items.Length > 1 && Chance(0.7) ? [Between(new MinDistanceRule(Figure(2, 25)), Ids(items), needsOthers: false)] : [];
        return new Project
        {
            Costs = AnyCosts(),
            Hull = new Hull(OrZero(Figure(2, 8)), OrZero(Figure(1, 3))) { Alpha = OneOf(0, 0.25, 0.5, 0.9, 1), MaxLength = Maybe(0.3, Figure(20, 50)) },
            Modules = modules,
            Equipment = items,
            Pipes = Pipes(items, modules, 0, 2 * modules.Length, moduleShare: 0.8),
            Rules = [.. pins, .. spacing, .. Several(0, 3, _ => HullRule([.. modules.Select(module => module.Id)]))],
        };
    }

    private Project PlantProject(bool isCramped)
    {
        Module first = LaidOut("M");
        Module Sized(int i) => isCramped
            ? (Chance(0.5) ? first : LaidOut("")) with { Id = $"M{i}", MaxLength = OneOf(6, 6, 9) }
            : new Module($"M{i}", 100) { DeckHeight = 5 };

        Module[] modules = Several(2, 3, i => Sized(i) with { MaxWeight = Maybe(isCramped ? 0.3 : 0.9, OneOf(40, Figure(20, 70))) });
        Item[] items = Several(3, isCramped ? 5 : 7, i => AnyItem($"E{i}") with { Module = Chance(0.15) ? OneOf(modules).Id : null });
        Module[] all = Chance(0.3) ? [new Module("GIVEN", 10) { Length = 10 }, .. modules] : modules;
        return new Project
        {
            Costs = AnyCosts(),
            Clearance = AnyClearance(),
            Modules = all,
            Equipment = items,
            Pipes = Pipes(items, all, items.Length, 2 * items.Length),
            Rules = [.. Several(0, 2, _ => PartitionRule(Ids(items))), .. isCramped ? Several(0, 3, _ => EquipmentRule(items, OneOf(modules))) : []],
        };
    }

    private Module LaidOut(string id) =>
        new(id, Figure(7, 12)) { DeckHeight = Figure(3, 6), MaxDecks = OneOf(1, 2, 2, 3, 4), MaxLength = Maybe(0.5, Figure(6, 20)) };

    private Item AnyItem(string id)
    {
        double length = Figure(1, 6), width = Chance(0.2) ? length : Figure(1, 4), height = Figure(1, Chance(0.25) ? 9 : 3), reach = OneOf(0.5, 0.5, 0.8);
        return new Item(id, length, width, height, OrZero(Figure(1, 25)))
        {
            MinElevation = Chance(0.3) ? Figure(0, 4) : 0,
            Mirrorable = Chance(0.6),
            Nozzles = Several(0, 3, i => new Nozzle($"N{i}", new Point3(Signed(reach * length), Signed(reach * width), Figure(0, height)))),
        };
    }

    /// <summary>A support curve may fall, and may go below zero.</summary>
    private Costs AnyCosts() => new(OrZero(Figure(1, 60)))
    {
        PipeFactor = OneOf(1, 1, 1, 1, 1, 10.748, 10.748, 0.5, 0.5, 0),
        Support = Several(0, 3, _ => Chance(0.3) ? new SupportRate(-Figure(0, 10), Figure(0, 80)) : new SupportRate(Figure(0, 12), Signed(20))),
    };

    private Clearance AnyClearance() => new(OrZero(Figure(0, 2)), OrZero(Figure(0, 2)));

    private Pipe[] Pipes(Item[] items, Module[] modules, int least, int most, double moduleShare = 0.07)
    {
        (string Id, string? Nozzle) End() => items.Length == 0 || Chance(moduleShare) ? (OneOf(modules).Id, null) : EndAt(OneOf(items));

        return Several(least, most, i =>
        {
            ((string from, string? fromNozzle), (string to, string? toNozzle)) = (End(), End());
            return new Pipe($"P{i}", from, to, OrZero(Figure(1, 150))) { FromNozzle = fromNozzle, ToNozzle = toNozzle };
        });
    }

    private (string Id, string? Nozzle) EndAt(Item item) => (item.Id, item.Nozzles.Count > 0 && Chance(0.8) ? OneOf([.. item.Nozzles]).Id : null);

    private static string[] Ids(Item[] items) => [.. items.Select(item => item.Id)];

    private bool Chance(double probability) => random.NextDouble() < probability;

    private T OneOf<T>(params T[] options) => options[random.Next(options.Length)];

    private T? Maybe<T>(double probability, T value)
        where T : struct => Chance(probability) ? value : null;

    private T[] Several<T>(int least, int most, Func<int, T> make) => [.. Enumerable.Range(1, random.Next(least, most + 1)).Select(make)];

    private double Figure(double least, double most) => Math.Round(Math.Round((least + (random.NextDouble() * (most - least))) / grid) * grid, 2);

    private double Signed(double most) => Figure(-most, most);

    private double OrZero(double value) => Chance(0.12) ? 0 : value;
}
