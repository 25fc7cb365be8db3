namespace FpsoLayout.Optimization.Mip;

/// <summary>
/// The judge's millimetre. Heights change a deck at a time, so they always have all of it. Distances in plan share one
/// variable, at a price above what squeezing them would save: it is used only where it decides what fits.
/// </summary>
internal sealed class Allowance(MipModel model)
{
    public const double InHeight = Tolerances.Length + Tolerances.Rounding;

    private readonly List<Linear> departures = [];

    /// <summary>Metres by which any distance in plan may fall short.</summary>
    public Linear InPlan { get; } = model.Continuous("tolerance", 0, Tolerances.Length);

    /// <summary>The metres that are paid for. A module that leaves its nominal size pays extra.</summary>
    public Linear Used => InPlan + (2 * Linear.Sum(departures));

    /// <summary>A size that the judge takes for the nominal one.</summary>
    public Linear Near(string name, Linear nominal)
    {
        Linear Departure(string way)
        {
            departures.Add(model.Continuous($"{name}_{way}", 0, Tolerances.Length));
            model.AtLeast($"{name}_{way}_tolerance", InPlan, departures[^1]);
            return departures[^1];
        }

        return nominal + Departure("over") - Departure("under");
    }
}
