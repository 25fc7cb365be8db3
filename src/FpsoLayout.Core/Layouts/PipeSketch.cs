using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>Square lines for pipes without a route. They go as the cost model prices them, through anything.</summary>
internal sealed class PipeSketch
{
    private const double GapInALane = 0.5;

    private readonly PlacedPlant plant;
    private readonly Dictionary<string, double> lanes;

    public PipeSketch(PlacedPlant plant)
    {
        this.plant = plant;
        lanes = plant.Rack is { } rack ? Lanes(rack) : [];
    }

    /// <summary>In the plant's frame; empty if an end has no place.</summary>
    public IReadOnlyList<Point3> Of(Pipe pipe)
    {
        if (Ends(pipe) is not (var start, var end))
        {
            return [];
        }

        // The level part runs on the rack, or else at the height of the higher end, over the lower item.
        double z = RackElevationOf(pipe) ?? Math.Max(start.Z, end.Z);
        double y = lanes.GetValueOrDefault(pipe.Id, start.Y);
        Point3[] level = [start with { Z = z }, new(start.X, y, z), new(end.X, y, z), end with { Z = z }];
        return Legs.Corners([start, .. level, end]);
    }

    private double? RackElevationOf(Pipe pipe) =>
        plant.CrossesModules(pipe) || plant.FindItem(pipe.From) is null || plant.FindItem(pipe.To) is null
            ? plant.Project.Hull?.RackElevation
            : null;

    /// <summary>The y of each pipe along the rack. Each has a lane of its own, so that it can be followed.</summary>
    private Dictionary<string, double> Lanes(Box rack)
    {
        var spans = from pipe in plant.Project.Pipes.Where(plant.CrossesModules)
                    let ends = Ends(pipe) ?? default
                    let span = Box.Between(ends.Start, ends.End)
                    orderby span.Min.X
                    select (pipe.Id, Aft: span.Min.X, Forward: span.Max.X);
        var byForwardEnd = new PriorityQueue<int, double>();
        var numbers = new Dictionary<string, int>();
        foreach ((string id, double aft, double forward) in spans)
        {
            bool isOneFree = byForwardEnd.TryPeek(out _, out double freeFrom) && freeFrom + GapInALane < aft;
            numbers[id] = isOneFree ? byForwardEnd.Dequeue() : byForwardEnd.Count;
            byForwardEnd.Enqueue(numbers[id], forward);
        }

        double pitch = rack.Size.Y / (byForwardEnd.Count + 1);
        return numbers.ToDictionary(lane => lane.Key, lane => rack.Min.Y + (pitch * (lane.Value + 1)));
    }

    private (Point3 Start, Point3 End)? Ends(Pipe pipe)
    {
        Point3? from = Nozzle(pipe.From, pipe.FromNozzle), to = Nozzle(pipe.To, pipe.ToNozzle);
        Point3? start = from ?? TieIn(pipe, pipe.From, pipe.To, to), end = to ?? TieIn(pipe, pipe.To, pipe.From, from);
        return start is null || end is null ? null : (start.Value, end.Value);
    }

    private Point3? Nozzle(string id, string? nozzle) =>
        plant.FindItem(id) is { } item ? item.PipeEnd(nozzle) + plant.FindModule(item.Module.Id)!.Origin : null;

    /// <summary>On the rack edge: abreast of the module's own item, or else amidships of the module.</summary>
    private Point3? TieIn(Pipe pipe, string id, string farId, Point3? farNozzle)
    {
        if (plant.IsOnHull && plant.FindStructure(id) is { Box: var box })
        {
            double height = Math.Clamp(RackElevationOf(pipe) ?? farNozzle?.Z ?? 0, box.Min.Z, box.Max.Z);
            double side = Math.Clamp(0, box.Min.Y, box.Max.Y);

            // One astride the rack is met at its end.
            double x = side == 0 ? Math.Clamp(farNozzle?.X ?? 0, box.Min.X, box.Max.X) : box.Centre.X;
            return plant.FindModule(plant.ModuleOf(farId)) is null ? null : new Point3(x, side, height);
        }

        if (plant.FindModule(plant.IsRack(id) ? plant.ModuleOf(farId) : id) is not { } module)
        {
            return null;
        }

        Point3 near = plant.CrossesModules(pipe) ? module.Footprint.Centre : farNozzle ?? module.Footprint.Centre;
        return new Point3(near.X, module.Origin.Y + module.RackEdge, RackElevationOf(pipe) ?? near.Z);
    }
}
