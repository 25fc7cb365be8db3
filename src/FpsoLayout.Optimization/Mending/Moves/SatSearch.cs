using System.Globalization;
using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// Runs CP-SAT on one thread with a bounded effort, so that mending repeats unless its time runs out.
/// </summary>
internal static class SatSearch
{
    /// <summary>In CP-SAT's deterministic time: on these models, about a second.</summary>
    private const double Effort = 0.15;

    /// <summary>
    /// The models are small, and a full presolve takes longer than the search. Ctrl-C is the caller's.
    /// </summary>
    private const string Usual =
        "num_workers:1 catch_sigint_signal:false cp_model_probing_level:0 symmetry_level:0 max_presolve_iterations:1";

    private const string ByCores = "optimize_with_core:true linearization_level:0";

    /// <param name="byCores">Raise the lower bound first, which is quickest where few things have to change.</param>
    /// <returns>The solver with its solution; null if there is none, or none was found.</returns>
    public static CpSolver? Run(CpModel model, Budget budget, bool byCores)
    {
        double seconds = budget.Left?.TotalSeconds ?? int.MaxValue;
        string limits = string.Create(
            CultureInfo.InvariantCulture, $"max_deterministic_time:{Effort} max_time_in_seconds:{seconds}");
        var solver = new CpSolver { StringParameters = $"{Usual} {limits} {(byCores ? ByCores : "")}" };
        CpSolverStatus status;
        using (budget.Cancellation.Register(solver.StopSearch))
        {
            status = solver.Solve(model);
        }

        if (status is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
        {
            return solver;
        }

        // A search by cores may end without any solution, where the usual one finds a fair one at once.
        solver.Dispose();
        bool gaveUp = status == CpSolverStatus.Unknown && byCores;
        return gaveUp && !budget.IsOver ? Run(model, budget, byCores: false) : null;
    }
}
