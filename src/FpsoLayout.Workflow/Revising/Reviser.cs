using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Optimization.Mending.Savings;

namespace FpsoLayout.Workflow.Revising;

/// <summary>Brings a layout up to date with its project, and says what that changed. It needs no drawing.</summary>
internal sealed class Reviser
{
    private readonly RevisionRequest request;

    /// <summary>The earlier layout with what it was made for, and the edits since.</summary>
    private readonly ReportRevision seen;

    /// <inheritdoc cref="RevisionTerms.Touched"/>
    private readonly IReadOnlySet<string>? touched;

    public Reviser(RevisionRequest request)
    {
        this.request = request;
        seen = request.EarlierProject is { } known
            ? new ReportRevision(known, Earlier) { Changes = ChangeSummary.Changes(known, Project) }
            : UnknownInput.StandIn(Project, Earlier);
        string[] dragged = [.. request.Kept.DraggedFrom(Earlier)];
        touched = Touched(dragged);
        IsEarlierValid = dragged.Length == 0 && Judge.Check(Project, Earlier).IsSound;
    }

    /// <summary>What has changed in the input, a line each.</summary>
    public IReadOnlyList<string> Changes => seen.Changes;

    /// <summary>Whether the earlier layout is valid today, and has everything that is kept in its place.</summary>
    public bool IsEarlierValid { get; }

    /// <summary>Whether there is no need to search, though there may be to route.</summary>
    public bool EarlierStands => IsEarlierValid && touched is { Count: 0 };

    private Project Project => request.Project;

    private Layout Earlier => request.Earlier;

