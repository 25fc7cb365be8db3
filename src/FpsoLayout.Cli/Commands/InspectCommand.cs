using System.CommandLine;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Inspecting;
using FpsoLayout.Cli.Messages;

namespace FpsoLayout.Cli.Commands;

internal sealed class InspectCommand : CliCommand
{
    private readonly Argument<string> drawingFile;
    private readonly Argument<string[]> further;
    private readonly Option<bool> json;
    private readonly Option<double?> units;

    public InspectCommand()
        : base("inspect", "Show what is read from a drawing, and what is passed over and why.", "inspect plant.dxf", "inspect survey.dxf --units mm --json")
    {
        drawingFile = this.AddFile("DRAWING", "Any DXF, also one with faults or without a plant.");
        further = this.AddFurtherInputs();
        json = this.AddFlag("--json", "Print JSON, with the bounding box of every entity on any layer.");
        units = this.AddUnits();
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        var inspection = new Inspection(given.GetRequiredValue(drawingFile), given.GetValue(further) ?? [], given.GetValue(units));
        if (given.GetValue(json))
        {
            InspectionJson.Write(inspection, terminal.Output);
        }
        else
        {
            InspectionText.Show(inspection, terminal);
        }

        return ExitCode.Done;
    }
}
