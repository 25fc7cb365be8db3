using System.Globalization;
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

    /// <summary>
    /// From 1 to the usual count, unless FPSO_TEST_SEEDS gives another count or a range such as 500-900.
    /// </summary>
    public static IEnumerable<int> Seeds(int usualCount)
    {
        string seeds = Environment.GetEnvironmentVariable("FPSO_TEST_SEEDS") ?? "";
        string[] numbers = seeds.Split('-', StringSplitOptions.RemoveEmptyEntries);
        int[] given = [.. numbers.Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
        return given is [int first, int last]
            ? Enumerable.Range(first, last - first + 1)
            : Enumerable.Range(1, given.FirstOrDefault(usualCount));
    }

    /// <summary>One laid-out module that holds 2 to 5 items, without a hull.</summary>
    public static Project Module(int seed) => new RandomProjects(seed).ModuleProject();

    /// <summary>2 to 6 modules on a hull, with at most one item in each, which is pinned.</summary>
    public static Project Hull(int seed) => new RandomProjects(seed).HullProject();

    /// <summary>3 to 7 mostly loose items for 2 or 3 modules that any of them fit, without a hull.</summary>
    public static Project RoomyPlant(int seed) => new RandomProjects(seed).PlantProject(isCramped: false);

    /// <summary>3 to 5 mostly loose items for 2 or 3 small modules, under every equipment rule.</summary>
    public static Project CrampedPlant(int seed) => new RandomProjects(seed).PlantProject(isCramped: true);

    /// <summary>2 to 4 items, some loose, and 2 or 3 modules on a hull, under any rules.</summary>
    public static Project TinyPlant(int seed) => new RandomProjects(seed).WholeProject();

    private Project ModuleProject()
    {
        Module module = WithChoices(LaidOut("M"));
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
        Module[] modules = Several(2, 6, i => Chance(0.3) ? LaidOut($"M{i}") with { MaxLength = 20 } : Given($"M{i}"));
        if (Chance(0.25))
        {
            modules[^1] = modules[0] with { Id = modules[^1].Id };
        }

        Module[] occupied = [.. modules.Where(module => module.IsLaidOut && Chance(0.85))];
        Item[] items = [.. occupied.Select(module => AnyItem($"E{module.Id}") with { Module = module.Id })];
        IEnumerable<Rule> pins = items.Zip(occupied, (item, module) => new PinRule
        {
            Items = [item.Id],
            X = Figure(3, 9),
            Y = Figure(3, 4),
            Deck = random.Next(module.MaxDecks),
            Rotation = OneOf(0, 90, 180, 270),
            Mirrored = false,
        });
        Rule[] spacing = items.Length > 1 && Chance(0.7)
            ? [Between(new MinDistanceRule(Figure(2, 25)), Ids(items), needsOthers: false)]
            : [];
        return new Project
        {
            Costs = AnyCosts(),
            Hull = AnyHull() with { MaxLength = Maybe(0.3, Figure(20, 50)) },
            Modules = modules,
            Equipment = items,
            Pipes = Pipes(items, modules, 0, 2 * modules.Length, moduleShare: 0.8),
            Rules = [.. pins, .. spacing, .. Several(0, 3, _ => HullRule(Ids(modules)))],
        };
    }

    private Project PlantProject(bool isCramped)
    {
        Module first = LaidOut("M");
        Module Sized(int i) => isCramped
            ? WithChoices((Chance(0.5) ? first : LaidOut("")) with { Id = $"M{i}", MaxLength = OneOf(6, 6, 9) })
            : new Module($"M{i}", 100) { DeckHeight = 5 };
        double? MaxWeight() => Maybe(isCramped ? 0.3 : 0.9, OneOf(40, Figure(20, 70)));

        Module[] modules = Several(2, 3, i => Sized(i) with { MaxWeight = MaxWeight() });
        Item[] items = Several(3, isCramped ? 5 : 7, i => MostlyLoose($"E{i}", modules, fixedShare: 0.15));
        Module[] all = Chance(0.3) ? [new Module("GIVEN", 10) { Length = 10 }, .. modules] : modules;
        return new Project
        {
            Costs = AnyCosts(),
            Clearance = AnyClearance(),
            Modules = all,
            Equipment = items,
            Pipes = Pipes(items, all, items.Length, 2 * items.Length),
            Rules =
            [
                .. Several(0, 2, _ => PartitionRule(Ids(items))),
                .. Several(0, isCramped ? 3 : 0, _ => EquipmentRule(items, OneOf(modules))),
            ],
        };
    }

    private Project WholeProject()
    {
        Module[] laidOut = Several(1, 2, i => WithChoices(LaidOut($"M{i}") with { MaxDecks = OneOf(1, 2) }));
        Module[] modules = laidOut.Length == 1 || Chance(0.4) ? [.. laidOut, Given("G")] : laidOut;
        Item[] items = Several(2, OneOf(3, 3, 4), i => MostlyLoose($"E{i}", laidOut, fixedShare: 0.4));
        return new Project
        {
            Costs = AnyCosts(),
            Clearance = AnyClearance(),
            Hull = AnyHull() with { MaxLength = Maybe(0.5, Figure(15, 40)) },
            Modules = modules,
            Equipment = items,
            Pipes = Pipes(items, modules, 1, items.Length + 1, moduleShare: 0.2),
            Rules =
            [
                .. Several(0, 1, _ => PartitionRule(Ids(items))),
                .. Several(0, 2, _ => EquipmentRule(items, OneOf(laidOut))),
                .. Several(0, 2, _ => HullRule(Ids(modules))),
            ],
        };
    }

    private Module LaidOut(string id) => new(id, Figure(7, 12))
    {
        DeckHeight = Figure(3, 6),
        MaxDecks = OneOf(1, 2, 2, 3, 4),
        MaxLength = Maybe(0.5, Figure(6, 20)),
        Weight = Chance(0.1) ? Figure(1, 40) : 0,
    };

    private Module Given(string id)
    {
        var module = new Module(id, Figure(6, 12)) { Length = Figure(4, 20), Weight = OrZero(Figure(5, 80)) };
        return Chance(0.1) ? module with { Widths = [Figure(3, 5), module.Width] } : module;
    }

    private Module WithChoices(Module module) => module with
    {
        Widths = Chance(0.3) ? [.. Several(1, 2, _ => Figure(3, 6)), module.Width] : [],
        Lengths = Chance(0.25) ? [Figure(4, 6), .. Several(1, 3, _ => Figure(6, 22))] : [],
    };

    private Item MostlyLoose(string id, Module[] modules, double fixedShare) =>
        AnyItem(id) with { Module = Chance(fixedShare) ? OneOf(modules).Id : null };

    private Item AnyItem(string id)
    {
        double length = Figure(1, 6), width = Chance(0.2) ? length : Figure(1, 4);
        double height = Figure(1, Chance(0.25) ? 9 : 3), reach = OneOf(0.5, 0.5, 0.8);
        double Offset(double side) => Math.Clamp(Signed(reach * side), -0.9 - (side / 2), 0.9 + (side / 2));

        return new Item(id, length, width, height, OrZero(Figure(1, 25)))
        {
            MinElevation = Chance(0.3) ? Figure(0, 4) : 0,
            Mirrorable = Chance(0.6),
            Nozzles = Several(0, 3, i => new Nozzle($"N{i}", new(Offset(length), Offset(width), Figure(0, height)))),
        };
    }

    private Costs AnyCosts() => new(OrZero(Figure(1, 60)))
    {
        PipeFactor = OneOf(1, 1, 1, 1, 1, 10.748, 10.748, 0.5, 0.5, 0),
        PerDeck = Chance(0.35) ? Figure(10, 1500) : 0,
        DeckPerSquareMetre = Chance(0.35) ? Figure(1, 30) : 0,
        Support = Several(0, 3, _ => AnySupportRate()),
    };

    /// <summary>A support curve may fall, and may go below zero.</summary>
    private SupportRate AnySupportRate() =>
        Chance(0.3) ? new SupportRate(-Figure(0, 10), Figure(0, 80)) : new SupportRate(Figure(0, 12), Signed(20));

    private Clearance AnyClearance() =>
        new(OrZero(Figure(0, 2)), OrZero(Figure(0, 2))) { Edge = Chance(0.3) ? Figure(0, 1) : 0 };

    private Hull AnyHull() => new(OrZero(Figure(2, 8)), OrZero(Figure(1, 3)))
    {
        Alpha = OneOf(0, 0.25, 0.5, 0.5, 0.9, 1),
        PipeModel = Chance(0.2) ? PipeModel.Centres : PipeModel.Nozzles,
        RackElevation = Maybe(0.3, Figure(0, 8)),
    };

    private Pipe[] Pipes(Item[] items, Module[] modules, int least, int most, double moduleShare = 0.07)
    {
        (string Id, string? Nozzle) End() => Chance(0.1) ? (Pipe.Rack, null)
            : items.Length == 0 || Chance(moduleShare) ? (OneOf(modules).Id, null)
            : EndAt(OneOf(items));

        return Several(least, most, i =>
        {
            ((string from, string? fromNozzle), (string to, string? toNozzle)) = (End(), End());
            return new Pipe($"P{i}", from, to, OrZero(Figure(1, 150)))
            {
                FromNozzle = fromNozzle,
                ToNozzle = toNozzle,
                PumpingPerMetre = Chance(0.25) ? Figure(1, 100) : 0,
                LiftPerMetre = Chance(0.25) ? Figure(1, 600) : 0,
            };
        });
    }

    private (string Id, string? Nozzle) EndAt(Item item) =>
        (item.Id, item.Nozzles.Count > 0 && Chance(0.8) ? OneOf([.. item.Nozzles]).Id : null);

    private static string[] Ids(Module[] modules) => [.. modules.Select(module => module.Id)];

    private static string[] Ids(Item[] items) => [.. items.Select(item => item.Id)];

    private bool Chance(double probability) => random.NextDouble() < probability;

    private T OneOf<T>(params T[] options) => options[random.Next(options.Length)];

    private T? Maybe<T>(double probability, T value)
        where T : struct => Chance(probability) ? value : null;

    private T[] Several<T>(int least, int most, Func<int, T> make) =>
        [.. Enumerable.Range(1, random.Next(least, most + 1)).Select(make)];

    private double Figure(double least, double most) =>
        Math.Round(Math.Round((least + (random.NextDouble() * (most - least))) / grid) * grid, 2);

    private double Signed(double most) => Figure(-most, most);

    private double OrZero(double value) => Chance(0.12) ? 0 : value;
}
