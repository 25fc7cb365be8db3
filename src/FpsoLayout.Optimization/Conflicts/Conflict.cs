using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.HullRows;
using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Conflicts;

/// <summary>
/// Explains a stage that is proven impossible. It drops demands for as long as short searches still prove it so. What
/// is left always conflicts; it is as small as can be unless one of those searches ran out of time.
/// </summary>
internal static class Conflict
{
    private const long StepsPerProbe = 400;
    private const long StepsInAll = 8000;
    private const int MostListed = 15;

    /// <param name="hull">Its beam and frames limit the module's size.</param>
    /// <param name="sides">Those that the module may lie on.</param>
    public static IReadOnlyList<string> InModule(Project module, Hull? hull, IReadOnlyList<Side> sides, SearchRun run)
    {
        run = run.AtMost(StepsInAll);
        string id = module.Modules[0].Id;
        bool IsImpossibleOn(Project project, Side side) =>
            Proves(run, probe => EquipmentSearch.Solve(
                project with { Hull = null }, new Surroundings { Side = side, Hull = project.Hull }, null, probe));
        bool IsImpossible(Project project) =>
            project.Equipment.Count > 0 && sides.All(side => IsImpossibleOn(project, side));

        var model = new ProjectModel(module);
        Project With(List<string> kept) => ModuleProject.Of(module, id, model.WithPackages(kept)) with { Hull = hull };
        List<string> smallestFirst =
            [.. module.Equipment.OrderBy(item => item.Length * item.Width).Select(item => item.Id)];
        Project few = With(Fewest(smallestFirst, kept => IsImpossible(With(kept))));
        string named = few.Equipment.Count <= MostListed
            ? string.Join(", ", few.Equipment.Select(item => item.Id))
            : $"{few.Equipment.Count} of its items";

        // Parts that are no longer attached need clearance, so to drop an attachment relaxes nothing.
        int attachments = new ProjectModel(few).All<Attachment>().Count();
        bool StillConflicts(Project relaxed) =>
            new ProjectModel(relaxed).All<Attachment>().Count() == attachments && IsImpossible(relaxed);
        return Words(
            $"{id} has no layout: {named} cannot be placed under",
            FewestDemands(few, Demand.OfModule(few), StillConflicts),
            "or move one of these items to another module",
            run);
    }

    public static IReadOnlyList<string> InPartition(Project project, PartitionHints hints, SearchRun run)
    {
        string[] needs = [.. Occupancy.LeftToTheLayout(project).Select(need => $"{need.Module} ({need.Reason})")];
        string lead = "The equipment cannot be shared among the modules"
            + (needs.Length == 0 ? "" : $", with an item in {string.Join(" and in ", needs.Take(MostListed))},");
        run = run.AtMost(StepsInAll);

        // What a pipe costs has no bearing, but one that ends at a module keeps it from being empty.
        project = project with { Costs = project.Costs with { PipeFactor = 0 } };
        bool IsImpossible(Project relaxed) =>
            Proves(run, probe => Partitioner.Solve(relaxed, new PartitionHints(), probe));

        if (hints.Misfits.Count == 0 || IsImpossible(project))
        {
            List<Demand> demands = FewestDemands(project, Demand.OfPartition(project), IsImpossible);
            return Words($"{lead} under", demands, "or add a module", run);
        }

        Misfit last = hints.Misfits.Last(misfit => misfit.IsProven);
        Project module = ModuleProject.Of(project, last.Module, last.Items);
        Side[] sides = ModuleImages.SidesToTry(new ProjectModel(project), module);
        return [$"{lead} so that each has a layout. For example:", .. InModule(module, project.Hull, sides, run)];
    }

    public static IReadOnlyList<string> OnHull(Project project, Layout modules, SearchRun run)
    {
        run = run.AtMost(StepsInAll);
        bool IsImpossible(Project relaxed) =>
            Proves(run, probe => HullSearch.Solve(relaxed, modules, null, probe, mayFlip: true));

        List<Demand> demands = FewestDemands(project, Demand.OfHull(project), IsImpossible);
        return Words("The modules cannot be arranged on the hull under", demands, null, run);
    }

    private static bool Proves(SearchRun run, Func<SearchRun, StageResult> solve)
    {
        if (run.IsOver)
        {
            return false;
        }

        SearchRun part = run.Part(0.3).AtMost(StepsPerProbe);
        StageResult result = solve(part with { StopsAtFirst = true, Tolerance = Grid.GenerousTolerance });
        run.Step(result is { Best: null, IsProven: false } ? (int)StepsPerProbe : 10);
        return result.IsImpossible;
    }

    private static List<Demand> FewestDemands(
        Project project, IEnumerable<Demand> limits, Func<Project, bool> isImpossible)
    {
        List<Demand> all = [.. limits.Concat(Demand.Rules(project)).OrderBy(demand => demand.IsNamedByRules)];
        Project WithOnly(List<Demand> kept)
        {
            Project ruled = project with { Rules = [.. kept.Select(demand => demand.Rule).OfType<Rule>()] };
            IEnumerable<Demand> dropped = all.Where(demand => demand.Relax is not null).Except(kept);
            return dropped.Aggregate(ruled, (relaxed, limit) => limit.Relax!(relaxed));
        }

        return Fewest(all, kept => isImpossible(WithOnly(kept)));
    }

    /// <summary>Drops large runs first, so that a few culprits among hundreds take few probes.</summary>
    private static List<T> Fewest<T>(List<T> all, Func<List<T>, bool> stillConflict)
    {
        List<T> kept = all;
        for (int size = Math.Max(1, all.Count / 2); size > 0; size /= 2)
        {
            for (int from = 0; from < kept.Count;)
            {
                List<T> fewer = [.. kept.Take(from), .. kept.Skip(from + size)];
                if (stillConflict(fewer))
                {
                    kept = fewer;
                }
                else
                {
                    from += size;
                }
            }
        }

        return kept;
    }

    private static string[] Words(string lead, List<Demand> demands, string? otherRemedy, SearchRun run)
    {
        string listed = string.Join("; ", demands.Take(MostListed).Select(demand => demand.Words))
            + (demands.Count > MostListed ? $"; and {demands.Count - MostListed} more" : "");
        string conflict = demands.Count switch
        {
            0 => $"{lead} the given sizes and clearances.",
            1 => $"{lead} {listed}.",
            _ => $"{lead} all of these at once: {listed}.",
        };
        string which = demands.Count == 1 ? "it" : "one of them";
        string remedy = otherRemedy is null ? $"Relax {which}." : $"Relax {which}, {otherRemedy}.";
        return run.IsOver && demands.Count > 1
            ? [conflict, remedy, "Time ran out before this list was cut down, so some of it may be innocent."]
            : [conflict, remedy];
    }
}
