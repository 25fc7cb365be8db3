namespace FpsoLayout.Core.Projects;

/// <summary>The prices of area, decks, equipment supports and pipe, in any one currency.</summary>
public sealed record Costs(double AreaPerSquareMetre)
{
    /// <summary>Only a name to show, such as "USD". Nothing is converted.</summary>
    public string? Currency { get; init; }

    /// <summary>Multiplies every pipe's cost per metre.</summary>
    public double PipeFactor { get; init; } = 1;

    /// <summary>For each deck of a module, from deck 0 to the highest that carries an item.</summary>
    public double PerDeck { get; init; }

    /// <summary>For each square metre of each of those decks.</summary>
    public double DeckPerSquareMetre { get; init; }

    public IReadOnlyList<SupportRate> Support { get; init; } = [];

    /// <summary>Prices for lines that give a size and a class but no cost.</summary>
    public IReadOnlyList<PipePrice> PipePrices { get; init; } = [];

    /// <summary>What it costs to hold a tonne with its base this high: the dearest segment, at least zero.</summary>
    public double SupportPerTonne(double elevation) =>
        Support.Aggregate(0.0, (most, rate) => Math.Max(most, (rate.PerTonneMetre * elevation) + rate.PerTonne));

    /// <summary>An amount with any currency: 229,719.6 USD.</summary>
    public string Amount(double cost) => $"{Figures.Cost(cost)} {Currency}".TrimEnd();

    /// <summary>A heading over amounts, with any currency: Total (USD).</summary>
    public string Heading(string heading) => Currency is null ? heading : $"{heading} ({Currency})";

    public PipeRates RatesOf(Pipe pipe) => new(PipeFactor * pipe.CostPerMetre, pipe.PumpingPerMetre, pipe.LiftPerMetre);

    /// <summary>Tonnes; null if the row of its size and class gives none.</summary>
    public double? WeightPerMetre(Pipe pipe) => PriceOf(pipe.Size, pipe.Class)?.WeightPerMetre;

    /// <summary>The row of this size and class, or else that of the size which names no class.</summary>
    internal PipePrice? PriceOf(double? size, string? pipeClass)
    {
        PipePrice[] sized = [.. PipePrices.Where(price => Math.Abs(price.Size - size ?? 1) < 1e-6)];
        return sized.FirstOrDefault(price => string.Equals(price.Class, pipeClass, StringComparison.OrdinalIgnoreCase))
            ?? sized.FirstOrDefault(price => price.Class is null);
    }
}

/// <summary>One straight segment of the support cost curve.</summary>
public sealed record SupportRate(double PerTonneMetre, double PerTonne);

/// <param name="Size">Nominal size in inches.</param>
/// <param name="Class">Null prices every class that has no row of its own.</param>
public sealed record PipePrice(double Size, string? Class, double CostPerMetre)
{
    /// <summary>In tonnes.</summary>
    public double? WeightPerMetre { get; init; }
}
