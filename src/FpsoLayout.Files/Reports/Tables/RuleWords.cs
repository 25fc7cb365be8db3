using FpsoLayout.Core.Input;
using FpsoLayout.Core.Rules;
using static FpsoLayout.Core.Figures;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>A rule as an engineer would say it.</summary>
internal static class RuleWords
{
    public static string Of(Rule rule)
    {
        string items = Listed(rule.Items, "and");
        string others = rule.Others.Count > 0 ? Listed(rule.Others, "and") : "one another";
        return rule switch
        {
            TogetherRule => $"{Listed(rule.Named, "and")} must share a module",
            ApartRule => $"{items} must not share a module with {others}",
            ForeAftRule => $"{items} must lie fore and aft",
            NotAboveRule => $"{items} must not be on a higher deck than {others}",
            MinDropRule drop => $"{items}{At(drop.FromNozzle)} must be {Metres(drop.Distance)} or more "
                + $"above {others}{At(drop.ToNozzle)}",
            DeckRule deck => $"{items} must be on {Decks(deck)}",
            TopmostRule => $"{items} must be on the highest deck in use",
            AlikeRule => $"{items} must stand in line on one deck, turned alike",
            AttachedRule => $"{items} must stand in its place on {others}",
            OpenSkyRule => $"{items} must have open sky above",
            ServiceSpaceRule space => $"The {space.Name ?? "service space"} of {items} must be kept clear"
                + (space.ToEdge ? ", as far as the module's edge" : ""),
            ReservedRule zone => $"The {zone.Name ?? Words.Of(zone.Use) + " zone"} of {items} must be kept clear",
            PinRule pin => $"{items} must stay {Pinned(pin)}",
            MinDistanceRule least => $"{items} must be {Metres(least.Distance)} or more from {others}",
            CentredRule most => $"The centre of gravity of {(rule.Items.Count > 1 ? "each of " : "")}{items} "
                + $"must be within {Metres(most.Distance)} of its middle",
            BalancedRule most => $"The joint centre of gravity of {items} "
                + $"must be within {Metres(most.Distance)} of the centre line",
            SideRule side => $"{items} must be to {Words.Of(side.Side)}",
            ForemostRule first => $"{items} must be foremost{Among(first.Scope)}",
            AftOfRule aft => $"{items} must be aft of {others}{Among(aft.Scope)}",
            WithinRule most => $"{items} must be within {Metres(most.Distance)} of {others}, along the ship",
            InReachRule => $"{items} must be in the reach of {Listed(rule.Others, "or")}",
            _ => rule.Describe(),
        };
    }

    private static string Listed(IReadOnlyList<string> ids, string last) =>
        ids.Count > 1 ? $"{string.Join(", ", ids.SkipLast(1))} {last} {ids[^1]}" : string.Concat(ids);

    private static string At(string? nozzle) => nozzle is null ? "" : $" at nozzle {nozzle}";

    private static string Among(RuleScope scope) => scope == RuleScope.Row ? " on the same side of the rack" : "";

    private static string Decks(DeckRule rule) => (rule.Min ?? 0, rule.Max) switch
    {
        (var min, null) => $"deck {min} or above",
        var (min, max) => min == max ? $"deck {min}" : $"a deck from {min} to {max}",
    };

    private static string Pinned(PinRule pin)
    {
        string?[] kept =
        [
            pin.Side is { } side ? $"to {Words.Of(side)}" : null,
            pin.X is { } x ? $"at x {Metres(x)}" : null,
            pin.Y is { } y ? $"at y {Metres(y)}" : null,
            pin.Deck is { } deck ? $"on deck {deck}" : null,
            pin.Rotation is { } degrees ? $"turned {degrees}°" : null,
            pin.Mirrored is { } isMirrored ? (isMirrored ? "mirrored" : "not mirrored") : null,
        ];
        return Listed([.. kept.OfType<string>()], "and");
    }
}
