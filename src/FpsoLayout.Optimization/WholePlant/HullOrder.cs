using FpsoLayout.Optimization.HullRows;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// Sets a draft's modules on the hull, on the calling thread. Without a hull, a draft is judged as it is.
/// </summary>
internal sealed class HullOrder(PlantIndex index, SeededRandom random, SearchRun run)
{
    /// <summary>Of the modules' work. Structures make a ship's orders harder to get from one to another.</summary>
    private const double UsualShare = 0.1, ShareOnAShip = 0.4;

    private readonly HullWeights weights = new(index.Weights.Pipe, index.Weights.Area);

    /// <summary>
    /// Each module keeps its side, its order and its layout, and slides to where it is cheapest. Null if that is not
    /// valid.
    /// </summary>
    public JudgedPlant? Slid(Layout draft) => Search(draft, mayFlip: false, (_, _) => { });

    /// <summary>The best order found, with modules flipped where that pays. Null if none is valid.</summary>
    public JudgedPlant? Rearranged(Layout draft, long steps) => Search(draft, mayFlip: true, (heuristic, part) =>
    {
        heuristic.Polish(1 + (steps / 4), part);
        heuristic.Improve(steps, part);
    });

    /// <summary>As above, with work in proportion to what the modules' layouts get.</summary>
    public JudgedPlant? Rearranged(Layout draft, Relayout how)
    {
        double enough = Math.Pow(draft.Modules.Count, 2) / 2;
        double share = index.Project.Hull.HasFixtures() ? ShareOnAShip : UsualShare;
        double affordable = share * how.StepsPerItem * Math.Max(1, draft.Equipment.Count);
        return Rearranged(draft, 1 + (long)Math.Min(enough, affordable));
    }

    /// <summary>
    /// The order that comes nearest to keeping the hull's rules, and the metres by which it breaks them.
    /// </summary>
    /// <param name="looseness">See <see cref="SoftHull"/>.</param>
    public (Layout Draft, double Breach) Nearest(Layout draft, long steps, float looseness = 0)
    {
        var problem = new HullProblem(index.Model, draft, mayFlip: true, run.Tolerance);
        if (problem.Limits.AllowedRows.Contains(0))
        {
            return (draft, double.PositiveInfinity);
        }

        var annealer = new HullAnnealer(problem, weights, random, looseness);
        HullPlan plan = annealer.Anneal(steps, run);
        return (problem.ToLayout(plan), annealer.Breach);
    }

    private JudgedPlant? Search(Layout draft, bool mayFlip, Action<HullHeuristic, SearchRun> improve)
    {
        // Building the problem and judging the result take longer the larger the plant is.
        run.Step(1 + (draft.Equipment.Count / 100));
        if (index.Project.Hull is null)
        {
            return JudgedPlant.Of(index.Project, draft);
        }

        var problem = new HullProblem(index.Model, draft, mayFlip, run.Tolerance);
        if (RelaxedHull.Of(problem, weights) is not { } relaxed)
        {
            return null;
        }

        var incumbent = new Incumbent<HullPlan>();
        var heuristic = new HullHeuristic(problem, relaxed, weights, incumbent, random);
        heuristic.Slide(problem.PlanOf(draft), run.IsOver ? run.Overtime() : run);
        improve(heuristic, run);
        return incumbent.Best is { } plan ? JudgedPlant.Of(index.Project, problem.ToLayout(plan)) : null;
    }
}
