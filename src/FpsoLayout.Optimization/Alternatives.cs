using System.Diagnostics;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization;

/// <summary>Several layouts of one project, to choose from. The time limit is for all of them together.</summary>
public static class Alternatives
{
    private const int ShortRunsEach = 20, ShortRun = 8;

    /// <summary>One result for each alpha. The partition and the equipment do not depend on alpha, and are searched once.</summary>
    public static IReadOnlyList<SolveResult> ByAlpha(
        Project project, IReadOnlyList<double> alphas, SolveSettings settings, IProgress<SearchProgress>? progress = null,
            CancellationToken cancellation = default)
    {
        Hull hull = project.Hull ?? throw new ArgumentException("Alpha weighs the hull stage, and the project has no hull.", nameof(project));
        var clock = Stopwatch.StartNew();
        var results = new List<SolveResult>();
        foreach ((int done, double alpha) in alphas.Index())
        {
            double share = Math.Max(1.0 / (alphas.Count - done), done == 0 && project.Equipment.Count > 0 ? 0.75 : 0);
            SolveSettings own =
                settings with { TimeLimit = (settings.TimeLimit - clock.Elapsed) * share, Start = results.LastOrDefault()?.Layout ?? settings.Start };
            results.Add(PlantSolver.Solve(project with { Hull = hull with { Alpha = alpha } }, own, progress, cancellation));
        }

        return results;
    }

    /// <summary>
    /// The cheapest layouts found that really differ in one module, best first: a sixth of its equipment, by plan
    /// area, is on another deck, turned or far from where each of the others has it, and mirror images count as one.
    /// There may be fewer than asked for. If the project has no layout, the one result says why.
    /// </summary>
    public static IReadOnlyList<SolveResult> OfModule(
        Project project, string moduleId, int count, SolveSettings settings, IProgress<SearchProgress>? progress = null,
            CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        var clock = Stopwatch.StartNew();
        SolveSettings Share(double share, Layout? start) => settings with { TimeLimit = (settings.TimeLimit - clock.Elapsed) * share, Start = start };

        SolveResult first = PlantSolver.Solve(project, Share(count == 1 ? 1 : project.Modules.Count > 1 ? 0.5 : 0.25, settings.Start), progress, cancellation);
        if (count == 1 || first.Layout is not { IsPartitionOnly: false } plant || plant.Equipment.All(item => item.Module != moduleId))
        {
            return [first];
        }

        Project module = ModuleProject.Of(project, moduleId, plant.Equipment.Where(item => item.Module == moduleId).Select(item => item.Id));
        Layout best = Steadying.PartOf(plant, module)!;
        List<Layout> found = [best];
        bool HasTime() => !cancellation.IsCancellationRequested && !(clock.Elapsed > settings.TimeLimit);

        // Searches cut short end in different good layouts, which no forced change of one item may lead to.
        for (int seed = 1; seed <= ShortRunsEach * count && HasTime() && !(clock.Elapsed > settings.TimeLimit * 0.6); seed++)
        {
            SolveSettings brief = Share(0.1, null) with { Engine = Engine.Search, Threads = 1, IterationLimit = ShortRun, Seed = settings.Seed + seed };
            found.AddRange(new[] { PlantSolver.Solve(module, brief, null, cancellation).Layout }.OfType<Layout>());
        }

        Project[] variations = [.. Variations.Of(module, best).Take(3 * count)];
        for (int k = 0; k < variations.Length && HasTime(); k++)
        {
            // The hull stage of each alternative needs a turn too.
            double share = 1.0 / (variations.Length - k + (project.Hull is null ? 0 : 2));
            found.AddRange(new[] { PlantSolver.Solve(variations[k], Share(share, best), progress, cancellation).Layout }.OfType<Layout>());
        }

        Layout[] chosen = [.. Variations.Distinct(module, found.OrderBy(layout => Judge.Check(module, layout).Objective)).Take(count)];
        return [.. chosen.Select((layout, k) => layout == best
                ? first
                : PlantSolver.Solve(project, Share(1.0 / (chosen.Length - k), WithModule(plant, module, layout)), progress, cancellation))
            .Where(result => result.Layout is not null)];
    }

    /// <summary>The plant with another layout of one module, recorded as searched already so that only the hull is done again.</summary>
    private static Layout WithModule(Layout plant, Project module, Layout other)
    {
        ModulePlacement placed = other.Modules[0];
        var items = other.Equipment.ToDictionary(item => item.Id);
        double objective = Judge.Check(module, other).Objective!.Value;
        return new Layout(
            [.. plant.Modules.Select(each => each.Id == placed.Id ? each with { Length = placed.Length } : each)],
            [.. plant.Equipment.Select(item => items.GetValueOrDefault(item.Id, item))])
        {
            Searches = [.. plant.Searches.Select(search => search.Module == placed.Id ? search with { IsOptimal = false, Objective = objective } : search)],
        };
    }
}
