using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Piping;

public static class StoredRoutes
{
    /// <summary>
    /// The layout's routes that the judge would pass once the others are gone. Of two that clash only with each
    /// other, the larger line's goes.
    /// </summary>
    public static IReadOnlyList<PipeRun> StillValid(PlacedPlant plant)
    {
        List<RouteFault> faults = RouteCheck.Faults(plant, Tolerances.Length + Tolerances.Rounding);
        var dropped = faults.Where(fault => fault.OtherPipe is null).Select(fault => fault.Pipe).ToHashSet();
        foreach (RouteFault clash in faults)
        {
            if (clash.OtherPipe is { } other && !dropped.Contains(other))
            {
                dropped.Add(clash.Pipe);
            }
        }

        return [.. plant.Layout.Pipes.Where(run => run.Route is not null && !dropped.Contains(run.Id))];
    }
}
