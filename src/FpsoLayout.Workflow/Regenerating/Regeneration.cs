using FpsoLayout.Cad.Dragging;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Revising;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>Brings the layout in a drawing of any host up to date with its input.</summary>
internal sealed class Regeneration
{
    private readonly LoadedProject input;
    private readonly UpdateOptions options;
    private readonly LayoutSite site;

    /// <param name="input">Its first drawing is the one to regenerate.</param>
    /// <exception cref="BadInputException">The input may not be searched.</exception>
    public Regeneration(LoadedProject input, UpdateOptions options)
    {
        SearchGate.Pass(input);
        (this.input, this.options) = (input, options);
        ReadDrawing drawing = input.Drawings[0];
        Last = drawing.Memory;

        // An alpha that has no effect is warned of once, not at every later update.
        double? alpha = Project.Hull is null ? null : input.Inputs.Alpha;
        Given = input.Inputs.Given with { Alpha = alpha, HasDrawnEquipment = drawing.HasEquipment };
        if (Last is null && options.Keep.Count + options.Release.Count > 0)
        {
            throw new BadInputException(
                drawing.Snapshot.File, "there is no layout to keep or release anything of", "Lay it out first.");
        }

        Keeping = Last is null ? null : new Keeping(drawing, Project, options.Keep, options.Release);
        site = new LayoutSite(drawing.Snapshot, drawing.Contents.MetresPerUnit ?? 1, Last?.Moved(Drags.Shift));
    }

    /// <summary>Null if no layout has been drawn.</summary>
    public DrawingMemory? Last { get; }

    /// <summary>Null if no layout has been drawn.</summary>
    public Keeping? Keeping { get; }

    public RememberedInput Given { get; }

    /// <summary>What has changed in the input since <see cref="Last"/>.</summary>
    public IReadOnlyList<string> Changes => Last is null ? [] : Reviser.Changes;

    /// <inheritdoc cref="DrawingMemory.Selection"/>
    public IReadOnlyList<string> Selection { get; init; } = [];

    /// <summary>Whether nothing of the drawn layout has been erased or moved.</summary>
    public required bool IsDrawnWhole { get; init; }

    public required HostWords Words { get; init; }

    private Project Project => input.Project;

    private Drags Drags => Keeping?.Drags ?? new Drags();

    private SolidStyle? Solids => options.Drawing.Solids ?? Last?.Solids;

    /// <summary>Only where there is a last layout.</summary>
    private Reviser Reviser => field ??= new Reviser(new RevisionRequest(Project, Last!.Layout)
    {
        EarlierProject = Last.Project,
        MinSaving = options.MinSaving,
        Force = options.Force,
        IsTimeChosen = options.IsTimeChosen,
        Known = [.. new[] { Last.Offered, input.AsDrawn }.OfType<Layout>()],
        Kept = Keeping!.Kept,
        Released = Keeping.Released,
        Accept = options.Accept,
        HowToTakeOffer = Words.TakeOffer,
        HowToAccept = Words.Accept,
        HowToRelease = $"Put it elsewhere, or have it put back and kept no longer: {Words.Release} ID",
    });

    /// <summary>Whether the drawing already shows what <see cref="Run"/> would give.</summary>
    public bool IsUpToDate(SolvePlan plan) =>
        Last is not null && Reviser.EarlierStands && Changes.Count == 0 && IsDrawnAsAsked(plan);

    /// <summary>Mends the last layout and takes what saves enough. Without a last layout it solves afresh.</summary>
    public UpdateResult Run(SolvePlan plan, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        if (Last is null || Drags.Faults.Count > 0)
        {
            return Optimise(plan, progress, cancellation);
        }

        plan = plan with { Route = WillRoute(plan) };
        if (IsUpToDate(plan))
        {
            return UpToDate();
        }

        UpdateResult result = Reviser.Run(plan, progress, cancellation);
        return result.Outcome == UpdateOutcome.Revised ? Remembered(plan, result) : result;
    }

    /// <summary>Takes the cheapest layout that the search finds, however much it moves.</summary>
    public UpdateResult Optimise(SolvePlan plan, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        if (Drags.Faults.Count > 0)
        {
            return Astray();
        }

        UpdateResult result = Last is null
            ? First(plan with { Settings = plan.Settings with { StopAfterPartition = false } }, progress, cancellation)
            : Reviser.Optimise(input, plan with { HasKeptInHand = true }, progress, cancellation);
        return result.Outcome == UpdateOutcome.Revised
            ? result.Remembering(MemoryOf(result.Search.Layout!) with { Revision = result.Revision })
            : result;
    }

    private UpdateResult First(SolvePlan plan, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        SolveResult result = plan.Solve(input, progress, cancellation);
        return new UpdateResult(result.Layout is null ? UpdateOutcome.NoLayout : UpdateOutcome.Revised, result);
    }

    private UpdateResult Astray()
    {
        string[] reasons = [.. Drags.Faults.Select(fault =>
            $"{fault.Cause}. Move it, or have it put back: {Words.Release} {ShellCommand.Words(fault.Id)}")];
        return new UpdateResult(UpdateOutcome.NoLayout, new SolveResult(Outcome.Impossible, null, reasons))
        {
            Refusal = "what you have moved cannot stay where it is",
        };
    }

    private bool WillRoute(SolvePlan plan) => !options.DropRoutes && (plan.Route || Last is { IsRouted: true });

    private bool IsDrawnAsAsked(SolvePlan plan) => IsDrawnWhole && !plan.Polish
        && Keeping!.IsAsBefore && !Drags.Ids.Any()
        && (WillRoute(plan) == Last!.IsRouted || Project.Pipes.Count == 0)
        && Solids == Last!.Solids
        && Given.IsSameAs(Last.Input ?? new RememberedInput())
        && MemoryOf(Last.Layout).Origin == Last.Origin;

    private UpdateResult Remembered(SolvePlan plan, UpdateResult result)
    {
        bool isAsItWas = Changes.Count == 0 && result.Revision!.Moves.Count == 0;
        if (isAsItWas && !options.Force && result.Offered is null && Reviser.IsEarlierValid && IsDrawnAsAsked(plan))
        {
            return UpToDate();
        }

        // Drawing the same layout in another way is no new revision, and withdraws no offer.
        bool keepsRecord = isAsItWas && Reviser.EarlierStands;
        return result.Remembering(MemoryOf(result.Search.Layout!) with
        {
            Revision = keepsRecord ? Last!.Revision : result.Revision,
            Offered = keepsRecord ? Last!.Offered : result.Offered,
        });
    }

    private UpdateResult UpToDate() =>
        new(UpdateOutcome.UpToDate, Reviser.AsItStands()) { Revision = Last!.Revision, Kept = Last.Kept };

    private DrawingMemory MemoryOf(Layout layout) =>
        site.Place(Project, layout, options.Drawing.Origin) with
        {
            Solids = Solids,
            Selection = Selection,
            Input = Given,
            Kept = Keeping?.Ids ?? [],
            Followed = Keeping?.Drags.Followed,
        };
}
