using System.Diagnostics;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Mending;

/// <summary>The time that one step of a revision has, counted from its making.</summary>
internal sealed class Budget(SolveSettings settings, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Spent => Stopwatch.GetElapsedTime(started);

    /// <summary>Null without a time limit.</summary>
    public TimeSpan? Left => settings.TimeLimit - Spent is { } left
        ? TimeSpan.FromTicks(Math.Max(0, left.Ticks))
        : null;

    public bool IsOver => cancellation.IsCancellationRequested || Left == TimeSpan.Zero;

    /// <summary>A share of the time that is left.</summary>
    public Budget Part(double share) => new(settings with { TimeLimit = Left * share }, cancellation);

    /// <summary>A run that is limited by its steps alone stays so, and so repeats.</summary>
    public Budget AtMost(TimeSpan most) => Left > most || (Left is null && settings.IterationLimit is null)
        ? new Budget(settings with { TimeLimit = most }, cancellation)
        : this;

    /// <summary>For a step that is worth more than keeping to the time limit.</summary>
    public Budget AtLeast(TimeSpan least) =>
        Left < least ? new Budget(settings with { TimeLimit = least }, cancellation) : this;

    /// <summary>So many steps of one thread, which find the same on a busy machine as on an idle one.</summary>
    public Budget InSteps(long steps) =>
        new(settings with { TimeLimit = Left, IterationLimit = steps, Threads = 1 }, cancellation);

    /// <param name="disturbable">The modules that may be laid out again; null for the whole plant.</param>
    public SolveResult Solve(
        Project project, Layout start, IReadOnlySet<string>? disturbable, IProgress<SearchProgress>? progress)
    {
        SolveSettings own = settings with
        {
            TimeLimit = Left,
            Start = start,
            Disturbable = disturbable,
            StopAfterPartition = false,
            Engine = disturbable is null ? settings.Engine : Engine.Search,
        };
        return PlantSolver.Solve(project, own, progress, cancellation);
    }
}
