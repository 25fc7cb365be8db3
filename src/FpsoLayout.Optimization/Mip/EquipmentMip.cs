using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Mip;

/// <summary>Stage 2 on the MIP engine.</summary>
internal static class EquipmentMip
{
    /// <param name="module">One laid-out module, with its items and the pipes and rules among them.</param>
    public static StageResult Solve(Project module, SearchRun run)
    {
        if (module.Equipment.Sum(item => item.Weight) > module.Modules.Single().MaxWeight + 1e-6)
        {
            return StageResult.Impossible;
        }

        var model = new EquipmentModel(module);
        StageResult result = Scip.Minimise(model.Model, model.Cost, run).Judged(module, model.Read);
        if (result.Best is { } best)
        {
            run.Report(Judge.Check(module, best).Objective, result.LowerBound);
        }

        return result;
    }
}
