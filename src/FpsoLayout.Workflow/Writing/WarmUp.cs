using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Workflow.Writing;

/// <summary>
/// Half of a short run is the loading and compiling of its writers. Writing a tiny plant to nowhere, on another core
/// while the input is read and searched, takes that out of the wait.
/// </summary>
internal static class WarmUp
{
    private static int started;

    public static void StartOnce()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref started, 1) == 0)
        {
            Task.Factory.StartNew(WriteTinyPlant, TaskCreationOptions.LongRunning);
        }
    }

    private static void WriteTinyPlant()
    {
        var project = new Project
        {
            Costs = new Costs(1),
            Modules = [new Module("M", 1) { DeckHeight = 1 }],
            Equipment = [new Item("A", 1, 1, 1, 1), new Item("B", 1, 1, 1, 1)],
            Pipes = [new Pipe("L", "A", "B", 1)],
        };
        ItemPlacement[] items = [new("A", "M", new(0.5, 0.5, 0, default)), new("B", "M", new(1.5, 0.5, 0, default))];
        Layout layout = Judge.Priced(project, new Layout([new ModulePlacement("M", 2, 1)], items));
        var report = new LayoutReport(project, layout);
        using var scrap = new MemoryStream();
        ResultsWorkbook.Write(report, scrap);
        HtmlReport.Write(report, Stream.Null);
        DxfOutput.WriteLayout(project, layout, style: null, Stream.Null);
        DxfOutput.WritePlans(project, layout, Stream.Null);
        LayoutJson.ToText(layout);
    }
}
