using FpsoLayout.Core.Rules;
using static FpsoLayout.Optimization.Models.ModuleEnd;

namespace FpsoLayout.Optimization.Models;

/// <summary>Turns rules into limits. No search knows a rule in any other way.</summary>
/// <param name="project">It has all that the rules name.</param>
internal sealed class Translation(Project project)
{
    /// <summary>Metres.</summary>
    private const double PastAnyEdge = 2e5;

    private Dictionary<string, Item> Items => field ??= project.Equipment.ToDictionary(item => item.Id);

    public IEnumerable<Limit> Of(Rule rule) =>
        rule.NeedsOneModule ? Own(rule).Prepend(new Grouping(rule, [.. rule.Named])) : Own(rule);

    private IEnumerable<Limit> Own(Rule rule)
    {
        IEnumerable<Limit> Each(Func<string, Limit> limit) => rule.Items.Select(limit);
        IEnumerable<Limit> Pairs(Func<string, string, Limit> limit) =>
            rule.Pairs().Select(pair => limit(pair.Item, pair.Other));

        return rule switch
        {
            TogetherRule => [],
            ApartRule => Pairs((a, b) => new Parting(rule, a, b)),
            ForeAftRule => Each(id => new Stance(rule, id) { AllowedPoses = Poses.ForeAft }),
            DeckRule decks => Each(id => new Stance(rule, id) { LowestDeck = decks.Min, HighestDeck = decks.Max }),
            NotAboveRule => Pairs((a, b) => new Stacking(rule, b, a)),
            TopmostRule => Each(id => new Stacking(rule, id, Lower: null)),
            MinDropRule drop => Pairs((a, b) =>
                new Stacking(rule, a, b, drop.Distance + Height(b, drop.ToNozzle) - Height(a, drop.FromNozzle))),
            AlikeRule => OnOneDeck(rule).Append(new Alignment(rule, [.. rule.Items.Distinct()])),
            AttachedRule part => Pairs((a, b) => new Attachment(rule, a, b, new Point3(part.X, part.Y, 0)))
                .Concat(OnOneDeck(rule)),
            OpenSkyRule => Each(id => new OpenTop(rule, id)),
            ServiceSpaceRule service => Each(id => new Space(rule, id, service.Space) { Clear = Clear(service, id) }),
            ReservedRule zone => Each(id => Reserved(zone, FindModule(id)!)),
            CentredRule centred => Each(id => new Centring(rule, id, centred.Distance)),
            MinDistanceRule spacing => Pairs((a, b) => Items.ContainsKey(a) && Items.ContainsKey(b)
                ? new Distance(rule, a, b, spacing.Distance)
                : new Standoff(rule, a, b, spacing.Distance)),
            PinRule pin => Each(id =>
                FindModule(id) is null ? Pinned(pin, id) : new Berth(rule, id, pin.Side, pin.X, pin.Aft)),
            SideRule side => Each(id => new Berth(rule, id, side.Side)),
            ForemostRule foremost => Each(id => new Offset(rule, id, Forward, Other: null, Forward)
            {
                Least = 0,
                InOneRowOnly = foremost.Scope == RuleScope.Row,
            }),
            AftOfRule aftOf => Pairs((a, b) => new Offset(rule, a, Forward, b, Aft)
            {
                Most = -project.Hull?.ModuleGap,
                InOneRowOnly = aftOf.Scope == RuleScope.Row && project.FindStructure(b) is null,
            }),
            WithinRule { Distance: var reach } =>
                Pairs((a, b) => new Offset(rule, a, Centre, b, Centre) { Least = -reach, Most = reach }),
            InReachRule =>
                Each(id => new Cover(rule, id, [.. rule.Others.Select(project.FindStructure).OfType<Structure>()])),
            BalancedRule balanced => [new Heel(rule, [.. rule.Items.Distinct()], balanced.Distance)],
            _ => throw new NotSupportedException($"The search does not know the rule \"{rule.Type}\"."),
        };
    }

    private static IEnumerable<Limit> OnOneDeck(Rule rule) => rule.Pairs()
        .SelectMany(pair => new Limit[]
        {
            new Stacking(rule, pair.Item, pair.Other), new Stacking(rule, pair.Other, pair.Item),
        });

    private static Stance Pinned(PinRule pin, string item) => new(pin, item, pin.X, pin.Y)
    {
        AllowedPoses =
            Poses.Where(way => way == new Orientation(pin.Rotation ?? way.Rotation, pin.Mirrored ?? way.Mirrored)),
        LowestDeck = pin.Deck,
        HighestDeck = pin.Deck,
    };

    private static Zone Reserved(ReservedRule rule, Module module)
    {
        var fromItsEdge = Stretch.From(rule.Y, rule.Width);
        return new Zone(
            rule,
            module.Id,
            Stretch.From(rule.X, rule.Length),
            ToPort: rule.From == ZoneEdge.Outboard ? fromItsEdge.Mirrored : fromItsEdge,
            FollowsRack: rule.From != ZoneEdge.Starboard,
            [.. rule.ZonesIn(module, 0, 0, side: null).Select(zone => (zone.Box.Min.Z, zone.Box.Max.Z))])
        {
            BarsSpaces = rule.Use == ZoneUse.Stairs,
        };
    }

    private Box Clear(ServiceSpaceRule rule, string item) =>
        rule.ToEdge ? rule.Space.Union(rule.Space.Moved(rule.WayOut(Items[item]) * PastAnyEdge)) : rule.Space;

    private Module? FindModule(string id) => project.Modules.FirstOrDefault(module => module.Id == id);

    /// <summary>Of a pipe's end above its item's deck.</summary>
    private double Height(string item, string? nozzle) => Items[item].MinElevation + Items[item].PipeEnd(nozzle).Z;
}
