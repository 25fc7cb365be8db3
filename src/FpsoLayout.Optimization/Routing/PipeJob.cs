using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Routing;

/// <summary>A pipe to be routed, in the plant's frame, and how that went.</summary>
internal sealed class PipeJob(Pipe pipe, PipeEnd from, PipeEnd to)
{
    public Pipe Pipe => pipe;

    public PipeEnd From => from;

    public PipeEnd To => to;

    public double Radius { get; } = PipeSpacing.Radius(pipe);

    /// <summary>The rack, if the pipe has to go by it.</summary>
    public Box? Rack { get; init; }

    public IReadOnlyList<Point3>? Route { get; set; }

    public string? WhyUnrouted { get; set; }

    public static IEnumerable<Box> Segments(IReadOnlyList<Point3> route) => route.Zip(route.Skip(1), Box.Between);
}

/// <param name="Name">As a reason for failure names it.</param>
/// <param name="Ways">Best first.</param>
internal sealed record PipeEnd(PlacedModule Module, string Name, IEnumerable<Stub> Ways)
{
    /// <summary>The way that other pipes keep clear of; null if every way is blocked.</summary>
    public Stub? Reserved { get; set; }
}
