using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Checks the routes that a layout gives. A pipe without a route is no violation.</summary>
internal static class RouteCheck
{
    public static List<Violation> Violations(PlacedPlant plant, double tolerance)
    {
        var faults = new List<Violation>();
        var pipes = plant.Project.Pipes.ToDictionary(pipe => pipe.Id);
        var lines = new List<PipeLine>();
        foreach (var runs in plant.Layout.Pipes.Where(run => run.Route is not null).GroupBy(run => run.Id))
        {
            Violation Fault(string clause) => new($"the route of {runs.Key} {clause}") { Pipes = [runs.Key] };

            IReadOnlyList<Point3> route = runs.First().Route!;
            if (!pipes.TryGetValue(runs.Key, out Pipe? pipe) || runs.Count() > 1)
            {
                string why = pipe is null ? ", which the project does not have" : " more than once";
                faults.Add(new Violation($"the layout routes pipe {runs.Key}{why}") { Pipes = [runs.Key] });
            }
            else if (ShapeFault(plant, pipe, route, tolerance) is { } fault)
            {
                faults.Add(Fault(fault));
            }
            else
            {
                Point3 origin = PipeLine.OriginOf(plant, pipe);
                faults.AddRange(CourseFaults(plant, pipe, route, origin, tolerance).Select(Fault));
                lines.Add(new PipeLine(pipe, PipeLineKind.Routed, Legs.Corners(route.Select(at => at + origin))));
            }
        }

        return lines.Count == 0 ? faults : [.. faults, .. RouteClashes.Find(plant, lines, tolerance)];
    }

    /// <summary>A fault after which the route cannot be measured.</summary>
    private static string? ShapeFault(PlacedPlant plant, Pipe pipe, IReadOnlyList<Point3> route, double tolerance)
    {
        bool IsSkew(Point3 run) => Enumerable.Range(0, 3).Count(axis => !(Math.Abs(run[axis]) <= tolerance)) > 1;
        bool HasNoPlace(string end) => !plant.IsRack(end) && plant.FindModule(plant.ModuleOf(end)) is null;

        if (route.Count < 2)
        {
            return "has fewer than two points";
        }

        int skew = Enumerable.Range(1, route.Count - 1).FirstOrDefault(i => IsSkew(route[i] - route[i - 1]));
        return skew > 0 ? $"is not square from {route[skew - 1]} to {route[skew]}"
            : HasNoPlace(pipe.From) || HasNoPlace(pipe.To) ? "ends at a module that was left empty"
            : plant.IsRack(pipe.From) && plant.IsRack(pipe.To) ? "has both its ends on the rack"
            : plant.CrossesModules(pipe) && !plant.IsOnHull ? "joins modules that are not on a hull"
            : null;
    }

    /// <param name="origin">Of the route's frame, in the plant's.</param>
    private static IEnumerable<string> CourseFaults(
        PlacedPlant plant, Pipe pipe, IReadOnlyList<Point3> route, Point3 origin, double tolerance)
    {
        (string Verb, string Id, string? Nozzle, Point3 At)[] ends =
            [("starts", pipe.From, pipe.FromNozzle, route[0]), ("ends", pipe.To, pipe.ToNozzle, route[^1])];
        double floor = 0;
        foreach ((string verb, string id, string? nozzle, Point3 at) in ends)
        {
            if (plant.FindItem(id) is { } item)
            {
                Point3 wanted = item.PipeEnd(nozzle) + plant.FindModule(item.Module.Id)!.Origin - origin;
                floor = Math.Min(floor, wanted.Z);
                if (!(new Box(at, at).GapTo(new Box(wanted, wanted)) <= tolerance))
                {
                    string end = nozzle is null ? "the centre" : $"nozzle {nozzle}";
                    yield return $"{verb} at {at}, but {end} of {id} is at {wanted}";
                }
            }
            else if (!IsTieIn(plant, pipe, id, at + origin, tolerance))
            {
                yield return $"{verb} at {at}, which is {(plant.IsRack(id) ? "short of the rack" : $"outside {id}")}";
            }
        }

        if (route.MinBy(corner => corner.Z) is var lowest && lowest.Z < floor - tolerance)
        {
            yield return $"goes below deck 0 at {lowest}";
        }

        if (plant.CrossesModules(pipe) && plant.Rack is { } rack
            && Legs.Of(route).All(leg => leg.GapTo(rack, 1) > tolerance))
        {
            yield return "joins two modules without going by the rack";
        }

        if (pipe.NoPockets && Pocket(route, tolerance) is { } pocket)
        {
            yield return $"has a pocket at {pocket}, but the line must drain";
        }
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

    /// <summary>The first corner that has higher ones both before and after it.</summary>
    private static Point3? Pocket(IReadOnlyList<Point3> route, double tolerance)
    {
        double highest = route[0].Z;
        Point3? low = null;
        foreach (Point3 corner in route)
        {
            if (corner.Z > low?.Z + tolerance)
            {
                return low;
            }

            highest = Math.Max(highest, corner.Z);
            low = corner.Z < (low?.Z ?? highest - tolerance) ? corner : low;
        }

        return null;
    }
}
