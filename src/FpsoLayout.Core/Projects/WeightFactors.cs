namespace FpsoLayout.Core.Projects;

/// <summary>What a module weighs on the hook, beyond its dry equipment.</summary>
public sealed record WeightFactors
{
    /// <summary>Piping, cables and the like, as a share of the equipment's dry weight.</summary>
    public double BulkFactor { get; init; }

    /// <summary>Tonnes for each square metre of each deck.</summary>
    public double SteelPerSquareMetre { get; init; }

    /// <summary>A share added to the whole.</summary>
    public double Contingency { get; init; }

    /// <param name="dry">Of its equipment.</param>
    /// <param name="deckArea">Of all its decks together.</param>
    public double LiftWeight(Module module, double dry, double deckArea) =>
        (1 + Contingency) * (((1 + BulkFactor) * dry) + (SteelPerSquareMetre * deckArea) + module.Weight);
}
