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
        List<Violation> faults = RouteCheck.Violations(plant, Tolerances.Length + Tolerances.Rounding);
        var dropped = faults.Where(fault => fault.Pipes.Count == 1 || fault.Ids.Count > 0)
            .SelectMany(fault => fault.Pipes).ToHashSet();
        foreach (Violation clash in faults)
        {
            if (clash.Pipes is [var larger, var other] && !dropped.Contains(other))
            {
                dropped.Add(larger);
            }
        }

        return [.. plant.Layout.Pipes.Where(run => run.Route is not null && !dropped.Contains(run.Id))];
    }
}
