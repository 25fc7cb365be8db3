using System.Diagnostics;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Optimization.Routing;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Workflow;

/// <summary>How to search and route. The time limit ends the search; routing then finishes, however late.</summary>
public sealed record SolvePlan
{
    public SolveSettings Settings { get; init; } = new();

    /// <summary>Whether to route the pipes. Time for that is set aside from the limit.</summary>
    public bool Route { get; init; }

    /// <summary>The <see cref="Stopwatch"/> timestamp that the time limit counts from; null for the search's start.</summary>
    internal long? Started { get; init; }

    /// <summary>What the caller expects its writing to take, beyond the usual result files.</summary>
    internal TimeSpan ExtraWriting { get; init; }

    internal TimeSpan Elapsed => Started is { } started ? Stopwatch.GetElapsedTime(started) : TimeSpan.Zero;

    /// <summary>
    /// The result is never dearer than a valid baseline, arrangement as drawn, layout drawn earlier or
    /// <see cref="SolveSettings.Start"/>. Cancelling returns the best layout so far, without routes.
    /// </summary>
    /// <exception cref="BadInputException">No equipment was read from the project's drawing.</exception>
    public SolveResult Solve(
        LoadedProject input, IProgress<SearchProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        input.RequireEquipment();
        SolvePlan plan = Running();
        Project project = input.Project;
        var known = new KnownLayouts(project, input.Baselines, Settings.Start);
        SolveSettings search = plan.SearchSettings(project) with { Start = known.Best ?? Settings.Start };
        SolveResult result = PlantSolver.Solve(project, search, progress, cancellation);
        result = Settings.StopAfterPartition ? result : known.NoWorse(result);
        return result.Layout is { } found ? result with { Layout = plan.Routed(project, found, cancellation) } : result;
    }

    /// <summary>However short the limit or slow the reading, the search gets a moment to find a first layout.</summary>
    internal static TimeSpan SearchTime(TimeSpan limit, TimeSpan elapsed, TimeSpan writing, TimeSpan routing) => Longer(
        limit - elapsed - Shorter(writing, limit / 3) - Shorter(routing, limit / 3),
        Shorter(limit, TimeSpan.FromSeconds(0.25)));

    /// <summary>The plan with its clock started, if it was not yet.</summary>
    internal SolvePlan Running() => this with { Started = Started ?? Stopwatch.GetTimestamp() };

    /// <summary>The settings with the time that is left for searching.</summary>
    /// <param name="layouts">How many layouts are to be routed afterwards.</param>
    internal SolveSettings SearchSettings(Project project, int layouts = 1) => Settings.TimeLimit is { } limit
        ? Settings with { TimeLimit = SearchTime(limit, Elapsed, WritingTime(project), layouts * RoutingTime(project)) }
        : Settings;

    /// <summary>An interrupted run is not routed: the user wants it to end.</summary>
    internal Layout Routed(Project project, Layout layout, CancellationToken cancellation) =>
        !Route || layout.IsPartitionOnly || cancellation.IsCancellationRequested
            ? layout
            : PipeRouter.Route(project, layout, Settings.Threads, cancellation);

    private static TimeSpan Shorter(TimeSpan a, TimeSpan b) => a < b ? a : b;

    private static TimeSpan Longer(TimeSpan a, TimeSpan b) => a > b ? a : b;

    /// <summary>A run may end up to a second past its limit, which covers a small project's files.</summary>
    private TimeSpan WritingTime(Project project) =>
        TimeSpan.FromSeconds(0.0005 * (project.Equipment.Count + project.Pipes.Count)) + ExtraWriting;

    private TimeSpan RoutingTime(Project project) =>
        TimeSpan.FromSeconds(Route && !Settings.StopAfterPartition ? 0.3 + (0.006 * project.Pipes.Count) : 0);
}
