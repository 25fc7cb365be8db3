using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>Translates a project's rules into rows. What a rule names outside the model is passed over.</summary>
internal sealed partial class RuleRows(PlantModel plant)
{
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
            // The first is met by sharing a module, and the second by the boxes that everything keeps clear of.
            case TogetherRule or OpenSkyRule:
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
                ForItems(rule, (name, item) => KeepFree(name, service, item));
                break;
            case AttachedRule attached:
                ForItemPairs(rule, (name, item, partner) => Attach(name, attached, item, partner));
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
                OnHull(rule, (name, module) => Pin(name, module, pin.Side, pin.X, pin.Aft));
                break;
            case MinDistanceRule { Distance: var distance }:
                ForItemPairs(rule, (name, item, other) => Space(name, distance, item, other));
                ForHullPairs(rule, (name, both, a, b) => Space(name, distance, both, a, b));
                break;
            case SideRule side:
                OnHull(rule, (name, module) => Pin(name, module, side.Side, x: null, aft: null));
                break;
            case ForemostRule foremost:
                OnHull(rule, (name, module) => Foremost(name, foremost.Scope, module));
                break;
            case AftOfRule aftOf:
                ForHullPairs(rule, (name, both, a, b) => AftOf(name, aftOf.Scope, both, a, b));
                break;
            case WithinRule within:
                ForHullPairs(rule, (name, both, a, b) =>
                    Model.WithinIf(name, both, a.X - b.X, within.Distance + Tolerance));
                break;
            case InReachRule:
                OnHull(rule, (name, module) => Reach(name, [.. Structures(rule.Others)], module));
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

    private IEnumerable<ItemVariables> Items(IEnumerable<string> ids) =>
        ids.Select(plant.Items.GetValueOrDefault).OfType<ItemVariables>();

    private IEnumerable<ModuleVariables> Modules(IEnumerable<string> ids) =>
        ids.Select(plant.Modules.GetValueOrDefault).OfType<ModuleVariables>();

    private IEnumerable<Structure> Structures(IEnumerable<string> ids) =>
        ids.Select(plant.Project.FindStructure).OfType<Structure>();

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
}
