using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests;

internal sealed partial class RandomProjects
{
    /// <summary>Those that a project can hold. A suction head arrives as its drops.</summary>
    public static IEnumerable<Type> KindsOfRule =>
        typeof(Rule).Assembly.ExportedTypes.Where(type => type.IsSubclassOf(typeof(Rule)) && !type.IsAbstract);

    private Rule EquipmentRule(Item[] items, Module module)
    {
        string[] ids = Ids(items);
        int deck = random.Next(module.MaxDecks);
        return random.Next(14) switch
        {
            0 => ForSome(new ForeAftRule(), ids),
            1 => Between(new NotAboveRule(), ids, needsOthers: true),
            2 => ForSome(
                OneOf(new DeckRule(deck, null), new DeckRule(null, deck), new DeckRule(deck, deck + random.Next(2))),
                ids),
            3 => ForSome(new TopmostRule(), ids),
            4 => Drop(items),
            5 or 6 => ForSome(new ServiceSpaceRule(Space()), ids),
            7 => Zone(module, deck),
            8 => Between(new MinDistanceRule(Figure(1, 6)), ids, needsOthers: false),
            9 => new AlikeRule { Items = Shuffled(ids)[..Math.Min(ids.Length, OneOf(2, 2, 3))] },
            10 => new CentredRule(OrZero(Figure(0, 2))) { Items = [module.Id] },
            11 => Zone(module, deck),
            _ => ItemPin(deck) with { Items = [OneOf(ids)] },
        };
    }

    private Rule HullRule(string[] ids) => random.Next(10) switch
    {
        0 => ForSome(new SideRule(AnySide()), ids),
        1 => ForSome(new ForemostRule(AnyScope()), ids),
        2 or 3 => Between(new AftOfRule(AnyScope()), ids, needsOthers: true),
        4 => Between(new WithinRule(OrZero(Figure(2, 25))), ids, needsOthers: true),
        5 => Between(new MinDistanceRule(Figure(1, 12)), ids, needsOthers: false),
        6 => new PinRule { Items = [OneOf(ids)], X = Figure(5, 30), Side = Maybe(0.5, AnySide()) },
        7 or 8 => new BalancedRule(Figure(0, 6)) { Items = Chance(0.7) ? ids : Shuffled(ids)[..2] },
        _ => new PinRule { Items = [OneOf(ids)], Side = AnySide() },
    };

    private Rule PartitionRule(string[] ids) =>
        Between(
            OneOf<Rule>(new TogetherRule(), new ApartRule(), new ApartRule(), new NotAboveRule()),
            ids,
            needsOthers: true);

    private Rule ForSome(Rule rule, string[] ids) => rule with { Items = Shuffled(ids)[..OneOf(1, 1, 2)] };

    private Rule Between(Rule rule, string[] ids, bool needsOthers)
    {
        string[] named = Shuffled(ids)[..Math.Min(ids.Length, OneOf(2, 2, 3))];
        int split = needsOthers || Chance(0.5) ? random.Next(1, named.Length) : named.Length;
        return rule with { Items = named[..split], Others = named[split..] };
    }

    private MinDropRule Drop(Item[] items)
    {
        Item[] pair = Shuffled(items);
        return new MinDropRule(OrZero(Figure(0, 3)), EndAt(pair[0]).Nozzle, EndAt(pair[1]).Nozzle)
        {
            Items = [pair[0].Id],
            Others = [pair[1].Id],
        };
    }

    private Box Space()
    {
        var corner = new Point3(Figure(-3, 3), Figure(-2, 1), Chance(0.3) ? Figure(-2, 3) : 0);
        return new Box(corner, corner + new Point3(Figure(1, 4), Figure(1, 3), Figure(1, 4)));
    }

    private ReservedRule Zone(Module module, int deck)
    {
        (bool hasLength, bool hasWidth) = OneOf((true, true), (true, false), (false, true));
        return new ReservedRule(Chance(0.4) ? 0 : Figure(0, 7), Chance(0.4) ? 0 : Figure(0, 4))
        {
            Items = [module.Id],
            Use = OneOf(Enum.GetValues<ZoneUse>()),
            From = OneOf(Enum.GetValues<ZoneEdge>()),
            Length = hasLength ? Figure(1, 3) : null,
            Width = hasWidth ? Figure(1, 2) : null,
            Height = Maybe(0.3, Figure(1, 7)),
            Decks = Chance(0.5) ? [deck] : [],
        };
    }

    private PinRule ItemPin(int deck)
    {
        var pin = new PinRule
        {
            X = Maybe(0.4, Figure(2, 9)),
            Y = Maybe(0.4, Figure(2, 5)),
            Deck = Maybe(0.4, deck),
            Rotation = Maybe(0.4, OneOf(0, 90, 180, 270)),
            Mirrored = Maybe(0.3, Chance(0.4)),
        };
        return pin == new PinRule() ? ItemPin(deck) : pin;
    }

    private Side AnySide() => OneOf(Side.Port, Side.Starboard);

    private RuleScope AnyScope() => OneOf(RuleScope.Hull, RuleScope.Row);

    private T[] Shuffled<T>(T[] things) => [.. things.OrderBy(_ => random.Next())];
}
