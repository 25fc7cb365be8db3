using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Layouts;

/// <summary>A module where a layout puts it, with what it holds.</summary>
/// <param name="Origin">Adding it takes a point from the module's frame to the plant's.</param>
public sealed record PlacedModule(
    Module Module, ModulePlacement Placement, Point3 Origin, IReadOnlyList<PlacedItem> Items)
{
    public string Id => Module.Id;

    /// <summary>At z = 0 in the plant's frame.</summary>
    public Box Footprint => new(Origin, Origin + new Point3(Placement.Length, Placement.Width, 0));

    /// <summary>Null off a hull, whatever the placement says.</summary>
    public Side? Side { get; init; }

    /// <summary>The y, in the module's frame, of the edge that faces the rack.</summary>
    public double RackEdge => Side == Projects.Side.Starboard ? Placement.Width : 0;

    /// <summary>The decks from 0 to the highest that carries an item.</summary>
    public int DeckCount => Items.Count == 0 ? 0 : Items.Max(item => item.Position.Deck) + 1;

    /// <summary>In the module's frame, from deck 0 through all its decks.</summary>
    public IReadOnlyList<Box> StairTowers { get; init; } = [];

    public IReadOnlyList<ServiceSpace> ServiceSpaces { get; init; } = [];

    /// <summary>One for each deck of each reserved zone.</summary>
    public IReadOnlyList<ReservedZone> Zones { get; init; } = [];
}

/// <param name="Box">In the module's frame.</param>
public sealed record ServiceSpace(ServiceSpaceRule Rule, PlacedItem Owner, Box Box);

/// <param name="Box">In the module's frame.</param>
public sealed record ReservedZone(ReservedRule Rule, int Deck, Box Box);
