using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>The unweighted cost by part. Two costs are equal if their parts are.</summary>
public sealed record LayoutCost(
    double Area = 0, double Support = 0, double Pipe = 0, double Decks = 0, double Pumping = 0, double Headers = 0)
{
    /// <summary>Everything that lists, adds, weighs or reads the parts goes by this table.</summary>
    private static readonly Term[] Terms =
    [
        new("area", "Area", cost => cost.Area, (cost, value) => cost with { Area = value }, by => by.Area),
        new("decks", "Decks", cost => cost.Decks, (cost, value) => cost with { Decks = value }, by => by.Structure),
        new("support", "Supports", cost => cost.Support, (cost, value) => cost with { Support = value },
            by => by.Structure),
        new("pipe", "Pipe", cost => cost.Pipe, (cost, value) => cost with { Pipe = value }, by => by.Pipe),
        new("pumping", "Pumping", cost => cost.Pumping, (cost, value) => cost with { Pumping = value }, by => by.Pipe),
        new("headers", "Headers", cost => cost.Headers, (cost, value) => cost with { Headers = value }, by => by.Pipe),
    ];

    public double Total => Terms.Sum(term => term.Get(this));

    /// <summary>Every part, those of zero too, always in the same order.</summary>
    public IReadOnlyList<CostPart> Parts =>
        [.. Terms.Select(term => new CostPart(term.Name, term.Label, term.Get(this)))];

    /// <summary>The total that a file gives, which the judge checks like the parts; null for any other cost.</summary>
    public double? StatedTotal { get; init; }

    /// <summary>Whether its file has no part for headers, and so is held to its total without them.</summary>
    public bool LacksHeaders { get; init; }

    /// <summary>Set by the judge, for the layout that is given this cost to state.</summary>
    internal IReadOnlyDictionary<string, double>? LiftWeights { get; init; }

    /// <summary>Set by the judge, so that a layout that is given its verdict's cost states it truly.</summary>
    internal PipeModel? PricedBy { get; init; }

    public static LayoutCost operator +(LayoutCost a, LayoutCost b) => Of(term => term.Get(a) + term.Get(b));

    /// <param name="valueOf">Gives the value for each <see cref="CostPart.Name"/>.</param>
    public static LayoutCost FromParts(Func<string, double> valueOf) => Of(term => valueOf(term.Name));

    /// <summary>The objective.</summary>
    public double Weighted(ObjectiveWeights weights) => Terms.Sum(term => term.Weight(weights) * term.Get(this));

    public bool Equals(LayoutCost? other) =>
        other is not null && Terms.All(term => term.Get(this).Equals(term.Get(other)));

    public override int GetHashCode() => Total.GetHashCode();

    private static LayoutCost Of(Func<Term, double> valueOf) =>
        Terms.Aggregate(new LayoutCost(), (cost, term) => term.With(cost, valueOf(term)));

    private sealed record Term(
        string Name,
        string Label,
        Func<LayoutCost, double> Get,
        Func<LayoutCost, double, LayoutCost> With,
        Func<ObjectiveWeights, double> Weight);
}

/// <param name="Name">As layout.json spells it: "support".</param>
/// <param name="Label">As a table heads it: "Supports".</param>
public readonly record struct CostPart(string Name, string Label, double Value);
