using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Optimization.Searching;

/// <summary>How one search ended.</summary>
/// <param name="Best">Null if it found nothing.</param>
/// <param name="LowerBound">No valid layout has a lower objective.</param>
/// <param name="IsProven">Whether <paramref name="Best"/> is optimal or, when that is null, no layout exists.</param>
internal sealed record StageResult(Layout? Best, double LowerBound, bool IsProven)
{
    /// <summary>The relative gap that counts as a proof.</summary>
    public const double ProofGap = 1e-6;

    public static StageResult Impossible { get; } = new(null, double.PositiveInfinity, IsProven: true);
}
