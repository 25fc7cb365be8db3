using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Mip;

/// <summary>The equipment stage on the MIP engine.</summary>
internal static class EquipmentMip
{
    /// <param name="module">One laid-out module, with its items and the pipes and rules among them.</param>
    public static StageResult Solve(Project module, SearchRun run) =>
        Reported(module, PlantMip.LayOut(module, run.TimeLeft, run.Cancellation), run);

    internal static StageResult Reported(Project project, MipResult result, SearchRun run)
    {
        if (result.Best is { } best)
        {
            run.Report(Judge.Check(project, best).Objective, result.LowerBound);
        }

        return new StageResult(result.Best, result.LowerBound, result.IsProven);
    }
}
