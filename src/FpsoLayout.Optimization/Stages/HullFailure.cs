using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Equipment.Bounds;
using FpsoLayout.Optimization.HullRows;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Says why laid-out modules could not be got onto the hull, and whether any could.</summary>
internal static class HullFailure
{
    private const long StepsPerProof = 1000;

    /// <param name="nearest">The modules that came nearest to fitting.</param>
    public static StageOutcome Explain(Project project, Layout nearest, bool isOutOfTime, SearchRun run)
    {
        if (Proof(project, run) is { } impossible)
        {
            return impossible;
        }

        bool areKnownNotToFit = HullSearch.Solve(project, nearest, null, Probe(run), mayFlip: true).IsImpossible;
        const string Caveat = "That is so for the best-fitting modules that were found.";
        IEnumerable<string> reasons = areKnownNotToFit
            ? [.. Conflict.OnHull(project, nearest, run.Part(0.3)), Caveat]
            : ["No arrangement of the modules on the hull was found."];
        return StageOutcome.NoneFound(reasons, isOutOfTime);
    }

    /// <summary>
    /// Null unless the modules that are sure to take a place break the hull's rules even as short as they could be.
    /// </summary>
    public static StageOutcome? Proof(Project project, SearchRun run)
    {
        // Shortening a module about its centre keeps these rules; it may break the others, which are left out.
        bool SurvivesShortening(Rule rule) => rule is SideRule or AftOfRule or WithinRule or PinRule or MinDistanceRule;

        Module[] shortest = [.. project.Modules.Select(module => Shortest(project, module)).OfType<Module>()];
        var ids = shortest.Select(module => module.Id).ToHashSet();
        IEnumerable<Rule> surviving = project.Rules.Where(SurvivesShortening);
        Project relaxed = project with
        {
            Modules = shortest,
            Equipment = [],
            Pipes = [],
            Rules = [.. surviving.Select(rule => ModuleProject.CutDown(rule, ids.Contains)).OfType<Rule>()],
        };
        Layout footprints = PartitionLayout.Of(relaxed, _ => "");
        return shortest.Length > 0 && HullSearch.Solve(relaxed, footprints, null, Probe(run)).IsImpossible
            ? StageOutcome.Impossible(Conflict.OnHull(relaxed, footprints, run.Part(0.5)))
            : null;
    }

    private static SearchRun Probe(SearchRun run)
    {
        SearchRun part = run.IsOver ? run.Overtime() : run.Part(0.2).AtMost(StepsPerProof);
        return part with { StopsAtFirst = true, Tolerance = Grid.GenerousTolerance };
    }

    /// <summary>
    /// As a given footprint that is no longer than any layout of the items assigned to it; null if it may stay empty.
    /// </summary>
    private static Module? Shortest(Project project, Module module)
    {
        if (!module.IsLaidOut)
        {
            return module;
        }

        bool isOnly = project.Modules.Count(other => other.IsLaidOut) == 1;
        IEnumerable<Item> assigned = project.Equipment.Where(item => isOnly || item.Module == module.Id);
        Project alone = ModuleProject.Of(project, module.Id, assigned.Select(item => item.Id));
        if (alone.Equipment.Count == 0 && Occupancy.LeftToTheLayout(project).All(need => need.Module != module.Id))
        {
            return null;
        }

        Project withoutZones = alone with { Rules = [.. alone.Rules.Where(rule => rule is not ReservedRule)] };
        var roomiest = new Frame(module.Width, null, module.MaxDecks);
        double length = alone.Equipment.Count == 0 ? 0 : FloorBound.ShortestModule(
            new EquipmentProblem(withoutZones, Surroundings.None, roomiest, Grid.GenerousTolerance));
        double shortest = Math.Max(Math.Max(length, Tolerances.Length), module.Lengths is [var first, ..] ? first : 0);
        return module with { Length = shortest, Lengths = [], MaxLength = null };
    }
}
