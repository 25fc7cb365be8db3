using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Mip;

/// <summary>Stage 3 on the MIP engine.</summary>
internal static class HullMip
{
    /// <summary>Objectives this close, relatively, are a tie.</summary>
    private const double Tie = 1e-9;

    /// <param name="modules">Every module's length and every item's position.</param>
    public static StageResult Solve(Project project, Layout modules, SearchRun run)
    {
        var model = new HullModel(project, modules);
        MipSolution first = Scip.Minimise(model.Model, model.Objective, run);
        StageResult result = first.Judged(project, model.Read);
        if (result.Best is not { } best)
        {
            return result;
        }

        run.Report(Judge.Check(project, best).Objective, result.LowerBound);
        if (!result.IsProven || model.TieBreak is not { Terms.Count: > 0 } tieBreak)
        {
            return result;
        }

        model.Model.AtLeast("tie", model.Objective.At(first.Values!) * (1 + Tie), model.Objective);
        MipSolution second = Scip.Minimise(model.Model, tieBreak, run, hint: first.Values);
        return (first with { Values = second.Values }).Judged(project, model.Read) is { Best: not null, IsProven: true } tied
            ? tied with { IsProven = second.Proves(tieBreak.At(second.Values!)) }
            : result with { IsProven = false };
    }
}
