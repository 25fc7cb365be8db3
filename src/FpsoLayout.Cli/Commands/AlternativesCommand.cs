using System.CommandLine;
using System.Globalization;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Solving;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class AlternativesCommand : CliCommand
{
    private const int DefaultCount = 3, MostAlternatives = AlternativesFolder.MostLayouts;

    private readonly Argument<string[]> inputs;
    private readonly Option<string> folder, module, baseline;
    private readonly Option<double[]?> alphas;
    private readonly Option<long?> count;
    private readonly SearchOptions search;
    private readonly Option<SolidStyle?> solids;
    private readonly Option<Exports?> export;
    private readonly ReadingOptions reading;

    public AlternativesCommand()
        : base(
            "alternatives",
            "Set layouts side by side: one for each alpha, or the best few different ones of a module.",
            "alternatives p75.json --alphas 0,0.25,0.5,0.75,1 --out out",
            "alternatives p76-m10.dxf --module M-10 --count 3 --out out")
    {
        inputs = this.AddInputs();
        folder = this.AddText(
            "--out",
            "DIR",
            "The folder for layout-1.json, layout-1.dxf, layout-2.json, ..., report.html and results.xlsx.",
            required: true);
        alphas = this.AddParsed(
            "--alphas",
            "A,B,...",
            "The weights of pipe against area on the hull, each from 0 to 1.",
            text => OptionTypes.Numbers(text, 0, 1) is { Length: <= MostAlternatives } list
                ? list.Distinct().ToArray()
                : null,
            $"Give up to {MostAlternatives} numbers from 0 to 1, such as 0,0.5,1.");
        module = this.AddText(
            "--module", "ID", "The module to find different layouts of. It may be left out if only one has decks.");
        count = this.AddWhole(
            "--count", $"How many layouts of the module. Default {DefaultCount}.", 1, MostAlternatives);
        search = new SearchOptions(this);
        baseline = this.AddBaseline();
        solids = this.AddSolids();
        export = this.AddExport();
        reading = new ReadingOptions(this);
    }

    public override bool Searches => true;

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        WarmUp.StartOnce();
        SolvePlan plan = search.Read(given);
        InputOptions options = reading.Read(given, baseline: given.GetValue(baseline));
        var input = LoadedProject.Load(given.GetRequiredValue(inputs), options);
        SearchGate.Pass(input);
        PlantSummary.ShowInput(terminal, input);
        AlternativesStudy study = Study(given, input.Project);
        var output = new AlternativesFolder(
            given.GetRequiredValue(folder), input, study.Count, given.GetValue(export) ?? Exports.None);

        IReadOnlyList<SolveResult> results =
            ProgressView.During(terminal, progress => study.Solve(plan, input.Baselines, progress, cancellation));
        List<Alternative> found =
        [
            .. from result in results.Index()
               where result.Item.Layout is not null
               select new Alternative(study.Choice(result.Index, result.Item.Layout!), output.Places[result.Index]),
        ];
        if (found.Count == 0)
        {
            return PlantSummary.ShowFailure(terminal, results[0], cancellation.IsCancellationRequested);
        }

        if (found.Count < study.Count)
        {
            terminal.Warning($"only {found.Count} of the {study.Count} layouts were found. There may be no more.");
        }

        output.Start(found, given.GetValue(solids));
        AlternativesTable.Show(terminal, found, input.Baselines);
        output.Output.Finish(terminal);
        ShowHowToDraw(terminal, input, AlternativesFolder.Cheapest(found));
        return ExitCode.Done;
    }

    private static void ShowHowToDraw(Terminal terminal, LoadedProject input, Alternative example)
    {
        (string label, Project project, Layout layout) = example.Choice;
        string drawing = input.Drawings is [{ Snapshot: { Model: null } dxf }, ..] ? dxf.File : "DRAWING.dxf";
        string[] model = input.Options.Model is { } name ? ["--model", name] : [];
        string[] draw = ["draw", .. input.Inputs.Names, example.Files.Json, "--into", drawing, .. model];
        string[] alpha = project.Hull is { } hull && hull.Alpha != input.Project.Hull!.Alpha
            ? ["--alpha", hull.Alpha.ToString(CultureInfo.InvariantCulture)]
            : [];
        terminal.List(
            $"To draw the one you choose, here {label} with a total of {Figures.Cost(layout.Cost!.Total)}:",
            [Phrases.CommandLine([.. draw, .. alpha])]);
    }

    private AlternativesStudy Study(ParseResult given, Project project)
    {
        bool ofModule = given.GetValue(module) is not null || given.GetValue(count) is not null;
        if (ofModule == given.GetValue(alphas) is [_, ..])
        {
            throw new BadInputException(
                "", "alternatives needs either --alphas, or --module and --count", "For example: --alphas 0,0.5,1");
        }

        return ofModule
            ? AlternativesStudy.OfModule(project, given.GetValue(module), (int?)given.GetValue(count) ?? DefaultCount)
            : AlternativesStudy.ByAlpha(project, given.GetValue(alphas)!);
    }
}
