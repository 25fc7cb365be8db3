using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Something that pipes keep clear of, in the plant's frame.</summary>
/// <param name="name">As a reason for failure names it.</param>
internal sealed class Obstacle(Box box, string name)
{
    public Box Box { get; } = box;

    public string Name => name;

    /// <summary>The id of the equipment whose box this is.</summary>
    public string? Item { get; init; }

    /// <summary>The pipe of whose centre line this is a piece.</summary>
    public PipeJob? Owner { get; init; }

    /// <summary>A deck's floor, which a pipe may go through but should not lie in.</summary>
    public bool IsFloor { get; init; }

    public static Obstacle Of(PipeJob owner, Box segment) => new(segment, $"pipe {owner.Pipe.Id}") { Owner = owner };
}
