using System.Diagnostics;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Passes a run's progress on, and notes when each of its searches found what.</summary>
internal sealed class SearchHistory(IProgress<SearchProgress>? onwards) : IProgress<SearchProgress>
{
    private readonly Dictionary<(Stage Stage, string? Module), List<(long Time, double Best)>> searches = [];
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();

    public void Report(SearchProgress value)
    {
        if (value is { Best: { } best, Stage: not Stage.Partition })
        {
            lock (gate)
            {
                searches.TryAdd((value.Stage, value.Module), []);
                searches[(value.Stage, value.Module)].Add((Stopwatch.GetTimestamp(), best));
            }
        }

        onwards?.Report(value);
    }

    /// <summary>See <see cref="SolveResult.LateSaving"/>.</summary>
    public double? LateSaving() =>
        searches.Values.ToArray() is [var only] && only[0].Time - started > only[^1].Time - only[0].Time
            ? 1
            : LateSaving(searches.Values);

    /// <param name="reports">Of each search, from its first layout to its end.</param>
    public static double? LateSaving(IReadOnlyCollection<List<(long Time, double Best)>> reports)
    {
        static double AtHalfTime(List<(long Time, double Best)> own) =>
            own.Last(report => report.Time - own[0].Time <= own[^1].Time - report.Time).Best;

        double before = reports.Sum(AtHalfTime);
        return before > 0 ? Math.Max(0, 1 - (reports.Sum(own => own[^1].Best) / before)) : null;
    }
}
