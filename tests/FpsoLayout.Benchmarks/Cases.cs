using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Testing;
using FpsoLayout.Workflow;

namespace FpsoLayout.Benchmarks;

/// <param name="Load">Gives null when the case's data is absent.</param>
/// <param name="Reference">The best objective known from elsewhere.</param>
internal sealed record Case(string Name, Func<Project?> Load, double Seconds, double? Reference = null)
{
    public string[] Options { get; init; } = [];

    /// <summary>The MIP engine's time limit; null where it is not run.</summary>
    public double? MipSeconds { get; init; }
}

/// <summary>The benchmark's cases. docs/benchmarks.md says where each and its reference come from.</summary>
internal static class Cases
{
    private static readonly (double Alpha, double Optimum)[] P75 =
        [(0, 614_623.3), (0.25, 566_966.0), (0.5, 515_106.5), (0.75, 454_269.1), (1, 386_031.9)];

    private static readonly (string Name, double Reference)[] Modules =
        [("module-15", 63_861.7), ("module-25", 104_871.0), ("module-40", 167_005.5)];

    private static readonly (string Name, double Record)[] ShortRows =
    [
        ("S9", 1179), ("S9H", 2293), ("S10", 1351), ("S11", 3424.5), ("Am11a", 5559), ("Am12a", 1493),
        ("Am13a", 2456.5), ("Am13d", 6164.5), ("14a", 2904), ("P15", 3195), ("P17", 4655),
    ];

    private static readonly (string Name, double Record)[] LongRows =
    [
        ("N30_01", 4115), ("N30_05", 57_393.5), ("40-01", 99_492.5), ("40-05", 193_748),
        ("sko56_01", 31_972), ("sko56_04", 156_626.5), ("A60_01", 738_869), ("A70_01", 764_416), ("A70_03", 759_405),
    ];

    private static readonly (string Name, double Cut)[] Handovers =
    [
        ("handover-20-5", 270), ("handover-20-10", 1074), ("handover-40-10", 2272),
        ("handover-100-15", 9500), ("handover-100-25", 18_224),
    ];

