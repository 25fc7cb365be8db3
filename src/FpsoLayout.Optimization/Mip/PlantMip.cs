using System.Diagnostics;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Mip;

/// <param name="Best">Passed by the judge, without cost or searches; null if none was found.</param>
/// <param name="LowerBound">No valid layout has a lower objective; infinite if there is none.</param>
/// <param name="IsProven">Whether <paramref name="Best"/> is optimal or, when that is null, no layout exists.</param>
internal sealed record MipResult(Layout? Best, double LowerBound, bool IsProven);

/// <summary>Solves a whole project as one model.</summary>
internal sealed class PlantMip
{
    /// <summary>Objectives this close, relatively, are a tie.</summary>
    private const double Tie = 1e-9;

    /// <summary>Preferences are no part of a proof, so their search is kept short.</summary>
    private const int NodesForPreferences = 50;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly TimeSpan? limit;
    private readonly CancellationToken cancellation;
    private readonly PlantModel plant;

    private PlantMip(Project project, Layout? settled, TimeSpan? limit, CancellationToken cancellation) =>
        (this.limit, this.cancellation, plant) = (limit, cancellation, new PlantModel(project, settled));

    private bool IsShort { get; init; }

    private MipBudget Budget => new(limit - Stopwatch.GetElapsedTime(started), cancellation) { IsShort = IsShort };

    /// <summary>Solves a small plant as one.</summary>
    public static MipResult Solve(Project project, TimeSpan? limit, CancellationToken cancellation) =>
        new PlantMip(project, settled: null, limit, cancellation) { IsShort = true }.Run();

    /// <summary>Places the equipment of one module.</summary>
    public static MipResult LayOut(Project module, TimeSpan? limit, CancellationToken cancellation) =>
        new PlantMip(module, settled: null, limit, cancellation).Run();

    /// <summary>Arranges the hull alone. The bound and the proof hold for these modules only.</summary>
    /// <param name="modules">Every module's size and every item's position.</param>
    public static MipResult Arrange(Project project, Layout modules, TimeSpan? limit, CancellationToken cancellation) =>
        new PlantMip(project, modules, limit, cancellation).Run();

    private static double Gap(double objective) => Tolerances.RelativeGap * Math.Max(1, objective);

    private MipResult Run()
    {
        CostTerms costs = plant.Costs;
        MipSolution first = Scip.Minimise(plant.Model, [costs.Objective], Budget);
        double bound = Math.Min(first.LowerBound, plant.Limits.CostBeyond);
        if (first.Values is not { } values || Judged(values) is null)
        {
            return new MipResult(null, bound, double.IsPositiveInfinity(bound));
        }

        bool areTiesBroken = true;
        List<Linear> aims = [costs.Objective];
        if (costs.HasTies)
        {
            (values, double leastTotal) = BreakTies(aims, costs.Total, values, Budget);
            areTiesBroken = costs.Total.At(values) - leastTotal <= Gap(costs.Total.At(values));
        }

        MipBudget brief = Budget with { Nodes = NodesForPreferences, IsShort = true };
        (values, _) = BreakTies(aims, costs.Preference, values, brief);
        (Layout layout, double objective) = Judged(values)!.Value;
        bound = BoundForJudge(bound, values, objective);
        return new MipResult(layout, bound, areTiesBroken && objective - bound <= Gap(objective));
    }

    /// <summary>Holds the last aim where it is and minimises the next. Gives the bound on that one.</summary>
    private (double[] Values, double Bound) BreakTies(List<Linear> aims, Linear next, double[] values, MipBudget budget)
    {
        double held = aims[^1].At(values);
        plant.Model.AtLeast("tie", held + (Tie * Math.Max(1, held)), aims[^1]);
        aims.Add(next);
        MipSolution solution = Scip.Minimise(plant.Model, aims, budget, hint: values);
        if (solution.Values is { } better && Judged(better) is not null)
        {
            return (better, solution.LowerBound);
        }

        // With no time left, the next aim is still served as far as moving things allows.
        double[] polished = Scip.Polish(plant.Model, aims, values);
        return (Judged(polished) is null ? values : polished, 0);
    }

    /// <summary>Takes the price of the tolerance out of the bound, and makes sure that model and judge agree.</summary>
    private double BoundForJudge(double bound, double[] values, double objective)
    {
        double modelled = plant.Costs.Objective.At(values), penalty = plant.Costs.Penalty.At(values);
        if (penalty > Tolerances.Rounding * Math.Max(1, modelled))
        {
            return Math.Max(0, objective - Math.Max(0, modelled - bound));
        }

        return bound - objective <= Gap(objective)
            ? Math.Min(bound, objective)
            : throw new InvalidOperationException(
                $"The MIP's bound of {Figures.Cost(bound)} is above the objective of {Figures.Cost(objective)}.");
    }

    /// <summary>Null if the judge refuses the layout, as it may when the solver's arithmetic has leaked.</summary>
    private (Layout Layout, double Objective)? Judged(double[] values)
    {
        Layout layout = plant.Read(values);
        Verdict verdict = Judge.Check(plant.Project, layout);
        return verdict is { IsValid: true, Objective: { } objective } ? (layout, objective) : null;
    }
}
