using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Solving;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class AlternativesCommand : CliCommand
{
    private const int DefaultCount = 3, MostAlternatives = 50;

    private readonly Argument<string[]> inputs;
    private readonly Option<string> folder, module, baseline;
    private readonly Option<double[]?> alphas;
    private readonly Option<long?> count;
    private readonly SearchOptions search;
    private readonly Option<SolidStyle?> solids;
    private readonly Option<double?> units;

    public AlternativesCommand()
        : base(
            "alternatives",
            "Set layouts side by side: one for each alpha, or the best few different ones of a module.",
            "alternatives p75.json --alphas 0,0.25,0.5,0.75,1 --out out",
            "alternatives p76-m10.dxf --module M-10 --count 3 --out out")
    {
        inputs = this.AddInputs();
        folder = this.AddText("--out", "DIR", "The folder for layout-1.json, layout-1.dxf, layout-2.json, ..., report.html and results.xlsx.", required: true);
        alphas = this.AddParsed(
            "--alphas",
            "A,B,...",
            "The weights of pipe against area on the hull, each from 0 to 1.",
            text => OptionTypes.Numbers(text, 0, 1) is { Length: <= MostAlternatives } list ? list.Distinct().ToArray() : null,
            $"Give up to {MostAlternatives} numbers from 0 to 1, such as 0,0.5,1.");
        module = this.AddText("--module", "ID", "The module to find different layouts of. It may be left out if only one has decks.");
        count = this.AddWhole("--count", $"How many layouts of the module. Default {DefaultCount}.", 1, MostAlternatives);
        search = new SearchOptions(this);
        baseline = this.AddBaseline();
        solids = this.AddSolids();
        units = this.AddUnits();
    }

    public override bool Searches => true;

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        SolvePlan plan = search.Read(given);
        string[] paths = given.GetRequiredValue(inputs);
        ReportFiles.WarmUp();
        var problems = new Problems();
        LoadedProject? read = ProjectLoader.Load(paths, given.GetValue(units), problems);
        IReadOnlyList<Baseline> baselines = read is null ? [] : Baseline.Of(read, given.GetValue(baseline), problems);
        Project project = terminal.Accept(read, problems).Project;
        AlternativesStudy study = Study(given, project);
        var output = new OutputFiles(paths.Append(given.GetValue(baseline)).OfType<string>());
        var reports = new ReportFiles(given.GetRequiredValue(folder));
        string[] files = [.. Enumerable.Range(1, study.Count).Select(number => Path.Combine(given.GetRequiredValue(folder), $"layout-{number}.json"))];
        output.Prepare([.. files, .. files.Select(DrawingOf), .. reports.Paths]);

        terminal.Line(Phrases.Contents(project));
        IReadOnlyList<SolveResult> results = ProgressView.During(
            terminal, progress => study.Solve(plan, Baseline.BestStart(baselines), progress, cancellation));
        List<(ReportAlternative Choice, string File)> found =
        [
            .. results.Index().Where(result => result.Item.Layout is not null)
                .Select(result => (new ReportAlternative(study.Label(result.Index), study.ProjectOf(result.Index), result.Item.Layout!), files[result.Index])),
        ];
        if (found.Count == 0)
        {
            return PlantSummary.ShowFailure(terminal, results[0], cancellation.IsCancellationRequested);
        }

        if (found.Count < study.Count)
        {
            terminal.Warning($"only {found.Count} of the {study.Count} layouts were found. A longer --time-limit may find more, if there are more.");
        }

        (ReportAlternative cheapest, string cheapestFile) = found.MinBy(alternative => alternative.Choice.Layout.Cost!.Total);
        foreach ((ReportAlternative choice, string file) in found)
        {
            output.Start(file, () => LayoutJson.ToText(choice.Layout));
            output.Start(DrawingOf(file), stream => DxfOutput.WriteLayout(choice.Project, choice.Layout, given.GetValue(solids), stream));
        }

        reports.Start(
            output, new LayoutReport(cheapest.Project, cheapest.Layout) { Alternatives = [.. found.Select(alternative => alternative.Choice)] }, baselines);
        AlternativesTable.Show(terminal, found, baselines);
        output.Finish(terminal);
        terminal.List(
            $"To draw the one you choose, here {cheapest.Label} with a total of {Figures.Cost(cheapest.Layout.Cost!.Total)}:",
            [HowToDraw(paths, cheapestFile)]);
        return ExitCode.Done;
    }

    private static string HowToDraw(string[] inputs, string layout) =>
        Phrases.CommandLine(
            ["draw", .. inputs, layout, "--into", inputs.FirstOrDefault(path => InputFiles.KindOf(path) == InputKind.Drawing) ?? "DRAWING.dxf"]);

    private static string DrawingOf(string layoutFile) => Path.ChangeExtension(layoutFile, ".dxf");

    private AlternativesStudy Study(ParseResult given, Project project)
    {
        bool ofModule = given.GetValue(module) is not null || given.GetValue(count) is not null;
        if (ofModule == given.GetValue(alphas) is [_, ..])
        {
            throw new BadInputException("", "alternatives needs either --alphas, or --module and --count", "For example: --alphas 0,0.5,1");
        }

        return ofModule
            ? AlternativesStudy.OfModule(project, given.GetValue(module), (int?)given.GetValue(count) ?? DefaultCount)
            : AlternativesStudy.ByAlpha(project, given.GetValue(alphas)!);
    }
}
