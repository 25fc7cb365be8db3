using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;
using Google.OrTools.LinearSolver;

namespace FpsoLayout.Optimization.Mip;

/// <param name="Values">Of the model's variables; null if no solution was found.</param>
/// <param name="LowerBound">Infinite if there is no solution.</param>
internal sealed record MipSolution(double[]? Values, double LowerBound)
{
    /// <summary>Whether the bound proves this objective. The solver's own word is not taken: its objective is the one before polishing.</summary>
    public bool Proves(double objective) => objective - LowerBound <= StageResult.ProofGap * Math.Max(1, objective);

    /// <summary>The layout with the judge's objective. One that the judge refuses counts as none found.</summary>
    public StageResult Judged(Project project, Func<double[], Layout> read)
    {
        Layout? layout = Values is null ? null : read(Values);
        return layout is not null && Judge.Check(project, layout) is { IsValid: true, Objective: { } objective }
            ? new StageResult(layout, Math.Min(LowerBound, objective), Proves(objective))
            : new StageResult(null, LowerBound, double.IsPositiveInfinity(LowerBound));
    }
}

/// <summary>Minimises over a <see cref="MipModel"/> with OR-Tools' SCIP, on one thread and with its default strategy.</summary>
internal static class Scip
{
    /// <summary>Drops the last bits of a solver's arithmetic, and a negative zero.</summary>
    public static double Tidy(double metres) => Math.Round(metres, 9) + 0.0;

    /// <param name="objective">Never negative.</param>
    /// <param name="hint">A solution to start from.</param>
    public static MipSolution Minimise(MipModel model, Linear objective, SearchRun run, double[]? hint = null)
    {
        using Solver solver = Create("SCIP");
        Variable[] variables = Load(solver, model, objective);
        if (hint is not null)
        {
            solver.SetHint(new MPVariableVector(variables), hint);
        }

        return Search(solver, run) switch
        {
            Solver.ResultStatus.INFEASIBLE => new MipSolution(null, double.PositiveInfinity),
            Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE =>
                new MipSolution(Polish(model, objective, Values(variables)), Math.Max(0, solver.Objective().BestBound())),
            _ => new MipSolution(null, 0),
        };
    }

    private static Solver Create(string name)
    {
        try
        {
            return Solver.CreateSolver(name) ?? throw new SolverUnavailableException();
        }
        catch (Exception error) when (SolverUnavailableException.IsCause(error))
        {
            throw new SolverUnavailableException(error);
        }
    }

    /// <param name="binaries">Values at which to fix the binaries, which leaves a linear programme.</param>
    private static Variable[] Load(Solver solver, MipModel model, Linear objective, double[]? binaries = null)
    {
        Variable[] variables = [.. model.Variables.Select((variable, i) => variable.IsBinary && binaries is not null
            ? solver.MakeNumVar(Math.Round(binaries[i]), Math.Round(binaries[i]), variable.Name)
            : solver.MakeVar(variable.Least, variable.Most, variable.IsBinary, variable.Name))];
        foreach (MipRow row in model.Rows)
        {
            double least = 0 - row.Value.Constant;
            Constraint constraint = solver.MakeConstraint(least, row.IsEquation ? least : double.PositiveInfinity, row.Name);
            foreach ((int variable, double factor) in row.Value.Terms)
            {
                constraint.SetCoefficient(variables[variable], factor);
            }
        }

        Objective goal = solver.Objective();
        goal.SetMinimization();
        goal.SetOffset(objective.Constant);
        foreach ((int variable, double factor) in objective.Terms)
        {
            goal.SetCoefficient(variables[variable], factor);
        }

        return variables;
    }

    private static Solver.ResultStatus Search(Solver solver, SearchRun run)
    {
        if (run.IsOver)
        {
            return Solver.ResultStatus.NOT_SOLVED;
        }

        if (run.TimeLeft is { } left)
        {
            solver.SetTimeLimit(Math.Max(1, (long)left.TotalMilliseconds));
        }

        // Ctrl-C is the caller's to handle. Half the gap is asked for, to leave room for what polishing adds.
        solver.SetSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, StageResult.ProofGap / 2);
        return Interruptible.Run(() => solver.Solve(parameters), () => solver.InterruptSolve(), run.Cancellation);
    }

    /// <summary>
    /// A binary that is nearly one lets its big-M row leak by M times the difference. Solving again with the binaries
    /// exact stops that, and also takes the slack out of a solution that a limit cut short.
    /// </summary>
    private static double[] Polish(MipModel model, Linear objective, double[] values)
    {
        using Solver solver = Create("GLOP");
        Variable[] variables = Load(solver, model, objective, binaries: values);
        return solver.Solve() == Solver.ResultStatus.OPTIMAL ? Values(variables) : values;
    }

    private static double[] Values(Variable[] variables) => [.. variables.Select(variable => variable.SolutionValue())];
}
