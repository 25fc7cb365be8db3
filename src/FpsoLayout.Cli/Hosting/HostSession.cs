using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Hosting;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Cli.Hosting;

/// <summary>
/// Carries out one command of a plugin. A reply's result is its headline; details go to the terminal.
/// </summary>
internal sealed class HostSession(HostRequest request, Terminal terminal, Problems problems)
{
    private const int MostViolations = 60;

    private readonly HostDrawing drawing = new(request);

    private HostFileCommands Files => new(drawing, terminal);

    public HostReply Answer(CancellationToken cancellation) => request.Command switch
    {
        "convention" => new HostReply { Convention = drawing.Settings() },
        "optimize" => Optimize(cancellation),
        "update" => Update(cancellation),
        "check" => Check(),
        "setup" => Files.Setup(),
        "import" => Files.Import(problems),
        "export" => Files.Export(),
        "plans" => Files.Plans(),
        "report" => Files.Report(),
        _ => throw new BadInputException(
            "",
            $"the engine has no command \"{request.Command}\"",
            "Install the plugin and the engine of one release."),
    };

    private static string Headline(Project project, Layout layout)
    {
        int routed = layout.Pipes.Count(pipe => pipe.Route is not null);
        int tried = routed + layout.Pipes.Count(pipe => pipe.WhyUnrouted is not null);
        return $"The layout costs {project.Costs.Amount(layout.Cost!.Total)}: {CostSummary.Status(layout)}."
            + (tried > 0 ? $" Routed {routed} of {Phrases.Count(tried, "pipe")}." : "");
    }

    private HostReply Optimize(CancellationToken cancellation)
    {
        var options = HostOptions.Parse(request.Argument, problems);
        SolvePlan plan = options.Plan();
        (LoadedProject input, Regeneration regeneration) = Read(request.Selection, [], options);
        return Reply(input, ProgressView.During(terminal, view => regeneration.Optimise(plan, view, cancellation)));
    }

    /// <summary>
    /// Whatever is selected now is what the user has just edited, so the last run's selection stands.
    /// </summary>
    private HostReply Update(CancellationToken cancellation)
    {
        var options = HostOptions.Parse(request.Argument, problems);
        SolvePlan plan = options.Plan();
        if (drawing.Last is null && request.WasLaidOut)
        {
            throw new BadInputException(
                request.Drawing,
                "a layout is drawn, but the record of its rules and routes is deleted or damaged",
                "Undo the deletion, or go back to a backup. FPSO OPTIMIZE starts afresh.");
        }

        IReadOnlyList<string> handles = drawing.Last?.Selection ?? [];
        IEnumerable<string> itemIds = drawing.Last?.Project.Equipment.Select(item => item.Id) ?? [];
        (LoadedProject input, Regeneration regeneration) = Read(handles, itemIds, options);
        return Reply(input, ProgressView.During(terminal, view => regeneration.Run(plan, view, cancellation)));
    }

    private (LoadedProject Input, Regeneration Regeneration) Read(
        IReadOnlyList<string> handles, IEnumerable<string> itemIds, HostOptions options)
    {
        bool forgetsAlpha = options.ForgetsAlpha && drawing.Recall(problems).Input.Alpha is not null;
        string[] forget = forgetsAlpha ? [RememberedInput.AlphaWord] : [];
        var named = new InputOptions { Alpha = options.Alpha, Forget = forget };
        LoadedProject input = drawing.Build(Merge(handles, itemIds, named), named, problems);
        var regeneration = new Regeneration(input, options.Terms())
        {
            Selection = handles,
            IsDrawnWhole = drawing.HasWholeLayout,
            HowToTakeOffer = "FPSO UPDATE MINSAVING=0",
        };
        terminal.Line(Phrases.Contents(input.Project));
        RememberedInput kept = input.Inputs.Recalled;
        kept = options.Alpha is null && input.Project.Hull is not null ? kept : kept with { Alpha = null };
        if (kept.Describe() is { Length: > 0 } things)
        {
            terminal.Line($"Remembered: {things}.{(kept.Alpha is null ? "" : " ALPHA=default forgets it.")}");
        }

        RevisionSummary.ShowChanges(terminal, regeneration.Changes);
        return (input, regeneration);
    }

    private HostReply Reply(LoadedProject input, UpdateResult result)
    {
        if (result.Outcome == UpdateOutcome.UpToDate)
        {
            return new HostReply { Result = "Nothing has changed, so the layout is left as it is." };
        }

        if (result.Memory is not { } memory)
        {
            string cause = result.Outcome == UpdateOutcome.Interrupted
                ? "the run was cancelled, so the layout is left as it is"
                : PlantSummary.Failure(result.Search, wasInterrupted: false);
            string[] advice = result.Search.IsOutOfTime ? ["The option TIME=seconds allows more time."] : [];
            string remedy = string.Join('\n', [.. result.Search.Reasons, .. advice]);
            problems.Error(new Place(request.Drawing), cause, remedy);
            return new HostReply();
        }

        RevisionSummary.Show(terminal, input, result, wasInterrupted: false);
        var reply = new HostReply { Scene = memory.ToScene(), Result = Headline(memory.Project, memory.Layout) };
        return reply with { Replaced = drawing.Last?.ToScene() };
    }

    private HostReply Check()
    {
        MergedInputs inputs = Merge(request.Selection, [], new InputOptions());
        ShowRead(inputs.Draft);
        LoadedProject loaded = drawing.Build(inputs, new InputOptions(), problems);
        string read = $"Read {Phrases.Contents(loaded.Project)}.";
        Layout? drawn = loaded.Drawings[0].Contents.AsDrawn(loaded.Project);
        if (drawn is null || Judge.Check(loaded.Project, drawn) is not { Cost: { } cost } verdict)
        {
            const string NoCost = "There is no cost as drawn: not all of it stands square on a deck of a drawn module.";
            return new HostReply { Result = $"{read} {NoCost}" };
        }

        CostSummary.ShowCost(terminal, verdict, []);
        terminal.List("Violations:", verdict.Violations, MostViolations);
        string validity = verdict.IsValid ? "is valid" : $"has {Phrases.Count(verdict.Violations.Count, "violation")}";
        string total = loaded.Project.Costs.Amount(cost.Total);
        return new HostReply { Result = $"{read} As drawn it costs {total} and {validity}." };
    }

    private MergedInputs Merge(IReadOnlyList<string> handles, IEnumerable<string> itemIds, InputOptions options)
    {
        (MergedInputs inputs, DraftRecord? whole) = drawing.Read(handles, itemIds, options, problems);
        string Share(string list, string thing) =>
            $"{inputs.Draft.Records(list).Count()} of {Phrases.Count(whole.Records(list).Count(), thing)}";

        if (whole is not null)
        {
            terminal.Line($"Selection: {Share("modules", "module")}, {Share("equipment", "item")}, "
                + $"{Share("pipes", "pipe")} and {Share("rules", "rule")}.");
        }

        return inputs;
    }

    private void ShowRead(DraftRecord draft)
    {
        static string Field(DraftRecord record, string name) =>
            record[name] is DraftNumber number ? Figures.Plain(number.Value) : record[name]?.ToString() ?? "-";

        static string Describe(DraftRecord item) =>
            $"{item.Id}: {Field(item, "length")} x {Field(item, "width")} x {Field(item, "height")} m, "
            + $"{Field(item, "weight")} t, {Phrases.Count(item.Records("nozzles").Count(), "nozzle")}, "
            + $"module {Field(item, "module")}";

        terminal.List("Equipment read:", [.. draft.Records("equipment").Select(Describe)]);
    }
}
