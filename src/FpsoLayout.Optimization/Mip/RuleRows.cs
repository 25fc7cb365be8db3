using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>Translates a project's rules into rows. What a rule names outside the model is passed over.</summary>
internal sealed class RuleRows(PlantModel plant)
{
    private static readonly Clearance Touching = new(0, 0);

    private MipModel Model => plant.Model;

    private Linear Tolerance => plant.Allowance.InPlan;

    public void AddAll()
    {
        foreach (Rule rule in plant.Project.Rules)
        {
            if (rule.NeedsOneModule)
            {
                ShareModule(rule);
            }

            Add(rule);
        }
    }

    private void Add(Rule rule)
    {
        switch (rule)
        {
            case TogetherRule:
                break;
            case ApartRule:
                ForItemPairs(rule, (name, item, other) => Model.Equal(name, plant.Together(item, other), 0));
                break;
            case ForeAftRule:
                ForItems(rule, (name, item) => Model.Equal(name, item.Orientation.Is(way => way.IsAthwart), 0));
                break;
            case NotAboveRule:
                ForItemPairs(rule, (name, item, other) => Model.AtLeast(name, other.Deck, item.Deck));
                break;
            case DeckRule range:
                ForItems(rule, (name, item) => OnDecks(name, item, range.Min, range.Max));
                break;
            case TopmostRule:
                ForItems(rule, Topmost);
                break;
            case MinDropRule drop:
                ForItemPairs(rule, (name, item, other) => Drop(name, drop, item, other));
                break;
            case ServiceSpaceRule service:
                ForItems(rule, (name, item) => KeepFree(name, item, item.Place(service.Space)));
                break;
            case AlikeRule:
                Linear shareX = Model.Binary($"alike_{rule.Items[0]}_x");
                ForItemPairs(rule, (name, item, other) => Alike(name, shareX, item, other));
                break;
            case ReservedRule zone:
                ForModules(rule, (name, module) => Reserve(name, zone, module));
                break;
            case CentredRule centred:
                ForModules(rule, (name, module) => Centre(name, centred.Distance, module));
                break;
            case PinRule pin:
                ForItems(rule, (name, item) => Pin(name, pin, item));
                OnHull(rule, (name, module) => Pin(name, module, pin.Side, pin.X));
                break;
            case MinDistanceRule { Distance: var distance }:
                var spacing = new Clearance(distance, distance);
                ForItemPairs(rule, (name, item, other) => Space(name, spacing, item, other));
                ForModulePairs(rule, (name, both, a, b) =>
                    plant.KeepClear(name, both, a.Footprint, b.Footprint, spacing));
                break;
            case SideRule side:
                OnHull(rule, (name, module) => Pin(name, module, side.Side, x: null));
                break;
            case ForemostRule foremost:
                OnHull(rule, (name, module) => Foremost(name, foremost.Scope, module));
                break;
            case AftOfRule aftOf:
                ForModulePairs(rule, (name, both, a, b) => Model.AtLeastIf(
                    name, both - OutOf(aftOf.Scope, a, b), b.Aft - a.Fore + Tolerance, plant.Project.Hull!.ModuleGap));
                break;
            case WithinRule within:
                ForModulePairs(rule, (name, both, a, b) =>
                    Model.WithinIf(name, both, a.X - b.X, within.Distance + Tolerance));
                break;
            case BalancedRule balanced:
                Balance(balanced);
                break;
            default:
                throw new NotSupportedException($"The MIP engine does not know the rule \"{rule.Type}\".");
        }
    }

    private void ShareModule(Rule rule)
    {
        ItemVariables[] named = [.. Items(rule.Items.Concat(rule.Others))];
        foreach ((ItemVariables item, ItemVariables next) in named.Zip(named.Skip(1)))
        {
            Model.Equal($"{rule.Type}_{item.Id}_with_{next.Id}", plant.Together(item, next), 1);
        }
    }

    private void OnDecks(string name, ItemVariables item, int? lowest, int? highest) =>
        Model.Equal(name, item.Floor.Is(floor => floor.Deck < lowest || floor.Deck > highest), 0);

    private void Topmost(string name, ItemVariables item)
    {
        foreach (ItemVariables other in plant.Items.Values.Except([item]))
        {
            Model.AtLeastIf($"{name}_{other.Id}", plant.Together(item, other), item.Deck, other.Deck);
        }
    }

