using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Models;

/// <summary>The rules that a search adds to a project, to hold part of a layout still or to make it differ.</summary>
internal static class ExtraRules
{
    public static Rule At(string item, ItemPosition position) => new PinRule
    {
        Items = [item],
        X = position.X,
        Y = position.Y,
        Deck = position.Deck,
        Rotation = position.Orientation.Rotation,
        Mirrored = position.Orientation.Mirrored,
    };

    public static Rule OnSide(string module, Side side) => new SideRule(side) { Items = [module] };

    public static Rule At(ModulePlacement module) =>
        new PinRule { Items = [module.Id], Side = module.Side, X = module.X };

    /// <summary>The module keeps its side and its aft end, whatever its length.</summary>
    public static Rule Moored(ModulePlacement module) =>
        new PinRule { Items = [module.Id], Side = module.Side, Aft = module.Start() };

    /// <summary>The modules keep their sides, and their order in each row.</summary>
    public static IEnumerable<Rule> InOrder(IEnumerable<ModulePlacement> modules) =>
        modules.Where(module => module is { Length: > 0, Side: not null }).OrderBy(module => module.X)
            .GroupBy(module => module.Side!.Value, module => module.Id)
            .SelectMany(row => row.Zip(row.Skip(1), AftOf).Append(new SideRule(row.Key) { Items = [.. row] }));

    public static Rule OnDecks(string item, int? lowest, int? highest) =>
        new DeckRule(lowest, highest) { Items = [item] };

    public static Rule Lying(string item, bool isAthwart) =>
        isAthwart ? new PinRule { Items = [item], Rotation = 90 } : new ForeAftRule { Items = [item] };

    /// <param name="box">In the item's own axes.</param>
    public static Rule KeepingClear(string item, Box box) => new ServiceSpaceRule(box) { Items = [item] };

    public static Rule Widened(ServiceSpace space, double by)
    {
        (Box box, Point3 margin) = (space.Rule.Space, new Point3(by, by, 0));
        return space.Rule with { Items = [space.Owner.Id], Space = new Box(box.Min - margin, box.Max + margin) };
    }

    public static Rule Widened(ReservedZone zone, PlacedModule module, double by)
    {
        double x = Math.Max(0, zone.Box.Min.X - by), y = Math.Max(0, zone.Box.Min.Y - by);
        return new ReservedRule(x, y)
        {
            Items = [module.Id],
            Decks = [zone.Deck],
            Length = zone.Rule.Length is null ? null : zone.Box.Max.X + by - x,
            Width = Math.Min(module.Placement.Width, zone.Box.Max.Y + by) - y,
            Height = zone.Box.Size.Z,
        };
    }

    private static Rule AftOf(string aft, string forward) =>
        new AftOfRule(RuleScope.Row) { Items = [aft], Others = [forward] };
}
