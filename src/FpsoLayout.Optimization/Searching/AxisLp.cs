using Google.OrTools.LinearSolver;

namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// A weighted sum of positions that must lie in a range. The weights add up to zero, as only differences count.
/// </summary>
internal sealed record MomentLimit(double[] Weights, double Low, double High)
{
    /// <summary>By how many grid units these positions miss the range.</summary>
    public double Excess(ReadOnlySpan<long> positions)
    {
        double moment = 0;
        for (int node = 0; node < Weights.Length; node++)
        {
            moment += Weights[node] * (positions[node] - positions[0]);
        }

        return Math.Max(0, Math.Max(Low - moment, moment - High));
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

    /// <summary>The cheapest positions and their cost; null if there are none.</summary>
    public static (long[] Positions, double Cost)? Solve(AxisFlow flow, MomentLimit moment, long tolerance)
    {
        TermRange[] terms = [.. flow.Terms()];
        int nodes = flow.Positions.Length;
        return Solve(nodes, terms, moment, tolerance, 0) ?? Solve(nodes, terms, moment, tolerance, UsableTolerance);
    }

    private static (long[], double)? Solve(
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

        long[] at = [.. positions.Select(position => Grid.Of(position.SolutionValue()))];
        return (at, terms.Where(term => !term.IsLimit).Sum(term => term.CostAt(at[term.U] - at[term.V])));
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