    private void Drop(string name, MinDropRule rule, ItemVariables item, ItemVariables other)
    {
        Linear drop = item.PipeEnd(rule.FromNozzle)[2] - other.PipeEnd(rule.ToNozzle)[2];
        Model.AtLeast(name, drop + Allowance.InHeight, rule.Distance);
    }

    private void KeepFree(string name, ItemVariables owner, LinearBox space)
    {
        plant.KeepInside(name, owner, space, edge: 0);
        foreach (ItemVariables other in plant.Items.Values.Except([owner]))
        {
            plant.KeepClear($"{name}_{other.Id}", plant.Together(owner, other), space, other.Body, Touching);
        }
    }

    /// <param name="shareX">One if all the rule's items share x, zero if they share y.</param>
    private void Alike(string name, Linear shareX, ItemVariables item, ItemVariables other)
    {
        Model.Equal($"{name}_deck", item.Deck, other.Deck);
        Model.WithinIf($"{name}_x", shareX, item.X - other.X, Tolerance);
        Model.WithinIf($"{name}_y", 1 - shareX, item.Y - other.Y, Tolerance);
        foreach (Orientation way in Orientation.All)
        {
            Model.Equal($"{name}_turn", item.Orientation.Is(way.Equals), other.Orientation.Is(way.Equals));
        }
    }

    private void Reserve(string name, ReservedRule rule, ModuleVariables module)
    {
        Model.AtLeastIf($"{name}_length", module.IsUsed, module.Length + Tolerance, rule.X + (rule.Length ?? 0));
        Model.AtLeastIf($"{name}_width", module.IsUsed, module.Width + Tolerance, rule.Y + (rule.Width ?? 0));
        Linear forward = rule.X + rule.Length ?? module.Length;
        Linear near = rule.Y, far = rule.Y + rule.Width ?? module.Width;
        Linear fromPort = rule.From switch
        {
            ZoneEdge.Rack => module.IsOn(Side.Starboard),
            ZoneEdge.Outboard => module.IsOn(Side.Port),
            _ => 0,
        };
        Linear low = Model.OneOf($"{name}_low", [(1 - fromPort, near), (fromPort, module.Width - far)]);
        foreach (ReservedZone zone in rule.ZonesIn(module.Module, moduleLength: 0, moduleWidth: 0, side: null))
        {
            var box = new LinearBox([rule.X, low, zone.Box.Min.Z], [forward, low + far - near, zone.Box.Max.Z]);
            foreach (ItemVariables item in plant.Items.Values)
            {
                plant.KeepClear($"{name}_deck{zone.Deck}_{item.Id}", item.IsIn(module), item.Body, box, Touching);
            }
        }
    }

    private void Centre(string name, double distance, ModuleVariables module)
    {
        Load own = new(module.Module.Weight, module.IsUsed, 0);
        Load[] Loads(Func<ItemVariables, Linear> arm) =>
            [own, .. plant.Items.Values.Select(item => new Load(item.Item.Weight, item.IsIn(module), arm(item)))];

        LimitMeanArm($"{name}_x", distance, Loads(item => item.X - (0.5 * module.Length)));
        LimitMeanArm($"{name}_y", distance, Loads(item => item.Y - (0.5 * module.Width)));
    }

    private void Balance(BalancedRule rule)
    {
        ModuleVariables[] named = [.. plant.Project.Hull is null ? [] : Modules(rule.Items)];
        LimitMeanArm("balanced", rule.Distance,
        [
            .. named.Select(module =>
                new Load(module.Module.Weight, module.IsUsed, module.StarboardEdge + (0.5 * module.Width))),
            .. named.SelectMany(_ => plant.Items.Values, (module, item) =>
                new Load(item.Item.Weight, item.IsIn(module), module.StarboardEdge + item.Y)),
        ]);
    }

    /// <summary>The centre of gravity is within the distance if the moments about both limits turn inwards.</summary>
    private void LimitMeanArm(string name, double distance, Load[] loads)
    {
        Load[] heavy = [.. loads.Where(load => load.Tonnes > 0)];
        double total = heavy.Sum(load => load.Tonnes);
        foreach (int sign in total > 0 ? (int[])[1, -1] : [])
        {
            Linear Moment(Load load) =>
                load.Tonnes * Model.Product($"{name}_arm", load.Counts, distance + Tolerance - (sign * load.Arm));

            Model.AtLeast(name, 1 / total * Linear.Sum(heavy.Select(Moment)), 0);
        }
    }

