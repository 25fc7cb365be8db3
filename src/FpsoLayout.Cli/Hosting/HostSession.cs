using System.CommandLine.Parsing;
using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cli.Messages;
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
    private readonly HostDrawing drawing = new(request);

    private HostFileCommands Files => new(drawing, terminal);

    private IEnumerable<string> LastItems => drawing.Last?.Project.Equipment.Select(item => item.Id) ?? [];

    public HostReply Answer(CancellationToken cancellation) => request.Command switch
    {
        "convention" => new HostReply { Convention = drawing.Settings() },
        "optimize" => Optimize(cancellation),
        "update" => Update(HostOptions.Parse(request.Argument, problems), (terms, _) => terms, cancellation),
        "keep" => Update(new HostOptions(), (terms, input) => terms with { Keep = Named(input) }, cancellation),
        "release" => Update(new HostOptions(), (terms, input) => terms with { Release = Named(input) }, cancellation),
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

        // An item that has just been dragged is still selected, and is no part of the input.
        bool isOfLayout = request.SelectedKeys.Count > 0 && !drawing.HasSelectedInput;
        IReadOnlyList<string> handles = isOfLayout ? [] : request.Selection;
        LoadedProject input = Read(handles, [], options);
        Regeneration regeneration = Begin(input, handles, options, options.Terms());
        return Reply(input, ProgressView.During(terminal, view => regeneration.Optimise(plan, view, cancellation)));
    }

    /// <summary>
    /// Whatever is selected now is what the user has just edited, so the last run's selection stands.
    /// </summary>
    private HostReply Update(
        HostOptions options, Func<UpdateOptions, LoadedProject, UpdateOptions> terms, CancellationToken cancellation)
    {
        SolvePlan plan = options.Plan();
        if (drawing.Last is null && request.WasLaidOut)
        {
            throw new BadInputException(
                request.Drawing,
                "a layout is drawn, but the record of its rules and routes is deleted or damaged",
                "Undo the deletion, or go back to a backup. FPSO OPTIMIZE starts afresh.");
        }

        IReadOnlyList<string> handles = drawing.Last?.Selection ?? [];
        LoadedProject input = Read(handles, LastItems, options);
        Regeneration regeneration = Begin(input, handles, options, terms(options.Terms(), input));
        return Reply(input, ProgressView.During(terminal, view => regeneration.Run(plan, view, cancellation)));
    }

    /// <summary>The ids that follow the key-in, or else those that are selected.</summary>
    private string[] Named(LoadedProject input)
    {
        string typed = request.Argument.Trim();
        string[] ids = typed.Length > 0 ? [.. CommandLineParser.SplitCommandLine(typed)] : drawing.SelectedIds(input);
        return ids.Length > 0 ? ids : throw new BadInputException(
            request.Drawing,
            "no item or module of a layout is selected",
            "Select laid-out items, or the outline of a module, and try again.");
    }

    private LoadedProject Read(IReadOnlyList<string> handles, IEnumerable<string> itemIds, HostOptions options)
    {
        bool forgetsAlpha = options.ForgetsAlpha && drawing.Recall(problems).Input.Alpha is not null;
        string[] forget = forgetsAlpha ? [RememberedInput.AlphaWord] : [];
        var named = new InputOptions { Alpha = options.Alpha, Forget = forget };
        return drawing.Build(Merge(handles, itemIds, named), named, problems);
    }

    private Regeneration Begin(
        LoadedProject input, IReadOnlyList<string> handles, HostOptions options, UpdateOptions terms)
    {
        var regeneration = new Regeneration(input, terms)
        {
            Selection = handles,
            IsDrawnWhole = drawing.HasWholeLayout,
            Words = HostWords.InCad,
        };
        terminal.Line(Phrases.Contents(input.Project));
        RememberedInput kept = input.Inputs.Recalled;
        kept = options.Alpha is null && input.Project.Hull is not null ? kept : kept with { Alpha = null };
        if (kept.Describe() is { Length: > 0 } things)
        {
            terminal.Line($"Remembered: {things}.{(kept.Alpha is null ? "" : " ALPHA=default forgets it.")}");
        }

        RevisionSummary.ShowChanges(terminal, regeneration.Changes);
        KeptSummary.Show(terminal, regeneration.Keeping);
        return regeneration;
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
                : result.Refusal ?? PlantSummary.Failure(result.Search, wasInterrupted: false);
            string[] advice = result.Search.IsOutOfTime ? ["The option TIME=seconds allows more time."] : [];
            string remedy = string.Join('\n', [.. result.Search.Reasons, .. advice]);
            problems.Error(new Place(request.Drawing), cause, remedy);
            return new HostReply();
        }

        RevisionSummary.Show(terminal, input, result, wasInterrupted: false);
        return new HostReply
        {
            Scene = memory.ToScene(),
            Result = Headline(memory.Project, memory.Layout),
            Replaced = drawing.Last is { ShapeCount: null } ofRelease11 ? ofRelease11.Picture() : null,
        };
    }

    private HostReply Check()
    {
        bool isOfLayout = drawing.Last is not null && !drawing.HasSelectedInput;
        MergedInputs inputs = isOfLayout
            ? Merge(drawing.Last!.Selection, LastItems, new InputOptions())
            : Merge(request.Selection, [], new InputOptions());
        var check = new HostCheck(terminal);
        check.ShowRead(inputs.Draft);
        LoadedProject input = drawing.Build(inputs, new InputOptions(), problems);
        string cost = isOfLayout ? check.OfLayout(input) : check.OfInput(input);
        return new HostReply { Result = $"Read {Phrases.Contents(input.Project)}. {cost}" };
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
}
