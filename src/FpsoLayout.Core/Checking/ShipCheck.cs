using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Holds each module to the ship: its beam, frames and structures, and the limit of its lift.</summary>
internal static class ShipCheck
{
    public static IEnumerable<Violation> Violations(PlacedPlant plant, double tolerance) =>
        from module in plant.Modules
        let onHull = plant.IsOnHull ? Faults(module, plant.Project.Hull!, tolerance) : []
        from fault in LiftFaults(plant, module).Concat(onHull)
        select new Violation($"{module.Id} {fault}", module.Id);

    private static IEnumerable<string> LiftFaults(PlacedPlant plant, PlacedModule module)
    {
        if (plant.LiftWeightOf(module) is not { } lift)
        {
            yield break;
        }

        string weighs = $"weighs {Figures.Tonnes(lift)} to lift";
        if (module.Module.MaxLiftWeight is { } most && lift > most + Tolerances.LiftWeight)
        {
            yield return $"{weighs}, over its maxLiftWeight of {Figures.Tonnes(most)}";
        }

        if (plant.Layout.LiftWeights.TryGetValue(module.Id, out double stated)
            && Math.Abs(stated - lift) > Tolerances.LiftWeight)
        {
            yield return $"{weighs}, not the stated {Figures.Tonnes(stated)}";
        }
    }

    private static IEnumerable<string> Faults(PlacedModule module, Hull hull, double tolerance)
    {
        if (module.Placement.Width - hull.WidestModule is var overhang && overhang > tolerance)
        {
            yield return $"overhangs the ship's side by {Figures.Metres(overhang.Value)}";
        }

        if (hull.FrameSpacing is { } bay)
        {
            double OffAFrame(double x) => Math.Abs(Math.IEEERemainder(x, bay));

            if (OffAFrame(module.Origin.X + hull.Overhang) is var off && off > tolerance)
            {
                yield return $"stands {Figures.Metres(off)} off its frame";
            }

            if (module.Module.IsLaidOut && OffAFrame(module.Placement.Length + hull.ModuleGap) > tolerance)
            {
                yield return $"is {Figures.Metres(module.Placement.Length)} long, which with the gap is no whole "
                    + $"number of {Figures.Metres(bay)} bays";
            }
        }

        foreach (Structure structure in hull.Structures)
        {
            if (module.Footprint.GapInPlanTo(structure.Box) - hull.ModuleGap is var spare && spare < -tolerance)
            {
                yield return $"is {Figures.Metres(-spare)} too close to {structure.Id}";
            }
        }
    }
}
