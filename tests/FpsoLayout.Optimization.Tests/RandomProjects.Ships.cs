using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests;

/// <summary>Ships are read as a file is, so their patterns and suction heads are spelt out.</summary>
internal sealed partial class RandomProjects
{
    /// <summary>2 to 4 items and 2 or 3 modules on a ship, under any rules. Some are impossible.</summary>
    public static Project TinyShip(int seed) => new RandomProjects(seed).ShipProject();

    /// <summary>The ship with one more rule, which its layouts may well break.</summary>
    public static Project WithAnyShipRule(Project ship, int seed) =>
        Adding(new RandomProjects(seed).ShipRule(ship), ship);

    private Project ShipProject()
    {
        Module[] laidOut = Several(1, 2, i => WithChoices(ShipModule($"M{i}")) with
        {
            MaxDecks = OneOf(1, 2, 2),
            MaxLength = Maybe(0.6, Figure(10, 24)),
            MaxLiftWeight = Maybe(0.4, Figure(50, 200)),
        });
        Module[] modules = laidOut.Length == 1 || Chance(0.3) ? [.. laidOut, GivenBlock("G")] : laidOut;
        Item[] items = Several(2, 3, i => ShipItem(i) with { Module = Chance(0.4) ? OneOf(laidOut).Id : null });
        List<Rule> rules = [];
        if (Chance(0.4))
        {
            (Item part, AttachedRule place) = Attachment(items.Length + 1, items[0], items[0].Body);
            items = [.. items, part];
            rules.Add(place);
        }

        Clearance clearance = ShipClearance();
        Project ship = Piped(new Project
        {
            Costs = AnyCosts(),
            Clearance = clearance,
            Access = AnyAccess(clearance),
            Weights = AnyWeights(),
            Hull = ShipHull() with
            {
                MaxLength = Maybe(0.6, Figure(30, 60)),
                Beam = Maybe(0.5, Figure(30, 40)),
                Structures = Several(1, 2, i => AnyStructure(i, x: Figure(-5, 40), y: Signed(25))),
            },
            Modules = modules,
            Equipment = items,
        });
        rules.AddRange(Several(1, 3, _ => ShipRule(ship)));
        rules.AddRange(Several(0, 1, _ => Chance(0.5) ? EquipmentRule(items, OneOf(laidOut)) : HullRule(Ids(modules))));
        return AsRead(ship with { Rules = rules });
    }

    private Module ShipModule(string id) => LaidOut(id) with { Width = Figure(10, 14), MaxLength = null };

    private Module GivenBlock(string id) => Given(id) with { Widths = [], Height = Maybe(0.5, Figure(3, 12)) };

    private Item ShipItem(int number)
    {
        Item item = AnyItem($"{OneOf("E", "K", "V")}-{number}");
        ItemType? type = Chance(0.1) ? null : OneOf([ItemType.Vessel, ItemType.Pump, .. Enum.GetValues<ItemType>()]);
        return item with
        {
            Type = type,
            Mirrorable = Chance(0.8) != type.IsHanded(),
            Weight = Math.Min(item.Weight, 20),
            DryWeight = Maybe(0.5, 0.5 * Math.Min(item.Weight, 20)),
        };
    }

    /// <summary>A part on top of a package, or beyond its end.</summary>
    /// <param name="package">All that the partner is attached with, from the partner's base and in its axes.</param>
    private (Item Part, AttachedRule Place) Attachment(int number, Item partner, Box package)
    {
        Item part = ShipItem(number);
        bool isOnTop = Chance(0.4);
        double x = isOnTop ? Signed(1) : package.Max.X + Slack() + (part.Length / 2);
        double y = Chance(0.5) ? 0 : Signed(1);
        return (
            isOnTop ? part with { MinElevation = Math.Round(partner.MinElevation + package.Max.Z, 6) } : part,
            new AttachedRule(Math.Round(x, 6), y) { Items = [part.Id], Others = [partner.Id] });
    }

    private Clearance ShipClearance() => AnyClearance() with { Horizontal = Figure(1, 2) };

    private Access? AnyAccess(Clearance clearance)
    {
        double width = Figure(1, 1.5);
        return Chance(0.7) ? new(width, 2.2, Math.Min(width, clearance.Horizontal), Figure(1, 4), Figure(1, 2)) : null;
    }

    private WeightFactors AnyWeights() => new()
    {
        BulkFactor = OneOf(0, 0.3, 0.8),
        SteelPerSquareMetre = OneOf(0, 0.15, 0.4),
        Contingency = OneOf(0, 0.1),
    };

    private Hull ShipHull() => AnyHull() with { FrameSpacing = Maybe(0.6, Figure(1, 5)) };

