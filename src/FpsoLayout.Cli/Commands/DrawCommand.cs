using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class DrawCommand : CliCommand
{
    private readonly Argument<string[]> projectFiles;
    private readonly Argument<string> layoutFile;
    private readonly Option<string> into;
    private readonly Option<Point3?> origin;
    private readonly Option<SolidStyle?> solids;
    private readonly Option<double?> units;

    public DrawCommand()
        : base(
            "draw",
            "Draw a layout into an existing DXF, in place of the one drawn before.",
            "draw plant.dxf out/layout.json --into plant.dxf",
            "draw p75.json out/layout.json --into deck-plan.dxf --origin 120,0,32.5")
    {
        projectFiles = this.AddInputs("PROJECT");
        layoutFile = this.AddFile("LAYOUT", "A layout file of that project.");
        into = this.AddText("--into", "DRAWING", "The DXF to draw in. The file as it was is kept as DRAWING.bak.", required: true);
        origin = this.AddOrigin();
        solids = this.AddSolids();
        units = this.AddUnits();
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        var problems = new Problems();
        Project? read = ProjectLoader.Load(given.GetRequiredValue(projectFiles), given.GetValue(units), problems)?.Project;
        Layout? layout = LayoutJson.Read(given.GetRequiredValue(layoutFile), problems);
        if (read is not null && layout is not null)
        {
            CheckDrawable(read, layout, new Place(given.GetRequiredValue(layoutFile)), problems);
        }

        var drawing = new UserDrawing(given.GetRequiredValue(into));
        Snapshot? snapshot = drawing.Read(new DrawingConvention(read?.Drawing ?? new DrawingSettings()), problems);
        Project project = terminal.Accept(read, problems);
        double metresPerUnit = drawing.MetresPerUnit(given.GetValue(units));
        DrawingMemory? last = DrawingMemory.Decode(snapshot!.Memory);
        DrawingMemory memory = new LayoutSite(snapshot, metresPerUnit, last).Place(project, layout!, given.GetValue(origin));

        terminal.Line(Phrases.Contents(project));
        FileSummary.Show(terminal, drawing.Redraw(memory with { Style = given.GetValue(solids) is { } style ? Words.Of(style) : last?.Style }, metresPerUnit));
        return ExitCode.Done;
    }

    /// <summary>A layout that breaks rules is drawn, since seeing it is the way to mend it.</summary>
    private static void CheckDrawable(Project project, Layout layout, Place file, Problems problems)
    {
        Verdict verdict = Judge.Check(project, layout);
        if (verdict is { Plant: not null, Cost: null })
        {
            problems.Error(file, "it is a partition alone, with no positions to draw", "Solve again without --stop-after.");
            return;
        }

        foreach (string violation in verdict.Violations)
        {
            problems.Add(verdict.Plant is null
                ? new Problem(file, violation, "Give a layout of this project, or solve it again.")
                : new Problem(file, violation, "It is drawn all the same.", IsError: false));
        }
    }
}
