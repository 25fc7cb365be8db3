using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Searching;

/// <summary>What one search may spend, and where it reports. All its threads share it.</summary>
internal sealed record SearchRun
{
    /// <summary>About half a second's work on an idle machine.</summary>
    private const long OvertimeSteps = 500;

    public SearchRun(TimeSpan? timeLimit, long? iterationLimit, CancellationToken cancellation) =>
        (TimeLimit, IterationLimit, Cancellation) = (timeLimit, iterationLimit, cancellation);

    public int Seed { get; init; } = 1;

    public int Threads { get; init; } = 1;

    /// <summary>Whether any layout will do, as when asking only if one exists.</summary>
    public bool StopsAtFirst { get; init; }

    /// <summary>Takes the best objective, if there is one, and the lower bound.</summary>
    public Action<double?, double> Report { get; init; } = (_, _) => { };

    public CancellationToken Cancellation { get; private init; }

    /// <summary>
    /// By how much a distance may fall short where nothing fits otherwise, on the <see cref="Grid"/>.
    /// </summary>
    public long Tolerance { get; init; } = Grid.Tolerance;

    public bool HasLimit => TimeLimit is not null || CountsSteps;

    public bool CountsSteps => IterationLimit is not null;

    public long StepsTaken => Volatile.Read(ref Iterations.Value);

    /// <summary>
    /// About how many more steps there is room for, going by those taken so far; infinite without limits.
    /// </summary>
    public double StepsLeft => HasLimit
        ? Math.Max(1, StepsTaken) * Math.Max(0, Stretch.To - SpentOfLimit) / Math.Max(1e-9, SpentOfLimit)
        : double.PositiveInfinity;

    /// <summary>The same for each thread, at a millisecond a step. A run's start is no guide to its pace.</summary>
    public double NominalStepsLeft => Math.Min(
        TimeLeft?.TotalMilliseconds ?? double.PositiveInfinity,
        (((IterationLimit * Stretch.To) - StepsTaken) / Threads) ?? double.PositiveInfinity);

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(Started);

    public TimeSpan? TimeLeft => (TimeLimit * Stretch.To) - Elapsed;

    public bool IsOver => Cancellation.IsCancellationRequested || Finished.IsCancellationRequested
        || SpentOfLimit >= Stretch.To;

    /// <summary>The share of the nearer limit that is used; zero without limits.</summary>
    public double Spent => (SpentOfLimit - Stretch.From) / Math.Max(1e-9, Stretch.To - Stretch.From);

    private double SpentOfLimit => Math.Max(
        TimeLimit is { } time ? (time > TimeSpan.Zero ? Elapsed / time : 1) : 0,
        IterationLimit is { } most ? StepsTaken / (double)Math.Max(1, most) : 0);

    /// <summary>The shares of its limits between which the run lasts.</summary>
    private (double From, double To) Stretch { get; init; } = (0, 1);

    private TimeSpan? TimeLimit { get; init; }

    private long? IterationLimit { get; init; }

    private long Started { get; init; } = Stopwatch.GetTimestamp();

    private StrongBox<long> Iterations { get; init; } = new();

    private CancellationToken Finished { get; init; }

    public static SearchRun Of(SolveSettings settings, CancellationToken cancellation) =>
        new(settings.TimeLimit, settings.IterationLimit, cancellation)
        {
            Seed = settings.Seed,
            Threads = settings.Threads,
        };

    /// <summary>Counts steps of very roughly a millisecond's work each, and says whether to go on.</summary>
    public bool Step(int count = 1)
    {
        Interlocked.Add(ref Iterations.Value, count);
        return !IsOver;
    }

    /// <summary>
    /// Paces an annealing schedule: gives the share that is done before each stage, and counts the stages' steps.
    /// When the run would end first it skips ahead, so that the cooling always finishes; with infinitely many stages,
    /// it takes just as long as the run.
    /// </summary>
    public IEnumerable<double> Schedule(double count, double stepsEach)
    {
        double spentBefore = Spent, unreported = 0, hurried = 0;
        for (long stage = 0; Math.Max(stage / count, hurried) is var done && done < 1; stage++)
        {
            yield return done;
            if ((unreported += stepsEach) >= 1)
            {
                hurried = Step((int)unreported) ? (Spent - spentBefore) / (0.98 * (1 - spentBefore)) : 1;
                unreported %= 1;
            }
        }
    }

    /// <summary>
    /// A run for part of the work, with a share of the time that is left and a step count of its own.
    /// </summary>
    public SearchRun Part(double share, int? threads = null, Action<double?, double>? report = null) =>
        Anew(TimeLeft * share, IterationLimit) with
        {
            Threads = threads ?? Threads,
            Report = report ?? ((_, _) => { }),
        };

    /// <summary>This very run, whose steps it goes on counting, but over after a share of what is left.</summary>
    public SearchRun Next(double share)
    {
        double now = Math.Min(SpentOfLimit, Stretch.To);
        return this with { Stretch = (now, now + (share * (Stretch.To - now))) };
    }

    /// <summary>This very run, for a short piece of work without which all that went before would be lost.</summary>
    public SearchRun Unhurried() => this with { TimeLimit = null, IterationLimit = null, Stretch = (0, 1) };

    /// <summary>The same limits, and at most this many steps.</summary>
    public SearchRun AtMost(long steps) => Anew(TimeLeft, Math.Min(steps, IterationLimit ?? steps));

    /// <summary>The same limits, and at most this time. A run limited by steps alone stays so, to repeat.</summary>
    public SearchRun AtMost(TimeSpan time) => TimeLeft > time || !HasLimit ? For(time) : this;

    /// <summary>For work that is worth more than keeping to the time limit.</summary>
    public SearchRun AtLeast(TimeSpan time) => TimeLeft < time ? For(time) : this;

    public SearchRun For(TimeSpan? time) => Anew(time, IterationLimit);

    /// <summary>So many steps of one thread, which find the same on a busy machine as on an idle one.</summary>
    public SearchRun InSteps(long steps) => Anew(TimeLeft, steps) with { Threads = 1 };

    /// <summary>For work that watches a token: it is cancelled with the run, or when the time is up.</summary>
    public CancellationTokenSource Deadline()
    {
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        deadline.CancelAfter((int)Math.Clamp(TimeLeft?.TotalMilliseconds ?? int.MaxValue, 0, int.MaxValue));
        return deadline;
    }

    /// <summary>This very run, but over as soon as the search has nothing left to do.</summary>
    public SearchRun Until(CancellationToken finished) => this with { Finished = finished };

    /// <summary>
    /// A little work past the limits to get a first layout, so that one module without any does not waste all the
    /// others. It is counted in steps, so that a busy machine gets as far as an idle one.
    /// </summary>
    public SearchRun Overtime() => Anew(null, OvertimeSteps) with { Cancellation = default, Finished = default };

    private SearchRun Anew(TimeSpan? timeLimit, long? iterationLimit) => this with
    {
        TimeLimit = timeLimit,
        IterationLimit = iterationLimit,
        Stretch = (0, 1),
        Started = Stopwatch.GetTimestamp(),
        Iterations = new StrongBox<long>(),
    };
}
