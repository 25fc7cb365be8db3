using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

public enum PipeLineKind
{
    Routed,

    /// <summary>Routing did not run.</summary>
    Estimate,

    /// <summary>Routing found no way.</summary>
    Unrouted,
}

/// <summary>The line that drawings and reports show for a pipe: its route, or else a square line from end to end.</summary>
/// <param name="Corners">At least two, in the plant's frame.</param>
public sealed record PipeLine(Pipe Pipe, PipeLineKind Kind, IReadOnlyList<Point3> Corners)
{
    private const double SamePoint = 1e-6, LaneGap = 0.5;

    public IEnumerable<Box> Segments => Corners.Zip(Corners.Skip(1), Box.Between);

    /// <summary>In the project's order, without the pipes that have no length or an end that is not placed.</summary>
    public static IReadOnlyList<PipeLine> Of(PlacedPlant plant)
    {
        var runs = plant.Layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        Dictionary<string, double> lanes = plant.Rack is { } rack ? Lanes(plant, rack) : [];
        PipeLine LineOf(Pipe pipe)
        {
            PipeRun? run = runs.GetValueOrDefault(pipe.Id);
            Point3 frame = plant.CrossesModules(pipe) ? default : plant.FindModule(plant.ModuleOf(pipe.From))?.Origin ?? default;
            return run?.Route is { } route
                ? new PipeLine(pipe, PipeLineKind.Routed, WithoutRepeats(route.Select(point => point + frame)))
                : new PipeLine(
                    pipe,
                    run?.WhyUnrouted is null ? PipeLineKind.Estimate : PipeLineKind.Unrouted,
                    WithoutRepeats(Estimate(plant, pipe, lanes.TryGetValue(pipe.Id, out double y) ? y : null)));
        }

        return [.. plant.Project.Pipes.Select(LineOf).Where(line => line.Corners.Count > 1)];
    }

    /// <summary>Each line under the one or two modules that it ends in.</summary>
    public static ILookup<string, PipeLine> ByModule(PlacedPlant plant, IEnumerable<PipeLine> lines) =>
        lines.SelectMany(line => new[] { line.Pipe.From, line.Pipe.To }.Select(plant.ModuleOf).Distinct(), (line, module) => (line, module))
            .ToLookup(end => end.module, end => end.line);

    /// <summary>The y of each pipe along the rack. Pipes that run side by side get lanes of their own, so that each can be followed.</summary>
    private static Dictionary<string, double> Lanes(PlacedPlant plant, Box rack)
    {
        var spans = from pipe in plant.Project.Pipes.Where(plant.CrossesModules)
                    let span = Box.Between(End(plant, pipe.From, pipe.FromNozzle) ?? default, End(plant, pipe.To, pipe.ToNozzle) ?? default)
                    orderby span.Min.X
                    select (pipe.Id, Aft: span.Min.X, Forward: span.Max.X);
        var byForwardEnd = new PriorityQueue<int, double>();
        var lanes = new Dictionary<string, int>();
        foreach ((string id, double aft, double forward) in spans)
        {
            lanes[id] = byForwardEnd.TryPeek(out _, out double freeFrom) && freeFrom + LaneGap < aft ? byForwardEnd.Dequeue() : byForwardEnd.Count;
            byForwardEnd.Enqueue(lanes[id], forward);
        }

        return lanes.ToDictionary(lane => lane.Key, lane => rack.Min.Y + (rack.Size.Y * (lane.Value + 1) / (byForwardEnd.Count + 1)));
    }

    private static Point3[] Estimate(PlacedPlant plant, Pipe pipe, double? rackY)
    {
        if (End(plant, pipe.From, pipe.FromNozzle) is not { } start || End(plant, pipe.To, pipe.ToNozzle) is not { } end)
        {
            return [];
        }

        // The level part runs at the height of the higher end, over the lower item.
        double z = Math.Max(start.Z, end.Z), y = rackY ?? start.Y;
        return [start, start with { Z = z }, new Point3(start.X, y, z), new Point3(end.X, y, z), end with { Z = z }, end];
    }

    /// <summary>A pipe to a module as a whole ends amidships of it, on the edge that faces the rack.</summary>
    private static Point3? End(PlacedPlant plant, string id, string? nozzle)
    {
        if (plant.FindItem(id) is { } item)
        {
            return item.PipeEnd(nozzle) + plant.FindModule(item.Module.Id)!.Origin;
        }

        return plant.FindModule(id) is { Footprint: var footprint } module
            ? footprint.Centre with { Y = plant.IsOnHull && module.Placement.Side == Side.Port ? footprint.Min.Y : footprint.Max.Y }
            : null;
    }

    private static List<Point3> WithoutRepeats(IEnumerable<Point3> points)
    {
        var corners = new List<Point3>();
        foreach (Point3 point in points.Where(point => corners.Count == 0 || point.ManhattanTo(corners[^1]) > SamePoint))
        {
            corners.Add(point);
        }

        return corners;
    }
}
