namespace FpsoLayout.Core.Projects;

/// <summary>
/// Every two items are <paramref name="Horizontal"/> apart in x or in y, or <paramref name="Vertical"/> apart in z.
/// </summary>
public sealed record Clearance(double Horizontal, double Vertical)
{
    /// <summary>The walkway between every item and its module's four sides.</summary>
    public double Edge { get; init; }
}
