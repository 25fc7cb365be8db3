namespace FpsoLayout.Optimization.Models;

/// <summary>Compares and edits placements. What differs by no more than the judge's tolerance has not moved.</summary>
internal static class Placements
{
    /// <summary>Without the costs, routes and proofs, which were those of another project.</summary>
    public static Layout Bare(this Layout layout) => new(layout.Modules, layout.Equipment);

    /// <summary>The x of its aft end on the hull, from which its items are measured.</summary>
    public static double? Start(this ModulePlacement module) => module.X - (module.Length / 2);

    public static ModulePlacement StartingAt(this ModulePlacement module, double? start) =>
        module with { X = start is { } x ? Math.Round(x + (module.Length / 2), 6) : null };

    public static Side? Opposite(this Side? side) =>
        side is null ? null : side == Side.Port ? Side.Starboard : Side.Port;

    public static bool IsAt(this ItemPlacement item, ItemPlacement other) =>
        item.Module == other.Module && item.Position is { } now && other.Position is { } was
        && now.Deck == was.Deck && now.Orientation == was.Orientation && Near(now.X, was.X) && Near(now.Y, was.Y);

    /// <summary>Between their centres, in plan.</summary>
    public static double DistanceTo(this ItemPlacement item, ItemPlacement other) =>
        Math.Abs(item.Position!.X - other.Position!.X) + Math.Abs(item.Position.Y - other.Position.Y);

    /// <summary>Whether it has the same size and the same stairs.</summary>
    public static bool IsBuiltLike(this ModulePlacement module, ModulePlacement other) =>
        Near(module.Length, other.Length) && Near(module.Width, other.Width) && module.Stairs.AreAt(other.Stairs);

    public static bool AreAt(this Stairs? stairs, Stairs? other) => stairs is null || other is null
        ? stairs == other
        : stairs.Centres.Count == other.Centres.Count
            && other.Centres.All(to => stairs.Centres.Any(at => Near(at.X, to.X) && Near(at.Y, to.Y)));

    public static bool IsAt(this ModulePlacement module, ModulePlacement other) =>
        module.Side == other.Side && Near(module.Start() ?? 0, other.Start() ?? 0);

    /// <summary>The layout with these in place of those of the same ids.</summary>
    public static Layout With(
        this Layout layout, IEnumerable<ModulePlacement> modules, IEnumerable<ItemPlacement> items)
    {
        var newModules = modules.ToDictionary(module => module.Id);
        var newItems = items.ToDictionary(item => item.Id);
        return new Layout(
            [.. layout.Modules.Select(module => newModules.GetValueOrDefault(module.Id, module))],
            [.. layout.Equipment.Select(item => newItems.GetValueOrDefault(item.Id, item))]);
    }

    /// <summary>The layout with other positions for some items; null keeps an item's own.</summary>
    public static Layout With(this Layout layout, Func<ItemPlacement, ItemPosition?> position)
    {
        ItemPlacement Moved(ItemPlacement item) => position(item) is { } to ? item with { Position = to } : item;
        return layout with { Equipment = [.. layout.Equipment.Select(Moved)] };
    }

    /// <summary>Each item that is in both, as it was and as it is.</summary>
    public static IEnumerable<(ItemPlacement Was, ItemPlacement Now)> ItemPairs(Layout before, Layout after) =>
        before.Equipment.Join(after.Equipment, was => was.Id, now => now.Id, (was, now) => (was, now));

    /// <summary>Those of <see cref="ItemPairs"/> that have moved.</summary>
    public static IEnumerable<(ItemPlacement Was, ItemPlacement Now)> MovedItems(Layout before, Layout after) =>
        ItemPairs(before, after).Where(pair => !pair.Now.IsAt(pair.Was));

    /// <summary>Each module that is in both, as it was and as it is.</summary>
    public static IEnumerable<(ModulePlacement Was, ModulePlacement Now)> ModulePairs(Layout before, Layout after) =>
        before.Modules.Join(after.Modules, was => was.Id, now => now.Id, (was, now) => (was, now));

    private static bool Near(double a, double b) => Math.Abs(a - b) <= Tolerances.Length;
}
