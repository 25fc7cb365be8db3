using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests;

/// <summary>A ship with one figure changed or one more rule, either of which its layout may well break.</summary>
internal static class ChangedShips
{
    private const int MoreRules = 8;

    /// <param name="nudge">Gives metres by which to change a figure.</param>
    public static IEnumerable<Project> Of(Project ship, int seed, Func<double> nudge) =>
    [
        .. WithAFigureChanged(ship, nudge),
        .. Enumerable.Range(MoreRules * seed, MoreRules).Select(own => RandomProjects.WithAnyShipRule(ship, own)),
    ];

    private static IEnumerable<Project> WithAFigureChanged(Project ship, Func<double> nudge)
    {
        Module Lighter(Module module) =>
            module with { MaxLiftWeight = Positive(module.MaxLiftWeight + (50 * nudge())) };
        Rule Shifted(Rule rule) => rule is AttachedRule place
            ? new AttachedRule(place.X, place.Y + nudge()) { Items = place.Items, Others = place.Others }
            : rule;

        yield return ship with { Modules = [.. ship.Modules.Select(Lighter)] };
        yield return ship with { Rules = [.. ship.Rules.Select(Shifted)] };
        if (ship.Access is { } access)
        {
            yield return ship with { Access = access with { Width = access.Width + Math.Abs(nudge()) } };
        }

        if (ship.Hull is { } hull)
        {
            Project With(Func<Structure, Structure> change) =>
                ship with { Hull = hull with { Structures = [.. hull.Structures.Select(change)] } };

            yield return ship with { Hull = hull with { Beam = hull.Beam + (2 * nudge()) } };
            yield return ship with { Hull = hull with { FrameSpacing = 2 * hull.FrameSpacing ?? 0.5 } };
            yield return With(structure => structure with { X = structure.X + nudge(), Y = structure.Y + nudge() });
            yield return With(structure => structure with { Reach = Positive(structure.Reach + nudge()) });
        }
    }

    private static double? Positive(double? figure) => figure < 0.1 ? 0.1 : figure;
}
