using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Projects;

/// <summary>
/// A piece of equipment: a box with nozzles. Its own axes start at the centre of its base, x along its length.
/// </summary>
public sealed record Item(string Id, double Length, double Width, double Height, double Weight)
{
    public string? Name { get; init; }

    /// <summary>Null leaves the choice to the partition.</summary>
    public string? Module { get; init; }

    public ItemType? Type { get; init; }

    /// <summary>Null if it is the same as <see cref="Weight"/>, which is in operation.</summary>
    public double? DryWeight { get; init; }

    /// <summary>How far above its deck the base stands.</summary>
    public double MinElevation { get; init; }

    public bool Mirrorable { get; init; } = true;

    public IReadOnlyList<Nozzle> Nozzles { get; init; } = [];

    /// <summary>The box in the item's own axes.</summary>
    public Box Body => new(new Point3(-Length / 2, -Width / 2, 0), new Point3(Length / 2, Width / 2, Height));

    /// <summary>Where a pipe ends, in the item's own axes: at the nozzle, or without one at the box's centre.</summary>
    public Point3 PipeEnd(string? nozzleId) =>
        nozzleId is null ? Body.Centre : Nozzles.First(n => n.Id == nozzleId).Position;
}

/// <param name="Position">In its item's own axes.</param>
public sealed record Nozzle(string Id, Point3 Position);
