namespace FpsoLayout.Files.Reports;

/// <summary>The alternatives that have a cost, each set against the cheapest.</summary>
internal sealed class Comparison
{
    public Comparison(IEnumerable<ReportAlternative> alternatives, JudgedLayout main)
    {
        Layouts =
        [
            .. alternatives.Select(other => new JudgedLayout(other.Label, other.Project, other.Layout, main))
                .Where(other => other.Verdict.Cost is not null),
        ];
        Cheapest = Layouts.MinBy(layout => (!layout.Verdict.IsValid, layout.Verdict.Cost!.Total));
        foreach (JudgedLayout layout in Layouts)
        {
            layout.Difference = new Difference(Cheapest!.Plant, layout.Plant);
        }
    }

    public IReadOnlyList<JudgedLayout> Layouts { get; }

    /// <inheritdoc cref="LayoutReport.Noise"/>
    public ReportNoise? Noise { get; init; }

    /// <summary>A valid one, if any is; null if there are none at all.</summary>
    public JudgedLayout? Cheapest { get; }

    /// <summary>To the tenth that costs are shown to.</summary>
    public double ExtraCostOf(JudgedLayout layout) =>
        Math.Round(layout.Verdict.Cost!.Total - Cheapest!.Verdict.Cost!.Total, 1);

    /// <summary>Several may be.</summary>
    public bool IsCheapest(JudgedLayout layout) => layout.Verdict.IsValid && ExtraCostOf(layout) == 0;
}
