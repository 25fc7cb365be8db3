using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Models;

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

        IEnumerable<Item> items = plant.Equipment.Where(item => held.Contains(item.Id));
        var module = new Project
        {
            Costs = plant.Costs,
            Clearance = plant.Clearance,
            Access = plant.Access,
            Weights = plant.Weights,
            Headers = plant.Headers,
            Modules = [plant.Modules.First(module => module.Id == moduleId)],
            Equipment = [.. items.Select(item => item with { Module = moduleId })],
            Pipes = [.. plant.Pipes.Where(StaysInside).Select(pipe => pipe with { BranchOf = null })],
        };

        // A rule may also say where the module lies on the hull, or only that its items share it.
        var translation = new Translation(module);
        IEnumerable<Rule> rules =
            from rule in CutDown(plant.Rules, id => id == moduleId || held.Contains(id))
            let limited = translation.Of(rule).OfType<ModuleLimit>().SelectMany(limit => limit.Ids).ToHashSet()
            from inside in CutDown([rule], limited.Contains)
            select inside;
        return module with { Rules = [.. rules] };
    }

    /// <summary>The module as a layout fills it.</summary>
    public static Project Of(Project plant, string moduleId, Layout layout) =>
        Of(plant, moduleId, layout.Equipment.Where(item => item.Module == moduleId).Select(item => item.Id));

    /// <summary>Each rule as far as it names what is kept, if anything is left of it.</summary>
    public static IEnumerable<Rule> CutDown(IEnumerable<Rule> rules, Func<string, bool> keeps) =>
        from rule in rules
        where rule.Items.Any(keeps) && (rule.Others.Count == 0 || rule.Others.Any(keeps))
        select rule with { Items = [.. rule.Items.Where(keeps)], Others = [.. rule.Others.Where(keeps)] };
}
