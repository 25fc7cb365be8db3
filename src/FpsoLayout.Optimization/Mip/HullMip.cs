using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Mip;

/// <summary>The hull stage on the MIP engine.</summary>
internal static class HullMip
{
    /// <param name="modules">Every module's size and every item's position.</param>
    public static StageResult Solve(Project project, Layout modules, SearchRun run) =>
        EquipmentMip.Reported(project, PlantMip.Arrange(project, modules, run.TimeLeft, run.Cancellation), run);
}
