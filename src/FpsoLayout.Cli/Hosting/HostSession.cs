using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Hosting;

/// <summary>Carries out one command of a plugin. A reply's result is its headline; the details go to the terminal.</summary>
internal sealed class HostSession(HostRequest request, Terminal terminal, Problems problems)
{
    private const int MostLines = 60;

    private readonly HostDrawing drawing = new(request);

    public HostReply Answer(CancellationToken cancellation) => request.Command switch
    {
        "convention" => new HostReply { Convention = drawing.Settings() },
        "optimize" => Regenerate(request.Selection, [], isForced: true, cancellation),
        "update" => Update(cancellation),
        "check" => Check(),
        "setup" => new HostFiles(drawing, terminal, problems).Setup(),
        "import" => new HostFiles(drawing, terminal, problems).Import(),
        "export" => new HostFiles(drawing, terminal, problems).Export(),
        _ => throw new BadInputException("", $"the engine has no command \"{request.Command}\"", "Install the plugin and the engine of one release."),
    };

    /// <summary>Whatever is selected now is what the user has just edited, so the selection of the last run stands.</summary>
    private HostReply Update(CancellationToken cancellation)
    {
        if (drawing.Last is null && request.LayoutShapes > 0)
        {
            problems.Warn(new Place(request.Drawing), "part of the last layout was deleted, and its record with it", "The whole drawing is laid out afresh.");
        }

        string[] handles = drawing.Last?.Style?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        return Regenerate(handles, drawing.Last?.Project.Equipment.Select(item => item.Id) ?? [], isForced: false, cancellation);
    }

    private HostReply Regenerate(IReadOnlyList<string> handles, IEnumerable<string> itemIds, bool isForced, CancellationToken cancellation)
    {
        var options = HostOptions.Parse(request.Argument, problems);
        SolvePlan plan = options.Plan(wasRouted: !isForced && drawing.Last is { IsRouted: true });
        LoadedProject loaded =
            Build(drawing.Read(handles.Count > 0 ? new Selection(handles, itemIds) : null, terminal, problems)).WithAlpha(options.Alpha, problems);
        var regeneration = new Regeneration(loaded) { IsForced = isForced, Style = string.Join(' ', handles) };
        terminal.Line(Phrases.Contents(loaded.Project));
        terminal.List("Changed in the input:", regeneration.Changes, MostLines);
        if (regeneration.IsUpToDate(plan.Route) && regeneration.Last!.ToScene().Shapes.Count == request.LayoutShapes)
        {
            return new HostReply { Result = "Nothing has changed, so the layout is left as it is." };
        }

        SolveResult result = ProgressView.During(terminal, progress => regeneration.Solve(plan, progress, cancellation));
        if (result.Layout is not { } layout)
        {
            bool isProven = result.Outcome == Outcome.Impossible;
            problems.Error(
                new Place(request.Drawing),
                isProven ? "the project is impossible: no layout satisfies its rules and limits" : "no layout was found in time, but one may exist",
                string.Join('\n', result.Reasons).Replace("--time-limit", "the option TIME=seconds", StringComparison.Ordinal));
            return new HostReply();
        }

        if (regeneration.Last is { } last)
        {
            terminal.List("Moved:", ChangeSummary.Moves(last.Layout, layout), MostLines);
        }

        PlantSummary.Show(terminal, loaded.Project, layout, Baseline.Of(loaded, null, problems), wasInterrupted: false);
        return new HostReply { Scene = regeneration.SceneOf(layout), Result = Headline(layout) };
    }

    private HostReply Check()
    {
        MergedInputs inputs = drawing.Read(request.Selection.Count > 0 ? new Selection(request.Selection, []) : null, terminal, problems);
        ShowRead(inputs.Draft);
        LoadedProject loaded = Build(inputs);
        string read = $"Read {Phrases.Contents(loaded.Project)}.";
        if (loaded.Drawings[0].Contents.AsDrawn(loaded.Project) is not { } drawn || Judge.Check(loaded.Project, drawn) is not { Cost: { } cost } verdict)
        {
            return new HostReply { Result = $"{read} There is no cost as drawn: not all of it stands square on a deck of a drawn module." };
        }

        CostSummary.ShowCost(terminal, verdict, []);
        terminal.List("Violations:", verdict.Violations, MostLines);
        string validity = verdict.IsValid ? "is valid" : $"has {Phrases.Count(verdict.Violations.Count, "violation")}";
        return new HostReply { Result = $"{read} As drawn it costs {Figures.Cost(cost.Total)} and {validity}." };
    }

    private void ShowRead(DraftRecord draft)
    {
        static string Field(DraftRecord record, string name) =>
            record[name] is DraftNumber number ? Figures.Plain(number.Value) : record[name]?.ToString() ?? "-";

        terminal.List("Equipment read:", [.. draft.Records("equipment").Select(item =>
            $"{item.Id}: {Field(item, "length")} x {Field(item, "width")} x {Field(item, "height")} m, {Field(item, "weight")} t, "
            + $"{Phrases.Count(item.Records("nozzles").Count(), "nozzle")}, module {Field(item, "module")}")]);
    }

    private LoadedProject Build(MergedInputs inputs)
    {
        if (inputs.HasOnlyDrawings)
        {
            throw new BadInputException(
                drawing.Companion, "there is no such companion file to give the costs and clearances", "FPSO SETUP writes one to start from.");
        }

        return inputs.Build(problems) ?? throw new BadInputException([]);
    }

    private static string Headline(Layout layout)
    {
        int routed = layout.Pipes.Count(pipe => pipe.Route is not null), tried = routed + layout.Pipes.Count(pipe => pipe.WhyUnrouted is not null);
        return $"The layout costs {Figures.Cost(layout.Cost!.Total)}: {CostSummary.Status(layout)}."
            + (tried > 0 ? $" Routed {routed} of {Phrases.Count(tried, "pipe")}." : "");
    }
}
