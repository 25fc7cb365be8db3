using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Draws each pipe along its route, or else as the square line whose length the cost model estimates.</summary>
internal static class PipeLines
{
    private const double SamePoint = 1e-6;

    public static void Draw(PlacedPlant plant, Sketch sketch)
    {
        var runs = plant.Layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        int lanes = plant.Project.Pipes.Count(plant.CrossesModules), lane = 0;
        foreach (Pipe pipe in plant.Project.Pipes)
        {
            PipeRun? run = runs.GetValueOrDefault(pipe.Id);
            bool crosses = plant.CrossesModules(pipe);

            // Side by side across the rack, so that each can be followed.
            double? rackY = crosses && plant.Rack is { } rack ? rack.Min.Y + (rack.Size.Y * ++lane / (lanes + 1)) : null;
            Point3 frame = crosses ? default : plant.FindModule(plant.ModuleOf(pipe.From))?.Origin ?? default;
            List<Point3> points = Corners(run?.Route?.Select(point => point + frame) ?? Estimate(plant, pipe, rackY));
            if (points.Count > 1)
            {
                sketch.Line(run?.WhyUnrouted is null ? LayoutLevels.Pipe : LayoutLevels.UnroutedPipe, pipe.Id, points);
            }
        }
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
