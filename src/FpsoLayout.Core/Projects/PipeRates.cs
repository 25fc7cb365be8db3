namespace FpsoLayout.Core.Projects;

/// <summary>What a metre of one pipe costs.</summary>
/// <param name="PerMetre">To build, level or upright; the pipe factor is included.</param>
/// <param name="PumpingPerMetre">To pump along a level metre.</param>
/// <param name="LiftPerMetre">For each metre that the pipe's end is above its start. Falling earns nothing.</param>
public readonly record struct PipeRates(double PerMetre, double PumpingPerMetre, double LiftPerMetre)
{
    /// <summary>All that a level metre costs.</summary>
    public double Level => PerMetre + PumpingPerMetre;
}
