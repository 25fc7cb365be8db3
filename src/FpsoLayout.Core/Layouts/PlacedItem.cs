using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>An item where a layout puts it. All geometry is in its module's frame.</summary>
public sealed record PlacedItem(Item Item, Module Module, ItemPosition Position)
{
    /// <summary>Higher than any plant.</summary>
    public const double Sky = 1e4;

    public string Id => Item.Id;

    /// <summary>The id of the item that it is attached to, through any others; else its own.</summary>
    public string Assembly { get; init; } = Item.Id;

    public bool HasOpenSky { get; init; }

    /// <summary>Where routes that name no nozzle meet it. Each has the id of the first pipe that ends there.</summary>
    public IReadOnlyList<PlacedNozzle> AssumedNozzles { get; init; } = [];

    /// <summary>The given ones, then the assumed.</summary>
    public IEnumerable<PlacedNozzle> Nozzles => Item.Nozzles
        .Select(nozzle => new PlacedNozzle(nozzle.Id, PipeEnd(nozzle.Id), IsAssumed: false)).Concat(AssumedNozzles);

    /// <summary>The centre of the base.</summary>
    public Point3 Base => new(Position.X, Position.Y, Module.Elevation(Item, Position.Deck));

    public Box Box => Place(Item.Body);

    /// <summary>The box as other packages meet it: without a top if it needs open sky.</summary>
    public Box BoxWithSky => HasOpenSky && Box is var box ? box with { Max = box.Max with { Z = Sky } } : Box;

    /// <summary>Takes a box from the item's own axes to the module's frame.</summary>
    public Box Place(Box own) => Position.Orientation.Apply(own).Moved(Base);

    /// <summary>The nozzle, or without one the box's centre.</summary>
    public Point3 PipeEnd(string? nozzleId) => Base + Position.Orientation.Apply(Item.PipeEnd(nozzleId));
}

/// <param name="At">In the module's frame.</param>
/// <param name="IsAssumed">Whether the router chose its place.</param>
public sealed record PlacedNozzle(string Id, Point3 At, bool IsAssumed)
{
    public string Label => IsAssumed ? $"assumed for {Id}" : Id;
}
