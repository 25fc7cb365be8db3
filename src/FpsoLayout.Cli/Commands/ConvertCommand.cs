using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class ConvertCommand : CliCommand
{
    private readonly Argument<string[]> inputs;
    private readonly Argument<string> target;
    private readonly Option<SolidStyle?> solids;
    private readonly Option<double?> units;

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
        units = this.AddUnits();
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        string path = given.GetRequiredValue(target), extension = Path.GetExtension(path).ToUpperInvariant();
        if (extension is not (".JSON" or ".XLSX" or ".DXF"))
        {
            throw new BadInputException(path, "the output's name must say its format", "End it with .json, .xlsx or .dxf.");
        }

        var problems = new Problems();
        Project project = terminal.Accept(ProjectLoader.Load(given.GetRequiredValue(inputs), given.GetValue(units), problems), problems).Project;
        var output = new OutputFiles(given.GetRequiredValue(inputs));
        string companion = InputFiles.CompanionOf(path);
        output.Prepare(extension == ".DXF" ? [path, companion] : [path]);
        if (extension == ".DXF")
        {
            output.Start(path, stream => DxfOutput.WriteNew(InputScene.Of(project), given.GetValue(solids), stream), keepBackup: true);
            output.Start(companion, () => ProjectJson.ToText(InputScene.Companion(project)), keepBackup: true);
        }
        else if (extension == ".XLSX")
        {
            output.Start(path, stream => ProjectWorkbook.Write(project, stream), keepBackup: true);
        }
        else
        {
            output.Start(path, () => ProjectJson.ToText(ProjectDraft.Of(project)), keepBackup: true);
        }

        terminal.Line(Phrases.Contents(project));
        output.Finish(terminal);
        return ExitCode.Done;
    }
}
