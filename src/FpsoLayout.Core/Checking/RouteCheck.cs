using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Checks the routes that a layout gives. A pipe without a route is no violation.</summary>
internal static class RouteCheck
{
    public static IEnumerable<string> Violations(PlacedPlant plant, double tolerance)
    {
        var violations = new List<string>();
        var pipes = plant.Project.Pipes.ToDictionary(pipe => pipe.Id);
        var pieces = new List<Piece>();
        foreach (IGrouping<string, PipeRun> runs in plant.Layout.Pipes.Where(run => run.Route is not null).GroupBy(run => run.Id))
        {
            IReadOnlyList<Point3> route = runs.First().Route!;
            if (!pipes.TryGetValue(runs.Key, out Pipe? pipe) || runs.Count() > 1)
            {
                violations.Add($"the layout routes pipe {runs.Key}{(pipe is null ? ", which the project does not have" : " more than once")}");
            }
            else if (ShapeFault(plant, pipe, route, tolerance) is { } fault)
            {
                violations.Add($"the route of {pipe.Id} {fault}");
            }
            else
            {
                Point3 origin = plant.CrossesModules(pipe) ? default : plant.FindModule(plant.ModuleOf(pipe.From))!.Origin;
                violations.AddRange(CourseFaults(plant, pipe, route, origin, tolerance).Select(fault => $"the route of {pipe.Id} {fault}"));
                pieces.AddRange(route.Zip(route.Skip(1), Box.Between).Select((box, i) =>
                    new Piece(box.Moved(origin), $"pipe {pipe.Id}") { Pipe = pipe, IsFirst = i == 0, IsLast = i == route.Count - 2 }));
            }
        }

        return pieces.Count == 0 ? violations : violations.Concat(Clashes(plant, [.. pieces, .. Obstacles(plant)], tolerance));
    }

    /// <summary>A fault after which the route cannot be measured.</summary>
    private static string? ShapeFault(PlacedPlant plant, Pipe pipe, IReadOnlyList<Point3> route, double tolerance)
    {
        int skew = Enumerable.Range(1, Math.Max(0, route.Count - 1))
            .FirstOrDefault(i => Enumerable.Range(0, 3).Count(axis => !(Math.Abs(route[i][axis] - route[i - 1][axis]) <= tolerance)) > 1);
        return route.Count < 2 ? "has fewer than two points"
            : skew > 0 ? $"is not square from {route[skew - 1]} to {route[skew]}"
            : plant.FindModule(plant.ModuleOf(pipe.From)) is null || plant.FindModule(plant.ModuleOf(pipe.To)) is null
                ? "ends at a module that was left empty"
            : plant.CrossesModules(pipe) && !plant.IsOnHull ? "joins modules that are not on a hull"
            : null;
    }