    /// <summary>The first is always a crane.</summary>
    private Structure AnyStructure(int number, double x, double y) =>
        new($"S{number}", x, y, Figure(2, 8), Chance(0.2) ? 40 : Figure(2, 8), Figure(2, 15))
        {
            Z = Chance(0.3) ? Signed(12) : 0,
            Weight = OrZero(Figure(5, 60)),
            Reach = Maybe(number == 1 ? 1 : 0.4, Figure(12, 35)),
        };

    /// <summary>Adds headers, and pipes of which some end at them and at structures, or feed from a vessel.</summary>
    private Project Piped(Project ship)
    {
        Item[] items = [.. ship.Equipment];
        PipeHeader[] headers = Several(0, 2, i => new PipeHeader($"H{i}", 12, OrZero(Figure(20, 300))));
        string[] fixtures = [.. headers.Select(header => header.Id), .. StructureIds(ship)];
        Pipe Diverted(Pipe pipe) => fixtures.Length == 0 ? pipe : random.Next(8) switch
        {
            0 => pipe with { From = OneOf(fixtures), FromNozzle = null },
            1 => pipe with { From = OneOf(fixtures), FromNozzle = null, To = OneOf(fixtures), ToNozzle = null },
            < 5 => pipe with { To = OneOf(fixtures), ToNozzle = null },
            _ => pipe,
        };
        Pipe Feed(Item vessel)
        {
            (string to, string? nozzle) = EndAt(OneOf([.. items.Except([vessel])]));
            var feed = new Pipe($"F{vessel.Id}", vessel.Id, to, 20);
            return feed with { FromNozzle = EndAt(vessel).Nozzle, ToNozzle = nozzle };
        }

        Pipe[] pipes = Pipes(items, [.. ship.Modules], items.Length, items.Length + 3, moduleShare: 0.15);
        IEnumerable<Pipe> feeds = items.Where(item => item.Type.IsVessel()).Select(Feed);
        return ship with
        {
            Headers = headers,
            Pipes = [.. pipes.Select(Diverted).Where(pipe => pipe.From != pipe.To), .. feeds],
        };
    }

    private Rule ShipRule(Project ship)
    {
        string[] modules = Ids([.. ship.Modules]), structures = StructureIds(ship);
        string[] cranes = [.. structures.Where(id => ship.FindStructure(id)!.Reach is not null)];
        string[] module = [OneOf(modules)], items = [NameOf(OneOf([.. ship.Equipment]))];
        return random.Next(ship.Hull is null ? 4 : 12) switch
        {
            0 => new OpenSkyRule { Items = items },
            1 or 2 => new ServiceSpaceRule(Space()) { Items = items, ToEdge = Chance(0.8) },
            3 => Suction(ship),
            4 => new AftOfRule(AnyScope()) { Items = module, Others = [OneOf(structures)] },
            5 => new WithinRule(Figure(2, 25)) { Items = module, Others = [OneOf(structures)] },
            6 => new MinDistanceRule(Figure(1, 12)) { Items = OneOf(items, module), Others = [OneOf(structures)] },
            7 => new MinDistanceRule(Figure(1, 8)) { Items = items, Others = [modules[^1]] },
            8 => new BalancedRule(Figure(1, 8)) { Items = ["M*", .. structures] },
            9 => new MinDistanceRule(Figure(1, 12)) { Items = items, Others = ["S*"] },
            _ => new InReachRule { Items = Chance(0.3) ? ["M*"] : module, Others = cranes },
        };
    }

    /// <summary>Its id, or a pattern or type that may name others too.</summary>
    private string NameOf(Item item) =>
        OneOf(item.Id, item.Id, $"{item.Id[0]}-*", item.Type is { } type ? $"type:{Words.Of(type)}" : item.Id);

    /// <summary>Only a file can state this rule.</summary>
    private Rule Suction(Project ship)
    {
        Item[] fed = [.. ship.Equipment.Where(item => ship.Pipes.Any(pipe => pipe.Id[0] == 'F' && pipe.To == item.Id))];
        DraftRecord rule = new DraftRecord(Place.Nowhere).Set("type", "suction")
            .Set("items", fed.Length > 0 ? NameOf(OneOf(fed)) : "type:pump").Set("distance", OrZero(Figure(0, 3)));
        return Read(ProjectDraft.Of(ship).Set("rules", [rule])).StatedRules.Single();
    }

    private static string[] StructureIds(Project ship) =>
        [.. ship.Hull?.Structures.Select(structure => structure.Id) ?? []];

    private static Project Adding(Rule rule, Project ship) => AsRead(ship with { Rules = [.. ship.Rules, rule] });

    private static Project AsRead(Project ship) => Read(ProjectDraft.Of(ship));

    private static Project Read(DraftRecord draft)
    {
        var problems = new Problems();
        return ProjectBuilder.Build(draft, problems) ?? throw new ArgumentException(string.Join('\n', problems.All));
    }
}
