using System.CommandLine;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Commands;

internal sealed class CheckCommand : CliCommand
{
    private readonly Argument<string[]> project;
    private readonly Argument<string> layoutFile;
    private readonly Option<double?> tolerance, alpha, units;
    private readonly Option<string> model;
    private readonly Option<string[]> forget;

    public CheckCommand()
        : base(
            "check",
            "Cost any layout and list its violations.",
            "check p76-m10.dxf out/layout.json",
            "check p75.json by-hand.json --tolerance 0.01 --alpha 1")
    {
        project = this.AddInputs("PROJECT");
        layoutFile = this.AddFile("LAYOUT", "A layout file, from solve or made by hand.");
        tolerance = this.AddNumber(
            "--tolerance",
            "METRES",
            "By how much a distance may fall short. Default 0.001.",
            0,
            FieldReader.LongestDistance);
        alpha = this.AddAlpha();
        units = this.AddUnits();
        model = this.AddModel();
        forget = this.AddForget();
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        var problems = new Problems();
        Layout? layout = LayoutJson.Read(given.GetRequiredValue(layoutFile), problems);
        var options = new InputOptions
        {
            MetresPerUnit = given.GetValue(units),
            Model = given.GetValue(model),
            Alpha = given.GetValue(alpha),
            Forget = given.GetValue(forget) ?? [],
        };
        var input = LoadedProject.Load(given.GetRequiredValue(project), options, problems);
        layout = input.Respelt(layout!);
        Verdict verdict = Judge.Check(input.Project, layout, given.GetValue(tolerance) ?? Judge.DefaultTolerance);

        PlantSummary.ShowInput(terminal, input);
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
            string what = layout.IsPartitionOnly ? "partition" : "layout";
            terminal.Line(input.Warnings.Any(warning => warning.StopsSearch)
                ? $"The {what} fits what was read, which by the warnings may not be your plant."
                : $"The {what} is valid.");
        }

        return verdict.IsValid ? ExitCode.Done : ExitCode.NoValidLayout;
    }
}