    /// <param name="origin">Of the route's frame, in the plant's.</param>
    private static IEnumerable<string> CourseFaults(PlacedPlant plant, Pipe pipe, IReadOnlyList<Point3> route, Point3 origin, double tolerance)
    {
        double floor = 0;
        foreach ((string verb, string id, string? nozzle, Point3 at) in
            new[] { ("starts", pipe.From, pipe.FromNozzle, route[0]), ("ends", pipe.To, pipe.ToNozzle, route[^1]) })
        {
            PlacedModule module = plant.FindModule(plant.ModuleOf(id))!;
            if (plant.FindItem(id)?.PipeEnd(nozzle) + module.Origin - origin is { } wanted)
            {
                floor = Math.Min(floor, wanted.Z);
                if (!(new Box(at, at).GapTo(new Box(wanted, wanted)) <= tolerance))
                {
                    yield return $"{verb} at {at}, but {(nozzle is null ? "the centre" : $"nozzle {nozzle}")} of {id} is at {wanted}";
                }
            }
            else if (Box.Between(at, at with { Z = 0 }).Moved(origin).GapTo(module.Footprint) > tolerance)
            {
                yield return $"{verb} at {at}, which is outside {id}";
            }
        }

        if (route.MinBy(corner => corner.Z) is var lowest && lowest.Z < floor - tolerance)
        {
            yield return $"goes below deck 0 at {lowest}";
        }

        if (plant.CrossesModules(pipe) && plant.Rack is { } rack && route.Zip(route.Skip(1), Box.Between).All(run => run.GapTo(rack, 1) > tolerance))
        {
            yield return "joins two modules without going by the rack";
        }

        if (pipe.NoPockets && Pocket(route, tolerance) is { } pocket)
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

    private static IEnumerable<Piece> Obstacles(PlacedPlant plant) => plant.Modules.SelectMany(module =>
        module.Items.Select(item => new Piece(item.Box.Moved(module.Origin), item.Id) { Item = item })
            .Concat(PipeSpacing.ClosedSpaces(module).Select(space => new Piece(space.Box, space.Name))));

    /// <summary>Sweeps from aft to forward, so that only neighbours are compared.</summary>
    private static IEnumerable<string> Clashes(PlacedPlant plant, List<Piece> pieces, double tolerance)
    {
        Piece[] sorted = [.. pieces.OrderBy(piece => piece.Box.Min.X)];
        double reach = plant.Project.Pipes.Max(pipe => PipeSpacing.Between(pipe, pipe));
        var reported = new HashSet<(string, string)>();
        for (int i = 0; i < sorted.Length; i++)
        {
            Box near = sorted[i].Box.Grown(reach);
            for (int j = i + 1; j < sorted.Length && sorted[j].Box.Min.X <= near.Max.X; j++)
            {
                if (sorted[j].Box.Min.Y > near.Max.Y || sorted[j].Box.Max.Y < near.Min.Y)
                {
                    continue;
                }

                (Piece run, Piece other) = sorted[i].Pipe is null ? (sorted[j], sorted[i]) : (sorted[i], sorted[j]);
                if (run.Pipe is { } pipe && Shortfall(plant, pipe, run, other) is var shortfall && shortfall > tolerance
                    && reported.Add((run.Name, other.Name)))
                {
                    reported.Add((other.Name, run.Name));
                    yield return $"the route of {pipe.Id} is {Figures.Metres(shortfall)} too close to {other.Name}";
                }
            }
        }
    }

    /// <summary>The room that is lacking between one segment of a pipe and something else.</summary>
    private static double Shortfall(PlacedPlant plant, Pipe pipe, Piece run, Piece other)
    {
        double distance = Distance(run.Box, other.Box);
        if (other.Pipe is { } second)
        {
            double lack = PipeSpacing.Between(pipe, second) - distance;
            return lack <= 0 || ReferenceEquals(pipe, second) || PipeSpacing.MayShareRun(plant, pipe, second) ? 0 : lack;
        }

        bool starts = run.IsFirst && other.Item?.Id == pipe.From, ends = run.IsLast && other.Item?.Id == pipe.To;
        if (other.Item is not { } item || !(starts || ends))
        {
            return PipeSpacing.Radius(pipe) - distance;
        }

        // A nozzle inside its box has to get out. Any other must not turn back into it.
        Point3 nozzle = item.PipeEnd(starts ? pipe.FromNozzle : pipe.ToNozzle);
        return new Box(nozzle, nozzle).GapTo(item.Box) < -Judge.DefaultTolerance ? 0 : -distance - Judge.DefaultTolerance;
    }

    /// <summary>In a straight line, since pipes are round; negative by the depth of an overlap.</summary>
    private static double Distance(Box a, Box b)
    {
        double x = Math.Max(0, a.GapTo(b, 0)), y = Math.Max(0, a.GapTo(b, 1)), z = Math.Max(0, a.GapTo(b, 2));
        return x + y + z > 0 ? Math.Sqrt((x * x) + (y * y) + (z * z)) : a.GapTo(b);
    }

    /// <summary>A segment of a pipe's centre line, or something that pipes must keep out of, in the plant's frame.</summary>
    private sealed record Piece(Box Box, string Name)
    {
        public PlacedItem? Item { get; init; }

        public Pipe? Pipe { get; init; }

        public bool IsFirst { get; init; }

        public bool IsLast { get; init; }
    }
}
