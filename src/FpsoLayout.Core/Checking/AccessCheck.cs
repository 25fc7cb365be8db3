using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Core.Checking;

/// <summary>Checks each module's stairs.</summary>
internal static class AccessCheck
{
    public static IEnumerable<Violation> Violations(PlacedPlant plant, double tolerance) =>
        from module in plant.Modules
        where plant.Project.Access is not null && module.Items.Count > 0
        from violation in Misplaced(module, plant.Project.Access!, tolerance)
            .Concat(Obstructed(module, plant.Project.Clearance, tolerance))
        select violation;

    private static IEnumerable<Violation> Misplaced(PlacedModule module, Access access, double tolerance)
    {
        IReadOnlyList<Point3> stated = module.Placement.Stairs?.Centres ?? [];
        bool IsAt(IEnumerable<Point3> wanted) =>
            stated.Zip(wanted, Flat.Distance).All(away => away <= 2 * tolerance);
        bool IsOnDiagonal(bool isAftToPort) =>
            access.StairsOf(module.Placement.Length, module.Placement.Width, isAftToPort).Centres is var corners
            && (IsAt(corners) || IsAt(corners.Reverse()));

        string? fault = module.DeckCount <= 1 ? (stated.Count > 0 ? "has stairs, but only one deck" : null)
            : stated.Count != 2 ? $"has upper decks, and needs 2 stair towers, not {stated.Count}"
            : !IsOnDiagonal(true) && !IsOnDiagonal(false)
                ? "does not have its stairs in opposite corners, just inside the escape way"
            : module.StairTowers[0].GapTo(module.StairTowers[1]) < -tolerance ? "is too small for its two stairs"
            : null;
        return fault is null ? [] : [new Violation($"{module.Id} {fault}", module.Id)];
    }

    private static IEnumerable<Violation> Obstructed(PlacedModule module, Clearance clearance, double tolerance) =>
        from tower in module.StairTowers
        from item in module.Items
        let spare = tower.GapInPlanTo(item.Box) - clearance.Horizontal
        where spare < -tolerance
        select new Violation($"{item.Id} is {Figures.Metres(-spare)} too close to the stairs of {module.Id}", item.Id);
}
