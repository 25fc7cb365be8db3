using System.Diagnostics;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Optimization.Routing;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Workflow;

/// <summary>How to search and route. The time limit ends the search; routing then finishes, however late.</summary>
public sealed record SolvePlan
{
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(0.25), LeastForNozzles = TimeSpan.FromSeconds(1);

    public SolveSettings Settings { get; init; } = new();

    /// <summary>Whether to route the pipes. Items whose nozzles have no way out are first turned or moved.</summary>
    public bool Route { get => field || Polish; init; }

    /// <summary>Whether to route, and then turn and slide items while the cost as routed falls.</summary>
    public bool Polish { get; init; }

    /// <summary>
    /// The <see cref="Stopwatch"/> timestamp that the time limit counts from; null for the search's start.
    /// </summary>
    internal long? Started { get; init; }

    /// <summary>What the caller expects its writing to take, beyond the usual result files.</summary>
    internal TimeSpan ExtraWriting { get; init; }

    /// <summary>Whether the caller has seen to what the input's drawing keeps. Otherwise solving does.</summary>
    internal bool HasKeptInHand { get; init; }

    internal TimeSpan Elapsed => Started is { } started ? Stopwatch.GetElapsedTime(started) : TimeSpan.Zero;

    /// <summary>
    /// The search's result is never dearer than a valid baseline, arrangement as drawn, layout drawn earlier or
    /// <see cref="SolveSettings.Start"/>. Cancelling it returns the best layout so far, without routes.
    /// </summary>
    /// <exception cref="BadInputException">The input would give another plant than it describes.</exception>
    public SolveResult Solve(
        LoadedProject input, IProgress<SearchProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        SearchGate.Pass(input, Settings.StopAfterPartition);
        SolvePlan plan = Running();
        bool mindsDrawing = !HasKeptInHand && !Settings.StopAfterPartition;
        if (mindsDrawing && Keeping.Of(input) is { BearsOnSearch: true })
        {
            var words = HostWords.InShell(input.Drawings[0].Snapshot.File);
            return new Regeneration(input, new UpdateOptions()) { IsDrawnWhole = false, Words = words }
                .Optimise(plan, progress, cancellation).Search;
        }

        Project project = input.Project;
        var known = new KnownLayouts(project, input.Baselines, Settings.Start);
        SolveSettings search = plan.SearchSettings(project) with { Start = known.Best ?? Settings.Start };
        SolveResult result = PlantSolver.Solve(project, search, progress, cancellation);
        result = Settings.StopAfterPartition ? result : known.NoWorse(result);
        return result.Layout is { } found
            ? result with { Layout = plan.Routed(project, found, share: 1, cancellation) }
            : result;
    }

    /// <summary>However short the limit or slow the reading, the search gets a moment to find a first layout.</summary>
    internal static TimeSpan SearchTime(TimeSpan limit, TimeSpan elapsed, TimeSpan writing, TimeSpan routing) => Longer(
        limit - elapsed - Shorter(writing, limit / 3) - Shorter(routing, limit / 3),
        Shorter(limit, Moment));

    /// <summary>The plan with its clock started, if it was not yet.</summary>
    internal SolvePlan Running() => this with { Started = Started ?? Stopwatch.GetTimestamp() };

    /// <summary>
    /// What polishing may take of a search's time: up to half, but only what the search has no more use for. Until then
    /// a second of searching saves more than a second of polishing.
    /// </summary>
    internal static TimeSpan PolishingTime(TimeSpan search, int items)
    {
        const double ItemsSettledInASecond = 20;
        double spare = search.TotalSeconds - Math.Pow(items / ItemsSettledInASecond, 3);
        return items == 0 ? TimeSpan.Zero : TimeSpan.FromSeconds(Math.Clamp(spare, 0, search.TotalSeconds / 2));
    }

    /// <summary>The settings with the time that is left for searching.</summary>
    /// <param name="layouts">How many layouts are to be routed afterwards.</param>
    internal SolveSettings SearchSettings(Project project, int layouts = 1)
    {
        if (Settings.TimeLimit is not { } limit)
        {
            return Settings;
        }

        TimeSpan left = SearchTime(limit, Elapsed, WritingTime(project), layouts * RoutingTime(project));
        bool polishes = Polish && !Settings.StopAfterPartition;
        return Settings with { TimeLimit = polishes ? left - PolishingTime(left, project.Equipment.Count) : left };
    }

    /// <summary>An interrupted run is not routed: the user wants it to end.</summary>
    /// <param name="share">Of the time that is left, if other layouts are to be routed after this one.</param>
    internal Layout Routed(Project project, Layout layout, double share, CancellationToken cancellation)
    {
        if (!Route || layout.IsPartitionOnly || cancellation.IsCancellationRequested)
        {
            return layout;
        }

        layout = NozzleAccess.Free(project, layout, Afterwards(project, share / 2, LeastForNozzles), cancellation);
        layout = PipeRouter.Route(project, layout, cancellation);
        return Polished(project, layout, share, cancellation);
    }

    /// <summary>
    /// Keeps the earlier routes that are still valid. Only items that have moved anyway make way for pipes.
    /// </summary>
    internal Layout Rerouted(
        Project project, Layout layout, Layout earlier, IReadOnlySet<string> moved, CancellationToken cancellation)
    {
        layout = moved.Count == 0 ? layout : NozzleAccess.FreeByMoving(project, layout, moved, cancellation);
        return Polished(project, PipeRouter.Reroute(project, layout, earlier, cancellation), share: 1, cancellation);
    }

    private static TimeSpan Shorter(TimeSpan a, TimeSpan b) => a < b ? a : b;

    private static TimeSpan Longer(TimeSpan a, TimeSpan b) => a > b ? a : b;

    private Layout Polished(Project project, Layout routed, double share, CancellationToken cancellation) =>
        Polish ? Polisher.Polish(project, routed, Afterwards(project, share, Moment), cancellation) : routed;

    /// <summary>The settings for a step after the search, with a share of the time that is left.</summary>
    private SolveSettings Afterwards(Project project, double share, TimeSpan least) => Settings.TimeLimit is { } limit
        ? Settings with { Start = null, TimeLimit = Longer((limit - Elapsed - WritingTime(project)) * share, least) }
        : Settings with { Start = null };

    /// <summary>A run may end up to a second past its limit, which covers a small project's files.</summary>
    private TimeSpan WritingTime(Project project) =>
        TimeSpan.FromSeconds(0.001 * (project.Equipment.Count + project.Pipes.Count)) + ExtraWriting;

    /// <summary>A pipe whose ends must be chosen too takes twice as long.</summary>
    private TimeSpan RoutingTime(Project project)
    {
        int effort = project.Pipes.Sum(pipe => (pipe.FromNozzle ?? pipe.ToNozzle) is null ? 2 : 1);
        return TimeSpan.FromSeconds(Route && !Settings.StopAfterPartition ? 0.3 + (0.006 * effort) : 0);
    }
}
