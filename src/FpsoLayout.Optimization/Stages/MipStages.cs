using FpsoLayout.Optimization.Mip;

namespace FpsoLayout.Optimization.Stages;

/// <summary>
/// The MIP engine's stages in turn. They give a plant a layout long before its one model of the whole would.
/// </summary>
internal static class MipStages
{
    private const double ShareOfModules = 0.9;

    /// <summary>Null if a stage finds nothing.</summary>
    public static Layout? Run(StageContext context, SearchRun run)
    {
        var fitting = new FittingStage(context);
        if (fitting.Run(run, fits: false).Layout is not { } homes)
        {
            return null;
        }

        ModelSize.CheckModules(homes.Equipment.Select(item => item.Module));
        void LayOut(ModuleJob job, SearchRun part) =>
            job.Layout = PlantMip.LayOut(job.Project, part, context.Project.Hull).Best ?? job.Layout;

        ModuleJob.RunAll(fitting.Jobs, run.Part(ShareOfModules), LayOut);
        if (fitting.Jobs.Any(job => job.Layout is null))
        {
            return null;
        }

        Layout modules = fitting.Joined(homes) with { Searches = [] };
        return context.Project.Hull is null ? modules : PlantMip.Arrange(context.Project, modules, run.Part(1)).Best;
    }
}
