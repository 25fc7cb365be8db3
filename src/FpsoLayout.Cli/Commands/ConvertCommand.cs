using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class ConvertCommand : CliCommand
{
    private readonly Argument<string[]> inputs;
    private readonly Argument<string> target;
    private readonly Option<SolidStyle?> solids;
    private readonly ReadingOptions reading;

    public ConvertCommand()
        : base(
            "convert",
            "Write a project as JSON, a workbook, or an input drawing with its companion.",
            "convert p76-m10.dxf m10.xlsx",
            "convert costs.json equipment.csv lines.csv plant.dxf")
    {
        inputs = this.AddInputs();
        target = this.AddFile("OUTPUT", "A .json, .xlsx or .dxf file. One that exists is kept as OUTPUT.bak.");
        solids = this.AddSolids();
        reading = new ReadingOptions(this);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        var files = new ProjectFiles(given.GetRequiredValue(target));
        InputOptions options = reading.Read(given);
        var input = LoadedProject.Load(given.GetRequiredValue(inputs), options);
        PlantSummary.ShowInput(terminal, input);
        files.Start(input, given.GetValue(solids)).Finish(terminal);
        return ExitCode.Done;
    }
}
