using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Searching;

/// <summary>Runs CP-SAT on one thread with a bounded effort, so that a run repeats unless its time runs out.</summary>
internal static class SatSearch
{
    /// <summary>On the models of mending, about a second.</summary>
    private const double BriefEffort = 0.15;

    /// <summary>On a small model, a full presolve takes longer than the search.</summary>
    private const string LittlePresolve = "cp_model_probing_level:0 symmetry_level:0 max_presolve_iterations:1";

    private const string ByCores = "optimize_with_core:true linearization_level:0";

    /// <param name="effort">In CP-SAT's deterministic time.</param>
    public static CpSolver Solve(CpModel model, double effort, string options, SearchRun run)
    {
        double seconds = Math.Clamp(run.TimeLeft?.TotalSeconds ?? 1e6, 0, 1e6);
        string limits = FormattableString.Invariant($"max_deterministic_time:{effort} max_time_in_seconds:{seconds}");
        var solver = new CpSolver { StringParameters = $"num_workers:1 catch_sigint_signal:false {limits} {options}" };
        Interruptible.Run(() => solver.Solve(model), solver.StopSearch, run.Cancellation);
        return solver;
    }

    /// <param name="byCores">Raise the lower bound first, which is quickest where few things have to change.</param>
    /// <returns>The solver with its solution; null if there is none, or none was found.</returns>
    public static CpSolver? Briefly(CpModel model, SearchRun run, bool byCores)
    {
        CpSolver solver = Solve(model, BriefEffort, $"{LittlePresolve} {(byCores ? ByCores : "")}", run);
        CpSolverStatus status = solver.Response!.Status;
        if (status is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
        {
            return solver;
        }

        // A search by cores may end without any solution, where the usual one finds a fair one at once.
        solver.Dispose();
        bool gaveUp = status == CpSolverStatus.Unknown && byCores;
        return gaveUp && !run.IsOver ? Briefly(model, run, byCores: false) : null;
    }
}