    /// <summary>With what is kept as rules.</summary>
    private Project Held => field ??= request.Kept.Holding(Project, Earlier);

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
            return Refusal(revised);
        }

        return new UpdateResult(UpdateOutcome.Revised, revised.Result with { Layout = layout })
        {
            Revision = RevisionOf(layout, Reasons(revised.Result.Layout!, revised.Causes)) with
            {
                Offer = string.Join(' ', Offers(revised, layout)) is [_, ..] offers ? offers : null,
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
        if (KeptFaults.Of(Project, Earlier, request.Kept).ToList() is [_, ..] faults)
        {
            return Refusal(new Revised(SolveResult.Impossible(faults)));
        }

        bool keepsAny = !ReferenceEquals(Held, Project);
        Layout start = keepsAny ? request.Kept.Over(Earlier) : Earlier;
        plan = plan with { Settings = plan.Settings with { Start = start, StopAfterPartition = false } };
        SolveResult result = plan.Solve(keepsAny ? LoadedProject.Of(Held) : input, progress, cancellation);
        if (result.Layout is not { } layout)
        {
            return Refusal(new Revised(result));
        }

        // What is proven with parts held still is not proven of the project.
        result = keepsAny ? result with { Layout = layout with { Searches = [] } } : result;
        return cancellation.IsCancellationRequested
            ? UpdateResult.Interrupted
            : new UpdateResult(UpdateOutcome.Revised, result)
            {
                Revision = RevisionOf(layout, _ => "the plant was optimised afresh"),
                Kept = request.Kept.Ids,
            };
    }

    /// <summary>The earlier layout, priced today. Stages proven one by one prove nothing of the plant.</summary>
    public SolveResult AsItStands()
    {
        Layout layout = Judge.Priced(Project, Earlier);
        bool isOfStages = layout.Searches.Count > 1 && layout.Searches.All(search => search.Stage != Stage.Plant);
        return new SolveResult(Outcome.Solved, isOfStages ? layout with { Searches = [] } : layout, []);
    }

    private HashSet<string>? Touched(string[] dragged)
    {
        // To accept, when nothing has changed, is to take up what was offered.
        bool takesOffer = request.Accept && Changes.Count + dragged.Length == 0;
        return request.Force || request.MinSaving is not null || takesOffer || request.EarlierProject is null
            || TouchedParts.Of(request.EarlierProject, Project) is not { } edited
                ? null
                : [.. edited, .. dragged, .. request.Released];
    }

    private RevisionTerms Terms(SolvePlan plan) => new(plan.SearchSettings(Project))
    {
        MinSaving = (request.MinSaving ?? UpdateOptions.DefaultMinSaving) / 100,
        Accept = request.Accept,
        Kept = request.Kept,
        Touched = touched,
        IsBrief = !request.Force && !request.IsTimeChosen,
        Known = request.Known,
    };

    private Layout Piped(SolvePlan plan, Layout layout, CancellationToken cancellation) => plan.Route
        ? new Rerouting(request.Kept.Holding(Project, layout), Earlier, plan, cancellation).Of(layout)
        : Judge.Priced(Project, layout with { Pipes = [] });

    private Blame BlameFor(Layout layout, Causes causes) =>
        new(new Edits(seen, Project, request.Kept.DraggedFrom(Earlier)), layout, causes);

    /// <summary>By id: why it moved.</summary>
    private Func<string, string> Reasons(Layout layout, Causes causes)
    {
        Blame blame = BlameFor(layout, causes);
        var riders = request.Kept.CarriedOff(Earlier, layout).ToLookup(ride => ride.Now.Id, ride => ride.Item);
        return id =>
            blame.Why(id) + (riders.Contains(id) ? $"; it takes the kept {Edits.Listed([.. riders[id]])} along" : "");
    }

    private ReportRevision RevisionOf(Layout layout, Func<string, string> why) =>
        seen with { Moves = MoveSummary.Moves(Earlier, layout, why) };

    private UpdateResult Refusal(Revised revised)
    {
        if (revised.Unaccepted is { } layout)
        {
            (Layout left, string why) = (request.Kept.Over(Earlier), BlameFor(layout, revised.Causes).WhyReordered);
            IReadOnlyList<string> reasons =
            [
                .. Reordering.Describe(left, layout),
                .. Rides(layout),
                $"That is needed, {why}.",
                .. WithoutMoorings(revised, layout),
                $"That layout costs {Project.Costs.Amount(Judge.Check(Project, layout).Cost!.Total)}. "
                    + $"Nothing is written. To take it: {request.HowToAccept}",
            ];
            return new UpdateResult(UpdateOutcome.NoLayout, revised.Result with { Reasons = reasons })
            {
                Refusal = Disturbance.Reorders(left, layout)
                    ? "a valid layout was found only by changing the modules' sides or order"
                    : "a valid layout was found only by shifting a module with what is kept in it",
            };
        }

        if (ReferenceEquals(Held, Project))
        {
            return new UpdateResult(UpdateOutcome.NoLayout, revised.Result);
        }

        string kept = $"Kept: {Edits.Listed(request.Kept.Ids)}. {request.HowToRelease}";

        // The user wrote no pins.
        string Place(string id) =>
            request.Kept.Ids.Contains(id) || Project.Equipment.Any(item => item.Id == id)
                ? $"kept place of {id}"
                : $"place of {id}, which holds a kept item";
        string InUsersWords(string reason) => Held.Rules.Skip(Project.Rules.Count).Aggregate(reason, (text, pin) =>
            text.Replace($"rule {pin.Describe()}", Place(pin.Items[0]), StringComparison.Ordinal));
        SolveResult failure = revised.Result with { Reasons = [.. revised.Result.Reasons.Select(InUsersWords), kept] };
        return new UpdateResult(UpdateOutcome.NoLayout, failure)
        {
            Refusal = KeptFaults.Of(Project, Earlier, request.Kept).Any()
                ? "what is kept cannot stay where it is"
                : null,
        };
    }

    private IEnumerable<string> Rides(Layout layout) =>
        from ride in request.Kept.CarriedOff(Earlier, layout)
        group ride.Item by (ride.Was, ride.Now) into riders
        let move = MoveSummary.Of(riders.Key.Was, riders.Key.Now)
        select $"{riders.Key.Now.Id} would take the kept {Edits.Listed([.. riders])} along: {move}.";

    private IEnumerable<string> Offers(Revised revised, Layout layout) =>
        [.. WithoutMoorings(revised, layout), .. revised.Offer is { } offer ? [Describe(offer, layout)] : (string[])[]];

    private IEnumerable<string> WithoutMoorings(Revised revised, Layout layout)
    {
        double Total(Layout mended) => Judge.Check(Project, mended).Cost!.Total;

        if (revised.Unmoored is { } free && (revised.Unaccepted is not null || Total(free) < Total(layout)))
        {
            string[] items = [.. request.Kept.CarriedOff(Earlier, free).Select(ride => ride.Item)];
            yield return $"Keeping {Edits.Listed(items)} holds modules still that could make room by sliding, "
                + $"for a total of {Figures.Cost(Total(free))} in place of {Figures.Cost(Total(layout))}. "
                + $"To have that, release {(items.Length == 1 ? "it" : "them")} before this change.";
        }
    }

    private string Describe(SavingOffer offer, Layout revised)
    {
        string modules = Edits.Listed(offer.Modules, "modules");
        double total = offer.Layout.Cost!.Total;
        string reorders = Disturbance.Reorders(revised, offer.Layout) ? " It changes their sides or order." : "";
        return $"Disturbing {modules} would save {Figures.Percent(offer.Share)} of "
            + $"{(offer.Modules.Count == 1 ? "its" : "their")} cost, for a total of {Figures.Cost(total)} in place of "
            + $"this layout's {Figures.Cost(revised.Cost!.Total)}.{reorders} To take it: {request.HowToTakeOffer}";
    }
}
