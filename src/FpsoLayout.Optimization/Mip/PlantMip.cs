using FpsoLayout.Core;

namespace FpsoLayout.Optimization.Mip;

/// <summary>Solves a whole project as one model.</summary>
internal sealed class PlantMip
{
    /// <summary>Objectives this close, relatively, are a tie.</summary>
    private const double Tie = 1e-9;

    /// <summary>Preferences are no part of a proof, so their search is kept short.</summary>
    private const int NodesForPreferences = 50;

    private readonly PlantModel plant;
    private readonly SearchRun run;

    private PlantMip(PlantModel plant, SearchRun run) => (this.plant, this.run) = (plant, run);

    /// <summary>Solves a small plant as one.</summary>
    public static StageResult Solve(Project project, SearchRun run) =>
        new PlantMip(new PlantModel(project), run).Run(new MipEffort(IsShort: true));

    /// <summary>Places the equipment of one module.</summary>
    /// <param name="ship">The hull whose beam and frames limit its size.</param>
    public static StageResult LayOut(Project module, SearchRun run, Hull? ship = null) =>
        new PlantMip(new PlantModel(module, ship: ship), run).Run(new MipEffort(IsShort: false));

    /// <summary>Arranges the hull alone. The bound and the proof hold for these modules only.</summary>
    /// <param name="modules">Every module's size and every item's position.</param>
    public static StageResult Arrange(Project project, Layout modules, SearchRun run) =>
        new PlantMip(new PlantModel(project, modules), run).Run(new MipEffort(IsShort: false));

    private static double Gap(double objective) => Tolerances.RelativeGap * Math.Max(1, objective);

    private StageResult Run(MipEffort effort)
    {
        CostTerms costs = plant.Costs;
        MipSolution first = Scip.Minimise(plant.Model, [costs.Objective], effort, run);
        double bound = Math.Min(first.LowerBound, plant.Limits.CostBeyond);
        if (first.Values is not { } values || Judged(values) is null)
        {
            return new StageResult(null, bound, double.IsPositiveInfinity(bound));
        }

        bool areTiesBroken = true;
        List<Linear> aims = [costs.Objective];
        if (costs.HasTies)
        {
            (values, double leastTotal) = BreakTies(aims, costs.Total, values, effort);
            areTiesBroken = costs.Total.At(values) - leastTotal <= Gap(costs.Total.At(values));
        }

        (values, _) = BreakTies(aims, costs.Preference, values, new MipEffort(IsShort: true, NodesForPreferences));
        (Layout layout, double objective) = Judged(values)!.Value;
        bound = BoundForJudge(bound, values, objective);
        run.Report(objective, bound);
        return new StageResult(layout, bound, areTiesBroken && objective - bound <= Gap(objective));
    }

    /// <summary>Holds the last aim where it is and minimises the next. Gives the bound on that one.</summary>
    private (double[] Values, double Bound) BreakTies(List<Linear> aims, Linear next, double[] values, MipEffort effort)
    {
        double held = aims[^1].At(values);
        plant.Model.AtLeast("tie", held + (Tie * Math.Max(1, held)), aims[^1]);
        aims.Add(next);
        MipSolution solution = Scip.Minimise(plant.Model, aims, effort, run, hint: values);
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
