using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>Cuts one module's equipment stage out of a plant.</summary>
internal static class ModuleProject
{
    /// <summary>The module alone, without a hull: these items, the pipes between them, and the rules as far as they bear on them.</summary>
    public static Project Of(Project plant, string moduleId, IEnumerable<string> itemIds)
    {
        var held = itemIds.ToHashSet();
        return new Project
        {
            Costs = plant.Costs,
            Clearance = plant.Clearance,
            Modules = [plant.Modules.First(module => module.Id == moduleId)],
            Equipment = [.. plant.Equipment.Where(item => held.Contains(item.Id)).Select(item => item with { Module = moduleId })],
            Pipes = [.. plant.Pipes.Where(pipe => held.Contains(pipe.From) && held.Contains(pipe.To))],
            Rules = [.. plant.Rules.Select(rule => CutDown(rule, id => rule is ReservedRule ? id == moduleId : held.Contains(id))).OfType<Rule>()],
        };
    }

    private static Rule? CutDown(Rule rule, Func<string, bool> keeps)
    {
        if (rule is TogetherRule || !rule.Items.Any(keeps) || (rule.Others.Count > 0 && !rule.Others.Any(keeps)))
        {
            return null;
        }

        return rule with { Items = [.. rule.Items.Where(keeps)], Others = [.. rule.Others.Where(keeps)] };
    }
}
