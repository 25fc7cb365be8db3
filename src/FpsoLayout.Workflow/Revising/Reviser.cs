using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;
using FpsoLayout.Optimization.Mending;

namespace FpsoLayout.Workflow.Revising;

/// <summary>Brings a layout up to date with its project, and says what that changed. It needs no drawing.</summary>
internal sealed class Reviser
{
    private const string ForPipes = "to suit its pipes as routed";

    private readonly RevisionRequest request;

    /// <inheritdoc cref="RevisionTerms.Touched"/>
    private readonly IReadOnlySet<string>? touched;

    public Reviser(RevisionRequest request)
    {
        this.request = request;
        Changes = ChangeSummary.Changes(EarlierProject, Project);
        touched = request.Force || request.MinSaving is not null ? null : TouchedParts.Of(EarlierProject, Project);
        IsEarlierValid = Judge.Check(Project, Earlier).IsSound && request.Kept.IsAsIn(Earlier);
    }

    /// <summary>What has changed in the input, a line each.</summary>
    public IReadOnlyList<string> Changes { get; }

    /// <summary>Whether the earlier layout is valid today, and has everything that is kept in its place.</summary>
    public bool IsEarlierValid { get; }

    /// <summary>Whether there is no need to search, though there may be to route.</summary>
    public bool EarlierStands => IsEarlierValid && touched is { Count: 0 };

    private Project Project => request.Project;

    private Layout Earlier => request.Earlier;

    private Project EarlierProject => request.EarlierProject ?? Project;

    /// <summary>Mends the earlier layout, takes what saves enough, and routes the pipes if the plan says so.</summary>
    /// <returns>Any outcome but <see cref="UpdateOutcome.UpToDate"/>.</returns>
    public UpdateResult Run(SolvePlan plan, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        Revised revised = EarlierStands
            ? new Revised(AsItStands())
            : LayoutReviser.Revise(Project, Earlier, Terms(plan), progress, cancellation);
        Layout? layout = revised.Result.Layout is { } found ? Piped(plan, found, cancellation) : null;
        if (cancellation.IsCancellationRequested)
        {
            return UpdateResult.Interrupted;
        }

        if (layout is null)
        {
            return new UpdateResult(UpdateOutcome.NoLayout, revised.Result);
        }

        return new UpdateResult(UpdateOutcome.Revised, revised.Result with { Layout = layout })
        {
            Revision = RevisionOf(layout, id => revised.Reasons.GetValueOrDefault(id, ForPipes)) with
            {
                Offer = revised.Offer is { } offer ? Describe(offer) : null,
            },
            Offered = revised.Offer?.Layout,
            Kept = request.Kept.Ids,
        };
    }

    /// <summary>Takes the cheapest layout that the search finds, however much it moves, but for what is kept.</summary>
    /// <inheritdoc cref="Run" path="/returns"/>
    public UpdateResult Optimise(
        LoadedProject input, SolvePlan plan, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        plan = plan with { Settings = plan.Settings with { Start = Earlier, StopAfterPartition = false } };
        SolveResult result = plan.Solve(input, progress, cancellation);
        if (result.Layout is not { } layout)
        {
            return new UpdateResult(UpdateOutcome.NoLayout, result);
        }

        return cancellation.IsCancellationRequested
            ? UpdateResult.Interrupted
            : new UpdateResult(UpdateOutcome.Revised, result)
            {
                Revision = RevisionOf(layout, _ => "the plant was optimised afresh"),
                Kept = request.Kept.Ids,
            };
    }

    /// <summary>The earlier layout, priced today. Stages that are proven one by one prove nothing of the plant.</summary>
    public SolveResult AsItStands()
    {
        Layout layout = Judge.Priced(Project, Earlier);
        bool isOfStages = layout.Searches.Count > 1 && layout.Searches.All(search => search.Stage != Stage.Plant);
        return new SolveResult(Outcome.Solved, isOfStages ? layout with { Searches = [] } : layout, []);
    }

    private RevisionTerms Terms(SolvePlan plan) => new(plan.SearchSettings(Project))
    {
        MinSaving = (request.MinSaving ?? UpdateOptions.DefaultMinSaving) / 100,
        Touched = touched,
        IsBrief = !request.Force && !request.IsTimeChosen,
        Known = request.Known,
    };

    private Layout Piped(SolvePlan plan, Layout layout, CancellationToken cancellation)
    {
        if (!plan.Route)
        {
            return Judge.Priced(Project, layout with { Pipes = [] });
        }

        HashSet<string> moved = [.. layout.Equipment.Except(Earlier.Equipment).Select(item => item.Id)];
        return plan.Rerouted(Project, layout, Earlier, moved, cancellation);
    }

    private ReportRevision RevisionOf(Layout layout, Func<string, string> why) => new(EarlierProject, Earlier)
    {
        Changes = Changes,
        Moves = MoveSummary.Moves(Earlier, layout, why),
    };

    private string Describe(SavingOffer offer)
    {
        const int MostNamed = 4;
        string modules = offer.Modules.Count > MostNamed
            ? $"{offer.Modules.Count} modules"
            : string.Join(", ", offer.Modules);
        return $"Disturbing {modules} would save {Figures.Percent(offer.Share)} of "
            + $"{(offer.Modules.Count == 1 ? "its" : "their")} cost, for a total of "
            + $"{Figures.Cost(offer.Layout.Cost!.Total)}. To take it: {request.HowToTakeOffer}";
    }
}
