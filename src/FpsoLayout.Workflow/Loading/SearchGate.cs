using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Workflow.Loading;

/// <summary>What every search passes first: it must lay out the plant that was described, or none.</summary>
internal static class SearchGate
{
    private const string NoHull = "no hull";

    /// <exception cref="BadInputException">It holds every cause, and the warnings.</exception>
    public static void Pass(LoadedProject input, bool isPartitionOnly = false)
    {
        Problem[] found = [.. input.Warnings, .. OwnRefusals(input, isPartitionOnly)];
        if (found.Any(problem => problem.StopsSearch))
        {
            throw new BadInputException(found);
        }
    }

    /// <summary>Those that no reader could know of, as they follow from the whole project.</summary>
    public static IEnumerable<Problem> OwnRefusals(LoadedProject input, bool isPartitionOnly = false)
    {
        var problems = new Problems();
        Project project = input.Project;
        if (input.Drawings is [var drawing, ..] && HasLostItsEquipment(project, drawing))
        {
            problems.Refuse(
                new Place(drawing.Snapshot.File),
                "no equipment was read from the drawing",
                "Put tagged equipment on the level FPSO-EQUIPMENT, "
                    + "or map your own levels under \"drawing\" in the companion.");
        }

        if (!isPartitionOnly && CanPartPipesForFree(project) && !project.Confirmed.Any(IsNoHull))
        {
            problems.Refuse(
                Place.Nowhere,
                "without a hull a pipe between modules costs nothing, so the search would part the items that it joins",
                "Add one, such as \"hull\": {\"rackWidth\": 6, \"moduleGap\": 1.5}, or give each item its module. "
                    + $"If such pipes are free, add \"confirmed\": [\"{NoHull}\"]");
        }

        return problems.All;
    }

    private static bool IsNoHull(string confirmed) => IdPattern.Fits(confirmed, NoHull);

    /// <summary>
    /// Decks with nothing to put on them, or a drawing that gave equipment last time and none now, mean a misreading.
    /// </summary>
    private static bool HasLostItsEquipment(Project project, ReadDrawing drawing)
    {
        IEnumerable<string> ids = project.Equipment.Select(item => item.Id);
        bool hasLostItems = drawing.Memory?.Project.Equipment.ExceptBy(ids, item => item.Id).Any() == true;
        return project.Equipment.Count == 0
            ? hasLostItems || project.Modules.Any(module => module.IsLaidOut)
            : hasLostItems && !drawing.HasEquipment && drawing.Memory!.Input is { HasDrawnEquipment: true };
    }

    private static bool CanPartPipesForFree(Project project)
    {
        if (project.Hull is not null || project.Modules.Count(module => module.IsLaidOut) < 2)
        {
            return false;
        }

        var homes = project.Equipment.ToDictionary(item => item.Id, item => item.Module);
        return project.Pipes
            .Where(pipe => pipe.From != pipe.To && homes.ContainsKey(pipe.From) && homes.ContainsKey(pipe.To))
            .Any(pipe => homes[pipe.From] is null || homes[pipe.To] is null);
    }
}
