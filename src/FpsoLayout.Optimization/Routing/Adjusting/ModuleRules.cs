using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>
/// Asks the judge about one module on its own, which is far quicker than about the plant. It only screens: rules that
/// reach into other modules are left to the judge's verdict on the whole.
/// </summary>
internal sealed class ModuleRules
{
    private readonly Project project;
    private readonly PlacedModule module;
    private readonly Dictionary<string, Rule[]> byItem;

    public ModuleRules(Project whole, PlacedModule module)
    {
        this.module = module;
        project = ModuleProject.Of(whole, module.Id, module.Items.Select(item => item.Id));
        Limit[] limits = new ProjectModel(project).Limits;

        // A space, and a limit on the module, can be broken by any item.
        IEnumerable<Rule> RulesOn(string item) => limits
            .Where(limit => limit is Space || limit.Ids.Contains(item) || limit.Ids.Contains(module.Id))
            .Select(limit => limit.Rule);
        byItem = module.Items.ToDictionary(item => item.Id, item => RulesOn(item.Id).Distinct().ToArray());
    }

    /// <summary>Whether the rules on the items that have just been placed still hold.</summary>
    public bool Allow(DeckPlan plan)
    {
        Rule[] rules = [.. plan.Changes.SelectMany(change => byItem[change.Before.Id]).Distinct()];
        return rules.Length == 0 || Hold(rules, plan.Items);
    }

    private bool Hold(Rule[] rules, IReadOnlyList<PlacedItem> items)
    {
        List<ItemPlacement> places = [.. items.Select(item => new ItemPlacement(item.Id, module.Id, item.Position))];
        Verdict verdict = ModuleImages.Check(
            project with { Rules = rules }, new Layout([module.Placement], places), module.Side ?? Side.Port);
        return verdict.Rules.All(outcome => outcome.Holds);
    }
}
