using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>What is wrong within one module, whatever its place on the hull.</summary>
/// <param name="Culprits">The items that have no position, or that a violation names.</param>
internal sealed record ModuleState(
    string Id, IReadOnlyList<ItemPlacement> Items, IReadOnlyList<ItemPlacement> Culprits, bool IsBroken)
{
    /// <summary>Of each module that holds equipment.</summary>
    public static IEnumerable<ModuleState> All(Project project, Layout layout) =>
        layout.Equipment.GroupBy(item => item.Module).Select(items => Of(project, layout, items.Key, [.. items]));

    /// <summary>All the culprits, and as many of their nearest neighbours as make up the number.</summary>
    public HashSet<string> Movable(int count)
    {
        ItemPlacement[] trouble = [.. Culprits.Where(item => item.Position is not null)];
        double DistanceToTrouble(ItemPlacement item) => trouble.Select(item.DistanceTo).DefaultIfEmpty().Min();

        IEnumerable<ItemPlacement> neighbours = Items.Except(Culprits).OrderBy(DistanceToTrouble);
        return [.. Culprits.Concat(neighbours.Take(count - Culprits.Count)).Select(item => item.Id)];
    }

    private static ModuleState Of(Project project, Layout layout, string id, ItemPlacement[] items)
    {
        ItemPlacement[] placed = [.. items.Where(item => item.Position is not null)];
        ModulePlacement module = layout.Modules.First(module => module.Id == id);
        var alone = new Layout([(module with { Side = module.Side ?? Side.Port }).StartingAt(0)], placed);
        Project part = Alone(project, id, [.. placed.Select(item => item.Id)]);
        IReadOnlyList<string> faults = Judge.Check(part, alone).Violations;
        ItemPlacement[] culprits =
            [.. items.Where(item => item.Position is null || faults.Any(text => MoveReasons.Mentions(text, item.Id)))];
        return new ModuleState(id, items, culprits, IsBroken: faults.Count > 0 || culprits.Length > 0);
    }

    private static Project Alone(Project project, string moduleId, HashSet<string> itemIds)
    {
        Rule? Within(Rule rule)
        {
            Func<string, bool> isHere = rule is ReservedRule or CentredRule ? moduleId.Equals : itemIds.Contains;
            Rule cut = rule with { Items = [.. rule.Items.Where(isHere)], Others = [.. rule.Others.Where(isHere)] };
            return cut.Items.Count == 0 || (cut.Others.Count == 0 && rule.Others.Count > 0) ? null : cut;
        }

        return project with
        {
            Hull = project.Hull is { } hull ? hull with { MaxLength = null } : null,
            Modules = [project.Modules.First(module => module.Id == moduleId)],
            Equipment = [.. project.Equipment.Where(item => itemIds.Contains(item.Id))],
            Pipes = [],
            Rules = [.. project.Rules.Select(Within).OfType<Rule>()],
        };
    }
}
