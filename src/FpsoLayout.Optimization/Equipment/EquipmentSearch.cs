using FpsoLayout.Optimization.Equipment.Bounds;
using FpsoLayout.Optimization.Equipment.Proof;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// Our own engine for the layout of one module, which is a project as <see cref="ModuleProject"/> gives it.
/// </summary>
internal static class EquipmentSearch
{
    private const int MostItemsToProve = 18;

    /// <param name="start">Where some of its items were before.</param>
    public static StageResult Solve(Project module, Layout? start, SearchRun run) =>
        Solve(module, Surroundings.None, start, run);

    /// <summary>Searches for the best layout and a proof. The bound is on the cost in these surroundings.</summary>
    public static StageResult Solve(Project module, Surroundings around, Layout? start, SearchRun run) =>
        StageResult.Confirmed(
            attempt => Search(new FramedProblems(module, around, attempt.Tolerance), start, attempt),
            layout => around.Hull.AllowsSize(layout.Modules[0])
                && ModuleImages.Check(module, layout, around.Side).IsValid,
            run);

    /// <summary>
    /// Looks for a cheaper layout on the calling thread, and for no proof. Null if it finds none at all.
    /// </summary>
    /// <param name="afresh">Whether to anneal the whole module anew, or only parts of the layout to start from.</param>
    public static Layout? Improve(
        Project module, Surroundings around, Layout? start, long steps, bool afresh, SeededRandom random, SearchRun run)
    {
        var problems = new FramedProblems(module, around, run.Tolerance);
        var incumbent = new Incumbent<Arrangement>();
        var frames = new FrameSelection(problems, incumbent, start, random);
        frames.Begin(run);
        if (afresh || incumbent.Best is null)
        {
            frames.Improve(steps, run);
        }
        else
        {
            frames.Refine(steps, run);
        }

        run.Step();
        return incumbent.Best is { } best ? problems.ToLayout(best) : null;
    }

    /// <summary>As that from nothing, for a module that may well not fit: it takes no more than its steps.</summary>
    public static Layout? Attempt(Project module, Surroundings around, long steps, SeededRandom random, SearchRun run)
    {
        var problems = new FramedProblems(module, around, run.Tolerance);
        var incumbent = new Incumbent<Arrangement>();
        new FrameSelection(problems, incumbent, start: null, random).Improve(steps, run);
        run.Step();
        return incumbent.Best is { } best ? problems.ToLayout(best) : null;
    }

    private static StageResult Search(FramedProblems problems, Layout? start, SearchRun run)
    {
        double weight = problems.Project.Equipment.Sum(item => item.Weight);
        if (weight > problems.Project.Modules[0].MaxWeight + Tolerances.Weight)
        {
            return StageResult.Impossible;
        }

        var incumbent = new Incumbent<Arrangement>();
        FrameSelection NewHeuristic(int thread) =>
            new(problems, incumbent, thread == 0 ? start : null, new SeededRandom(run.Seed, thread));

        var search = new ExactSearch<Arrangement>(incumbent, () => new FrameTree(problems), NewHeuristic)
        {
            IsLarge = problems.Project.Equipment.Count > MostItemsToProve,
            SideBound = budget => ClusterBound.Of(problems, incumbent.Cutoff, budget),
        };

        // Without the native solver a centre of gravity is still kept, but not at the least cost.
        bool hasMoment = problems.Around.GravityFromRack is not null || problems.Model.All<Centring>().Any();
        bool isExact = !hasMoment || NativeSolver.IsAvailable;
        (double bound, bool isProven) =
            search.Run(isExact ? run : run with { Report = (cost, _) => run.Report(cost, 0) });
        Layout? layout = incumbent.Best is { } best ? problems.ToLayout(best) : null;
        return new StageResult(layout, isExact ? bound : 0, isExact && isProven);
    }
}
