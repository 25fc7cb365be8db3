namespace FpsoLayout.Optimization.Stages;

/// <summary>Says when one layout may stand in for another.</summary>
internal static class Ties
{
    /// <summary>Metres. A layout that passes with this leans on none of the judge's tolerance.</summary>
    public const double StrictTolerance = 1e-5;

    private const double SameCost = 2e-7;

    /// <summary>Whether an earlier layout is valid and as cheap as the one found.</summary>
    public static bool Keeps(Project project, Layout earlier, Layout found) =>
        NoDearerThan(project, found, Tolerances.Length)(earlier);

    /// <summary>The total matters too where alpha leaves one of its terms only to break ties.</summary>
    /// <param name="tolerance">By default, a variant may lean on the judge's only if the layout found does.</param>
    public static Func<Layout, bool> NoDearerThan(Project project, Layout found, double? tolerance = null)
    {
        Verdict bar = Judge.Check(project, found, StrictTolerance);
        double allowed = tolerance ?? (bar.IsValid ? StrictTolerance : Tolerances.Length);
        return layout => Judge.Check(project, layout, allowed) is { IsValid: true } verdict
            && verdict.Objective <= bar.Objective * (1 + SameCost)
            && (project.Hull is not { Alpha: 0 or 1 } || verdict.Objective < bar.Objective * (1 - SameCost)
                || verdict.Cost!.Total <= bar.Cost!.Total * (1 + SameCost));
    }
}
