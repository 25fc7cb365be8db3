using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>
/// Asks the judge about one module on its own, which is far quicker than about the plant. It only screens: rules that
/// reach into other modules are left to the judge's verdict on the whole.
/// </summary>
internal sealed class ModuleRules
{
    private readonly Project project;
    private readonly ModulePlacement placement;
    private readonly Dictionary<string, Rule[]> byItem;

    public ModuleRules(Project whole, PlacedModule module)
    {
        placement = module.Placement;
        List<Item> equipment = [.. module.Items.Select(item => item.Item)];
        project = whole with { Modules = [module.Module], Equipment = equipment, Pipes = [] };
        HashSet<string> ids = [module.Id, .. module.Items.Select(item => item.Id)];
        List<Rule> rules = [.. whole.Rules.Where(rule => Named(rule).Any(ids.Contains) && Hold([rule], module.Items))];

        // A service space, and a rule on the module, can be broken by any item.
        byItem = module.Items.ToDictionary(item => item.Id, item => rules
            .Where(rule => rule is ServiceSpaceRule || Named(rule).Any(id => id == item.Id || id == module.Id))
            .ToArray());
    }

    /// <summary>Whether the rules on the items that have just been placed still hold.</summary>
    public bool Allow(DeckPlan plan)
    {
        Rule[] rules = [.. plan.Changes.SelectMany(change => byItem[change.Before.Id]).Distinct()];
        return rules.Length == 0 || Hold(rules, plan.Items);
    }

    private static IEnumerable<string> Named(Rule rule) => rule.Items.Concat(rule.Others);

    private bool Hold(Rule[] rules, IReadOnlyList<PlacedItem> items)
    {
        List<ItemPlacement> places = [.. items.Select(item => new ItemPlacement(item.Id, placement.Id, item.Position))];
        var layout = new Layout([placement], places);
        return Judge.Check(project with { Rules = rules }, layout).Rules.All(outcome => outcome.Holds);
    }
}
