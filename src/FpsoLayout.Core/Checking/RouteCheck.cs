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
        List<Violation> faults = [.. HeaderFaults(plant, tolerance)];
        var pipes = plant.Project.Pipes.ToDictionary(pipe => pipe.Id);
        List<PipeLine> headers = [.. PipeLine.Headers(plant)];
        List<PipeLine> lines = headers.FindAll(line => IsAlongTheRack(plant, line.Pipe, line.Corners, tolerance));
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
                faults.AddRange(RouteEnds.Faults(plant, pipe, route, headers, tolerance).Select(Fault));
                faults.AddRange(CourseFaults(plant, pipe, route, tolerance).Select(Fault));
                lines.Add(new PipeLine(pipe, PipeLineKind.Routed, Legs.Corners(route.Select(at => at + origin))));
            }
        }

        return lines.Count == 0
            ? faults
            : [.. faults, .. RouteClashes.Find(plant, lines, tolerance), .. RouteAccess.Find(plant, lines, tolerance)];
    }

    private static IEnumerable<Violation> HeaderFaults(PlacedPlant plant, double tolerance) =>
        from runs in plant.Layout.Headers.Where(run => run.Route is not null).GroupBy(run => run.Id)
        let header = plant.Project.FindHeader(runs.Key)
        let fault = header is null ? $"the layout routes header {runs.Key}, which the project does not have"
            : runs.Count() > 1 ? $"the layout routes header {runs.Key} more than once"
            : !IsAlongTheRack(plant, header.ToPipe(), runs.First().Route!, tolerance)
                ? $"the route of {runs.Key} is not one straight run along the rack"
            : null
        where fault is not null
        select new Violation(fault) { Pipes = [runs.Key] };

    private static bool IsAlongTheRack(PlacedPlant plant, Pipe header, IReadOnlyList<Point3> route, double tolerance) =>
        plant.Rack is { } rack && route is [var start, var end]
        && Math.Max(Math.Abs(end.Y - start.Y), Math.Abs(end.Z - start.Z)) <= tolerance
        && Math.Abs(start.Y) + PipeSpacing.Radius(header) <= rack.Max.Y + tolerance
        && start.Z >= -tolerance;

    /// <summary>A fault after which the route cannot be measured.</summary>
    private static string? ShapeFault(PlacedPlant plant, Pipe pipe, IReadOnlyList<Point3> route, double tolerance)
    {
        bool IsSkew(Point3 run) => Enumerable.Range(0, 3).Count(axis => !(Math.Abs(run[axis]) <= tolerance)) > 1;
        bool HasNoPlace(string end) => !plant.IsRack(end) && plant.FindModule(plant.ModuleOf(end)) is null
            && !(plant.IsOnHull && plant.FindStructure(end) is not null);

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

    private static IEnumerable<string> CourseFaults(
        PlacedPlant plant, Pipe pipe, IReadOnlyList<Point3> route, double tolerance)
    {
        // A nozzle that is itself below deck 0 must still be reached.
        double LowestAt(string id, string? nozzle) => plant.FindItem(id)?.PipeEnd(nozzle).Z ?? 0;

        double floor = Math.Min(0, Math.Min(LowestAt(pipe.From, pipe.FromNozzle), LowestAt(pipe.To, pipe.ToNozzle)));
        if (route.MinBy(corner => corner.Z) is var lowest && lowest.Z < floor - tolerance)
        {
            yield return $"goes below deck 0 at {lowest}";
        }

        bool endsOnStructure = (plant.FindStructure(pipe.From) ?? plant.FindStructure(pipe.To)) is not null;
        if (plant.CrossesModules(pipe) && !endsOnStructure && plant.Rack is { } rack
            && Legs.Of(route).All(leg => leg.GapTo(rack, 1) > tolerance))
        {
            yield return "joins two modules without going by the rack";
        }

        if (plant.Project.MustDrain(pipe) && Pocket(route, tolerance) is { } pocket)
        {
            yield return $"has a pocket at {pocket}, but the line must drain";
        }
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
