using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Layouts;

/// <param name="Length">The estimate that the cost uses, whether or not the pipe is routed.</param>
public sealed record PipeRun(string Id, double Length)
{
    /// <summary>The corners from end to end, in the frame that <see cref="PipeLine.OriginOf"/> gives.</summary>
    public IReadOnlyList<Point3>? Route { get; init; }

    /// <summary>Why routing found no way; null if it found one or did not run.</summary>
    public string? WhyUnrouted { get; init; }

    public double? RoutedLength => Route?.Zip(Route.Skip(1), (from, to) => from.ManhattanTo(to)).Sum();

    public int? Bends => Route is null ? null : Math.Max(0, Route.Count - 2);
}