    private void Pin(string name, PinRule pin, ItemVariables item)
    {
        bool IsKept(Orientation way) =>
            way == new Orientation(pin.Rotation ?? way.Rotation, pin.Mirrored ?? way.Mirrored);

        Model.WithinIf($"{name}_x", pin.X is null ? 0 : 1, item.X - (pin.X ?? 0), Tolerance);
        Model.WithinIf($"{name}_y", pin.Y is null ? 0 : 1, item.Y - (pin.Y ?? 0), Tolerance);
        Model.Equal($"{name}_turn", item.Orientation.Is(IsKept), 1);
        OnDecks($"{name}_deck", item, pin.Deck, pin.Deck);
    }

    private void Pin(string name, ModuleVariables module, Side? side, double? x)
    {
        if (side is { } row)
        {
            Model.AtLeast($"{name}_side", module.IsOn(row), module.IsUsed);
        }

        if (x is { } centre)
        {
            Model.WithinIf($"{name}_x", module.IsUsed, module.X - centre, Tolerance);
        }
    }

    private void Space(string name, Clearance spacing, ItemVariables item, ItemVariables other)
    {
        Linear together = plant.Together(item, other);
        if (plant.Project.Hull is null || together.Is(1))
        {
            plant.KeepClear(name, together, item.Body, other.Body, spacing);
        }
        else
        {
            plant.KeepClear(name, 1, item.Body.Moved(item.Origin), other.Body.Moved(other.Origin), spacing);
        }
    }

    private void Foremost(string name, RuleScope scope, ModuleVariables module)
    {
        foreach (ModuleVariables other in plant.Modules.Values.Except([module]))
        {
            Linear applies = module.IsUsed + other.IsUsed - 1 - OutOf(scope, module, other);
            Model.AtLeastIf($"{name}_{other.Id}", applies, module.Fore + Tolerance, other.Fore);
        }
    }

    private Linear OutOf(RuleScope scope, ModuleVariables a, ModuleVariables b) =>
        scope == RuleScope.Hull ? 0 : plant.Across(a, b);

    private IEnumerable<ItemVariables> Items(IEnumerable<string> ids) =>
        ids.Select(plant.Items.GetValueOrDefault).OfType<ItemVariables>();

    private IEnumerable<ModuleVariables> Modules(IEnumerable<string> ids) =>
        ids.Select(plant.Modules.GetValueOrDefault).OfType<ModuleVariables>();

    private void ForItems(Rule rule, Action<string, ItemVariables> add) =>
        Items(rule.Items).ToList().ForEach(item => add($"{rule.Type}_{item.Id}", item));

    private void ForModules(Rule rule, Action<string, ModuleVariables> add) =>
        Modules(rule.Items).ToList().ForEach(module => add($"{rule.Type}_{module.Id}", module));

    private void OnHull(Rule rule, Action<string, ModuleVariables> add)
    {
        if (plant.Project.Hull is not null)
        {
            ForModules(rule, add);
        }
    }

    private void ForItemPairs(Rule rule, Action<string, ItemVariables, ItemVariables> add)
    {
        foreach ((string id, string otherId) in rule.Pairs())
        {
            if (Items([id, otherId]).ToArray() is [var item, var other])
            {
                add($"{rule.Type}_{id}_{otherId}", item, other);
            }
        }
    }

    /// <param name="add">Takes the row's name, what is one if neither module is empty, and the two modules.</param>
    private void ForModulePairs(Rule rule, Action<string, Linear, ModuleVariables, ModuleVariables> add)
    {
        foreach ((string id, string otherId) in plant.Project.Hull is null ? [] : rule.Pairs())
        {
            if (Modules([id, otherId]).ToArray() is [var module, var other])
            {
                add($"{rule.Type}_{id}_{otherId}", module.IsUsed + other.IsUsed - 1, module, other);
            }
        }
    }

    /// <param name="Counts">One if the load is where the rule looks, else zero.</param>
    private sealed record Load(double Tonnes, Linear Counts, Linear Arm);
}
