using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Revising;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class SolveCommand : CliCommand
{
    private readonly Argument<string[]> inputs;
    private readonly Option<string> folder, baseline, exportModel, from;
    private readonly Option<bool> accept;
    private readonly SearchOptions search;
    private readonly Option<double?> alpha, minSaving;
    private readonly Option<string[]> keep, release;
    private readonly Option<Stage?> stopAfter;
    private readonly Option<SolidStyle?> solids;
    private readonly Option<Exports?> export;
    private readonly ReadingOptions reading;

    public SolveCommand()
        : base(
            "solve",
            "Find the cheapest layout, and write it as JSON, a drawing, a report and a workbook.",
            "solve p76-m10.dxf --out out",
            "solve plant.json equipment.xlsx lines.csv --out out --route --time-limit 120",
            "solve plant.json equipment-b.xlsx lines.csv --from out/layout.json --out revision-b")
    {
        inputs = this.AddInputs();
        folder = this.AddText(
            "--out", "DIR", "The folder for layout.json, the drawings and the report.", required: true);
        from = this.AddText(
            "--from", "LAYOUT", "Revise this layout file, moving only what has to move, and report the revision.");
        (keep, release) = this.AddKeeping();
        accept = this.AddAccept();
        minSaving = this.AddMinSaving();
        search = new SearchOptions(this);
        alpha = this.AddAlpha();
        stopAfter = this.AddChoice("--stop-after", "Only share the equipment out among the modules.", Stage.Partition);
        baseline = this.AddBaseline();
        exportModel = this.AddText("--export-model", "FILE", "Also write the mixed-integer models, as .mps or .lp.");
        solids = this.AddSolids();
        export = this.AddExport();
        reading = new ReadingOptions(this);
    }

    public override bool Searches => true;

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        WarmUp.StartOnce();
        SolvePlan plan = search.Read(given);
        RefuseClashes(given);
        bool stopsEarly = given.GetValue(stopAfter) is not null;
        plan = plan with { Settings = plan.Settings with { StopAfterPartition = stopsEarly } };
        InputOptions options = reading.Read(given, alpha: given.GetValue(alpha), baseline: given.GetValue(baseline));
        var input = LoadedProject.Load(given.GetRequiredValue(inputs), options);
        SearchGate.Pass(input, stopsEarly);
        PlantSummary.ShowInput(terminal, input);
        StoredLayout? earlier = given.GetValue(from) is { } file ? StoredLayout.Read(file, input) : null;
        Keeping? keeping =
            earlier?.KeepingFor(input, given.GetValue(keep) ?? [], given.GetValue(release) ?? []) ?? Keeping.Of(input);
        KeptSummary.Show(terminal, keeping);
        ModelFiles? models = given.GetValue(exportModel) is { } path ? new ModelFiles(path, input) : null;
        var results = new ResultFolder(given.GetRequiredValue(folder), input, given.GetValue(export) ?? Exports.None)
        {
            Solids = given.GetValue(solids) ?? SolidStyle.Solid,
            Revises = given.GetValue(from),
        };
        if (earlier is not null)
        {
            plan = plan with { Route = plan.Route || earlier.IsRouted };
            if (earlier.MadeFor is null)
            {
                terminal.Line($"{earlier.Path} does not say what it was made for, so only new and removed items are "
                    + "known as edits, and a move may have another cause than the one given.");
            }

            var reviser = new Reviser(Request(given, input, earlier, keeping!));
            return Revise(reviser, plan, input, results, terminal, cancellation);
        }

        SolveResult result = ProgressView.During(terminal, progress => plan.Solve(input, progress, cancellation));
        bool wasInterrupted = cancellation.IsCancellationRequested;
        try
        {
            if (result.Layout is { } layout)
            {
                WriteAndShow(
                    () => results.Write(layout),
                    () => PlantSummary.Show(
                        terminal, input.Project, layout, input.Baselines, wasInterrupted, result.LateSaving));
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

    private static ExitCode Revise(
        Reviser reviser,
        SolvePlan plan,
        LoadedProject input,
        ResultFolder results,
        Terminal terminal,
        CancellationToken cancellation)
    {
        RevisionSummary.ShowChanges(terminal, reviser.Changes);
        UpdateResult result = ProgressView.During(terminal, progress => reviser.Run(plan, progress, cancellation));
        if (result.Outcome != UpdateOutcome.Revised)
        {
            return RevisionSummary.ShowFailure(terminal, result, cancellation.IsCancellationRequested);
        }

        try
        {
            WriteAndShow(() => results.Write(result), () => RevisionSummary.Show(terminal, input, result, false));
        }
        finally
        {
            FileSummary.ShowWritten(terminal, results.Output);
        }

        return ExitCode.Done;
    }

    /// <summary>The layout reaches the disk even if its summary fails, and is shown even if a file does.</summary>
    private static void WriteAndShow(Action write, Action show)
    {
        Task writing = Task.Run(write);
        try
        {
            show();
        }
        finally
        {
            writing.GetAwaiter().GetResult();
        }
    }

    private void RefuseClashes(ParseResult given)
    {
        bool revises = given.GetValue(from) is not null;
        Option[] unsuited = revises ? [stopAfter, baseline, exportModel] : [keep, release, accept, minSaving];
        if (unsuited.FirstOrDefault(option => given.GetResult(option) is { Implicit: false }) is { } clash)
        {
            throw revises
                ? new BadInputException("", $"{clash.Name} does not go with --from", "Leave one out.")
                : new BadInputException("", $"{clash.Name} is for a revision", "Add --from LAYOUT, or leave it out.");
        }
    }

    private RevisionRequest Request(ParseResult given, LoadedProject input, StoredLayout earlier, Keeping keeping) =>
        new(input.Project, earlier.Layout)
        {
            EarlierProject = earlier.MadeFor,
            Kept = keeping.Kept,
            Released = keeping.Released,
            HowToTakeOffer = "run again with --min-saving 0",
            Accept = given.GetValue(accept),
            MinSaving = given.GetValue(minSaving),
            IsTimeChosen = search.HasLimit(given),
            HowToAccept = "run again with --accept",
        };
}
