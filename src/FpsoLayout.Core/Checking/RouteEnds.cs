using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Checks that a route begins and ends where its pipe does.</summary>
internal static class RouteEnds
{
    /// <param name="route">In its own frame, as are the points that the faults name.</param>
    public static IEnumerable<string> Faults(
        PlacedPlant plant, Pipe pipe, IReadOnlyList<Point3> route, List<PipeLine> headers, double tolerance)
    {
        Point3 origin = PipeLine.OriginOf(plant, pipe);
        string? FaultAt(string id, string? nozzle, Point3 at, bool isStart)
        {
            if (plant.FindItem(id) is { } item)
            {
                Point3 shift = plant.FindModule(item.Module.Id)!.Origin - origin;
                Point3 wanted = item.PipeEnd(nozzle) + shift;
                Phase? phase = isStart && nozzle is null ? FreeEnds.PhaseFrom(item.Item, pipe) : null;

                // A stored route may begin at the centre of an item that has no nozzle for it.
                return phase is null && IsOn(new Box(wanted, wanted), at, tolerance) ? null
                    : nozzle is null ? OffSurface(id, item.Box.Moved(shift), at, phase, tolerance)
                    : $"but nozzle {nozzle} of {id} is at {wanted}";
            }

            if (plant.FindStructure(id) is { } structure)
            {
                return OffSurface(id, structure.Box, at, null, tolerance);
            }

            if (plant.IsOnHull && plant.Project.FindHeader(id) is { } header)
            {
                bool isOnIt = headers.Exists(line => line.Pipe.Id == id && IsOn(line.Segments.First(), at, tolerance));
                bool isFromAbove = Legs.Corners(route) is [.., var before, _] && before.Z > at.Z + tolerance;
                return !isOnIt ? $"which is not on {id}"
                    : header.NoPockets && !isStart && !isFromAbove ? $"but must join {id} from above"
                    : null;
            }

            return IsTieIn(plant, pipe, id, at + origin, tolerance) ? null
                : plant.IsRack(id) ? "which is short of the rack"
                : $"which is outside {id}";
        }

        if (FaultAt(pipe.From, pipe.FromNozzle, route[0], isStart: true) is { } atStart)
        {
            yield return $"starts at {route[0]}, {atStart}";
        }

        if (FaultAt(pipe.To, pipe.ToNozzle, route[^1], isStart: false) is { } atEnd)
        {
            yield return $"ends at {route[^1]}, {atEnd}";
        }
    }

    private static bool IsOn(Box box, Point3 point, double tolerance) => box.GapTo(new Box(point, point)) <= tolerance;

    private static string? OffSurface(string id, Box box, Point3 at, Phase? phase, double tolerance)
    {
        (double low, double high) = FreeEnds.Heights(box, phase);
        return !FreeEnds.IsOnSurface(box, at, tolerance) ? $"which is not on the surface of {id}"
            : phase is { } held && (at.Z < low - tolerance || at.Z > high + tolerance)
                ? $"but {Words.Of(held)} leaves from the {(held == Phase.Gas ? "upper" : "lower")} third of {id}"
            : null;
    }

    /// <summary>Whether a pipe to a module or the rack may end at this point of the plant.</summary>
    private static bool IsTieIn(PlacedPlant plant, Pipe pipe, string end, Point3 at, double tolerance)
    {
        bool IsOver(Box area) => Box.Between(at, at with { Z = 0 }).GapTo(area) <= tolerance;

        bool isOnRack = plant.Rack is { } rack && IsOver(rack);
        if (plant.IsRack(end))
        {
            // Without a hull every module's rack edge lies on y = 0.
            return plant.IsOnHull ? isOnRack : at.Y <= tolerance;
        }

        return IsOver(plant.FindModule(end)!.Footprint) || (isOnRack && !plant.CrossesModules(pipe));
    }
}
