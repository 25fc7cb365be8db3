using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>
/// What the relaxed layout still owes for piped items that overlap: each such pair has to part one of six ways, and
/// its own pipes then pay their reduced costs. Pairs share no pipe, so their least payments add up (additive bounding,
/// Fischetti and Toth, 1989).
/// </summary>
internal sealed class PartingBound
{
    private readonly EquipmentProblem problem;
    private readonly RelaxedModule relaxed;
    private readonly PipedPair[] pairs;

    public PartingBound(EquipmentProblem problem, RelaxedModule relaxed)
    {
        (this.problem, this.relaxed) = (problem, relaxed);
        var piped = problem.Costs.Pipes.Select(pipe => (pipe.A, pipe.B)).ToHashSet();
        int clearances = problem.Separations.Length - problem.Limits.Separations.Count;
        pairs =
        [
            .. from index in Enumerable.Range(0, clearances)
               let a = problem.Separations[index].A.Node
               let b = problem.Separations[index].B.Node
               where piped.Contains((a, b))
               select new PipedPair(
                   index,
                   [.. relaxed.Axes[0].PipesBetween(a, b)],
                   [.. relaxed.Axes[1].PipesBetween(a, b)],
                   [.. relaxed.DeckAxis.Charges[(a, b)]]),
        ];
    }

    [MethodImpl(Jit.Hot)]
    public double Surplus()
    {
        ReadOnlySpan<long> x = relaxed.Positions(0), y = relaxed.Positions(1), decks = relaxed.Decks;
        ReadOnlySpan<int> poses = relaxed.PosesLeft;
        EquipmentLimits limits = problem.Limits;
        AxisFlow inX = relaxed.Axes[0].Flow, inY = relaxed.Axes[1].Flow, inZ = relaxed.DeckAxis.Flow;
        double surplus = 0;
        foreach (ref readonly PipedPair piped in pairs.AsSpan())
        {
            ref readonly Separation pair = ref problem.Separations[piped.Separation];
            (int a, int b) = (pair.A.Node, pair.B.Node);
            if (relaxed.IsDecided[piped.Separation] || !pair.ClashesAt(decks[a] - decks[b]))
            {
                continue;
            }

            (long aft, long forward) = Clear(pair, 0, poses);
            (long starboard, long port) = Clear(pair, 1, poses);
            if (x[a] - x[b] <= aft || x[a] - x[b] >= forward || y[a] - y[b] <= starboard || y[a] - y[b] >= port)
            {
                continue;
            }

            double along = double.MinNative(Sum(inX, piped.InX, aft), Sum(inX, piped.InX, forward));
            double across = double.MinNative(Sum(inY, piped.InY, starboard), Sum(inY, piped.InY, port));
            double least = double.MinNative(along, across);
            if (limits.HighestDeck[a] - limits.LowestDeck[b] > pair.HighestClash)
            {
                least = double.MinNative(least, Sum(inZ, piped.InZ, pair.HighestClash + 1));
            }

            if (limits.LowestDeck[a] - limits.HighestDeck[b] < pair.LowestClash)
            {
                least = double.MinNative(least, Sum(inZ, piped.InZ, pair.LowestClash - 1));
            }

            surplus += least;
        }

        return surplus;
    }

    /// <summary>The nearest differences of position, below and above, at which the two are clear on an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (long Below, long Above) Clear(in Separation pair, int axis, ReadOnlySpan<int> poses)
    {
        ref readonly Reach a = ref pair.A.On(axis, poses[pair.A.Node]), b = ref pair.B.On(axis, poses[pair.B.Node]);
        return (b.InnerLow - a.InnerHigh - pair.Gap, b.InnerHigh - a.InnerLow + pair.Gap);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(AxisFlow flow, Term[] terms, long difference)
    {
        double sum = 0;
        foreach (Term term in terms)
        {
            sum += flow.ReducedCost(term, difference);
        }

        return sum;
    }

    private readonly record struct PipedPair(int Separation, Term[] InX, Term[] InY, Term[] InZ);
}
