using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Cad.Dragging;

/// <summary>What the user has done to a drawn layout by moving its parts about.</summary>
public sealed record Drags
{
    /// <summary>How far the whole layout has been moved, in metres.</summary>
    public Point3 Shift { get; init; }

    /// <summary>The items that are in a new place.</summary>
    public IReadOnlyList<ItemPlacement> Items { get; init; } = [];

    /// <summary>The modules that are in a new place on the hull.</summary>
    public IReadOnlyList<ModulePlacement> Modules { get; init; } = [];

    /// <summary>
    /// The displacements that are accounted for. A label or a floor that has moved by one of them was taken along,
    /// and is no edit of the user's.
    /// </summary>
    public IReadOnlyList<Point3> Followed { get; init; } = [];

    /// <summary>What is not taken just as it was left, in sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What has been left where it cannot be, each with its id and a clause.</summary>
    public IReadOnlyList<(string Id, string Cause)> Faults { get; init; } = [];

    public IEnumerable<string> Ids => Items.Select(item => item.Id).Concat(Modules.Select(module => module.Id));

    /// <summary>The layout with these moves and nothing else. If there are any, it has no routes and no cost.</summary>
    public Layout AppliedTo(Layout drawn)
    {
        var (items, modules) = (Items.ToDictionary(item => item.Id), Modules.ToDictionary(module => module.Id));
        return !Ids.Any() ? drawn : new Layout(
            [.. drawn.Modules.Select(module => modules.GetValueOrDefault(module.Id, module))],
            [.. drawn.Equipment.Select(item => items.GetValueOrDefault(item.Id, item))]);
    }
}