    public static IEnumerable<Case> All(string folder)
    {
        Func<Project?> From(string name) => () => Read(Path.Combine(folder, name + ".json"));
        Project? Plain() =>
            Read(Path.Combine(folder, "topsides/topsides.xlsx"), Path.Combine(folder, "topsides/plain.json"));
        string[] partitionOnly = ["--stop-after", "partition"], oneThread = ["--threads", "1"];

        return
        [
            new Case("M-10", From("p76-m10"), 60, 229_719.6) { MipSeconds = 600 },
            new Case("start-up", () => SyntheticPlant.Module(2, seed: 1, fill: 0.05), 60),
            .. P75.Select(row => new Case($"P-75, alpha {row.Alpha}", From("p75"), 60, row.Optimum)
            {
                Options = ["--alpha", $"{row.Alpha}"],
                MipSeconds = 30,
            }),
            .. P75.Select(row => new Case($"P-75 hull-wide, alpha {row.Alpha}", () => HullWide(From("p75")()), 60)
            {
                Options = ["--alpha", $"{row.Alpha}"],
            }),
            .. Modules.Select(row => new Case(row.Name, From("synthetic/" + row.Name), 15, row.Reference)),
            new Case("generated, 10 items", () => SyntheticPlant.Module(10, seed: 1, fill: 0.4), 60),
            new Case("generated, 12 items", () => SyntheticPlant.Module(12, seed: 1, fill: 0.4), 60),
            new Case("generated, 15 items", () => SyntheticPlant.Module(15, seed: 11, fill: 0.5), 15),
            new Case("generated, 25 items", () => SyntheticPlant.Module(25, seed: 12, fill: 0.5), 15),
            new Case("generated, 30 items, tight", () => SyntheticPlant.Module(30, seed: 1, fill: 1), 5),
            new Case("generated, 60 items", () => SyntheticPlant.Module(60, seed: 13, fill: 0.7), 4),
            new Case("generated, 100 items", () => SyntheticPlant.Module(100, seed: 14, fill: 0.6), 4),
            new Case("generated, 100 items, priced decks", () => WithPricedDecks(100, seed: 16), 4),
            new Case("generated, 400 items", () => SyntheticPlant.Module(400, seed: 15, fill: 0.6), 2),
            new Case("urea", From("literature/urea"), 30, 117_431.0),
            new Case("crude-distillation", From("literature/crude-distillation"), 30, 592_322.2),
            new Case("rack-15", From("literature/rack-15"), 20, 246.5),
            new Case("grid-30", From("literature/grid-30"), 5, 6124),
            new Case("strip-16", From("literature/strip-16"), 5, 400),
            new Case("strip-49", From("literature/strip-49"), 10, 3600),
            new Case("gsrc-100, brief", From("literature/gsrc-100"), 1.5, 228_058.5) { Options = oneThread },
            new Case("gsrc-100", From("literature/gsrc-100"), 4.5, 195_200) { Options = oneThread },
            new Case("floorset-60", From("literature/floorset-60"), 30, 1_898_001.1) { Options = oneThread },
            .. ShortRows.Select(row => new Case("rows " + row.Name, From("double-row/" + row.Name), 2, row.Record)),
            .. LongRows.Select(row => new Case("rows " + row.Name, From("double-row/" + row.Name), 10, row.Record)),
            .. Handovers.Select(row => new Case("partition " + row.Name, From("partition/" + row.Name), 10, row.Cut)
            {
                Options = partitionOnly,
            }),
            new Case("partition plant-227", From("synthetic/plant-227"), 10, 8653.7) { Options = partitionOnly },
            new Case("three-modules", From("synthetic/three-modules"), 10, 649_041),
            new Case("plant-227", From("synthetic/plant-227"), 60, 1_172_322),
            new Case("topsides, ship", From("topsides/ship-whole"), 60, 2_921_868.6),
            new Case("topsides, plain", Plain, 60),
            new Case("ten times plant-227", () => Repeated(From("synthetic/plant-227")(), 10), 60),
        ];
    }

    private static Project? Read(params string[] paths) =>
        paths.All(File.Exists) ? LoadedProject.Load(paths).Project : null;

    private static Project WithPricedDecks(int items, int seed)
    {
        Project project = SyntheticPlant.Module(items, seed, fill: 0.5);
        return project with { Costs = project.Costs with { PerDeck = 5000, DeckPerSquareMetre = 50 } };
    }

    private static Project? HullWide(Project? project) => project is null ? null : project with
    {
        Rules =
        [
            .. project.Rules.Select(rule => rule switch
            {
                AftOfRule aft => aft with { Scope = RuleScope.Hull },
                ForemostRule foremost => foremost with { Scope = RuleScope.Hull },
                _ => rule,
            }),
        ],
    };

    private static Project? Repeated(Project? plant, int times)
    {
        IReadOnlyList<T> Copies<T>(IEnumerable<T> things, Func<T, Func<string, string>, T> rename) =>
            [.. Enumerable.Range(1, times)
                .SelectMany(copy => things.Select(thing => rename(thing, id => $"{copy}/{id}")))];

        return plant is null ? null : plant with
        {
            Modules = Copies(plant.Modules, (module, named) => module with { Id = named(module.Id) }),
            Equipment = Copies(plant.Equipment, (item, named) => item with { Id = named(item.Id) }),
            Pipes = Copies(plant.Pipes, (pipe, named) =>
                pipe with { Id = named(pipe.Id), From = named(pipe.From), To = named(pipe.To) }),
            Rules = Copies(plant.Rules, (rule, named) =>
                rule with { Items = [.. rule.Items.Select(named)], Others = [.. rule.Others.Select(named)] }),
        };
    }
}
