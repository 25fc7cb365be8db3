namespace FpsoLayout.Optimization.Searching;

/// <summary>How one search ended.</summary>
/// <param name="Best">Null if it found nothing.</param>
/// <param name="LowerBound">No valid layout has a lower objective.</param>
/// <param name="IsProven">Whether <paramref name="Best"/> is optimal or, when that is null, no layout exists.</param>
internal sealed record StageResult(Layout? Best, double LowerBound, bool IsProven)
{
    /// <summary>The relative gap that counts as a proof.</summary>
    public const double ProofGap = Tolerances.RelativeGap;

    public static StageResult Impossible { get; } = new(null, double.PositiveInfinity, IsProven: true);

    public bool IsImpossible => Best is null && IsProven;

    /// <summary>
    /// Runs a search. One that proves there is no layout is run again with more than the judge's tolerance, since
    /// "impossible" must mean that the judge accepts nothing.
    /// </summary>
    public static StageResult Confirmed(Func<SearchRun, StageResult> search, Func<Layout, bool> isValid, SearchRun run)
    {
        StageResult result = search(run);
        if (!result.IsImpossible || run.Tolerance == Grid.GenerousTolerance)
        {
            return result;
        }

        SearchRun again = run.IsOver ? run.Overtime() : run.Part(1);
        StageResult generous = search(again with { Tolerance = Grid.GenerousTolerance, StopsAtFirst = true });
        return generous.IsImpossible
            ? result
            : new StageResult(generous.Best is { } tight && isValid(tight) ? tight : null, 0, IsProven: false);
    }
}
