using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Checks what a layout lists and which module holds what, before any geometry.</summary>
internal static class InventoryCheck
{
    /// <summary>Faults after which nothing else can be judged.</summary>
    public static IEnumerable<string> Violations(Project project, Layout layout)
    {
        var laidOut = project.Modules.Where(module => module.IsLaidOut).Select(module => module.Id).ToHashSet();
        IEnumerable<string> ofModules = Mismatches(
            "module", project.Modules.Select(module => module.Id), layout.Modules.Select(module => module.Id));
        IEnumerable<string> ofItems = Mismatches(
            "item", project.Equipment.Select(item => item.Id), layout.Equipment.Select(item => item.Id));
        return ofModules.Concat(ofItems)
            .Concat(layout.Equipment.Where(item => !laidOut.Contains(item.Module))
                .Select(item => $"{item.Id} is in {item.Module}, which is not a module with decks"))
            .Concat(layout.Equipment.Any(item => item.Position is not null)
                ? layout.Equipment.Where(item => item.Position is null)
                    .Select(item => $"{item.Id} has no position, though other items do")
                : []);
    }

    public static IEnumerable<string> AssignmentViolations(Project project, Layout layout)
    {
        var homes = layout.Equipment.ToDictionary(item => item.Id, item => item.Module);
        foreach (Item item in project.Equipment.Where(item => item.Module is not null && item.Module != homes[item.Id]))
        {
            yield return $"{item.Id} belongs in {item.Module} but is in {homes[item.Id]}";
        }

        var weights = project.Equipment.ToLookup(item => homes[item.Id], item => item.Weight);
        foreach (Module module in project.Modules)
        {
            double weight = weights[module.Id].Sum();
            if (module.MaxWeight is { } most && weight > most + Tolerances.Weight)
            {
                yield return $"{module.Id} weighs {Figures.Tonnes(weight)}, "
                    + $"over its maxWeight of {Figures.Tonnes(most)}";
            }
        }
    }

    private static IEnumerable<string> Mismatches(
        string kind, IEnumerable<string> wanted, IEnumerable<string> listed) =>
        wanted.Except(listed).Select(id => $"the layout lacks {kind} {id}")
            .Concat(listed.Except(wanted).Select(id => $"the layout has {kind} {id}, which the project does not"))
            .Concat(listed.CountBy(id => id).Where(id => id.Value > 1)
                .Select(id => $"the layout lists {kind} {id.Key} more than once"));
}
