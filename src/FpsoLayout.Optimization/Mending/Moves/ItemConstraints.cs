using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>The clearances and limits within each module that may change.</summary>
internal sealed class ItemConstraints(
    Constraints model,
    ProjectModel plant,
    IReadOnlyDictionary<string, MovableModule> modules,
    IReadOnlyDictionary<string, MovableItem> items)
{
    private readonly HashSet<string> topless = [.. plant.All<OpenTop>().Select(top => top.Item)];

    public void Add()
    {
        Clearance clearance = plant.Clearance;
        foreach (MovableModule module in modules.Values.Where(module => module.IsResizable))
        {
            foreach ((int index, MovableItem item) in module.Items.Index())
            {
                NeedInside(module, item.Box, clearance.Edge);
                foreach (MovableItem other in module.Items.Take(index).Where(other => item.IsFree || other.IsFree))
                {
                    KeepClearance(item, other);
                }
            }

            new ShipConstraints(model, plant, module).Add();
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

    private bool AreOnePackage(MovableItem item, MovableItem other) =>
        plant.Packages.AreOne(plant.Indices[item.Item.Id], plant.Indices[other.Item.Id]);

    /// <summary>The item's box as other packages meet it.</summary>
    private Extent WithSky(MovableItem item) =>
        topless.Contains(item.Item.Id) ? item.Box with { Z = item.Box.Z with { High = PlacedItem.Sky } } : item.Box;

    private void KeepClearance(MovableItem item, MovableItem other)
    {
        if (AreOnePackage(item, other))
        {
            model.NeedApart(item.Box, other.Box, 0, 0);
            return;
        }

        (double horizontal, double vertical) = plant.Clearance;
        model.NeedApart(WithSky(item), WithSky(other), horizontal, vertical, item.IsSteady && other.IsSteady);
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
            case OpenTop:
                // It is in the clearances.
                break;
            case Attachment part:
                Attach(items[part.Item], items[part.Partner], part.Offset);
                break;
            case Space space:
                MovableItem owner = items[space.Item];
                NeedInside(module, owner.Place(space.Box), edge: 0);
                KeepClear(owner.Place(space.Clear), module.Items.FindAll(item => !AreOnePackage(item, owner)));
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

    private void KeepClear(Extent box, List<MovableItem> others) =>
        others.ForEach(other => model.NeedApart(box, WithSky(other), 0, 0));

    private void Attach(MovableItem part, MovableItem partner, Point3 offset)
    {
        Extent seat = partner.Place(new Box(offset, offset));
        model.NeedEqual(part.X, seat.X.Low);
        model.NeedEqual(part.Y, seat.Y.Low);
        NeedOnePose(part, partner);
    }

    private void NeedOnePose(MovableItem item, MovableItem other)
    {
        foreach (Orientation orientation in Orientation.All)
        {
            model.Model.Add(item.Is(orientation.Equals) == other.Is(orientation.Equals));
        }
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
            NeedOnePose(item, other);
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
        Extent[] barred = zone.BarsSpaces ? [.. module.SpacesIn(plant)] : [];
        foreach ((double floor, double top) in zone.Heights)
        {
            var box = new Extent(along, across, new Interval(floor, top));
            NeedInside(module, box, edge: 0);
            KeepClear(box, module.Items);
            Array.ForEach(barred, space => model.NeedApart(box, space, 0, 0));
        }
    }
}
