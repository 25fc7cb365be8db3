namespace FpsoLayout.Optimization.HullRows;

/// <summary>Our own engine for the best order of given modules on the hull, with a proof.</summary>
internal static class HullSearch
{
    /// <summary>
    /// What the tie-breaking term weighs against the objective: too little to be traded for it, within a proof's gap.
    /// </summary>
    private const double TieWeight = 0.4 * StageResult.ProofGap;

    /// <summary>The bound leaves out what no order changes, such as the supports in the modules.</summary>
    /// <param name="modules">With every module's length and every item's position.</param>
    /// <param name="start">Where some of the modules were before.</param>
    public static StageResult Solve(
        Project project, Layout modules, Layout? start, SearchRun run, bool mayFlip = false)
    {
        Flipping flipping = mayFlip ? Flipping.WhereValid : Flipping.Never;
        return StageResult.Confirmed(
            attempt =>
                Solve(new HullProblem(new ProjectModel(project), modules, flipping, attempt.Tolerance), start, attempt),
            layout => Judge.Check(project, layout with { Cost = null }).IsValid,
            run);
    }

    private static StageResult Solve(HullProblem problem, Layout? start, SearchRun run)
    {
        var weights = new HullWeights(problem.Hull.Alpha, 1 - problem.Hull.Alpha);
        bool hasPipes = problem.Pipes.Length + problem.FixedPipes.Count + problem.Headers.Length > 0;
        bool hasUnweightedPart = (weights.Pipe == 0 && hasPipes) || (weights.Area == 0 && problem.AreaRate > 0);
        bool breaksTies = hasUnweightedPart && !run.StopsAtFirst;
        var incumbent = new Incumbent<HullPlan>();
        SearchRun first = breaksTies ? run.Part(0.7, report: run.Report) : run;
        HullPlan? earlier = start is null ? null : problem.PlanOf(start);
        (double lowerBound, bool isProven) = Minimise(problem, weights, incumbent, earlier, first);
        HullPlan? best = incumbent.Best;
        if (breaksTies && best is not null)
        {
            best = BreakTies(problem, weights, best, run.Part(1));
        }

        return new StageResult(best is null ? null : problem.ToLayout(best), lowerBound, isProven);
    }

    private static (double LowerBound, bool IsProven) Minimise(
        HullProblem problem, HullWeights weights, Incumbent<HullPlan> incumbent, HullPlan? start, SearchRun run)
    {
        if (RowSweep.For(problem, weights) is not { } sweep)
        {
            return Search(problem, weights, weights, incumbent, start, run);
        }

        // The sweep has nothing to show until it ends, so a short search comes first.
        SearchRun shortRun = run.AtMost(sweep.Steps + 10);
        (double lowerBound, bool isProven) = Search(problem, weights, weights, incumbent, start, shortRun);
        if (isProven || sweep.Solve(run) is not var (cost, order))
        {
            return (lowerBound, isProven);
        }

        new HullHeuristic(problem, RelaxedHull.Of(problem, weights)!, weights, incumbent, new SeededRandom(run.Seed, 0))
            .Slide(order, run.Overtime());
        return (cost, true);
    }

    /// <summary>Searches again with the other term weighed in lightly.</summary>
    private static HullPlan BreakTies(HullProblem problem, HullWeights weights, HullPlan tied, SearchRun run)
    {
        (double pipe, double area) = (problem.PipeCost(tied), problem.AreaCost(tied));
        (double objective, double other) = weights.Pipe == 0 ? (area, pipe) : (pipe, area);
        if (other == 0)
        {
            return tied;
        }

        // An objective of zero must stay within the absolute gap of a proof.
        double scale = Math.Max(objective, 1) / other;
        HullWeights With(double share) =>
            weights.Pipe == 0 ? weights with { Pipe = share * scale } : weights with { Area = share * scale };

        var incumbent = new Incumbent<HullPlan>(gap: TieWeight * 1e-5);
        incumbent.Offer(tied, objective + (TieWeight * scale * other));
        Search(problem, With(TieWeight), With(0.02), incumbent, tied, run);
        return incumbent.Best!;
    }

    private static (double LowerBound, bool IsProven) Search(
        HullProblem problem,
        HullWeights weights,
        HullWeights annealing,
        Incumbent<HullPlan> incumbent,
        HullPlan? start,
        SearchRun run)
    {
        HullHeuristic NewHeuristic(int thread) =>
            new(problem, RelaxedHull.Of(problem, weights)!, annealing, incumbent, new SeededRandom(run.Seed, thread))
            {
                Start = thread == 0 ? start : null,
            };

        return new ExactSearch<HullPlan>(incumbent, () => HullTree.ForProof(problem, weights), NewHeuristic).Run(run);
    }
}
