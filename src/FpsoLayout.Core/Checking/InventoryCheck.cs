using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Checks what a layout lists and which module holds what, before any geometry.</summary>
internal static class InventoryCheck
{
    /// <summary>Faults after which nothing else can be judged.</summary>
    public static IEnumerable<Violation> Violations(Project project, Layout layout)
    {
        var laidOut = project.Modules.Where(module => module.IsLaidOut).Select(module => module.Id).ToHashSet();
        IEnumerable<Violation> ofModules = Mismatches(
            "module", project.Modules.Select(module => module.Id), layout.Modules.Select(module => module.Id));
        IEnumerable<Violation> ofItems = Mismatches(
            "item", project.Equipment.Select(item => item.Id), layout.Equipment.Select(item => item.Id));
        IEnumerable<Violation> homeless =
            from item in layout.Equipment
            where !laidOut.Contains(item.Module)
            select new Violation($"{item.Id} is in {item.Module}, which is not a module with decks", item.Id);
        IEnumerable<Violation> unplaced = layout.Equipment.Where(item => item.Position is null)
            .Select(item => new Violation($"{item.Id} has no position, though other items do", item.Id));
        bool hasPositions = layout.Equipment.Any(item => item.Position is not null);
        return [.. ofModules, .. ofItems, .. homeless, .. hasPositions ? unplaced : []];
    }

    public static IEnumerable<Violation> AssignmentViolations(Project project, Layout layout)
    {
        var homes = layout.Equipment.ToDictionary(item => item.Id, item => item.Module);
        foreach (Item item in project.Equipment.Where(item => item.Module is not null && item.Module != homes[item.Id]))
        {
            yield return new($"{item.Id} belongs in {item.Module} but is in {homes[item.Id]}", item.Id);
        }

        var weights = project.Equipment.ToLookup(item => homes[item.Id], item => item.Weight);
        foreach (Module module in project.Modules)
        {
            double weight = weights[module.Id].Sum();
            if (module.MaxWeight is { } most && weight > most + Tolerances.Weight)
            {
                yield return new(
                    $"{module.Id} weighs {Figures.Tonnes(weight)}, "
                        + $"over its maxWeight of {Figures.Tonnes(most)}", module.Id);
            }
        }
    }

    private static IEnumerable<Violation> Mismatches(
        string kind, IEnumerable<string> wanted, IEnumerable<string> listed) =>
        wanted.Except(listed).Select(id => new Violation($"the layout lacks {kind} {id}", id))
            .Concat(listed.Except(wanted)
                .Select(id => new Violation($"the layout has {kind} {id}, which the project does not", id)))
            .Concat(listed.CountBy(id => id).Where(id => id.Value > 1)
                .Select(id => new Violation($"the layout lists {kind} {id.Key} more than once", id.Key)));
}
