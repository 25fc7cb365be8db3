using CsCheck;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Testing;

/// <summary>
/// Well-formed projects that use every field and every rule, with awkward text. They need not have a layout.
/// </summary>
internal sealed class AnyProject(PCG random)
{
    private static readonly string[] AwkwardTexts =
    [
        "P-101A/B", "Separador de óleo", "分离器", "6\" line", "it's", "=SUM(A1)", "<b>&amp;", "50%%c", "100%",
        @"a\Pb", @"\U+0041", "x^Jy", "^", "{a};b", "two  spaces",
        "5 t", "007", "🔥", "two\nlines", "tab\there", new('é', 300),
    ];

    private int ids;

    /// <summary>The same projects on every run.</summary>
    public static IEnumerable<Project> Many(int count) =>
        Enumerable.Range(1, count).Select(seed => new AnyProject(new PCG(1, (ulong)seed * 0x9E3779B97F4A7C15)).Next());

    private Project Next()
    {
        List<Module> decked = Some(0, 3, Decked);
        List<Module> footprints = Some(decked.Count == 0 ? 1 : 0, 3, Footprint);
        List<Module> modules = [.. decked.Concat(footprints).OrderBy(_ => random.Next())];
        List<Item> items = decked.Count == 0 ? [] : Some(0, 7, () => Item(decked));
        Hull? hull = Maybe(Hull);

        // A module that may stay empty cannot be piped to, or placed by a rule.
        bool IsBuilt(string id) => decked.All(module => module.Id != id) || items.Any(item => item.Module == id);
        List<PipeHeader> headers = Some(0, 2, Header);
        string[] beyond =
            [.. headers.Select(header => header.Id), .. hull?.Structures.Select(structure => structure.Id) ?? []];
        List<Pipe> pipes = Some(0, 6, () => Pipe(items, modules, beyond))
            .FindAll(pipe => IsBuilt(pipe.From) && IsBuilt(pipe.To));
        IEnumerable<Rule> onHull = hull is null
            ? []
            : HullRules(modules).Concat(CraneRules(modules, hull)).Where(rule => rule.Named.All(IsBuilt));
        IEnumerable<Rule> rules = [.. ItemRules(items), .. decked.SelectMany(ModuleRules), .. onHull];
        var clearance = new Clearance(Figure(0, 2), Figure(0, 2)) { Edge = Perhaps(0, 2) ?? 0 };
        var project = new Project
        {
            Name = Maybe(Text) ?? "",
            Costs = new Costs(Figure(0, 90))
            {
                Currency = Maybe(Text),
                PipeFactor = Perhaps(0, 11) ?? 1,
                PerDeck = Perhaps(0, 9000) ?? 0,
                DeckPerSquareMetre = Perhaps(0, 90) ?? 0,
                Support = Some(0, 3, () => new SupportRate(Figure(0, 99), Figure(-99, 99))),
                PipePrices = Some(0, 2, () => new PipePrice(++ids + 0.5, Maybe(Text), Figure(1, 99))
                {
                    WeightPerMetre = ids % 2 == 0 ? 0.02 : null,
                }),
            },
            Clearance = clearance,
            Access = clearance.Horizontal < 0.5
                ? null
                : Maybe(() => new Access(Figure(1, 2), Figure(2, 3), 0.5, Figure(4, 6), Figure(2, 3))),
            Weights = new WeightFactors
            {
                BulkFactor = Perhaps(0, 1) ?? 0,
                SteelPerSquareMetre = Perhaps(0, 1) ?? 0,
                Contingency = Perhaps(0, 1) ?? 0,
            },
            Headers = headers,
            Hull = hull,
            Modules = modules,
            Equipment = items,
            Pipes = [.. pipes.Select((pipe, i) => i > 0 && Coin() ? pipe with { BranchOf = pipes[0].Id } : pipe)],
            Rules = [.. rules.Where(_ => Coin())],
            Confirmed = ["*"],
            Drawing = Maybe(Drawing) ?? new DrawingSettings(),
        };
        return Coin() ? project : WithPatterns(project);
    }

