using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Optimization.Routing;

/// <summary>What stays put while pipes are laid: equipment, spaces, zones, floors, and a stub kept free at each pipe's ends.</summary>
internal sealed class Site
{
    private readonly PlacedPlant plant;
    private readonly ObstacleMap fixtures;
    private readonly double reach;

    /// <summary>Reserves the jobs' stubs. After that nothing changes, so threads can share the site.</summary>
    public Site(PlacedPlant plant, IReadOnlyList<PipeJob> jobs)
    {
        this.plant = plant;
        Length = plant.Length;
        fixtures = new ObstacleMap(Length);
        reach = jobs.Select(job => PipeSpacing.Between(job.Pipe, job.Pipe)).DefaultIfEmpty().Max() + Room.Ample;
        foreach (Obstacle obstacle in plant.Modules.SelectMany(ObstaclesIn))
        {
            fixtures.Add(obstacle);
        }

        // Ends with the least choice choose first.
        const int Plenty = 13;
        foreach ((PipeJob job, PipeEnd end) in jobs.SelectMany(job => new[] { (job, end: job.From), (job, end: job.To) })
            .OrderBy(pair => pair.end.Ways.Take(Plenty).Count()))
        {
            end.Reserved = end.Ways.FirstOrDefault(stub => Blocker(job, stub) is null);
            if (end.Reserved is { } reserved)
            {
                fixtures.Add(Obstacle.Of(job, reserved.Box));
            }
        }
    }

    public double Length { get; }

    /// <summary>How far from an obstacle a pipe's centre line must stay.</summary>
    public static double RoomFor(PipeJob job, Obstacle obstacle) =>
        obstacle.IsFloor ? 0 : (obstacle.Owner is { } other ? PipeSpacing.Between(job.Pipe, other.Pipe) : job.Radius) + Room.Least;

    public static bool IsTooClose(PipeJob job, Box segment, Obstacle obstacle) =>
        !obstacle.IsFloor && segment.GapTo(obstacle.Box) < RoomFor(job, obstacle) - Room.Epsilon;

    /// <summary>A fixture that leaves no room for the stub; null if there is none.</summary>
    public Obstacle? Blocker(PipeJob job, Stub stub) =>
        Near(job, stub.Box).Find(obstacle => (stub.Item is null || obstacle.Item != stub.Item) && IsTooClose(job, stub.Box, obstacle));

    /// <summary>The fixtures near a segment that the pipe has to avoid.</summary>
    public List<Obstacle> Near(PipeJob job, Box segment) => Near(job, segment, fixtures);

    /// <summary>Leaves out the pipe itself, and those with which it may share a run.</summary>
    public List<Obstacle> Near(PipeJob job, Box segment, ObstacleMap map)
    {
        var found = new List<Obstacle>();
        map.Collect(segment.Grown(reach), found);
        found.RemoveAll(obstacle => obstacle.Owner is { } other && (other == job || PipeSpacing.MayShareRun(plant, job.Pipe, other.Pipe)));
        return found;
    }

    private static IEnumerable<Obstacle> ObstaclesIn(PlacedModule module) =>
    [
        .. module.Items.Select(item => new Obstacle(item.Box.Moved(module.Origin), item.Id) { Item = item.Id }),
        .. PipeSpacing.ClosedSpaces(module).Select(space => new Obstacle(space.Box, space.Name)),
        .. Enumerable.Range(0, Math.Clamp(module.DeckCount, 0, module.Module.MaxDecks)).Skip(1).Select(deck =>
            new Obstacle(module.Footprint.Moved(Heading.Up.Step(deck * module.Module.DeckHeight)), $"deck {deck}") { IsFloor = true }),
    ];
}
