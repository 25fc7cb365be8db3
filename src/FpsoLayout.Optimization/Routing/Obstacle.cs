namespace FpsoLayout.Optimization.Routing;

/// <summary>Something that pipes keep clear of, in the plant's frame.</summary>
/// <param name="name">As a reason for failure names it.</param>
internal sealed class Obstacle(Box box, string name)
{
    public Box Box { get; } = box;

    public string Name => name;

    /// <summary>The id by which a pipe's end would name it: that of an item, structure, header or module.</summary>
    public string? Item { get; init; }

    public ClosedSpace? Space { get; init; }

    /// <summary>A deck's floor, which a pipe may go through but should not lie in.</summary>
    public bool IsFloor { get; init; }

    /// <summary>The pipe, laid or only expected, on whose centre line the box lies.</summary>
    public Pipe? Pipe { get; init; }

    /// <summary>The job of whose route this is a leg.</summary>
    public PipeJob? Laid { get; init; }

    /// <summary>The terminal for whose pipes this leg is kept free.</summary>
    public Terminal? ReservedFor { get; init; }

    /// <summary>The terminals from which this is the first or the second leg.</summary>
    public IReadOnlyList<Terminal> Leaves { get; init; } = [];

    /// <summary>Whether it is anything but a pipe that is laid, and could be ripped up.</summary>
    public static bool IsFixed(Obstacle obstacle) => obstacle.Laid is null;

    /// <summary>How far from the box a pipe's centre line is when they touch.</summary>
    public double TouchingDistance(PipeJob job) => Pipe is null ? job.Radius : PipeSpacing.Between(job.Pipe, Pipe);

    public bool IsTooClose(PipeJob job, Box leg) =>
        !IsFloor && leg.GapTo(Box) < TouchingDistance(job) + Gaps.Least - Gaps.Epsilon;
}
