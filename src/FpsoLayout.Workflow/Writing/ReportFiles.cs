using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Workflow.Writing;

/// <summary>The report and the results workbook in an output folder.</summary>
internal sealed class ReportFiles(string folder)
{
    private readonly string page = Path.Combine(folder, "report.html");
    private readonly string workbook = Path.Combine(folder, "results.xlsx");

    public IReadOnlyList<string> Paths => [page, workbook];

    /// <summary>
    /// The first workbook of a process takes far longer than the next, while its library is loaded and compiled.
    /// Writing a tiny one beside the search keeps that out of the time after it.
    /// </summary>
    public static void WarmUp() => Task.Factory.StartNew(
        () =>
        {
            var project = new Project { Costs = new Costs(1), Modules = [new Module("M", 1) { Length = 1 }] };
            using var scrap = new MemoryStream();
            ResultsWorkbook.Write(new LayoutReport(project, new Layout([new ModulePlacement("M", 1, 1)], [])), scrap);
        },
        TaskCreationOptions.LongRunning);

    public void Start(OutputFiles output, LayoutReport report, IReadOnlyList<Baseline> baselines)
    {
        report = report with { Baseline = baselines is [var first, ..] ? new ReportBaseline(first.Label, first.Verdict.Cost!) : null };
        output.Start(page, stream => HtmlReport.Write(report, stream));
        output.Start(workbook, stream => ResultsWorkbook.Write(report, stream));
    }
}
