using System.Diagnostics;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Optimization.Routing;

namespace FpsoLayout.Workflow;

/// <summary>Searching and routing within one time limit, which also has to cover the reading before and the writing after.</summary>
/// <param name="Settings">Its time limit counts from <see cref="Started"/>.</param>
internal sealed record SolvePlan(SolveSettings Settings, bool Route)
{
    /// <summary>A <see cref="Stopwatch"/> timestamp.</summary>
    public long Started { get; init; } = Stopwatch.GetTimestamp();

    /// <summary>What the caller expects its writing to take, beyond the usual result files.</summary>
    public TimeSpan ExtraWriting { get; init; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(Started);

    public SolveResult Solve(Project project, Layout? start, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        SolveResult result = PlantSolver.Solve(project, SearchSettings(project, start), progress, cancellation);
        return result.Layout is { } layout ? result with { Layout = Routed(project, layout, cancellation) } : result;
    }

    /// <summary>The settings with the time that is left for searching.</summary>
    /// <param name="layouts">How many layouts are to be routed afterwards.</param>
    public SolveSettings SearchSettings(Project project, Layout? start, int layouts = 1) => Settings with
    {
        Start = start,
        TimeLimit = Settings.TimeLimit is { } limit ? SearchTime(limit, Elapsed, WritingTime(project), layouts * RoutingTime(project)) : null,
    };

    /// <summary>An interrupted run is not routed: the user wants it to end.</summary>
    public Layout Routed(Project project, Layout layout, CancellationToken cancellation)
    {
        if (!Route || layout.IsPartitionOnly || cancellation.IsCancellationRequested)
        {
            return layout;
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (Settings.TimeLimit is { } limit)
        {
            deadline.CancelAfter(Longer(limit - Elapsed - WritingTime(project), TimeSpan.FromSeconds(0.3)));
        }

        return PipeRouter.Route(project, layout, Settings.Threads, deadline.Token);
    }

    /// <summary>However short the limit or slow the reading, the search gets a moment in which to find a first layout.</summary>
    internal static TimeSpan SearchTime(TimeSpan limit, TimeSpan elapsed, TimeSpan writing, TimeSpan routing) => Longer(
        limit - elapsed - Shorter(writing, limit / 3) - Shorter(routing, limit / 3),
        Shorter(limit, TimeSpan.FromSeconds(0.25)));

    private static TimeSpan Shorter(TimeSpan a, TimeSpan b) => a < b ? a : b;

    private static TimeSpan Longer(TimeSpan a, TimeSpan b) => a > b ? a : b;

    /// <summary>A run may end up to a second past its limit, which covers a small project's files.</summary>
    private TimeSpan WritingTime(Project project) => TimeSpan.FromSeconds(0.0005 * (project.Equipment.Count + project.Pipes.Count)) + ExtraWriting;

    private TimeSpan RoutingTime(Project project) => TimeSpan.FromSeconds(Route && !Settings.StopAfterPartition ? 0.3 + (0.006 * project.Pipes.Count) : 0);
}
