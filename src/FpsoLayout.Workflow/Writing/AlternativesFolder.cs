using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Workflow.Writing;

/// <summary>A layout to choose from, and where it is written.</summary>
internal sealed record Alternative(ReportAlternative Choice, LayoutFiles Files);

/// <summary>A folder for several numbered layouts, and one report that sets them side by side.</summary>
internal sealed class AlternativesFolder
{
    public const int MostLayouts = 50;

    private readonly string path;
    private readonly LoadedProject input;
    private readonly Exports exports;
    private readonly ReportFiles reports;

    public AlternativesFolder(
        string path, LoadedProject input, int count, Exports exports, params IEnumerable<string> alsoRead)
    {
        (this.path, this.input, this.exports) = (path, input, exports);
        reports = new ReportFiles(path);
        Places = [.. Numbered(count)];
        Output = new OutputFiles(input.FilesRead.Concat(alsoRead));
        Output.Prepare([.. Places.SelectMany(files => files.Paths), .. reports.Paths]);
    }

    public IReadOnlyList<LayoutFiles> Places { get; }

    public OutputFiles Output { get; }

    /// <summary>The one that the report leads with.</summary>
    public static Alternative Cheapest(IEnumerable<Alternative> found) =>
        found.MinBy(alternative => alternative.Choice.Layout.Cost!.Total)!;

    public void Start(IReadOnlyList<Alternative> found, SolidStyle? style, ReportNoise? noise = null)
    {
        foreach ((ReportAlternative choice, LayoutFiles files) in found)
        {
            files.Start(Output, choice.Project, choice.Layout, style);
        }

        ReportAlternative cheapest = Cheapest(found).Choice;
        ReportAlternative[] all = [.. found.Select(alternative => alternative.Choice)];
        var report = new LayoutReport(cheapest.Project, cheapest.Layout) { Alternatives = all, Noise = noise };
        reports.Start(Output, report, input);
        Output.RemoveStale(Numbered(MostLayouts).SelectMany(files => files.AllPaths));
    }

    private IEnumerable<LayoutFiles> Numbered(int count) =>
        Enumerable.Range(1, count).Select(number => new LayoutFiles(path, exports, $"-{number}"));
}
