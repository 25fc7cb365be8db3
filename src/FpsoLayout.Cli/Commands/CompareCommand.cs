using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Comparing;
using FpsoLayout.Workflow.Revising;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class CompareCommand : CliCommand
{
    private const int MostOptions = 10, MostChanges = 8;

    private readonly Argument<string[]> inputs;
    private readonly Option<string[]> files;
    private readonly Option<string> folder, from;
    private readonly SearchOptions search;
    private readonly Option<double?> alpha;
    private readonly Option<SolidStyle?> solids;
    private readonly Option<Exports?> export;
    private readonly ReadingOptions reading;

    public CompareCommand()
        : base(
            "compare",
            "Set design options side by side, with everything that they do not touch held still.",
            "compare ship.json --option two-trains.xlsx --option three-trains.xlsx --out choice",
            "compare plant.json --option larger-pumps.json --from out/layout.json --out choice")
    {
        inputs = this.AddInputs();
        files = this.AddTexts(
            "--option",
            "FILE",
            "A list or project file, whole or partial, that wins over the inputs. Give one for each option; "
                + "a lone one is set against the inputs as they are.");
        folder = this.AddText(
            "--out", "DIR", "The folder for layout-1.json, layout-2.json, ... and one report.", required: true);
        from = this.AddText("--from", "LAYOUT", "Lay the options out within this layout, and not within a new one.");
        search = new SearchOptions(this);
        alpha = this.AddAlpha();
        solids = this.AddSolids();
        export = this.AddExport();
        reading = new ReadingOptions(this);
    }

    public override bool Searches => true;

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        WarmUp.StartOnce();
        SolvePlan plan = search.Read(given);
        IReadOnlyList<DesignOption> options = Load(given);
        LoadedProject first = options[0].Input;
        string[] stored = given.GetValue(from) is { } path ? [path] : [];
        var study = new OptionStudy(
            [.. options.Select(option => option.Input.Project)],
            stored.Select(file => StoredLayout.Read(file, first).Layout).FirstOrDefault());
        ShowInput(terminal, options);
        var output = new AlternativesFolder(
            given.GetRequiredValue(folder),
            first,
            options.Count,
            given.GetValue(export) ?? Exports.None,
            [.. options.SelectMany(option => option.Input.FilesRead), .. stored]);

        Compared compared = ProgressView.During(terminal, progress => study.Run(plan, progress, cancellation));
        List<Alternative> found = [];
        var outcomes = options.Zip(compared.Results, output.Places);
        foreach ((DesignOption option, SolveResult result, LayoutFiles place) in outcomes)
        {
            if (result.Layout is { } layout)
            {
                found.Add(new Alternative(new ReportAlternative(option.Label, option.Input.Project, layout), place));
                continue;
            }

            string failure = PlantSummary.Failure(result, cancellation.IsCancellationRequested);
            terminal.Error($"with {option.Label}, {failure}.");
            result.Reasons.ToList().ForEach(reason => terminal.Note("  " + reason));
        }

        if (found.Count > 0)
        {
            output.Start(found, given.GetValue(solids), found.Count > 1 ? compared.Noise : null);
            OptionSummary.Show(terminal, found, compared.Noise);
            output.Output.Finish(terminal);
        }

        return found.Count == options.Count ? ExitCode.Done : ExitCode.NoValidLayout;
    }

    private static void ShowInput(Terminal terminal, IReadOnlyList<DesignOption> options)
    {
        terminal.Report(options.SelectMany(option => option.Warnings).DistinctBy(warning => $"{warning}"));
        terminal.Line($"Option 1, {options[0].Label}: {Phrases.Contents(options[0].Input.Project)}");
        foreach (DesignOption option in options.Skip(1))
        {
            IReadOnlyList<string> changes = ChangeSummary.Changes(options[0].Input.Project, option.Input.Project);
            terminal.List($"Changed with {option.Label}:", [.. changes.DefaultIfEmpty("nothing")], MostChanges);
        }
    }

    private IReadOnlyList<DesignOption> Load(ParseResult given)
    {
        if (given.GetValue(files) is not { Length: > 0 and <= MostOptions } named)
        {
            throw new BadInputException(
                "", $"compare needs from 1 to {MostOptions} options", "For example: --option a.xlsx --option b.xlsx");
        }

        InputOptions options = reading.Read(given, alpha: given.GetValue(alpha));
        return DesignOption.Load(given.GetRequiredValue(inputs), named, options);
    }
}
