using FpsoLayout.Files.Reports;

namespace FpsoLayout.Workflow.Writing;

/// <summary>The report and the results workbook in an output folder.</summary>
internal sealed class ReportFiles(string folder)
{
    private readonly string page = Path.Combine(folder, "report.html");
    private readonly string workbook = Path.Combine(folder, "results.xlsx");

    public IReadOnlyList<string> Paths => [page, workbook];

    public void Start(OutputFiles output, LayoutReport report, LoadedProject input)
    {
        // A revision sets the layout beside the earlier one itself.
        ReportBaseline? baseline = report.Revision is null && input.Baselines is [var first, ..]
            ? new ReportBaseline(first.Label, first.Verdict.Cost!)
            : null;
        report = report with { Baseline = baseline, Lists = input.Lists };
        output.Start(page, stream => HtmlReport.Write(report, stream));
        output.Start(workbook, stream => ResultsWorkbook.Write(report, stream));
    }
}
