using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Searching;

/// <summary>What one search may spend, and where it reports. All its threads share it.</summary>
internal sealed record SearchRun
{
    public SearchRun(TimeSpan? timeLimit, long? iterationLimit, CancellationToken cancellation) =>
        (TimeLimit, IterationLimit, Cancellation, LastCall) = (timeLimit, iterationLimit, cancellation, cancellation);

    public int Seed { get; init; } = 1;

    public int Threads { get; init; } = 1;

    /// <summary>Whether any layout will do, as when asking only if one exists.</summary>
    public bool StopsAtFirst { get; init; }

    /// <summary>Takes the best objective, if there is one, and the lower bound.</summary>
    public Action<double?, double> Report { get; init; } = (_, _) => { };

    public CancellationToken Cancellation { get; private init; }

    /// <summary>Ends even <see cref="Overtime"/>.</summary>
    public CancellationToken LastCall { get; init; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(Started);

    public TimeSpan? TimeLeft => TimeLimit - Elapsed;

    public bool IsOver => Cancellation.IsCancellationRequested || Finished.IsCancellationRequested || Spent >= 1;

    /// <summary>The share of the nearer limit that is used; zero without limits.</summary>
    public double Spent => Math.Max(
        TimeLimit is { } time ? (time > TimeSpan.Zero ? Elapsed / time : 1) : 0,
        IterationLimit is { } most ? Volatile.Read(ref Iterations.Value) / (double)Math.Max(1, most) : 0);

    private TimeSpan? TimeLimit { get; init; }

    private long? IterationLimit { get; init; }

    private long Started { get; init; } = Stopwatch.GetTimestamp();

    private StrongBox<long> Iterations { get; init; } = new();

    private CancellationToken Finished { get; init; }

    /// <summary>Counts steps of very roughly a millisecond's work each, and says whether to go on.</summary>
    public bool Step(int count = 1)
    {
        Interlocked.Add(ref Iterations.Value, count);
        return !IsOver;
    }

    /// <summary>
    /// Paces an annealing schedule: gives the share that is done before each stage, and counts the stages' steps.
    /// When the run would end first it skips ahead, so that the cooling always finishes.
    /// </summary>
    public IEnumerable<double> Stages(double count, double stepsEach)
    {
        double spentBefore = Spent, owed = 0, hurried = 0;
        for (long stage = 0; Math.Max(stage / count, hurried) is var done && done < 1; stage++)
        {
            yield return done;
            if ((owed += stepsEach) >= 1)
            {
                hurried = Step((int)owed) ? (Spent - spentBefore) / (0.95 * (1 - spentBefore)) : 1;
                owed %= 1;
            }
        }
    }

    /// <summary>A run for part of the work, with a share of the time that is left and an iteration count of its own.</summary>
    public SearchRun Part(double share, int? threads = null, Action<double?, double>? report = null) =>
        Anew(TimeLeft * share, IterationLimit) with { Threads = threads ?? Threads, Report = report ?? ((_, _) => { }) };

    /// <summary>The same limits, and at most this many steps.</summary>
    public SearchRun AtMost(long steps) => Anew(TimeLeft, Math.Min(steps, IterationLimit ?? steps));

    /// <summary>This very run, but over as soon as the search has nothing left to do.</summary>
    public SearchRun Until(CancellationToken finished) => this with { Finished = finished };

    /// <summary>A moment past the limits to get a first layout, so that one module without any does not waste all the others.</summary>
    public SearchRun Overtime() => Anew(null, null) with { Cancellation = LastCall, Finished = default };

    private SearchRun Anew(TimeSpan? timeLimit, long? iterationLimit) =>
        this with { TimeLimit = timeLimit, IterationLimit = iterationLimit, Started = Stopwatch.GetTimestamp(), Iterations = new StrongBox<long>() };
}
