using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Piping;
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

/// <summary>The line that drawings and reports show for a pipe: its route, or a square line from end to end.</summary>
/// <param name="Corners">At least two, in the plant's frame.</param>
public sealed record PipeLine(Pipe Pipe, PipeLineKind Kind, IReadOnlyList<Point3> Corners)
{
    public IEnumerable<Box> Segments => Legs.Of(Corners);

    /// <summary>Whether it is a header's run along the rack. See <see cref="PipeHeader.ToPipe"/>.</summary>
    public bool IsHeader { get; init; }

    /// <summary>
    /// In the project's order, without the pipes that have no length or an end that is not placed; then the headers
    /// that are routed.
    /// </summary>
    public static IReadOnlyList<PipeLine> Of(PlacedPlant plant)
    {
        var runs = plant.Layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        var sketch = new PipeSketch(plant);
        PipeLine LineOf(Pipe pipe) => runs.GetValueOrDefault(pipe.Id) switch
        {
            { Route: { } route } => Routed(plant, pipe, route),
            { WhyUnrouted: not null } => new PipeLine(pipe, PipeLineKind.Unrouted, sketch.Of(pipe)),
            _ => new PipeLine(pipe, PipeLineKind.Estimate, sketch.Of(pipe)),
        };

        return [.. plant.Project.Pipes.Select(LineOf).Where(line => line.Corners.Count > 1), .. Headers(plant)];
    }

    /// <summary>Each line under the one or two modules that it ends in.</summary>
    public static ILookup<string, PipeLine> ByModule(PlacedPlant plant, IEnumerable<PipeLine> lines) => lines
        .SelectMany(line => ModulesOf(plant, line.Pipe), (line, module) => (line, module))
        .ToLookup(end => end.module, end => end.line);

    /// <summary>
    /// Adding it takes a stored route to the plant's frame. A pipe within a module, or from one to the rack, is in that
    /// module's frame. One to a header on a hull is in the hull's, like all the rest.
    /// </summary>
    public static Point3 OriginOf(PlacedPlant plant, Pipe pipe) =>
        ModulesOf(plant, pipe) is [var only] && !plant.EndsOnHeader(pipe)
            ? plant.FindModule(only)?.Origin ?? default
            : default;

    internal static IEnumerable<PipeLine> Headers(PlacedPlant plant) =>
        from header in plant.Project.Headers
        let route = plant.Layout.Headers.FirstOrDefault(run => run.Id == header.Id)?.Route
        where plant.IsOnHull && route is { Count: > 1 }
        select new PipeLine(header.ToPipe(), PipeLineKind.Routed, route) { IsHeader = true };

    /// <summary>As <see cref="Of"/>, for the routed pipes and headers alone.</summary>
    internal static IEnumerable<PipeLine> Routed(PlacedPlant plant) => plant.Project.Pipes
        .Join(
            plant.Layout.Pipes.DistinctBy(run => run.Id).Where(run => run.Route is not null),
            pipe => pipe.Id,
            run => run.Id,
            (pipe, run) => Routed(plant, pipe, run.Route!))
        .Where(line => line.Corners.Count > 1)
        .Concat(Headers(plant));

    private static PipeLine Routed(PlacedPlant plant, Pipe pipe, IReadOnlyList<Point3> route)
    {
        Point3 origin = OriginOf(plant, pipe);
        return new PipeLine(pipe, PipeLineKind.Routed, Legs.Corners(route.Select(point => point + origin)));
    }

    private static string[] ModulesOf(PlacedPlant plant, Pipe pipe) =>
        [.. new[] { pipe.From, pipe.To }.Where(end => !plant.IsRack(end)).Select(plant.ModuleOf).Distinct()];
}
