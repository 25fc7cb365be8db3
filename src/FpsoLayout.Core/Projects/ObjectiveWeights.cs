namespace FpsoLayout.Core.Projects;

/// <summary>How much each part of the cost counts in the objective.</summary>
/// <param name="Pipe">For pipe and pumping.</param>
/// <param name="Structure">For supports and decks.</param>
public readonly record struct ObjectiveWeights(double Pipe, double Area, double Structure)
{
    /// <summary>On a hull, alpha shares the weight between pipe and area; else the objective is the total.</summary>
    public static ObjectiveWeights Of(Project project) =>
        project.Hull is { } hull ? new(hull.Alpha, 1 - hull.Alpha, 0.5) : new(1, 1, 1);
}
