using Google.OrTools.LinearSolver;

namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// A weighted sum of positions that must lie in a range. The weights add up to zero, as only differences count.
/// </summary>
internal sealed record MomentLimit(double[] Weights, double Low, double High)
{
    /// <summary>By how many grid units these positions miss the range.</summary>
    public double Excess(ReadOnlySpan<long> positions) => Math.Abs(Shortfall(positions));

    /// <summary>What the sum has to gain to be in the range; negative if it has to fall.</summary>
    public double Shortfall(ReadOnlySpan<long> positions)
    {
        double moment = 0;
        for (int node = 0; node < Weights.Length; node++)
        {
            moment += Weights[node] * (positions[node] - positions[0]);
        }

        return moment < Low ? Low - moment : Math.Min(0, High - moment);
    }
}

/// <summary>
/// The terms of an <see cref="AxisFlow"/> with a limit that it cannot express, as a linear programme on GLOP.
/// </summary>
internal static class AxisLp
{
    /// <summary>Of a limit's tolerance: what the programme may use and still have room for its own rounding.</summary>
    private const double UsableTolerance = 0.99;

    /// <summary>
    /// As a share of the dearest rate. One that only breaks ties must still be large enough for the solver to see.
    /// </summary>
    private const double LeastRate = 1e-7;

    /// <summary>
    /// The cheapest positions and their cost; null if there are none. Without the native solver they may be dearer, or
    /// be missed, so that no bound may rest on them.
    /// </summary>
    public static (long[] Positions, double Cost)? Solve(AxisFlow flow, MomentLimit moment, long tolerance)
    {
        TermRange[] terms = [.. flow.Terms()];
        int nodes = flow.Positions.Length;
        long[]? at = NativeSolver.IsAvailable
            ? Solve(nodes, terms, moment, tolerance, 0) ?? Solve(nodes, terms, moment, tolerance, UsableTolerance)
            : Pulled(flow, moment);
        return at is null
            ? null
            : (at, terms.Where(term => !term.IsLimit).Sum(term => term.CostAt(at[term.U] - at[term.V])));
    }

    /// <summary>
    /// Lagrangian relaxation: the moment is pulled towards its range ever harder, until it gets there. Every blend of
    /// the last two results keeps the flow's limits, and one of them just reaches the range.
    /// </summary>
    private static long[]? Pulled(AxisFlow flow, MomentLimit moment)
    {
        long[] before = [.. flow.Positions];
        int way = Math.Sign(moment.Shortfall(before));
        long beyondAnyModule = Grid.Of(1e6);
        for (double pull = 1e-3; pull < 1e3; pull *= 2)
        {
            flow.Save();
            foreach ((int node, double weight) in moment.Weights.Index().Skip(1))
            {
                long target = way * Math.Sign(weight) * beyondAnyModule;
                double rate = pull * flow.TotalRate * Math.Abs(weight);
                flow.Charge(node, 0, target, target, rate, rate);
            }

            long[] after = [.. flow.Positions];
            flow.Restore();
            double gain = moment.Weights.Select((weight, node) => weight * (after[node] - before[node])).Sum();
            if (way * moment.Shortfall(after) <= 0)
            {
                double share = moment.Shortfall(before) / gain;
                return [.. before.Zip(after, (from, to) => from + (long)Math.Floor(share * (to - from)))];
            }

            before = after;
        }

        return null;
    }

    private static long[]? Solve(
        int nodes, TermRange[] terms, MomentLimit moment, long momentTolerance, double toleranceShare)
    {
        using Solver solver = Solver.CreateSolver("GLOP");
        Variable[] positions = solver.MakeNumVarArray(nodes, double.NegativeInfinity, double.PositiveInfinity);
        positions[0].SetBounds(0, 0);
        double dearest = terms.Where(term => !term.IsLimit).Max(term => (double?)Math.Max(term.Below, term.Above)) ?? 1;
        foreach (TermRange term in terms)
        {
            Add(solver, positions, term, toleranceShare, dearest);
        }

        double spare = toleranceShare * momentTolerance;
        double low = (moment.Low - spare) / Grid.PerMetre, high = (moment.High + spare) / Grid.PerMetre;
        Constraint sum = solver.MakeConstraint(low, high);
        for (int node = 0; node < moment.Weights.Length; node++)
        {
            sum.SetCoefficient(positions[node], moment.Weights[node]);
        }

        solver.Objective().SetMinimization();
        solver.SetSolverSpecificParametersAsString("change_status_to_imprecise:false");
        Solver.ResultStatus status = solver.Solve();
        if (status == Solver.ResultStatus.INFEASIBLE)
        {
            return null;
        }

        if (status != Solver.ResultStatus.OPTIMAL)
        {
            throw new InvalidOperationException($"The linear programme for positions ended as {status}.");
        }

        return [.. positions.Select(position => Grid.Of(position.SolutionValue()))];
    }

    private static void Add(Solver solver, Variable[] positions, TermRange term, double toleranceShare, double dearest)
    {
        double spare = term.IsLimit ? toleranceShare * term.Tolerance : 0;
        double low = term.Low <= -AxisFlow.Open ? double.NegativeInfinity : (term.Low - spare) / Grid.PerMetre;
        double high = term.High >= AxisFlow.Open ? double.PositiveInfinity : (term.High + spare) / Grid.PerMetre;
        Constraint range = solver.MakeConstraint(low, high);
        range.SetCoefficient(positions[term.U], 1);
        range.SetCoefficient(positions[term.V], -1);
        if (term.IsLimit)
        {
            return;
        }

        foreach ((double rate, int sign) in new[] { (term.Below, 1), (term.Above, -1) })
        {
            Variable outside = solver.MakeNumVar(0, double.PositiveInfinity, "");
            range.SetCoefficient(outside, sign);
            solver.Objective().SetCoefficient(outside, rate > 0 ? Math.Max(LeastRate, rate / dearest) : 0);
        }
    }
}
