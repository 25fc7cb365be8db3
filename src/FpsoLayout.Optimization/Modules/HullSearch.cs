using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>Our own engine for the hull stage.</summary>
internal static class HullSearch
{
    /// <summary>What the tie-breaking term weighs against the objective: too little to be traded for it, within the gap of a proof.</summary>
    private const double TieWeight = 0.4 * StageResult.ProofGap;

    /// <param name="modules">With every module's length and every item's position.</param>
    /// <param name="start">Where some of the modules were before.</param>
    public static StageResult Solve(Project project, Layout modules, Layout? start, SearchRun run)
    {
        var model = new HullModel(project, modules);
        var weights = new Weights(model.Hull.Alpha, 1 - model.Hull.Alpha);
        bool hasTies = !run.StopsAtFirst && ((weights.Pipe == 0 && model.Trunks.Length > 0) || (weights.Area == 0 && model.AreaRate > 0));
        var incumbent = new Incumbent<HullPlan>();
        (double lowerBound, bool isProven) = Minimise(
            model, weights, incumbent, start is null ? null : model.PlanOf(start), hasTies ? run.Part(0.7, report: run.Report) : run);
        HullPlan? best = hasTies && incumbent.Best is { } tied ? BreakTies(model, weights, tied, run.Part(1)) : incumbent.Best;
        return new StageResult(best is null ? null : model.ToLayout(best), lowerBound, isProven);
    }

    private static (double LowerBound, bool IsProven) Minimise(HullModel model, Weights weights, Incumbent<HullPlan> incumbent, HullPlan? start, SearchRun run)
    {
        if (RowSweep.For(model, weights) is not { } sweep)
        {
            return Search(model, weights, weights, incumbent, start, run);
        }

        // The sweep has nothing to show until it ends, so a short search comes first.
        (double lowerBound, bool isProven) = Search(model, weights, weights, incumbent, start, run.AtMost(sweep.Steps + 10));
        if (isProven || sweep.Solve(run) is not var (cost, order))
        {
            return (lowerBound, isProven);
        }

        new HullHeuristic(model, weights, weights, incumbent, new Dice(run.Seed, 0)) { Start = order }.Begin(run);
        return (cost, true);
    }

    /// <summary>Searches again with the other term weighed in lightly.</summary>
    private static HullPlan BreakTies(HullModel model, Weights weights, HullPlan tied, SearchRun run)
    {
        (double pipe, double area) = (model.PipeCost(tied), model.AreaCost(tied));
        (double objective, double other) = weights.Pipe == 0 ? (area, pipe) : (pipe, area);
        if (other == 0)
        {
            return tied;
        }

        // An objective of zero must stay within the absolute gap of a proof.
        double scale = Math.Max(objective, 1) / other;
        Weights With(double share) => weights.Pipe == 0 ? weights with { Pipe = share * scale } : weights with { Area = share * scale };

        var incumbent = new Incumbent<HullPlan>(gap: TieWeight * 1e-5);
        incumbent.Offer(tied, objective + (TieWeight * scale * other));
        Search(model, With(TieWeight), With(0.02), incumbent, tied, run);
        return incumbent.Best!;
    }

    private static (double LowerBound, bool IsProven) Search(
        HullModel model, Weights weights, Weights annealing, Incumbent<HullPlan> incumbent, HullPlan? start, SearchRun run) => new ExactSearch<HullPlan>(
            incumbent,
            () => HullTree.ForProof(model, weights),
            thread => new HullHeuristic(model, weights, annealing, incumbent, new Dice(run.Seed, thread)) { Start = thread == 0 ? start : null }).Run(run);
}
