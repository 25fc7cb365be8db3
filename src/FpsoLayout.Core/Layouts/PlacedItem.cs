using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>An item where a layout puts it. All geometry is in its module's frame.</summary>
public sealed record PlacedItem(Item Item, Module Module, ItemPosition Position)
{
    public string Id => Item.Id;

    /// <summary>The centre of the base.</summary>
    public Point3 Base => new(Position.X, Position.Y, Module.Elevation(Item, Position.Deck));

    public Box Box => Place(Item.Body);

    /// <summary>Takes a box from the item's own axes to the module's frame.</summary>
    public Box Place(Box own) => Position.Orientation.Apply(own).Moved(Base);

    /// <summary>The nozzle, or without one the box's centre.</summary>
    public Point3 PipeEnd(string? nozzleId) => Base + Position.Orientation.Apply(Item.PipeEnd(nozzleId));
}
