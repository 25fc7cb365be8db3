namespace FpsoLayout.Optimization;

public enum Outcome
{
    Solved,

    /// <summary>It is proven that no layout satisfies the rules.</summary>
    Impossible,

    /// <summary>The run ended without a layout, but one may exist.</summary>
    NoneFound,
}

/// <param name="Layout">Passed by the judge, with its cost, pipe lengths and searches; null unless solved.</param>
/// <param name="Reasons">When not solved: what stands in the way and what to relax, in whole sentences.</param>
public sealed record SolveResult(Outcome Outcome, Layout? Layout, IReadOnlyList<string> Reasons)
{
    /// <summary>
    /// The share of the objective that the last half of the search saved, as a guide to what more time would. It is 1
    /// if the first half found no layout, and null if nothing was searched.
    /// </summary>
    public double? LateSaving { get; init; }

    /// <summary>
    /// Whether it was a limit or a cancel that ended a run without a layout, so that more time may help.
    /// </summary>
    public bool IsOutOfTime { get; init; }

    internal static SolveResult Solved(Layout layout) => new(Outcome.Solved, layout, []);

    internal static SolveResult Impossible(IReadOnlyList<string> reasons) => new(Outcome.Impossible, null, reasons);

    internal static SolveResult NoneFound(IEnumerable<string> reasons, bool isOutOfTime)
    {
        string hope = $"A layout may still exist{(isOutOfTime ? ": allow more time, or relax the limits" : "")}.";
        return new SolveResult(Outcome.NoneFound, null, [.. reasons, hope]) { IsOutOfTime = isOutOfTime };
    }
}

/// <summary>The state of one search. It is reported from the searching threads.</summary>
/// <param name="Best">The objective of the best layout so far; null before the first.</param>
public sealed record SearchProgress(Stage Stage, string? Module, double? Best, double LowerBound, bool IsFinished);
