using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Commands;

internal sealed class DrawCommand : CliCommand
{
    private readonly Argument<string[]> projectFiles;
    private readonly Argument<string> layoutFile;
    private readonly Option<string> into;
    private readonly Option<Point3?> origin;
    private readonly Option<SolidStyle?> solids;
    private readonly Option<double?> alpha;
    private readonly ReadingOptions reading;

    public DrawCommand()
        : base(
            "draw",
            "Draw a layout into an existing DXF, in place of the one drawn before.",
            "draw plant.dxf out/layout.json --into plant.dxf",
            "draw p75.json out/layout.json --into deck-plan.dxf --origin 120,0,32.5")
    {
        projectFiles = this.AddInputs("PROJECT");
        layoutFile = this.AddFile("LAYOUT", "A layout file of that project.");
        into = this.AddText(
            "--into", "DRAWING", "The DXF to draw in. The file as it was is kept as DRAWING.bak.", required: true);
        origin = this.AddOrigin();
        solids = this.AddSolids();
        alpha = this.AddAlpha();
        reading = new ReadingOptions(this);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        var problems = new Problems();
        string source = given.GetRequiredValue(layoutFile);
        Layout? layout = LayoutJson.Read(source, problems);
        InputOptions options = reading.Read(given, alpha: given.GetValue(alpha));
        var input = LoadedProject.Load(given.GetRequiredValue(projectFiles), options, problems);
        PlantSummary.ShowInput(terminal, input);

        var look = new DrawOptions { Origin = given.GetValue(origin), Solids = given.GetValue(solids) };
        RedrawnFile drawn = LayoutDrawing.Draw(
            input, layout!, new Place(source), given.GetRequiredValue(into), look, LayoutJson.ReadKept(source));
        FileSummary.Show(terminal, drawn);
        return ExitCode.Done;
    }
}
