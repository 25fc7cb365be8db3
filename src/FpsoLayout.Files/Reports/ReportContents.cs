using System.Runtime.CompilerServices;
using FpsoLayout.Files.Reports.Tables;

namespace FpsoLayout.Files.Reports;

/// <summary>The findings and tables that the page and the workbook share.</summary>
internal sealed class ReportContents
{
    private static readonly ConditionalWeakTable<LayoutReport, Lazy<ReportContents>> Made = [];

    private ReportContents(LayoutReport report)
    {
        // Among options it must be plain which one the rest of the page is about.
        ReportAlternative? option = report.Alternatives
            .FirstOrDefault(other => report.Noise is not null && ReferenceEquals(other.Layout, report.Layout));
        Main = new JudgedLayout(option?.Label ?? "This layout", report.Project, report.Layout)
        {
            Earlier = report.Revision is { } revision ? new EarlierLayout(revision) : null,
            Kept = report.Kept.ToHashSet(),
        };
        Alternatives = new Comparison(report.Alternatives, Main) { Noise = report.Noise };
        Baseline = report.Baseline;
        Findings = [.. OptionTables.Findings(Alternatives), .. Reports.Findings.Of(Main, report)];
        Cost = CostTables.Cost(Main, Baseline);
        Comparison = CostTables.Alternatives(Alternatives);
        Options = OptionTables.Of(Alternatives);
        Revision = RevisionTables.Of(Main);
        Table[] details =
        [
            PlantTables.Modules(Main), ShipTables.Structures(Main), PlantTables.Equipment(Main),
            PipeTables.Pipes(Main), PipeTables.Headers(Main), PipeTables.TakeOff(Main), PipeTables.Rack(Main),
            PipeTables.Warnings(Main), new WeightTable(Main).Table(), ShipTables.Walks(Main), RuleTable.Of(Main),
            ResultTables.Searches(Main), ResultTables.Lists(report.Lists),
        ];
        Details = [.. details.Where(table => table.Rows.Count > 0)];
    }

    public string Title => Main.Project.Name.Length > 0 ? Main.Project.Name : "Plant layout";

    public JudgedLayout Main { get; }

    public Comparison Alternatives { get; }

    public ReportBaseline? Baseline { get; }

    public IReadOnlyList<Finding> Findings { get; }

    public Table Cost { get; }

    public Table Comparison { get; }

    /// <summary>Empty unless the alternatives are options.</summary>
    public IReadOnlyList<Table> Options { get; }

    /// <summary>Empty unless the layout is a revision.</summary>
    public IReadOnlyList<Table> Revision { get; }

    public IReadOnlyList<Table> Details { get; }

    /// <summary>Made once for a report, though its page and its workbook are written side by side.</summary>
    public static ReportContents Of(LayoutReport report) =>
        Made.GetOrAdd(report, report => new Lazy<ReportContents>(() => new ReportContents(report))).Value;
}
