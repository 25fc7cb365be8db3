using System.CommandLine;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Cli.Commands;

internal sealed class CheckCommand : CliCommand
{
    private readonly Argument<string[]> files;
    private readonly Option<double?> tolerance, alpha;
    private readonly ReadingOptions reading;

    public CheckCommand()
        : base(
            "check",
            "Cost any layout and list its violations.",
            "check plant.dxf",
            "check p76-m10.dxf out/layout.json",
            "check p75.json by-hand.json --tolerance 0.01 --alpha 1")
    {
        files = this.AddFiles(
            "FILE",
            "The project's inputs and then a layout file; or a drawing, for its layout as you have left it.");
        tolerance = this.AddNumber(
            "--tolerance",
            "METRES",
            "By how much a distance may fall short. Default 0.001.",
            0,
            FieldReader.LongestDistance);
        alpha = this.AddAlpha();
        reading = new ReadingOptions(this);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        var problems = new Problems();
        string[] names = given.GetRequiredValue(files);
        bool isOfDrawing = InputFiles.KindOf(names[^1]) == InputKind.Drawing;
        if (!isOfDrawing && names.Length == 1)
        {
            throw new BadInputException(
                names[0], "the layout file is missing after it", "Name the project and then a layout, or a drawing.");
        }

        Layout? layout = isOfDrawing ? null : LayoutJson.Read(names[^1], problems);
        InputOptions options = reading.Read(given, alpha: given.GetValue(alpha));
        var input = LoadedProject.Load(isOfDrawing ? names : names[..^1], options, problems);
        double slack = given.GetValue(tolerance) ?? Judge.DefaultTolerance;
        (Verdict verdict, IReadOnlyList<string> notes) = layout is not null
            ? new LayoutAsLeft(Judge.Check(input.Project, input.Respelt(layout), slack), [])
            : LayoutAsLeft.Of(input, slack) ?? throw new BadInputException(
                names[^1], "it remembers no layout to check", "Name a layout file after it, or draw one with update.");

        PlantSummary.ShowInput(terminal, input);
        notes.ToList().ForEach(terminal.Line);
        CostSummary.ShowCost(terminal, verdict, []);
        if (verdict.Plant is { } plant)
        {
            CostSummary.ShowOtherPipeModel(terminal, verdict);
            PlantSummary.ShowModules(terminal, plant);
            RouteSummary.Show(terminal, plant, isInFull: true);
        }

        foreach ((string module, string reason) in verdict.Emptied)
        {
            terminal.Warning($"{module} is left empty though {reason}, so a search would not keep this layout.");
        }

        terminal.List($"{Phrases.Count(verdict.Violations.Count, "violation")}:", verdict.Violations);
        if (verdict.IsValid)
        {
            terminal.Line();
            string what = layout is { IsPartitionOnly: true } ? "partition" : "layout";
            terminal.Line(input.Warnings.Any(warning => warning.StopsSearch)
                ? $"The {what} fits what was read, which by the warnings may not be your plant."
                : $"The {what} is valid.");
        }

        return verdict.IsValid ? ExitCode.Done : ExitCode.NoValidLayout;
    }
}
