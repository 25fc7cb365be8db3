using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports;

/// <summary>What a layout's searches prove about the whole project.</summary>
internal sealed class Proof(Layout layout)
{
    /// <summary>The search whose objective and bound are the whole project's; null if none's are.</summary>
    public SearchRecord? Whole { get; } = layout.Searches.LastOrDefault(search => search.Stage == Stage.Plant)
        ?? (layout.Searches is [var only] ? only : null);

    /// <summary>Stages that are each the best, given the one before, prove nothing of the plant.</summary>
    public bool IsOptimal =>
        layout.IsOptimal && (Whole is not null || layout.Searches.DistinctBy(search => search.Stage).Count() == 1);

    /// <summary>Null if the whole project has no bound.</summary>
    public double? Gap => Whole is null ? null : GapOf(Whole);

    /// <summary>Null for a search without a bound. One of zero says nothing, since no cost is negative.</summary>
    public static double? GapOf(SearchRecord search) =>
        search.IsOptimal || search.Objective <= 0 ? 0
        : search.LowerBound > 0 ? Math.Clamp(1 - (search.LowerBound / search.Objective), 0, 1)
        : null;
}
