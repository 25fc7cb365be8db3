using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class UpdateCommand : CliCommand
{
    private readonly Argument<string> drawingFile;
    private readonly Argument<string[]> further;
    private readonly Option<bool> watch, force, noRoute, accept;
    private readonly SearchOptions search;
    private readonly Option<double?> minSaving, alpha, units;
    private readonly Option<string> folder;
    private readonly Option<string[]> forget, keep, release;
    private readonly Option<Point3?> origin;
    private readonly Option<SolidStyle?> solids;
    private readonly Option<Exports?> export;

    public UpdateCommand()
        : base(
            "update",
            "Read a drawing again, keep what you have dragged, mend the rest of its layout, and redraw it.",
            "update plant.dxf",
            "update plant.dxf --keep M-02 V-101 --release P-101A",
            "update plant.dxf --min-saving 0 --out revision-b",
            "update plant.dxf lines.xlsx --route --watch")
    {
        drawingFile = this.AddFile("DRAWING", "The DXF to read and redraw. The file as it was is kept as DRAWING.bak.");
        further = this.AddFurtherInputs();
        (keep, release) = this.AddKeeping();
        accept = this.AddAccept();
        minSaving = this.AddMinSaving();
        folder = this.AddText("--out", "DIR", "Also refresh the results in this folder, with what changed and why.");
        forget = this.AddForget();
        watch = this.AddFlag("--watch", "Do it again whenever the drawing or another input is saved, until Ctrl-C.");
        force = this.AddFlag("--force", "Search every module for the whole time limit, even if nothing has changed.");
        search = new SearchOptions(this);
        noRoute = this.AddFlag("--no-route", "Drop the routes. Without it, a layout that was routed is routed again.");
        alpha = this.AddAlpha();
        origin = this.AddOrigin();
        solids = this.AddSolids();
        export = this.AddExport();
        units = this.AddUnits();
    }

    public override bool Searches => true;

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        string path = given.GetRequiredValue(drawingFile);
        if (given.GetValue(noRoute) && search.Read(given).Route)
        {
            throw new BadInputException("", "--no-route contradicts --route and --polish", "Leave one out.");
        }

        if (given.GetValue(export) is not null && given.GetValue(folder) is null)
        {
            throw new BadInputException("", "--export needs a folder to write into", "Add --out DIR.");
        }

        if (given.GetValue(watch) && given.GetValue(release) is [_, ..])
        {
            throw new BadInputException("", "with --watch, --release would undo each later drag", "Release first.");
        }

        // With no drawing to watch, the name is wrong; waiting would hide that.
        if (!given.GetValue(watch) || !File.Exists(path))
        {
            return Update(given, new UserDrawing(path), terminal, cancellation);
        }

        var saves = new SaveWatch([path, InputFiles.CompanionOf(path), .. given.GetValue(further) ?? []]);
        do
        {
            var drawing = new UserDrawing(path);
            Program.Attempt(terminal, () => Update(given, drawing, terminal, cancellation));
            string[] named = [path, .. given.GetValue(further) ?? []];
            saves.Include(new InputSet(named, new InputOptions(), new Problems(), drawing).AllPaths);
            if (drawing.Written is { } written)
            {
                saves.Accept(path, written);
            }

            terminal.Note($"Watching {path} and the other inputs. Ctrl-C ends.");
        }
        while (saves.WaitForSave(cancellation));
        return ExitCode.Done;
    }

    private static void ShowChanges(Terminal terminal, Regeneration regeneration)
    {
        RevisionSummary.ShowChanges(terminal, regeneration.Changes);
        KeptSummary.Show(terminal, regeneration.Keeping);
        if (regeneration.Last is null)
        {
            terminal.Line("The drawing remembers no earlier layout, so this is its first.");
        }
        else if (!regeneration.IsDrawnWhole && regeneration.Keeping!.Drags is { Followed: [], Items: [], Faults: [] })
        {
            terminal.Line("The drawn layout has been erased or edited, wholly or in part, so it is drawn afresh.");
        }
    }

    private static void ShowUpToDate(Terminal terminal, string path, Layout layout)
    {
        string hint = layout.IsOptimal ? "" : " Its layout is not proven; --force searches further.";
        terminal.Line($"Nothing has changed, so {path} is left as it is.{hint}");
    }

    private UpdateOptions Terms(ParseResult given) => new()
    {
        Inputs = given.GetValue(further) ?? [],
        MetresPerUnit = given.GetValue(units),
        Alpha = given.GetValue(alpha),
        Forget = given.GetValue(forget) ?? [],
        MinSaving = given.GetValue(minSaving),
        Accept = given.GetValue(accept),
        Keep = given.GetValue(keep) ?? [],
        Release = given.GetValue(release) ?? [],
        Force = given.GetValue(force),
        DropRoutes = given.GetValue(noRoute),
        Drawing = new DrawOptions { Origin = given.GetValue(origin), Solids = given.GetValue(solids) },
        IsTimeChosen = search.HasLimit(given),
    };

    private ExitCode Update(ParseResult given, UserDrawing drawing, Terminal terminal, CancellationToken cancellation)
    {
        SolvePlan plan = search.Read(given);
        var update = DrawingUpdate.Read(drawing, Terms(given));
        PlantSummary.ShowInput(terminal, update.Input, update.Regeneration.Given);
        ShowChanges(terminal, update.Regeneration);
        Exports exports = given.GetValue(export) ?? Exports.None;
        ResultFolder? results = given.GetValue(folder) is { } path
            ? new ResultFolder(path, update.Input, exports) { Solids = given.GetValue(solids) ?? SolidStyle.Solid }
            : null;

        UpdateResult result = ProgressView.During(terminal, progress => update.Solve(plan, progress, cancellation));
        switch (result.Outcome)
        {
            case UpdateOutcome.NoLayout:
                return RevisionSummary.ShowFailure(terminal, result, cancellation.IsCancellationRequested);
            case UpdateOutcome.Interrupted:
                terminal.Error($"the run was interrupted, so {drawing.Path} is left as it was.");
                return ExitCode.NoValidLayout;
            case UpdateOutcome.UpToDate:
                ShowUpToDate(terminal, drawing.Path, result.Search.Layout!);
                break;
            default:
                RevisionSummary.Show(terminal, update.Input, result, cancellation.IsCancellationRequested);
                FileSummary.Show(terminal, update.Save(result)!);
                break;
        }

        try
        {
            results?.Write(result);
        }
        finally
        {
            FileSummary.ShowWritten(terminal, results?.Output);
        }

        return ExitCode.Done;
    }
}
