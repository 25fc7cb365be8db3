using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>Cuts one module out of a plant.</summary>
internal static class ModuleProject
{
    /// <summary>
    /// The module alone, without a hull: these items, their pipes to one another and to the rack, and their rules.
    /// </summary>
    public static Project Of(Project plant, string moduleId, IEnumerable<string> itemIds)
    {
        var held = itemIds.ToHashSet();
        bool StaysInside(Pipe pipe) => held.Contains(pipe.From)
            ? held.Contains(pipe.To) || plant.IsRack(pipe.To)
            : held.Contains(pipe.To) && plant.IsRack(pipe.From);
        bool IsKept(Rule rule, string id) => rule is ReservedRule or CentredRule ? id == moduleId : held.Contains(id);
        Rule? Kept(Rule rule) => CutDown(rule, id => IsKept(rule, id));

        IEnumerable<Item> items = plant.Equipment.Where(item => held.Contains(item.Id));
        return new Project
        {
            Costs = plant.Costs,
            Clearance = plant.Clearance,
            Modules = [plant.Modules.First(module => module.Id == moduleId)],
            Equipment = [.. items.Select(item => item with { Module = moduleId })],
            Pipes = [.. plant.Pipes.Where(StaysInside).Select(pipe => pipe with { BranchOf = null })],
            Rules = [.. RuleKinds.RulesOf(plant, Stage.Equipment).Select(Kept).OfType<Rule>()],
        };
    }

    /// <summary>The module as a layout fills it.</summary>
    public static Project Of(Project plant, string moduleId, Layout layout) =>
        Of(plant, moduleId, layout.Equipment.Where(item => item.Module == moduleId).Select(item => item.Id));

    /// <summary>The rule as far as it names what is kept; null if nothing is left of it.</summary>
    public static Rule? CutDown(Rule rule, Func<string, bool> keeps)
    {
        if (!rule.Items.Any(keeps) || (rule.Others.Count > 0 && !rule.Others.Any(keeps)))
        {
            return null;
        }

        return rule with { Items = [.. rule.Items.Where(keeps)], Others = [.. rule.Others.Where(keeps)] };
    }
}
