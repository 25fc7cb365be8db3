using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Draws each pipe along its route, or else as the square line whose length the cost model estimates.</summary>
internal static class PipeLines
{
    private const double SamePoint = 1e-6, LaneGap = 0.5;

    /// <summary>Gives each pipe's straight pieces under the modules at its ends, for labels to keep clear of.</summary>
    public static ILookup<string, Box> Draw(PlacedPlant plant, Sketch sketch)
    {
        var runs = plant.Layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        Dictionary<string, double> lanes = plant.Rack is { } rack ? Lanes(plant, rack) : [];
        var pieces = new List<(string Module, Box Piece)>();
        foreach (Pipe pipe in plant.Project.Pipes)
        {
            PipeRun? run = runs.GetValueOrDefault(pipe.Id);
            string[] modules = [.. new[] { pipe.From, pipe.To }.Select(plant.ModuleOf).Distinct()];
            Point3 frame = modules is [var only] && plant.FindModule(only) is { } home ? home.Origin : default;
            List<Point3> points =
                Corners(run?.Route?.Select(point => point + frame) ?? Estimate(plant, pipe, lanes.TryGetValue(pipe.Id, out double y) ? y : null));
            if (points.Count > 1)
            {
                sketch.Line(run?.WhyUnrouted is null ? LayoutLevels.Pipe : LayoutLevels.UnroutedPipe, pipe.Id, points);
                pieces.AddRange(modules.SelectMany(_ => points.Zip(points.Skip(1), Box.Between), (module, piece) => (module, piece)));
            }
        }

        return pieces.ToLookup(piece => piece.Module, piece => piece.Piece);
    }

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

    private static List<Point3> Corners(IEnumerable<Point3> points)
    {
        var corners = new List<Point3>();
        foreach (Point3 point in points.Where(point => corners.Count == 0 || point.ManhattanTo(corners[^1]) > SamePoint))
        {
            corners.Add(point);
        }

        return corners;
    }
}
