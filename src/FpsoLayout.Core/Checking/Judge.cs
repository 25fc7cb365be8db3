using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Checking;

/// <summary>The one authority on what a layout costs and whether it is valid.</summary>
public static class Judge
{
    /// <summary>One millimetre.</summary>
    public const double DefaultTolerance = 1e-3;

    /// <summary>Judges any layout, also one made by hand or for another project.</summary>
    /// <param name="tolerance">Metres by which a distance may fall short.</param>
    public static Verdict Check(Project project, Layout layout, double tolerance = DefaultTolerance)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(tolerance);
        List<string> violations = [.. InventoryCheck.Violations(project, layout)];
        if (violations.Count > 0)
        {
            return new Verdict(violations);
        }

        // A distance short by exactly the tolerance must pass, whichever way its last bit was rounded.
        tolerance += 1e-9;
        var plant = new PlacedPlant(project, layout);
        List<RuleOutcome> outcomes = [.. project.Rules.SelectMany(rule => rule.Check(plant, tolerance))];
        violations.AddRange(InventoryCheck.AssignmentViolations(project, layout));
        violations.AddRange(outcomes.Where(outcome => !outcome.Holds).Select(outcome => $"rule {outcome.Rule.Type} is broken: {outcome.Detail}"));
        var verdict = new Verdict(violations)
        {
            Plant = plant,
            Rules = outcomes,
            Cut = project.Costs.PipeFactor * project.Pipes.Where(plant.CrossesModules).Sum(pipe => pipe.CostPerMetre),
        };
        if (layout.IsPartitionOnly)
        {
            return verdict;
        }

        violations.AddRange(ModuleCheck.Violations(plant, tolerance));
        violations.AddRange(HullCheck.Violations(plant, tolerance));
        violations.AddRange(RouteCheck.Violations(plant, tolerance));
        verdict = Pricing.Price(plant, verdict);
        violations.AddRange(Pricing.Misstatements(layout.Cost, verdict.Cost!));
        return verdict;
    }
}
