using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files.Reports.Tables;

namespace FpsoLayout.Files.Reports;

/// <summary>The findings and tables that the page and the workbook share.</summary>
internal sealed class ReportContents
{
    public ReportContents(LayoutReport report)
    {
        Main = new JudgedLayout("This layout", report.Project, report.Layout);
        Alternatives = [.. report.Alternatives.Select(other => new JudgedLayout(other.Label, other.Project, other.Layout))
            .Where(other => other.Verdict.Cost is not null)];
        Baseline = report.Baseline;
        Findings = [.. new[] { Total(), Saving(), Proof(), Routing() }.OfType<Finding>()];
        Cost = ResultTables.Cost(Main, Baseline);
        Comparison = ResultTables.Alternatives(Alternatives);
        Details =
        [
            PlantTables.Modules(Main), PlantTables.Equipment(Main), PlantTables.Pipes(Main), PlantTables.Weights(Main),
            ResultTables.Rules(Main), ResultTables.Searches(Main),
        ];
    }

    public string Title => Main.Project.Name.Length > 0 ? Main.Project.Name : "Plant layout";

    public JudgedLayout Main { get; }

    public IReadOnlyList<JudgedLayout> Alternatives { get; }

    public ReportBaseline? Baseline { get; }

    public IReadOnlyList<Finding> Findings { get; }

    public Table Cost { get; }

    public Table Comparison { get; }

    public IReadOnlyList<Table> Details { get; }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private Finding Total()
    {
        int crossing = Main.Project.Pipes.Count(Main.Plant.CrossesModules), items = Main.Project.Equipment.Count;
        string size = $"{Count(Main.Plant.Modules.Count, "module")}, {(items > 0 ? Count(items, "item") + ", " : "")}"
            + $"{Count(Main.Project.Pipes.Count, "pipe")}.";
        return Main.Verdict.Cost is { } cost
            ? new Finding("Total cost", Figures.Cost(cost.Total), size)
            : new Finding("Cut", Figures.Cost(Main.Verdict.Cut),
                $"The cost per metre of the {Count(crossing, "pipe")} between modules. Nothing is placed yet.");
    }

    private Finding? Saving()
    {
        if (Baseline is null || Main.Verdict.Cost is not { } cost)
        {
            return null;
        }

        double before = Baseline.Cost.Total, saving = Math.Round(before - cost.Total, 1);
        string share = before > 0 ? $" ({Figures.Percent(Math.Abs(saving) / before)})" : "";
        return new Finding(saving < 0 ? "Extra cost" : "Saving", Figures.Cost(Math.Abs(saving)) + share, $"{Baseline.Label}: {Figures.Cost(before)}.")
        {
            Tone = saving > 0 ? Tone.Good : saving < 0 ? Tone.Caution : Tone.Plain,
        };
    }

    private Finding Proof()
    {
        IReadOnlyList<SearchRecord> searches = Main.Layout.Searches;
        if (!Main.Verdict.IsValid)
        {
            return new Finding("Status", "Not valid", $"The layout has {Count(Main.Verdict.Violations.Count, "violation")}.") { Tone = Tone.Bad };
        }

        if (searches.Count == 0)
        {
            return new Finding("Status", "Valid", "Every rule holds. No search is on record, so a cheaper layout may exist.");
        }

        if (!Main.Layout.IsOptimal)
        {
            string gap = searches.Count == 1
                ? $"The search ended {Figures.Percent(Main.Gap)} above its lower bound."
                : $"{searches.Count(search => search.IsOptimal)} of {searches.Count} searches ended in a proof; "
                    + $"the widest gap is {Figures.Percent(Main.Gap)}.";
            return new Finding("Status", "Valid, not proven", gap) { Tone = Tone.Caution };
        }

        string meaning = searches.DistinctBy(search => search.Stage).Count() > 1 ? "Each stage is the best there is, given the stage before it."
            : searches[0].Stage == Stage.Partition ? "No partition within the rules has a smaller cut."
            : Main.Project.Hull is { } hull ? $"No layout within the rules does better at alpha {Figures.Plain(hull.Alpha)}."
            : "No layout within the rules costs less.";
        return new Finding("Status", "Proven optimal", meaning) { Tone = Tone.Good };
    }

    private Finding? Routing()
    {
        List<PipeRun> routed = [.. Main.Layout.Pipes.Where(run => run.Route is not null)];
        int failed = Main.Layout.Pipes.Count(run => run.Route is null && run.WhyUnrouted is not null);
        string detail = routed.Count == 0
            ? "The table of pipes gives the reasons."
            : $"{Metres(routed.Sum(run => run.RoutedLength ?? 0))} with {Count(routed.Sum(run => run.Bends ?? 0), "bend")}; "
                + $"estimated at {Metres(routed.Sum(run => run.Length))}.";
        return routed.Count + failed == 0
            ? null
            : new Finding("Pipes routed", $"{routed.Count} of {Main.Project.Pipes.Count}", detail) { Tone = failed > 0 ? Tone.Caution : Tone.Good };

        static string Metres(double length) => Figures.Cost(length) + "\u00A0m";
    }
}

/// <summary>One of the few results that a report leads with.</summary>
internal sealed record Finding(string Name, string Value, string Detail)
{
    public Tone Tone { get; init; }
}
