using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Piping;

/// <summary>Where a pipe that names no nozzle may meet its item.</summary>
public static class FreeEnds
{
    /// <summary>The phase that decides where the pipe leaves this item; null unless it is a vessel's outlet.</summary>
    public static Phase? PhaseFrom(Item item, Pipe pipe) => item.Type.IsVessel() ? pipe.Phase : null;

    /// <summary>Gas leaves from the upper third of a box, and liquid from the lower.</summary>
    public static (double Low, double High) Heights(Box box, Phase? phase) => phase switch
    {
        Phase.Gas => (box.Max.Z - (box.Size.Z / 3), box.Max.Z),
        Phase.Liquid => (box.Min.Z, box.Min.Z + (box.Size.Z / 3)),
        _ => (box.Min.Z, box.Max.Z),
    };

    /// <summary>By item, the points on its surface at which routes without a nozzle end.</summary>
    internal static ILookup<string, PlacedNozzle> AssumedNozzles(PlacedPlant plant)
    {
        IEnumerable<(string Item, PlacedNozzle Nozzle)> ends =
            from line in PipeLine.Routed(plant)
            from end in SharedRuns.EndsOf(line.Pipe).Zip([line.Corners[0], line.Corners[^1]])
            let item = plant.FindItem(end.First.Id)
            where item is not null && end.First.Nozzle is null
            let at = end.Second - plant.FindModule(item.Module.Id)!.Origin
            where IsOnSurface(item.Box, at, Tolerances.Length)
            select (item.Id, new PlacedNozzle(line.Pipe.Id, at, IsAssumed: true));

        // A line and its branches have one nozzle between them.
        return ends.DistinctBy(end => (end.Item, end.Nozzle.At.ToString()))
            .ToLookup(end => end.Item, end => end.Nozzle);
    }

    internal static bool IsOnSurface(Box box, Point3 point, double tolerance) =>
        Math.Abs(box.GapTo(new Box(point, point))) <= tolerance;
}
