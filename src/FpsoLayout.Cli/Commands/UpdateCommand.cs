using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Solving;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

internal sealed class UpdateCommand : CliCommand
{
    private const int MostLines = 60;

    private readonly Argument<string> drawingFile;
    private readonly Argument<string[]> further;
    private readonly Option<bool> watch, force, noRoute;
    private readonly SearchOptions search;
    private readonly Option<double?> alpha, units;
    private readonly Option<Point3?> origin;
    private readonly Option<SolidStyle?> solids;

    public UpdateCommand()
        : base(
            "update",
            "Read a drawing again, optimise from its last layout and redraw that in place.",
            "update plant.dxf",
            "update plant.dxf lines.xlsx --route --watch")
    {
        drawingFile = this.AddFile("DRAWING", "The DXF to read and redraw. The file as it was is kept as DRAWING.bak.");
        further = this.AddFurtherInputs();
        watch = this.AddFlag("--watch", "Do it again whenever the drawing or another input is saved, until Ctrl-C.");
        force = this.AddFlag("--force", "Search on and redraw even if nothing has changed.");
        search = new SearchOptions(this);
        noRoute = this.AddFlag("--no-route", "Drop the routes. Without it, a layout that was routed is routed again.");
        alpha = this.AddAlpha();
        origin = this.AddOrigin();
        solids = this.AddSolids();
        units = this.AddUnits();
    }

    public override bool Searches => true;

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        string path = given.GetRequiredValue(drawingFile);
        if (given.GetValue(noRoute) && search.Read(given).Route)
        {
            throw new BadInputException("", "--route and --no-route contradict each other", "Leave one out.");
        }

        // With no drawing to watch, the name is wrong; waiting would hide that.
        if (!given.GetValue(watch) || !File.Exists(path))
        {
            return Update(given, new UserDrawing(path), terminal, cancellation);
        }

        var saves = new SaveWatch([InputFiles.CompanionOf(path), .. InputFiles.WithCompanions([path, .. given.GetValue(further) ?? []]), path]);
        do
        {
            var drawing = new UserDrawing(path);
            Program.Attempt(terminal, () => Update(given, drawing, terminal, cancellation));
            if (drawing.Written is { } written)
            {
                saves.Accept(path, written);
            }

            terminal.Note($"Watching {path} and the other inputs. Ctrl-C ends.");
        }
        while (saves.WaitForSave(cancellation));
        return ExitCode.Done;
    }

    private static void ShowChanges(Terminal terminal, Regeneration regeneration, LoadedProject loaded, UserDrawing drawing)
    {
        terminal.Line(Phrases.Contents(loaded.Project));
        terminal.List("Changed in the input:", regeneration.Changes, MostLines);
        if (regeneration.Last is null)
        {
            terminal.Line("The drawing remembers no earlier layout, so this is its first.");
        }
        else if (!drawing.HasWholeLayout)
        {
            terminal.Line("Parts of the drawn layout have been erased or moved, so it is drawn afresh. To keep an item in a place, pin it with a rule.");
        }
    }

    private static void ShowResult(Terminal terminal, Regeneration regeneration, LoadedProject loaded, Layout layout, bool wasInterrupted)
    {
        if (regeneration.Last is not { } last)
        {
            PlantSummary.Show(terminal, loaded.Project, layout, Baseline.Of(loaded, path: null, new Problems()), wasInterrupted);
            return;
        }

        IReadOnlyList<string> moves = ChangeSummary.Moves(last.Layout, layout);
        terminal.List("Moved:", moves, MostLines);
        if (moves.Count == 0)
        {
            terminal.Line();
            terminal.Line("Nothing moved.");
        }

        if (regeneration.LastStands)
        {
            PlantSummary.ShowRoutes(terminal, layout);
        }
        else
        {
            PlantSummary.Show(terminal, loaded.Project, layout, [Baseline.Priced("Last layout", last.Project, last.Layout)], wasInterrupted);
        }
    }

    private ExitCode Update(ParseResult given, UserDrawing drawing, Terminal terminal, CancellationToken cancellation)
    {
        SolvePlan plan = search.Read(given);
        var problems = new Problems();
        LoadedProject? read = ProjectLoader.Load([drawing.Path, .. given.GetValue(further) ?? []], given.GetValue(units), problems, drawing);
        LoadedProject loaded = terminal.Accept(read?.WithAlpha(given.GetValue(alpha), problems), problems);
        double metresPerUnit = drawing.MetresPerUnit(given.GetValue(units));
        var regeneration = new Regeneration(loaded)
        {
            Origin = given.GetValue(origin),
            Style = given.GetValue(solids) is { } style ? Words.Of(style) : null,
            IsForced = given.GetValue(force),
        };

        // Writing a large drawing takes about as long as reading it did.
        plan = plan with { Route = !given.GetValue(noRoute) && (plan.Route || regeneration.Last is { IsRouted: true }), ExtraWriting = plan.Elapsed };
        ShowChanges(terminal, regeneration, loaded, drawing);
        if (regeneration.IsUpToDate(plan.Route) && drawing.HasWholeLayout)
        {
            string hint = regeneration.Last!.Layout.IsOptimal ? "" : " Its layout is not proven; --force searches further.";
            terminal.Line($"Nothing has changed, so {drawing.Path} is left as it is.{hint}");
            return ExitCode.Done;
        }

        drawing.EnsureWritable();
        SolveResult result = ProgressView.During(terminal, progress => regeneration.Solve(plan, progress, cancellation));
        if (result.Layout is not { } layout)
        {
            return PlantSummary.ShowFailure(terminal, result, cancellation.IsCancellationRequested);
        }

        ShowResult(terminal, regeneration, loaded, layout, cancellation.IsCancellationRequested);
        FileSummary.Show(terminal, drawing.Redraw(regeneration.MemoryOf(layout), metresPerUnit));
        return ExitCode.Done;
    }
}
