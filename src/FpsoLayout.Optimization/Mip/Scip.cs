using Google.OrTools.LinearSolver;

namespace FpsoLayout.Optimization.Mip;

/// <param name="Values">Of the model's variables; null if no solution was found.</param>
/// <param name="LowerBound">Infinite if there is no solution.</param>
internal sealed record MipSolution(double[]? Values, double LowerBound);

/// <param name="IsShort">Goes without cuts and restarts, which repay their time only on a long search.</param>
/// <param name="Nodes">Null is no limit.</param>
internal readonly record struct MipEffort(bool IsShort, int? Nodes = null);

/// <summary>Minimises over a <see cref="MipModel"/> with OR-Tools' SCIP, on one thread.</summary>
internal static class Scip
{
    private const string LeaveCtrlCToTheCaller = "misc/catchctrlc = FALSE";

    private static readonly string[] NoCutsOrRestarts =
        ["separating/maxrounds = 0", "separating/maxroundsroot = 0", "presolving/maxrestarts = 0"];

    /// <summary>Drops the last bits of a solver's arithmetic, and a negative zero.</summary>
    public static double Tidy(double metres) => Math.Round(metres, 9) + 0.0;

    /// <param name="aims">Never negative. The last is minimised; the model's rows hold the others.</param>
    /// <param name="hint">A solution to start from.</param>
    public static MipSolution Minimise(
        MipModel model, IReadOnlyList<Linear> aims, MipEffort effort, SearchRun run, double[]? hint = null)
    {
        if (run.Cancellation.IsCancellationRequested || run.TimeLeft <= TimeSpan.Zero)
        {
            return new MipSolution(null, 0);
        }

        using Solver solver = Solver.CreateSolver("SCIP");
        Variable[] variables = Load(solver, model);
        Aim(solver, variables, aims[^1]);
        if (hint is not null)
        {
            solver.SetHint(new MPVariableVector(variables), hint);
        }

        return Search(solver, effort, run) switch
        {
            Solver.ResultStatus.INFEASIBLE => new MipSolution(null, double.PositiveInfinity),
            Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE =>
                new MipSolution(Polish(model, aims, Values(variables)), Math.Max(0, solver.Objective().BestBound())),
            _ => new MipSolution(null, 0),
        };
    }

    /// <summary>
    /// A binary that is nearly one lets its big-M row leak by M times the difference. Minimising the aims in turn with
    /// the binaries exact stops that, and also takes the slack out of a solution that a limit cut short.
    /// </summary>
    public static double[] Polish(MipModel model, IReadOnlyList<Linear> aims, double[] values)
    {
        using Solver solver = Solver.CreateSolver("GLOP");
        Variable[] variables = Load(solver, model, binaries: values);
        foreach (Linear aim in aims)
        {
            Aim(solver, variables, aim);
            if (solver.Solve() != Solver.ResultStatus.OPTIMAL)
            {
                break;
            }

            values = Values(variables);
            Add(solver, variables, new MipRow("", aim.At(values) - aim, IsEquation: false));
        }

        return values;
    }

    /// <param name="binaries">Values at which to fix the whole numbers, which leaves a linear programme.</param>
    private static Variable[] Load(Solver solver, MipModel model, double[]? binaries = null)
    {
        Variable[] variables = [.. model.Variables.Select((variable, i) => variable.IsWhole && binaries is not null
            ? solver.MakeNumVar(Math.Round(binaries[i]), Math.Round(binaries[i]), variable.Name)
            : solver.MakeVar(variable.Least, variable.Most, variable.IsWhole, variable.Name))];
        foreach (MipRow row in model.Rows)
        {
            Add(solver, variables, row);
        }

        return variables;
    }

    private static void Add(Solver solver, Variable[] variables, MipRow row)
    {
        double least = 0 - row.Value.Constant;
        double most = row.IsEquation ? least : double.PositiveInfinity;
        Constraint constraint = solver.MakeConstraint(least, most, row.Name);
        foreach ((int variable, double factor) in row.Value.Terms)
        {
            constraint.SetCoefficient(variables[variable], factor);
        }
    }

    private static void Aim(Solver solver, Variable[] variables, Linear objective)
    {
        Objective goal = solver.Objective();
        goal.Clear();
        goal.SetMinimization();
        goal.SetOffset(objective.Constant);
        foreach ((int variable, double factor) in objective.Terms)
        {
            goal.SetCoefficient(variables[variable], factor);
        }
    }

    private static Solver.ResultStatus Search(Solver solver, MipEffort effort, SearchRun run)
    {
        if (run.TimeLeft is { } left)
        {
            solver.SetTimeLimit(Math.Max(1, (long)left.TotalMilliseconds));
        }

        string nodes = FormattableString.Invariant($"limits/totalnodes = {effort.Nodes ?? -1}");
        string[] settings = [LeaveCtrlCToTheCaller, nodes, .. effort.IsShort ? NoCutsOrRestarts : []];
        solver.SetSolverSpecificParametersAsString(string.Join('\n', settings));

        // Half the gap is asked for, to leave room for what polishing adds.
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Tolerances.RelativeGap / 2);
        return Interruptible.Run(() => solver.Solve(parameters), () => solver.InterruptSolve(), run.Cancellation);
    }

    private static double[] Values(Variable[] variables) => [.. variables.Select(variable => variable.SolutionValue())];
}