    /// <summary>Only a file can state patterns and suction heads, so these go by way of a draft.</summary>
    private Project WithPatterns(Project project)
    {
        static DraftRecord Rule(string type, string name) =>
            new DraftRecord(Place.Nowhere).Set("type", type).Set("items", name);

        DraftRecord draft = ProjectDraft.Of(project);
        DraftRecord[] rules =
        [
            .. draft.Records("rules"),
            .. project.Equipment.Take(1).Select(_ => Rule("foreAft", "*-9*")),
            Rule("openSky", "type:airCooler"),
            Rule("suction", "type:pump").Set("distance", Figure(1, 3)),
        ];
        return ProjectText.Build(draft.Set("rules", rules));
    }

    private Hull Hull() => new(Figure(0, 8), Figure(0, 2))
    {
        Alpha = Figure(0, 1),
        MaxLength = Perhaps(100, 300),
        PipeModel = One(Enum.GetValues<PipeModel>()),
        RackElevation = Perhaps(0, 9),
        Beam = Perhaps(70, 90),
        FrameSpacing = Perhaps(3, 6),
        Structures = Some(0, 2, Structure),
    };

    private Structure Structure() => new(Id(), Figure(0, 99), Figure(-30, 30), Figure(1, 9), Figure(1, 9), Figure(1, 9))
    {
        Name = Maybe(Text),
        Z = Perhaps(-5, 5) ?? 0,
        Weight = Perhaps(0, 900) ?? 0,
        Reach = Perhaps(20, 60),
    };

    private PipeHeader Header() => new(Id(), Figure(1, 14), Figure(0, 300)) { Class = Maybe(Text), NoPockets = Coin() };

    private Module Footprint() => new(Id(), Figure(5, 30))
    {
        Name = Maybe(Text),
        Length = Figure(3, 50),
        Height = Perhaps(1, 20),
        Weight = Perhaps(0, 900) ?? 0,
    };

    private Module Decked() => Decked(Figure(10, 30));

    private Module Decked(double width) => new(Id(), width)
    {
        Widths = Coin() ? [width, .. Some(0, 2, () => Figure(5, 9))] : [],
        Lengths = Coin() ? Some(1, 3, () => Figure(5, 20)) : [],
        Name = Maybe(Text),
        DeckHeight = Figure(3, 8),
        MaxLength = Perhaps(20, 60),
        MaxDecks = 1 + (int)random.Next(5),
        MaxWeight = Perhaps(100, 3000),
        MaxLiftWeight = Perhaps(100, 3000),
    };

    private Item Item(List<Module> decked) => new(Id(), Figure(1, 20), Figure(1, 9), Figure(1, 12), Figure(0, 900))
    {
        Name = Maybe(Text),
        Module = Maybe(() => One(decked).Id),
        MinElevation = Perhaps(0, 4) ?? 0,
        Mirrorable = Coin(),
        Type = Coin() ? One(Enum.GetValues<ItemType>()) : null,
        DryWeight = Perhaps(0, 900),
        Nozzles = Some(0, 3, () => new Nozzle(Id(), new Point3(Figure(-1, 1), Figure(-1, 1), Figure(0, 2)))),
    };

    private Pipe Pipe(List<Item> items, List<Module> modules, string[] beyond)
    {
        (string Owner, string? Nozzle) End() => random.Next(5) == 0 ? (One([Core.Projects.Pipe.Rack, .. beyond]), null)
            : items.Count > 0 && Coin() && One(items) is var item ? (item.Id, AnyNozzle(item))
            : (One(modules).Id, null);

        var (start, end) = (End(), End());
        return new Pipe(Id(), start.Owner, end.Owner, Figure(0, 300))
        {
            FromNozzle = start.Nozzle,
            ToNozzle = end.Nozzle,
            Diameter = Perhaps(0, 1),
            NoPockets = Coin(),
            PumpingPerMetre = Perhaps(0, 90) ?? 0,
            LiftPerMetre = Perhaps(0, 900) ?? 0,
            Size = Perhaps(1, 14),
            Phase = Coin() ? One(Enum.GetValues<Phase>()) : null,
            Class = Maybe(Text),
        };
    }

