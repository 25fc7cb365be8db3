using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>The limits and rules within each module that may change.</summary>
internal sealed class ItemConstraints(
    Constraints model,
    Project project,
    IReadOnlyDictionary<string, MovableModule> modules,
    IReadOnlyDictionary<string, MovableItem> items)
{
    public void Add()
    {
        Clearance clearance = project.Clearance;
        foreach (MovableModule module in Changing(modules.Keys))
        {
            foreach ((int index, MovableItem item) in module.Items.Index())
            {
                NeedInside(module, item.Box, clearance.Edge);
                foreach (MovableItem other in module.Items.Take(index).Where(other => item.IsFree || other.IsFree))
                {
                    bool keepsSides = item.IsSteady && other.IsSteady;
                    model.NeedApart(item.Box, other.Box, clearance.Horizontal, clearance.Vertical, keepsSides);
                }
            }
        }

        project.Rules.ToList().ForEach(Add);
    }

    private void Add(Rule rule)
    {
        List<MovableItem> named = [.. rule.Items.Select(items.GetValueOrDefault).OfType<MovableItem>()];
        named.RemoveAll(item => !item.Module.IsResizable);
        List<(MovableItem Item, MovableItem Other)> pairs = [.. PairsInOneModule(rule)];
        CpModel sat = model.Model;
        switch (rule)
        {
            case ForeAftRule:
                named.ForEach(item => sat.Add(item.Is(turn => turn.IsAthwart) == 0));
                break;
            case NotAboveRule:
                pairs.ForEach(pair => sat.Add(pair.Item.Deck <= pair.Other.Deck));
                break;
            case DeckRule decks:
                named.ForEach(item => sat.AddLinearConstraint(item.Deck, decks.Min ?? 0, decks.Max ?? int.MaxValue));
                break;
            case TopmostRule:
                named.ForEach(item => item.Module.Items.ForEach(other => sat.Add(item.Deck >= other.Deck)));
                break;
            case MinDropRule drop:
                pairs.ForEach(pair => AddDrop(drop, pair.Item, pair.Other));
                break;
            case MinDistanceRule { Distance: var distance }:
                pairs.ForEach(pair => model.NeedApart(pair.Item.Box, pair.Other.Box, distance, distance));
                break;
            case PinRule pin:
                named.ForEach(item => AddPin(pin, item));
                break;
            case ServiceSpaceRule service:
                named.ForEach(item => AddServiceSpace(service, item));
                break;
            case AlikeRule:
                AddAlike(pairs);
                break;
            case ReservedRule zone:
                Changing(rule.Items).ForEach(module => AddZones(zone, module));
                break;
            case CentredRule centred:
                Changing(rule.Items).ForEach(module => AddCentred(centred, module));
                break;
            case TogetherRule or ApartRule:
                // These were met when the items were given their modules.
                break;
            case SideRule or ForemostRule or AftOfRule or WithinRule or BalancedRule:
                // These are the hull's.
                break;
            default:
                throw new NotSupportedException($"Mending does not know the rule {rule.Type}.");
        }
    }

    private List<MovableModule> Changing(IEnumerable<string> ids) =>
    [
        .. ids.Select(modules.GetValueOrDefault).OfType<MovableModule>()
            .Where(module => module is { IsResizable: true, Items.Count: > 0 }),
    ];

    private IEnumerable<(MovableItem, MovableItem)> PairsInOneModule(Rule rule) =>
        from pair in rule.Pairs()
        let item = items.GetValueOrDefault(pair.Item)
        let other = items.GetValueOrDefault(pair.Other)
        where item is not null && item.Module == other?.Module && item.Module.IsResizable
        select (item, other);

    private void NeedInside(MovableModule module, Extent box, double edge)
    {
        model.Need(box.X.Low - edge);
        model.Need(box.Y.Low - edge);
        model.Need(module.Length - box.X.High - edge);
        model.Need(module.Width - box.Y.High - edge);
    }

    private void AddDrop(MinDropRule rule, MovableItem upper, MovableItem lower)
    {
        Measure from = upper.Z + upper.Item.PipeEnd(rule.FromNozzle).Z;
        Measure to = lower.Z + lower.Item.PipeEnd(rule.ToNozzle).Z;
        model.Need(from - to - rule.Distance, Constraints.Tolerance, scale: 1);
    }

    private void AddPin(PinRule pin, MovableItem item)
    {
        if (pin.X is { } x)
        {
            model.NeedEqual(item.X, x);
        }

        if (pin.Y is { } y)
        {
            model.NeedEqual(item.Y, y);
        }

        bool IsPinned(Orientation turn) =>
            (pin.Rotation ?? turn.Rotation) == turn.Rotation && (pin.Mirrored ?? turn.Mirrored) == turn.Mirrored;

        model.Model.AddLinearConstraint(item.Deck, pin.Deck ?? 0, pin.Deck ?? int.MaxValue);
        model.Model.Add(item.Is(IsPinned) == 1);
    }

    private void AddServiceSpace(ServiceSpaceRule rule, MovableItem owner)
    {
        Extent space = owner.Place(rule.Space);
        NeedInside(owner.Module, space, edge: 0);
        foreach (MovableItem other in owner.Module.Items.Where(other => other != owner))
        {
            model.NeedApart(space, other.Box, 0, 0);
        }
    }

    private void AddAlike(List<(MovableItem Item, MovableItem Other)> pairs)
    {
        BoolVar shareX = model.NewFlag();
        foreach ((MovableItem item, MovableItem other) in pairs)
        {
            model.Model.Add(item.Deck == other.Deck);
            model.NeedEqual(item.X, other.X, scale: 1, shareX);
            model.NeedEqual(item.Y, other.Y, scale: 1, shareX.Not());
            foreach (Orientation orientation in Orientation.All)
            {
                model.Model.Add(item.Is(orientation.Equals) == other.Is(orientation.Equals));
            }
        }
    }

    private void AddZones(ReservedRule rule, MovableModule module)
    {
        var along = new Interval(rule.X, rule.Length is { } length ? rule.X + length : module.Length);
        var fromStarboard = new Interval(rule.Y, rule.Width is { } width ? rule.Y + width : module.Width);
        var fromPort = new Interval(module.Width - fromStarboard.High, module.Width - fromStarboard.Low);
        Interval whenPort = rule.From == ZoneEdge.Outboard ? fromPort : fromStarboard;
        Interval whenStarboard = rule.From == ZoneEdge.Rack ? fromPort : fromStarboard;
        Interval across = rule.From == ZoneEdge.Starboard ? fromStarboard : new Interval(
            module.BySide(whenPort.Low, whenStarboard.Low), module.BySide(whenPort.High, whenStarboard.High));
        model.Need(module.Length - rule.X);
        model.Need(module.Width - rule.Y);
        foreach (ReservedZone zone in rule.ZonesIn(module.Module, module.MostLength))
        {
            Extent box = Extent.Of(zone.Box) with { X = along, Y = across };
            NeedInside(module, box, edge: 0);
            module.Items.ForEach(item => model.NeedApart(item.Box, box, 0, 0));
        }
    }

    private void AddCentred(CentredRule rule, MovableModule module)
    {
        // The module's own weight is at its centre, and only dilutes the rest.
        double total = module.Module.Weight + module.Items.Sum(item => item.Item.Weight);
        var inX = module.Items.Select(item => (item.Item.Weight, item.X.Times(2) - module.Length));
        var inY = module.Items.Select(item => (item.Item.Weight, item.Y.Times(2) - module.Width));
        Gravity.NeedWithin(model, inX, total, rule.Distance);
        Gravity.NeedWithin(model, inY, total, rule.Distance);
    }
}
