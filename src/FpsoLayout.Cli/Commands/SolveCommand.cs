using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Solving;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class SolveCommand : CliCommand
{
    private readonly Argument<string[]> inputs;
    private readonly Option<string> folder, baseline, exportModel;
    private readonly SearchOptions search;
    private readonly Option<double?> alpha, units;
    private readonly Option<Stage?> stopAfter;
    private readonly Option<SolidStyle?> solids;

    public SolveCommand()
        : base(
            "solve",
            "Find the cheapest layout, and write it as JSON, a drawing, a report and a workbook.",
            "solve p76-m10.dxf --out out",
            "solve plant.json equipment.xlsx lines.csv --out out --route --time-limit 120")
    {
        inputs = this.AddInputs();
        folder = this.AddText("--out", "DIR", "The folder for layout.json, layout.dxf, report.html and results.xlsx.", required: true);
        search = new SearchOptions(this);
        alpha = this.AddAlpha();
        stopAfter = this.AddChoice("--stop-after", "Only share the equipment out among the modules.", Stage.Partition);
        baseline = this.AddBaseline();
        exportModel = this.AddText("--export-model", "FILE", "Also write the mixed-integer models, as .mps or .lp.");
        solids = this.AddSolids();
        units = this.AddUnits();
    }

    public override bool Searches => true;

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        SolvePlan plan = search.Read(given);
        plan = plan with { Settings = plan.Settings with { StopAfterPartition = given.GetValue(stopAfter) is not null } };
        ReportFiles.WarmUp();
        var problems = new Problems();
        LoadedProject? read = ProjectLoader.Load(given.GetRequiredValue(inputs), given.GetValue(units), problems)?.WithAlpha(given.GetValue(alpha), problems);
        IReadOnlyList<Baseline> baselines = read is null ? [] : Baseline.Of(read, given.GetValue(baseline), problems);
        LoadedProject loaded = terminal.Accept(read, problems);
        OutputFiles output = PrepareOutput(given);

        terminal.Line(Phrases.Contents(loaded.Project));
        SolveResult result = ProgressView.During(terminal, progress => plan.Solve(loaded.Project, Baseline.BestStart(baselines), progress, cancellation));
        try
        {
            if (result.Layout is { } layout)
            {
                StartWriting(given, output, loaded, layout, baselines, terminal);
                PlantSummary.Show(terminal, loaded.Project, layout, baselines, cancellation.IsCancellationRequested);
            }

            if (given.GetValue(exportModel) is { } model && ModelFiles.Start(output, model, loaded.Project, result.Layout) == 0)
            {
                terminal.Warning($"{model} is not written: this run got to no stage that has a model.");
            }
        }
        finally
        {
            // The layout must reach the disk even if the summary or the export fails.
            output.Finish(terminal);
        }

        return result.Layout is null ? PlantSummary.ShowFailure(terminal, result, cancellation.IsCancellationRequested) : ExitCode.Done;
    }

    private string LayoutFile(ParseResult given, string extension) => Path.Combine(given.GetRequiredValue(folder), "layout" + extension);

    private OutputFiles PrepareOutput(ParseResult given)
    {
        string[] models = given.GetValue(exportModel) is { } model ? [model] : [];
        Array.ForEach(models, path => ModelFiles.FormatOf(path));
        var output = new OutputFiles(given.GetRequiredValue(inputs).Append(given.GetValue(baseline)).OfType<string>());
        output.Prepare([LayoutFile(given, ".json"), LayoutFile(given, ".dxf"), .. new ReportFiles(given.GetRequiredValue(folder)).Paths, .. models]);
        return output;
    }

    private void StartWriting(ParseResult given, OutputFiles output, LoadedProject loaded, Layout layout, IReadOnlyList<Baseline> baselines, Terminal terminal)
    {
        output.Start(LayoutFile(given, ".json"), () => LayoutJson.ToText(layout));
        string drawing = LayoutFile(given, ".dxf");
        if (!layout.IsPartitionOnly)
        {
            output.Start(drawing, stream => DxfOutput.WriteLayout(loaded.Project, layout, given.GetValue(solids), stream));
        }
        else if (File.Exists(drawing))
        {
            terminal.Warning($"{drawing} is from an earlier run: a partition alone has nothing to draw.");
        }

        new ReportFiles(given.GetRequiredValue(folder)).Start(output, new LayoutReport(loaded.Project, layout), baselines);
    }
}
