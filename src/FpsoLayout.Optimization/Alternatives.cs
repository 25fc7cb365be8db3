using FpsoLayout.Optimization.Stages;

namespace FpsoLayout.Optimization;

/// <summary>Several layouts of one project, to choose from. The time limit is for all of them together.</summary>
internal static class Alternatives
{
    /// <summary>One result for each alpha. Each search starts from the layout of the one before.</summary>
    public static IReadOnlyList<SolveResult> ByAlpha(
        Project project,
        IReadOnlyList<double> alphas,
        SolveSettings settings,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        Hull hull = project.Hull ?? throw new ArgumentException(
            "Alpha weighs pipe against the hull's area, and the project has no hull.", nameof(project));
        SearchRun run = SearchRun.Of(settings, cancellation);
        var results = new List<SolveResult>();
        foreach ((int done, double alpha) in alphas.Index())
        {
            SolveSettings own = settings with { Start = results.LastOrDefault()?.Layout ?? settings.Start };
            Project weighted = project with { Hull = hull with { Alpha = alpha } };
            results.Add(PlantSolver.Solve(weighted, own, run.Part(1.0 / (alphas.Count - done)), progress));
        }

        return results;
    }

    /// <summary>
    /// The cheapest layouts found that really differ in one module, best first: a sixth of its equipment, by plan
    /// area, is on another deck, turned or far from where each of the others has it, and mirror images count as one.
    /// There may be fewer than asked for. If the project has no layout, the one result says why.
    /// </summary>
    public static IReadOnlyList<SolveResult> OfModule(
        Project project,
        string moduleId,
        int count,
        SolveSettings settings,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        SearchRun run = SearchRun.Of(settings, cancellation);
        double usualShare = project.Modules.Count > 1 ? 0.5 : 0.25;
        SolveResult first = PlantSolver.Solve(project, settings, run.Part(count == 1 ? 1 : usualShare), progress);
        if (count == 1
            || first.Layout is not { IsPartitionOnly: false } plant
            || plant.Equipment.All(item => item.Module != moduleId))
        {
            return [first];
        }

        IEnumerable<Layout> chosen = new ModuleAlternatives(project, plant, moduleId, run).Cheapest(count);
        return [.. chosen.Select(layout => layout == plant ? first : PlantSolver.Certified(project, layout))];
    }
}