    private Rule[] ItemRules(List<Item> items) => items is not [var first, .., var last] ? [] : new Rule[]
    {
        new TogetherRule { Items = [first.Id, last.Id] },
        new ApartRule { Items = [first.Id], Others = [last.Id] },
        new ForeAftRule { Items = [last.Id, first.Id] },
        new NotAboveRule { Items = [first.Id], Others = [last.Id] },
        new DeckRule(Coin() ? 1 : null, 2) { Items = [first.Id] },
        new AlikeRule { Items = [first.Id, last.Id] },
        new TopmostRule { Items = [last.Id] },
        new MinDropRule(Figure(0, 5), AnyNozzle(first), AnyNozzle(last)) { Items = [first.Id], Others = [last.Id] },
        new ServiceSpaceRule(Item(decked: [new Module("unused", 1)])
            .Body.Moved(new Point3(Figure(-9, 9), Figure(-9, 9), Figure(0, 2)))) { Items = [first.Id],
            Name = Maybe(Text), ToEdge = Coin() },
        new AttachedRule(Figure(-9, 9), Figure(-9, 9)) { Items = [last.Id], Others = [first.Id] },
        new OpenSkyRule { Items = [first.Id] },
        new PinRule { Items = [last.Id], X = Figure(0, 9), Y = Perhaps(0, 9), Deck = Coin() ? 0 : null,
            Rotation = 90 * (int)random.Next(4),
            Mirrored = Coin() ? false : null },
        new MinDistanceRule(Figure(1, 9)) { Items = [first.Id, last.Id] },
    };

    private Rule[] ModuleRules(Module module) => [Zone(module), new CentredRule(Figure(0, 3)) { Items = [module.Id] }];

    private ReservedRule Zone(Module module) => new(Figure(0, 5), Figure(0, 5))
    {
        Items = [module.Id],
        Name = Maybe(Text),
        Use = One(Enum.GetValues<ZoneUse>()),
        From = One(Enum.GetValues<ZoneEdge>()),
        Length = Perhaps(1, 4),
        Width = Figure(1, 4),
        Height = Perhaps(1, 3),
        Decks = Coin() ? [0] : [],
    };

    private Rule[] HullRules(List<Module> modules) => modules is not [var first, .., var last] ? [] : new Rule[]
    {
        new SideRule(One(Enum.GetValues<Side>())) { Items = [first.Id] },
        new ForemostRule(One(Enum.GetValues<RuleScope>())) { Items = [last.Id] },
        new AftOfRule(One(Enum.GetValues<RuleScope>())) { Items = [first.Id], Others = [last.Id] },
        new BalancedRule(Figure(0, 5)) { Items = [first.Id, last.Id] },
        new WithinRule(Figure(0, 90)) { Items = [first.Id], Others = [last.Id] },
        new PinRule { Items = [first.Id], Side = Side.Starboard, X = Perhaps(9, 90) },
    };

    private static IEnumerable<Rule> CraneRules(List<Module> modules, Hull hull) => hull.Structures
        .Where(structure => structure.Reach is not null)
        .Select(crane => new InReachRule { Items = [modules[0].Id], Others = [crane.Id] });

    private DrawingSettings Drawing() => new()
    {
        Levels = new Dictionary<string, string> { ["M-EQPT"] = "FPSO-EQUIPMENT" },
        Attributes = new Dictionary<string, string> { ["PESO"] = "WEIGHT" },
        Origin = new Point3(Figure(-99, 99), Figure(-99, 99), 0),
    };

    private string? AnyNozzle(Item item) => item.Nozzles.Count > 0 ? Maybe(() => One(item.Nozzles).Id) : null;

    /// <summary>Ids count down, so that sorting them would change their order.</summary>
    private string Id() => $"{(random.Next(4) == 0 ? Text() : "X")}-{999 - ++ids}";

    private string Text() => One(AwkwardTexts);

    private double Figure(int least, int most) =>
        Math.Round(
            Gen.Int[least * 10_000, most * 10_000].Generate(random, null, out _) / 10_000.0, 1 + (int)random.Next(4));

    private double? Perhaps(int least, int most) => Coin() ? Figure(least, most) : null;

    private bool Coin() => random.Next(2) == 0;

    private T One<T>(IReadOnlyList<T> choices) => choices[(int)random.Next((uint)choices.Count)];

    private T? Maybe<T>(Func<T> make)
        where T : class => Coin() ? make() : null;

    private List<T> Some<T>(int least, int most, Func<T> make) =>
        [.. Enumerable.Range(0, least + (int)random.Next((uint)(most - least + 1))).Select(_ => make())];
}
