using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>The clearances and limits within each module that may change.</summary>
internal sealed class ItemConstraints(
    Constraints model,
    ProjectModel plant,
    IReadOnlyDictionary<string, MovableModule> modules,
    IReadOnlyDictionary<string, MovableItem> items)
{
    public void Add()
    {
        Clearance clearance = plant.Project.Clearance;
        foreach (MovableModule module in modules.Values.Where(module => module.IsResizable))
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

        MovableModule? HomeOf(string id) => items.GetValueOrDefault(id)?.Module ?? modules.GetValueOrDefault(id);
        foreach (ModuleLimit limit in plant.All<ModuleLimit>())
        {
            if (limit.Ids.Select(HomeOf).Distinct().ToArray() is [{ IsResizable: true, Items.Count: > 0 } module])
            {
                Add(limit, module);
            }
        }
    }

    private void Add(ModuleLimit limit, MovableModule module)
    {
        List<MovableItem> AllBut(string id) => module.Items.FindAll(item => item.Item.Id != id);
        switch (limit)
        {
            case Stance stance:
                AddStance(stance, items[stance.Item]);
                break;
            case Stacking stacking:
                int decks = DeckOrder.DecksFor(stacking.Rise, module.Module);
                List<MovableItem> lower = stacking.Lower is { } id ? [items[id]] : AllBut(stacking.Upper);
                lower.ForEach(item => model.Model.Add(items[stacking.Upper].Deck >= item.Deck + decks));
                break;
            case Distance distance:
                model.NeedApart(items[distance.A].Box, items[distance.B].Box, distance.Metres, distance.Metres);
                break;
            case Space space:
                KeepClear(module, items[space.Item].Place(space.Box), AllBut(space.Item));
                break;
            case Zone zone:
                AddZone(zone, module);
                break;
            case Alignment alignment:
                AddAlignment([.. alignment.Ids.Select(id => items[id])]);
                break;
            case Centring centring:
                // The module's own weight is at its centre, and only dilutes the rest.
                (double, Measure) own = (module.Module.Weight, 0);
                var inX = module.Items.Select(item => (item.Item.Weight, item.X.Times(2) - module.Length));
                var inY = module.Items.Select(item => (item.Item.Weight, item.Y.Times(2) - module.Width));
                model.NeedCentreOfGravity([own, .. inX], centring.Metres);
                model.NeedCentreOfGravity([own, .. inY], centring.Metres);
                break;
            default:
                throw new NotSupportedException($"Mending does not know {limit}.");
        }
    }

    private void NeedInside(MovableModule module, Extent box, double edge)
    {
        model.Need(box.X.Low - edge);
        model.Need(box.Y.Low - edge);
        model.Need(module.Length - box.X.High - edge);
        model.Need(module.Width - box.Y.High - edge);
    }

    private void KeepClear(MovableModule module, Extent box, List<MovableItem> others)
    {
        NeedInside(module, box, edge: 0);
        others.ForEach(other => model.NeedApart(box, other.Box, 0, 0));
    }

    private void AddStance(Stance stance, MovableItem item)
    {
        if (stance.X is { } x)
        {
            model.NeedEqual(item.X, x);
        }

        if (stance.Y is { } y)
        {
            model.NeedEqual(item.Y, y);
        }

        model.Model.AddLinearConstraint(item.Deck, stance.LowestDeck ?? 0, stance.HighestDeck ?? int.MaxValue);
        model.Model.Add(item.Is(turn => Poses.Has(stance.AllowedPoses, Poses.Of(turn))) == 1);
    }

    private void AddAlignment(MovableItem[] set)
    {
        BoolVar shareX = model.NewFlag();
        foreach ((MovableItem item, MovableItem other) in set.SelectMany((_, i) => set[(i + 1)..], (a, b) => (a, b)))
        {
            model.NeedEqual(item.X, other.X, scale: 1, shareX);
            model.NeedEqual(item.Y, other.Y, scale: 1, shareX.Not());
            foreach (Orientation orientation in Orientation.All)
            {
                model.Model.Add(item.Is(orientation.Equals) == other.Is(orientation.Equals));
            }
        }
    }

    private void AddZone(Zone zone, MovableModule module)
    {
        Interval along = Interval.Of(zone.Along, module.Length), across = Interval.Of(zone.ToPort, module.Width);
        if (zone.FollowsRack)
        {
            var toStarboard = Interval.Of(zone.Across(Side.Starboard), module.Width);
            across = new(module.BySide(across.Low, toStarboard.Low), module.BySide(across.High, toStarboard.High));
        }

        model.Need(module.Length - zone.Along.LeastSize);
        model.Need(module.Width - zone.ToPort.LeastSize);
        foreach ((double floor, double top) in zone.Heights)
        {
            KeepClear(module, new Extent(along, across, new Interval(floor, top)), module.Items);
        }
    }
}
