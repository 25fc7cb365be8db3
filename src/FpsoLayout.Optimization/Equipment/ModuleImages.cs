using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>A module's layout flipped end for end and side for side, and whether its rules allow that.</summary>
internal static class ModuleImages
{
    /// <summary>The layout itself, and flipped in y, in x and in both.</summary>
    public static IEnumerable<Layout> Of(Layout module) =>
        Enumerable.Range(0, 4).Select(flips => Flipped(module, flips));

    /// <param name="flips"><see cref="Poses.FlipX"/>, <see cref="Poses.FlipY"/> or both.</param>
    public static Layout Flipped(Layout module, int flips)
    {
        ItemPlacement Flip(ItemPlacement item) =>
            item with { Position = Flipped(item.Position!, module.Modules[0], flips) };

        return flips == 0 ? module : module with { Equipment = [.. module.Equipment.Select(Flip)] };
    }

    public static ItemPosition Flipped(ItemPosition position, ModulePlacement module, int flips) => new(
        (flips & Poses.FlipX) == 0 ? position.X : Math.Round(module.Length - position.X, 6),
        (flips & Poses.FlipY) == 0 ? position.Y : Math.Round(module.Width - position.Y, 6),
        position.Deck,
        Poses.OrientationOf(Poses.Of(position.Orientation) ^ flips));

    /// <summary>Whether every image of a valid layout is valid, on either side.</summary>
    public static bool AreAllValid(Project module) =>
        module.Equipment.All(item => item.Mirrorable) && !module.Rules.Any(rule => rule is PinRule or ReservedRule);

    /// <summary>
    /// The sides that a plant allows a module; only one of them if each layout there has as good an image on the other.
    /// </summary>
    public static Side[] SidesToTry(Project plant, Project module)
    {
        if (plant.Hull is null)
        {
            return [Side.Port];
        }

        IEnumerable<Side?> demanded = plant.Rules.Where(rule => rule.Items.Contains(module.Modules[0].Id))
            .Select(rule => (rule as SideRule)?.Side ?? (rule as PinRule)?.Side);
        if (demanded.FirstOrDefault(side => side is not null) is { } only)
        {
            return [only];
        }

        static bool TellsSidesApart(Rule rule) => rule is ReservedRule { From: ZoneEdge.Starboard }
            or PinRule { Y: not null } or PinRule { Rotation: not null } or PinRule { Mirrored: not null };

        bool sidesDiffer = module.Equipment.Any(item => !item.Mirrorable) || module.Rules.Any(TellsSidesApart);
        return sidesDiffer ? [Side.Port, Side.Starboard] : [Side.Port];
    }

    /// <summary>Whether the judge accepts a one-module project's layout on a side of the rack.</summary>
    public static bool IsValid(Project module, Layout layout, Side side)
    {
        ModulePlacement placed = layout.Modules[0];
        var onHull = new Layout([placed with { Side = side, X = placed.Length / 2 }], layout.Equipment);
        return Judge.Check(module with { Hull = new Hull(0, 0), Pipes = [] }, onHull).IsValid;
    }

    /// <summary>What a plant's layout says of one module's items; null if it placed none of them there.</summary>
    public static Layout? PartOf(Layout plant, Project module)
    {
        Module home = module.Modules[0];
        var placed = plant.Equipment.Where(item => item.Module == home.Id && item.Position is not null)
            .DistinctBy(item => item.Id).ToDictionary(item => item.Id);
        ItemPlacement[] items =
            [.. module.Equipment.Select(item => placed.GetValueOrDefault(item.Id)).OfType<ItemPlacement>()];
        ModulePlacement? was = plant.Modules.FirstOrDefault(earlier => earlier.Id == home.Id);
        var size = new ModulePlacement(home.Id, was?.Length ?? 0, was?.Width ?? home.Width);
        return items.Length == 0 ? null : new Layout([size], items);
    }
}
