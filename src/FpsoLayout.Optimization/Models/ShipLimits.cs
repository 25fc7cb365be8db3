namespace FpsoLayout.Optimization.Models;

/// <summary>What a ship asks of every module without a rule: its beam, frames, stairs and lift weight.</summary>
internal static class ShipLimits
{
    /// <summary>Whether frames or structures tie the modules to places on the hull.</summary>
    public static bool HasFixtures(this Hull? hull) =>
        hull is { FrameSpacing: not null } or { Structures.Count: > 0 };

    public static bool AllowsWidth(this Hull? hull, double width) =>
        !(width > hull?.WidestModule + Tolerances.Length + Tolerances.Rounding);

    /// <summary>Of a laid-out module.</summary>
    public static bool AllowsLength(this Hull? hull, double length) =>
        Bays.Of(hull)?.IsWhole(Grid.Of(length), Grid.Of(Tolerances.Length)) ?? true;

    public static bool AllowsSize(this Hull? hull, ModulePlacement module) =>
        hull.AllowsWidth(module.Width) && hull.AllowsLength(module.Length);

    public static double DryWeight(this Item item) => item.DryWeight ?? item.Weight;

    /// <summary>The tonnes that a module's lift has left for its steel and its equipment with their bulks.</summary>
    public static double LiftAllowance(this WeightFactors factors, Module module) =>
        ((module.MaxLiftWeight + (0.999 * Tolerances.LiftWeight)) / (1 + factors.Contingency)) - module.Weight
            ?? double.PositiveInfinity;

    /// <summary>The most length that can be lifted with these items. It may be infinite, or negative.</summary>
    public static double LongestLift(
        this WeightFactors factors, Module module, IEnumerable<Item> items, double width, int decks)
    {
        if (module.MaxLiftWeight is null)
        {
            return double.PositiveInfinity;
        }

        double forSteel = factors.LiftAllowance(module) - ((1 + factors.BulkFactor) * items.Sum(DryWeight));
        return forSteel < 0 ? -1
            : factors.SteelPerSquareMetre > 0 ? forSteel / (factors.SteelPerSquareMetre * decks * width)
            : double.PositiveInfinity;
    }

    /// <summary>The least length at which the two stair towers are clear of each other.</summary>
    public static double LeastLengthForStairs(this Access access, double width) =>
        width >= (2 * (access.Width + access.StairWidth)) - Tolerances.Length - Tolerances.Rounding
            ? 0
            : 2 * (access.Width + access.StairLength);

    /// <summary>The aft tower from the module's origin, and the forward one with its x from the forward end.</summary>
    public static (Box Aft, Box Forward) Towers(this Access access, double width, bool isAftToPort, double height)
    {
        IReadOnlyList<Point3> centres = access.StairsOf(0, width, isAftToPort).Centres;
        return (access.TowerAt(centres[0], height), access.TowerAt(centres[1], height));
    }

    /// <summary>The layout with stairs in just those modules that need them. They keep their diagonals.</summary>
    public static Layout WithStairs(this Layout layout, Access? access)
    {
        HashSet<string> tall = [.. layout.Equipment.Where(item => item.Position?.Deck > 0).Select(item => item.Module)];
        Stairs? StairsOf(ModulePlacement module)
        {
            if (access is null || !tall.Contains(module.Id))
            {
                return null;
            }

            Stairs On(bool isAftToPort) => access.StairsOf(module.Length, module.Width, isAftToPort);
            return module.Stairs.AreAt(On(true)) || module.Stairs.AreAt(On(false))
                ? module.Stairs
                : On(module.Stairs?.IsAftToPort ?? false);
        }

        return layout with
        {
            Modules = [.. layout.Modules.Select(module => module with { Stairs = StairsOf(module) })],
        };
    }
}
