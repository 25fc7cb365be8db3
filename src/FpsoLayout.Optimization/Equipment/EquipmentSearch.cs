using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Equipment.Annealing;
using FpsoLayout.Optimization.Equipment.Proof;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>Our own engine for the equipment stage.</summary>
internal static class EquipmentSearch
{
    /// <param name="module">As <see cref="ModuleProject"/> gives it.</param>
    /// <param name="start">Where some of its items were before.</param>
    public static StageResult Solve(Project module, Layout? start, SearchRun run)
    {
        var model = new ModuleModel(module);
        var limits = new SoftLimits(model);
        var incumbent = new Incumbent<Arrangement>();
        (double lowerBound, bool isProven) = new ExactSearch<Arrangement>(
            incumbent,
            () => EquipmentTree.ForProof(model),
            thread => new EquipmentHeuristic(model, limits, incumbent, start, new Dice(run.Seed, thread))).Run(run);
        return new StageResult(incumbent.Best is { } best ? model.ToLayout(best) : null, lowerBound, isProven);
    }
}
