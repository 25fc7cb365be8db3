using System.Diagnostics;

namespace FpsoLayout.Optimization.Searching;

/// <summary>What one search may spend, and where it reports. All its threads share it.</summary>
internal sealed class SearchRun(TimeSpan? timeLimit, long? iterationLimit, CancellationToken cancellation)
{
    private readonly long started = Stopwatch.GetTimestamp();
    private long iterations;

    public int Seed { get; init; } = 1;

    public int Threads { get; init; } = 1;

    /// <summary>Takes the best objective, if there is one, and the lower bound.</summary>
    public Action<double?, double> Report { get; init; } = (_, _) => { };

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public TimeSpan? TimeLeft => timeLimit - Elapsed;

    public bool IsOver => cancellation.IsCancellationRequested || Spent >= 1;

    /// <summary>The share of the nearer limit that is used; zero without limits.</summary>
    public double Spent => Math.Max(
        timeLimit is { } time ? (time > TimeSpan.Zero ? Elapsed / time : 1) : 0,
        iterationLimit is { } most ? Volatile.Read(ref iterations) / (double)Math.Max(1, most) : 0);

    /// <summary>Counts steps of very roughly a millisecond's work each, and says whether to go on.</summary>
    public bool Step(int count = 1)
    {
        Interlocked.Add(ref iterations, count);
        return !IsOver;
    }

    /// <summary>A run for part of the work, with a share of the time that is left and an iteration count of its own.</summary>
    public SearchRun Part(double share, int? threads = null, Action<double?, double>? report = null) =>
        new(TimeLeft * share, iterationLimit, cancellation) { Seed = Seed, Threads = threads ?? Threads, Report = report ?? ((_, _) => { }) };

    /// <summary>The same limits, and at most this many steps.</summary>
    public SearchRun AtMost(long steps) =>
        new(TimeLeft, Math.Min(steps, iterationLimit ?? steps), cancellation) { Seed = Seed, Threads = Threads, Report = Report };
}
