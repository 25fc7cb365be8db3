using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class SolveCommand : CliCommand
{
    private readonly Argument<string[]> inputs;
    private readonly Option<string> folder, baseline, exportModel;
    private readonly SearchOptions search;
    private readonly Option<double?> alpha, units;
    private readonly Option<string> model;
    private readonly Option<string[]> forget;
    private readonly Option<Stage?> stopAfter;
    private readonly Option<SolidStyle?> solids;
    private readonly Option<Exports?> export;

    public SolveCommand()
        : base(
            "solve",
            "Find the cheapest layout, and write it as JSON, a drawing, a report and a workbook.",
            "solve p76-m10.dxf --out out",
            "solve plant.json equipment.xlsx lines.csv --out out --route --time-limit 120")
    {
        inputs = this.AddInputs();
        folder = this.AddText(
            "--out", "DIR", "The folder for layout.json, the drawings and the report.", required: true);
        search = new SearchOptions(this);
        alpha = this.AddAlpha();
        stopAfter = this.AddChoice("--stop-after", "Only share the equipment out among the modules.", Stage.Partition);
        baseline = this.AddBaseline();
        exportModel = this.AddText("--export-model", "FILE", "Also write the mixed-integer models, as .mps or .lp.");
        solids = this.AddSolids();
        export = this.AddExport();
        units = this.AddUnits();
        model = this.AddModel();
        forget = this.AddForget();
    }

    public override bool Searches => true;

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        WarmUp.StartOnce();
        SolvePlan plan = search.Read(given);
        bool stopsEarly = given.GetValue(stopAfter) is not null;
        plan = plan with { Settings = plan.Settings with { StopAfterPartition = stopsEarly } };
        var options = new InputOptions
        {
            MetresPerUnit = given.GetValue(units),
            Model = given.GetValue(model),
            Alpha = given.GetValue(alpha),
            Baseline = given.GetValue(baseline),
            Forget = given.GetValue(forget) ?? [],
        };
        var input = LoadedProject.Load(given.GetRequiredValue(inputs), options);
        SearchGate.Pass(input, stopsEarly);
        PlantSummary.ShowInput(terminal, input);
        ModelFiles? models = given.GetValue(exportModel) is { } path ? new ModelFiles(path, input) : null;
        var results = new ResultFolder(given.GetRequiredValue(folder), input, given.GetValue(export) ?? Exports.None)
        {
            Solids = given.GetValue(solids) ?? SolidStyle.Solid,
        };

        SolveResult result = ProgressView.During(terminal, progress => plan.Solve(input, progress, cancellation));
        bool wasInterrupted = cancellation.IsCancellationRequested;
        try
        {
            if (result.Layout is { } layout)
            {
                WriteAndShow(terminal, results, input, layout, wasInterrupted);
            }

            models?.Write(result.Layout);
            if (models is { Output.Written: [] })
            {
                terminal.Warning($"{given.GetValue(exportModel)} is not written: no stage with a model was reached.");
            }
        }
        finally
        {
            FileSummary.ShowWritten(terminal, results.Output, models?.Output);
        }

        return result.Layout is null ? PlantSummary.ShowFailure(terminal, result, wasInterrupted) : ExitCode.Done;
    }

    /// <summary>The layout reaches the disk even if its summary fails, and is shown even if a file does.</summary>
    private static void WriteAndShow(
        Terminal terminal, ResultFolder results, LoadedProject input, Layout layout, bool wasInterrupted)
    {
        Task writing = Task.Run(() => results.Write(layout));
        try
        {
            PlantSummary.Show(terminal, input.Project, layout, input.Baselines, wasInterrupted);
        }
        finally
        {
            writing.GetAwaiter().GetResult();
        }
    }
}
