using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>Brings the layout in a drawing of any host up to date with its input.</summary>
internal sealed class Regeneration
{
    private const string ForPipes = "to suit its pipes as routed";

    private readonly LoadedProject input;
    private readonly UpdateOptions options;
    private readonly LayoutSite site;
    private readonly bool isLastValid;

    /// <inheritdoc cref="RevisionTerms.Touched"/>
    private readonly IReadOnlySet<string>? touched;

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
        site = new LayoutSite(drawing.Snapshot, drawing.Contents.MetresPerUnit ?? 1, Last);
        Changes = Last is null ? [] : ChangeSummary.Changes(Last.Project, Project);
        touched = Last is null || options.Force || options.MinSaving is not null
            ? null
            : TouchedParts.Of(Last.Project, Project);
        isLastValid = Last is not null && Judge.Check(Project, Last.Layout).IsSound;
    }

    /// <summary>Null if no layout has been drawn.</summary>
    public DrawingMemory? Last { get; }

    public RememberedInput Given { get; }

    /// <summary>What has changed in the input since <see cref="Last"/>.</summary>
    public IReadOnlyList<string> Changes { get; }

    /// <inheritdoc cref="DrawingMemory.Selection"/>
    public IReadOnlyList<string> Selection { get; init; } = [];

    /// <summary>Whether nothing of the drawn layout has been erased or moved.</summary>
    public required bool IsDrawnWhole { get; init; }

    /// <summary>The command, in the host's own words, that takes any saving.</summary>
    public required string HowToTakeOffer { get; init; }

    private Project Project => input.Project;

    private SolidStyle? Solids => options.Drawing.Solids ?? Last?.Solids;

    /// <summary>Whether there is no need to search, though there may be to route or redraw.</summary>
    private bool LastStands => isLastValid && touched is { Count: 0 };

    /// <summary>Whether the drawing already shows what <see cref="Run"/> would give.</summary>
    public bool IsUpToDate(SolvePlan plan) => LastStands && Changes.Count == 0 && IsDrawnAsAsked(plan);

    /// <summary>Mends the last layout and takes what saves enough. Without a last layout it solves afresh.</summary>
    public UpdateResult Run(SolvePlan plan, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        if (Last is null)
        {
            return Optimise(plan, progress, cancellation);
        }

        plan = plan with { Route = WillRoute(plan) };
        if (IsUpToDate(plan))
        {
            return Untouched(UpdateOutcome.UpToDate, Last.Revision);
        }

        // When only the routing, origin or style differs, the layout that the user has seen, and perhaps chosen, stays.
        Revised revised = LastStands
            ? new Revised(AsItStands())
            : LayoutReviser.Revise(Project, Last.Layout, Terms(plan, Last), progress, cancellation);
        Layout? layout = revised.Result.Layout is { } found ? Piped(plan, found, cancellation) : null;
        if (cancellation.IsCancellationRequested)
        {
            return Untouched(UpdateOutcome.Interrupted, revision: null);
        }

        return layout is null
            ? new UpdateResult(UpdateOutcome.NoLayout, revised.Result)
            : Revise(plan, revised, layout);
    }

    /// <summary>Takes the cheapest layout that the search finds, however much it moves.</summary>
    public UpdateResult Optimise(SolvePlan plan, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        plan = plan with { Settings = plan.Settings with { Start = Last?.Layout, StopAfterPartition = false } };
        SolveResult result = plan.Solve(input, progress, cancellation);
        if (result.Layout is not { } layout)
        {
            return new UpdateResult(UpdateOutcome.NoLayout, result);
        }

        if (Last is not null && cancellation.IsCancellationRequested)
        {
            return Untouched(UpdateOutcome.Interrupted, revision: null);
        }

        ReportRevision? revision = Last is null ? null : RevisionOf(layout, _ => "the plant was optimised afresh");
        return new UpdateResult(UpdateOutcome.Revised, result)
        {
            Revision = revision,
            Memory = MemoryOf(layout) with { Revision = revision },
        };
    }

    private bool WillRoute(SolvePlan plan) => !options.DropRoutes && (plan.Route || Last is { IsRouted: true });

    private bool IsDrawnAsAsked(SolvePlan plan) => IsDrawnWhole && !plan.Polish
        && (WillRoute(plan) == Last!.IsRouted || Project.Pipes.Count == 0)
        && Solids == Last!.Solids
        && Given.IsSameAs(Last.Input ?? new RememberedInput())
        && MemoryOf(Last.Layout).Origin == Last.Origin;

    private RevisionTerms Terms(SolvePlan plan, DrawingMemory last) => new(plan.SearchSettings(Project))
    {
        MinSaving = (options.MinSaving ?? UpdateOptions.DefaultMinSaving) / 100,
        Touched = touched,
        IsBrief = !options.Force && !options.IsTimeChosen,
        Known = [.. new[] { last.Offered, input.AsDrawn }.OfType<Layout>()],
    };

    private Layout Piped(SolvePlan plan, Layout layout, CancellationToken cancellation)
    {
        if (!plan.Route)
        {
            return Judge.Priced(Project, layout with { Pipes = [] });
        }

        HashSet<string> moved = [.. layout.Equipment.Except(Last!.Layout.Equipment).Select(item => item.Id)];
        return plan.Rerouted(Project, layout, Last.Layout, moved, cancellation);
    }

    private UpdateResult Revise(SolvePlan plan, Revised revised, Layout layout)
    {
        ReportRevision revision = RevisionOf(layout, id => revised.Reasons.GetValueOrDefault(id, ForPipes)) with
        {
            Offer = revised.Offer is { } offer ? Describe(offer) : null,
        };
        bool isAsItWas = Changes.Count == 0 && revision.Moves.Count == 0;
        if (isAsItWas && !options.Force && revised.Offer is null && isLastValid && IsDrawnAsAsked(plan))
        {
            return Untouched(UpdateOutcome.UpToDate, Last!.Revision);
        }

        // Drawing the same layout in another way is no new revision, and withdraws no offer.
        bool keepsRecord = isAsItWas && LastStands;
        return new UpdateResult(UpdateOutcome.Revised, revised.Result with { Layout = layout })
        {
            Revision = revision,
            Memory = MemoryOf(layout) with
            {
                Revision = keepsRecord ? Last!.Revision : revision,
                Offered = keepsRecord ? Last!.Offered : revised.Offer?.Layout,
            },
        };
    }

    private ReportRevision RevisionOf(Layout layout, Func<string, string> why) => new(Last!.Project, Last.Layout)
    {
        Changes = Changes,
        Moves = MoveSummary.Moves(Last.Layout, layout, why),
    };

    private string Describe(SavingOffer offer)
    {
        const int MostNamed = 4;
        string modules = offer.Modules.Count > MostNamed
            ? $"{offer.Modules.Count} modules"
            : string.Join(", ", offer.Modules);
        return $"Disturbing {modules} would save {Figures.Percent(offer.Share)} of "
            + $"{(offer.Modules.Count == 1 ? "its" : "their")} cost, for a total of "
            + $"{Figures.Cost(offer.Layout.Cost!.Total)}. To take it: {HowToTakeOffer}";
    }

    /// <summary>A stored layout may have its stages proven one by one, which proves nothing of the plant.</summary>
    private SolveResult AsItStands()
    {
        Layout layout = Judge.Priced(Project, Last!.Layout);
        bool isOfStages = layout.Searches.Count > 1 && layout.Searches.All(search => search.Stage != Stage.Plant);
        return new SolveResult(Outcome.Solved, isOfStages ? layout with { Searches = [] } : layout, []);
    }

    private UpdateResult Untouched(UpdateOutcome outcome, ReportRevision? revision)
    {
        SolveResult search = outcome == UpdateOutcome.UpToDate
            ? AsItStands()
            : new SolveResult(Outcome.NoneFound, null, []);
        return new UpdateResult(outcome, search) { Revision = revision };
    }

    private DrawingMemory MemoryOf(Layout layout) =>
        site.Place(Project, layout, options.Drawing.Origin) with
        {
            Solids = Solids,
            Selection = Selection,
            Input = Given,
        };
}
