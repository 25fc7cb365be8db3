using FpsoLayout.Optimization.HullRows.Annealing;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// Anneals the rows and their order, lets the flow slide the modules, and then re-solves a few modules at a time.
/// </summary>
internal sealed class HullHeuristic : IHeuristic
{
    private const int MostFreed = 4;
    private const double PolishShare = 0.1;

    private readonly HullProblem problem;
    private readonly Incumbent<HullPlan> incumbent;
    private readonly SeededRandom random;
    private readonly Lazy<HullAnnealer?> annealer;
    private readonly HullTree tree;
    private readonly Brancher<HullPlan> brancher;

    /// <param name="annealing">
    /// What annealing minimises. It cannot feel a weight that is only large enough to break ties.
    /// </param>
    public HullHeuristic(
        HullProblem problem,
        RelaxedHull relaxed,
        HullWeights annealing,
        Incumbent<HullPlan> incumbent,
        SeededRandom random)
    {
        (this.problem, this.incumbent, this.random) = (problem, incumbent, random);
        annealer = new(() =>
            problem.Softened(annealing) is var hull && hull.AllowedRows.Contains(0) ? null : new(hull, random));
        tree = new HullTree(problem, relaxed);
        brancher = new Brancher<HullPlan>(tree);
    }

    /// <summary>A plan to follow first. Its open modules are placed afresh.</summary>
    public HullPlan? Start { get; init; }

    public void Begin(SearchRun run)
    {
        if (Start is not null)
        {
            Slide(Start, run.Overtime());
        }

        for (int attempt = 0; attempt < 4 && incumbent.Best is null && !run.IsOver; attempt++)
        {
            AnnealAndPolish(2 << attempt, run);
        }
    }

    /// <summary>Keeps a plan's placings and order, and finds the best positions for them.</summary>
    public void Slide(HullPlan plan, SearchRun run) =>
        Complete(plan, [.. plan.Placings.Select(placing => placing == HullPlan.Open)], incumbent, 20, run);

    /// <summary>
    /// Past a length that suits the hull's size, several runs are surer of the best order than one longer one.
    /// </summary>
    public void Improve(long steps, SearchRun run)
    {
        long runs = 1 + (steps / Math.Max(20, problem.Count * problem.Count / 2));
        for (long done = 0; done < runs && !run.IsOver; done++)
        {
            AnnealAndPolish(steps / runs, run);
        }
    }

    /// <summary>Re-solves a few neighbours of the best plan at a time.</summary>
    private void Polish(Incumbent<HullPlan> found, long steps, SearchRun run)
    {
        for (long until = brancher.Steps + steps; found.Best is { } best && brancher.Steps < until && !run.IsOver;)
        {
            Complete(best, Free(best), found, 5, run);
        }
    }

    private void AnnealAndPolish(long steps, SearchRun run)
    {
        var found = new Incumbent<HullPlan>(gap: 0);
        found.Improved = () => incumbent.Offer(found.Best!, found.Cost);

        // A module that fits only by the tolerance is left to the tree.
        if (annealer.Value?.Anneal(steps, run) is { } annealed)
        {
            Complete(problem.PlanOf(annealed), new bool[problem.Count], found, 5, run);
        }

        Polish(found, (long)(steps * PolishShare), run);
    }

    /// <summary>A random module and some of those near it.</summary>
    private bool[] Free(HullPlan plan)
    {
        long centre = plan.Centres[random.Below(problem.Count)];
        double BlurredDistance(int module) => Math.Abs(plan.Centres[module] - centre) * random.Fraction();

        bool[] isFree = new bool[problem.Count];
        int count = 1 + random.Below(MostFreed);
        foreach (int module in Enumerable.Range(0, problem.Count).OrderBy(BlurredDistance).Take(count))
        {
            isFree[module] = true;
        }

        return isFree;
    }

    private void Complete(HullPlan plan, bool[] isFree, Incumbent<HullPlan> best, long steps, SearchRun run)
    {
        tree.Save();
        brancher.Count(2 * problem.Count, run);
        if (tree.Fix(plan, isFree, best.Cutoff))
        {
            brancher.Dive(best, steps, run);
        }

        tree.Restore();
    }
}
