using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Piping;

/// <summary>The tonnes of routed pipe, by where it lies. A run that several lines share is weighed once.</summary>
/// <param name="ByModule">What lies over each module's footprint.</param>
/// <param name="Outside">The rest: on the rack, and out to structures.</param>
/// <param name="UnweighedMetres">Of the sizes and classes that have no weight.</param>
public sealed record PipeWeights(IReadOnlyDictionary<string, double> ByModule, double Outside, double UnweighedMetres)
{
    /// <summary>Null unless some routed pipe has a weight.</summary>
    public static PipeWeights? Of(PlacedPlant plant, TakeOff takeOff)
    {
        double? PerMetre(PipeQuantities line) => plant.Project.Costs.WeightPerMetre(line.Pipe);

        List<(Box Leg, double PerMetre)> legs =
        [
            .. from line in takeOff.Pipes
               let perMetre = PerMetre(line)
               where perMetre is not null
               from leg in line.OwnLegs
               select (leg, perMetre.Value),
        ];
        var byModule = plant.Modules.ToDictionary(
            module => module.Id, module => legs.Sum(each => each.PerMetre * MetresOver(module.Footprint, each.Leg)));
        double outside = takeOff.Pipes.Sum(line => line.Metres * (PerMetre(line) ?? 0)) - byModule.Values.Sum();
        double unweighed = takeOff.Pipes.Where(line => PerMetre(line) is null).Sum(line => line.Metres);
        return legs.Count == 0 ? null : new PipeWeights(byModule, Math.Max(0, outside), unweighed);
    }

    private static double MetresOver(Box footprint, Box leg) => footprint.GapInPlanTo(leg) >= 0
        ? 0
        : footprint.Nearest(leg.Min).ManhattanTo(footprint.Nearest(leg.Max)) + leg.Size.Z;
}
