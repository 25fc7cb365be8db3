using FpsoLayout.Core;

namespace FpsoLayout.Optimization.Stages;

/// <summary>
/// Holds a search's lower bound to the judge's cost. One above it is a fault of the engine, never a proof.
/// </summary>
internal static class BoundCheck
{
    /// <summary>
    /// The bound, lowered to the objective if no more than rounding or the layout's use of the tolerance parts them.
    /// </summary>
    public static double Checked(double bound, double objective, Project project, Layout layout)
    {
        double excess = bound - objective - (Tolerances.RelativeGap * Math.Max(1, objective));
        if (excess > 0)
        {
            bool leansOnTolerance = !Judge.Check(project, layout, Ties.StrictTolerance).IsValid;
            if (excess > WorthOf(leansOnTolerance ? Tolerances.Length : Ties.StrictTolerance, project))
            {
                throw new InvalidOperationException(
                    $"The search's lower bound, {Figures.Cost(bound)}, "
                    + $"is above the {Figures.Cost(objective)} that its layout costs.");
            }
        }

        return Math.Clamp(bound, 0, objective);
    }

    /// <summary>The most that it can be worth to shorten every distance by this much.</summary>
    private static double WorthOf(double metres, Project project)
    {
        Costs costs = project.Costs;
        double PerMetre(Module module) => (module.Width + (project.Hull?.RackWidth ?? 0))
            * (costs.AreaPerSquareMetre + (module.MaxDecks * costs.DeckPerSquareMetre));

        double allRates = 1 + project.Pipes.Sum(pipe => costs.RatesOf(pipe).Level) + project.Modules.Sum(PerMetre);
        return 4 * metres * (project.Equipment.Count + project.Modules.Count + 1) * allRates;
    }
}
