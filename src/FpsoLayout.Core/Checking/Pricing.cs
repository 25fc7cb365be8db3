using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>The cost model of de Souza (COPPE/UFRJ, 2019): area, supports and pipe.</summary>
internal static class Pricing
{
    public static Verdict Price(PlacedPlant plant, Verdict verdict)
    {
        Costs costs = plant.Project.Costs;
        double PipeCost(IEnumerable<Pipe> pipes) => costs.PipeFactor * pipes.Sum(pipe => pipe.CostPerMetre * plant.EstimatedLength(pipe));

        var inner = plant.Project.Pipes.Where(pipe => !plant.CrossesModules(pipe)).ToLookup(pipe => plant.ModuleOf(pipe.From));
        var modules = plant.Modules.Where(module => module.Items.Count > 0).ToDictionary(module => module.Id, module => new LayoutCost(
            costs.AreaPerSquareMetre * module.Placement.Length * module.Placement.Width,
            module.Items.Sum(item => item.Item.Weight * costs.SupportPerTonne(item.Base.Z)),
            PipeCost(inner[module.Id])));
        var sum = new LayoutCost(modules.Values.Sum(m => m.Area), modules.Values.Sum(m => m.Support), modules.Values.Sum(m => m.Pipe));
        if (!plant.IsOnHull || plant.Project.Hull is not { } hull)
        {
            return verdict with { ModuleCosts = modules, Cost = sum, Objective = sum.Total };
        }

        double beam = plant.RowWidth(Side.Port) + plant.RowWidth(Side.Starboard) + hull.RackWidth;
        var onHull = new LayoutCost(costs.AreaPerSquareMetre * plant.Length * beam, 0, PipeCost(plant.Project.Pipes.Where(plant.CrossesModules)));
        return verdict with
        {
            ModuleCosts = modules,
            HullCost = onHull,
            Cost = new LayoutCost(onHull.Area, sum.Support, sum.Pipe + onHull.Pipe),
            Objective = (hull.Alpha * onHull.Pipe) + ((1 - hull.Alpha) * onHull.Area),
        };
    }

    /// <summary>The parts of a stated cost that are further from the true one than rounding explains.</summary>
    public static IEnumerable<string> Misstatements(LayoutCost? stated, LayoutCost actual)
    {
        (string Name, double Stated, double Actual)[] parts = stated is null
            ? []
            : [("area", stated.Area, actual.Area), ("support", stated.Support, actual.Support), ("pipe", stated.Pipe, actual.Pipe)];
        return parts.Where(part => Math.Abs(part.Stated - part.Actual) > Math.Max(0.01, 1e-4 * part.Actual))
            .Select(part => $"the {part.Name} cost is stated as {Figures.Cost(part.Stated)} but is {Figures.Cost(part.Actual)}");
    }
}
