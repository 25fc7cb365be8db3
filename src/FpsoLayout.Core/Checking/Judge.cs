using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Checking;

/// <summary>The one authority on what a layout costs and whether it is valid.</summary>
public static class Judge
{
    /// <summary>One millimetre.</summary>
    public const double DefaultTolerance = Tolerances.Length;

    /// <summary>Judges any layout, also one made by hand or for another project.</summary>
    /// <param name="tolerance">Metres by which a distance may fall short.</param>
    public static Verdict Check(Project project, Layout layout, double tolerance = DefaultTolerance)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(tolerance);
        List<Violation> violations = [.. InventoryCheck.Violations(project, layout)];
        if (violations.Count > 0)
        {
            return new Verdict(violations);
        }

        tolerance += Tolerances.Rounding;
        var plant = new PlacedPlant(project, layout);
        List<RuleOutcome> outcomes = [.. project.Rules.SelectMany(rule => rule.Check(plant, tolerance))];
        violations.AddRange(InventoryCheck.AssignmentViolations(project, layout));
        violations.AddRange(outcomes.Where(outcome => !outcome.Holds).Select(Broken));
        var verdict = new Verdict(violations)
        {
            Plant = plant,
            Rules = outcomes,
            Cut = Pricing.Cut(plant),
            Emptied = Emptied(project, layout),
        };
        if (layout.IsPartitionOnly)
        {
            return verdict;
        }

        violations.AddRange(ModuleCheck.Violations(plant, tolerance));
        violations.AddRange(AccessCheck.Violations(plant, tolerance));
        violations.AddRange(HullCheck.Violations(plant, tolerance));
        violations.AddRange(ShipCheck.Violations(plant, tolerance));
        violations.AddRange(RouteCheck.Violations(plant, tolerance));
        violations.AddRange(Pricing.Misstatements(plant));
        return Pricing.Price(plant, verdict);
    }

    /// <summary>
    /// The layout with its cost, pipe model, pipe lengths and routed cost worked out afresh. Routes are kept.
    /// A partition alone, or a layout of another project, comes back as it is.
    /// </summary>
    public static Layout Priced(Project project, Layout layout)
    {
        if (layout.IsPartitionOnly || !IsOf(project, layout))
        {
            return layout;
        }

        var plant = new PlacedPlant(project, layout);
        var runs = layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        PipeRun RunOf(Pipe pipe) =>
            (runs.GetValueOrDefault(pipe.Id) ?? new PipeRun(pipe.Id, 0)) with { Length = plant.EstimatedLength(pipe) };
        PipeRun HeaderOf(PipeLine line) => new(line.Pipe.Id, plant.EstimatedLength(line.Pipe)) { Route = line.Corners };

        return layout with
        {
            Cost = Pricing.Cost(plant, plant.PipeModel),
            PipeModel = plant.PipeModel,
            RoutedCost = Pricing.RoutedCost(plant),
            Pipes = [.. project.Pipes.Select(RunOf)],
            Headers = [.. PipeLine.Headers(plant).Select(HeaderOf)],
        };
    }

    /// <summary>Whether the layout lists just the project's modules and equipment, so that it can be priced.</summary>
    public static bool IsOf(Project project, Layout layout) => !InventoryCheck.Violations(project, layout).Any();

    private static Violation Broken(RuleOutcome outcome) =>
        new($"rule {(outcome.Rule.StatedAs ?? outcome.Rule).Type} is broken: {outcome.Detail}", outcome.Ids)
        {
            Rule = outcome.Rule,
        };

    private static Occupancy[] Emptied(Project project, Layout layout)
    {
        HashSet<string> occupied = [.. layout.Equipment.Select(item => item.Module)];
        return project.Modules.All(module => !module.IsLaidOut || occupied.Contains(module.Id))
            ? []
            : [.. Occupancy.LeftToTheLayout(project).Where(need => !occupied.Contains(need.Module))];
    }
}
