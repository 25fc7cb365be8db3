namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// Guesses whether a proof is within reach, to share the work between the tree and the heuristic. The lower bound
/// rises by about the same amount each time that the work on the tree doubles, and faster near the end.
/// </summary>
/// <param name="isLarge">Whether the problem is too large for a tree to get the benefit of the doubt.</param>
internal sealed class ProofOutlook(bool isLarge)
{
    private const double Near = 9, Far = 16;

    private long steps;
    private (long Steps, double Bound)? first;
    private double doublingsToGo = Near;

    public bool IsHopeless => doublingsToGo >= Far;

    public double StepsPerHeuristicStep => doublingsToGo < Near ? 10 : IsHopeless ? 0.03 : 2.5;

    /// <param name="best">
    /// Infinite while there is no solution; then the proof that none exists is as likely as any.
    /// </param>
    public void Note(long moreSteps, double lowerBound, double best)
    {
        steps += moreSteps;
        (long firstSteps, double firstBound) = first ??= (Math.Max(1, steps), lowerBound);
        double gap = best - lowerBound;
        double perDoubling = steps > firstSteps ? (lowerBound - firstBound) / Math.Log2((double)steps / firstSteps) : 0;

        // A few hundredths of the cost per doubling is usual, and is assumed until the tree has had time to show
        // otherwise.
        double usual = (steps < 200 && !isLarge ? 0.025 : 0.003) * best;
        doublingsToGo = double.IsInfinity(best) ? Near : gap / Math.Max(perDoubling, usual);
    }
}
