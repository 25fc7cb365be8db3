using System.CommandLine;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Inspecting;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Commands;

internal sealed class InspectCommand : CliCommand
{
    private readonly Argument<string[]> inputs;
    private readonly Option<bool> json;
    private readonly Option<bool> all;
    private readonly ReadingOptions reading;

    public InspectCommand()
        : base(
            "inspect",
            "Show what is read from a drawing or lists, what is passed over and why, and what is still needed.",
            "inspect plant.dxf",
            "inspect equipment.xlsx lines.csv",
            "inspect survey.dxf --units mm --json")
    {
        inputs = this.AddFiles("INPUT", "A drawing, lists and project files, also with faults or incomplete.");
        json = this.AddFlag("--json", "Print everything as JSON, with the bounding box of every entity on any layer.");
        all = this.AddFlag("--all", "Print every row and warning, not just the first few of each kind.");
        reading = new ReadingOptions(this);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        InputOptions options = reading.Read(given);
        var inspection = new Inspection(given.GetRequiredValue(inputs), options);
        if (given.GetValue(json))
        {
            InspectionJson.Write(inspection, terminal.Output);
        }
        else
        {
            new InspectionText(inspection, terminal, isBrief: !given.GetValue(all)).Show();
        }

        if (inspection.Refusal is { } refusal)
        {
            terminal.Report([refusal]);
            return ExitCode.BadInput;
        }

        return ExitCode.Done;
    }
}
