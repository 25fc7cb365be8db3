using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports.Pictures;

internal enum LineStyle
{
    Routed,
    Estimate,
    Unrouted,
}

/// <param name="Corners">In the plant's frame.</param>
internal sealed record PipeLine(string Key, Pipe Pipe, LineStyle Style, IReadOnlyList<Point3> Corners)
{
    public IEnumerable<Box> Segments => Corners.Zip(Corners.Skip(1), Box.Between);
}

/// <summary>The line that every picture draws for a pipe: its route, or else a square line from end to end.</summary>
internal sealed class PipeLines
{
    private readonly PlacedPlant plant;
    private readonly ILookup<string, PipeLine> byModule;

    public PipeLines(JudgedLayout layout)
    {
        plant = layout.Plant;
        int crossing = layout.Project.Pipes.Count(plant.CrossesModules), lane = 0;
        var lines = new List<PipeLine>();
        foreach ((int index, Pipe pipe) in layout.Project.Pipes.Index())
        {
            PipeRun? run = layout.RunOf(pipe);
            bool crosses = plant.CrossesModules(pipe);
            if (plant.FindModule(plant.ModuleOf(pipe.From)) is not { } from || plant.FindModule(plant.ModuleOf(pipe.To)) is not { } to
                || (crosses && !plant.IsOnHull))
            {
                continue;
            }

            Point3 start = End(from, pipe.From, pipe.FromNozzle), end = End(to, pipe.To, pipe.ToNozzle);

            // Side by side in the rack, so that they can be told apart.
            double y = crosses ? plant.Project.Hull!.RackWidth * ((++lane / (crossing + 1.0)) - 0.5) : start.Y;
            lines.Add(run?.Route is { } route
                ? new PipeLine(JudgedLayout.PipeKey(index), pipe, LineStyle.Routed, [.. route.Select(corner => crosses ? corner : corner + from.Origin)])
                : new PipeLine(
                    JudgedLayout.PipeKey(index), pipe, run?.WhyUnrouted is null ? LineStyle.Estimate : LineStyle.Unrouted,
                    [start, start with { Y = y }, start with { X = end.X, Y = y }, end with { Z = start.Z }, end]));
        }

        All = lines;
        byModule = lines.SelectMany(line => ModulesOf(line).Distinct(), (line, id) => (line, id)).ToLookup(pair => pair.id, pair => pair.line);
    }

    public IReadOnlyList<PipeLine> All { get; }

    /// <summary>The pipes with an end in the module.</summary>
    public IEnumerable<PipeLine> Of(PlacedModule module) => byModule[module.Id];

    private string[] ModulesOf(PipeLine line) => [plant.ModuleOf(line.Pipe.From), plant.ModuleOf(line.Pipe.To)];

    private Point3 End(PlacedModule module, string id, string? nozzle) =>
        plant.FindItem(id) is { } item ? module.Origin + item.PipeEnd(nozzle)
        : module.Footprint.Centre with { Y = module.Placement.Side == Side.Port ? module.Footprint.Min.Y : module.Footprint.Max.Y };
}
