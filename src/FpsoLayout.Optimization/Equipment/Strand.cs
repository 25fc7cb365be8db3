using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// A pipe as the bound sees it in plan: on each axis, the range of A's position less B's at which it could have no
/// length, given the poses still open. Pipes of one price between the same two items are ranked along the axis
/// rather than told apart, which narrows the ranges: a symmetric pair of nozzles then needs no mirror decision.
/// </summary>
internal sealed class Strand(int a, int b, double rate)
{
    private const int Pairings = Poses.Stances * Poses.Stances;

    private readonly long[] offsets = new long[2 * Pairings];

    public int A => a;

    public int B => b;

    /// <summary>Per grid unit.</summary>
    public double Rate => rate;

    public static Strand[] Of(IEnumerable<Link> links) => [.. links.GroupBy(link => (link.A, link.B, link.Rate)).SelectMany(bundle => Ranked([.. bundle]))];

    [MethodImpl(Jit.Hot)]
    public (long Low, long High) Slack(int axis, int posesA, int posesB)
    {
        (long low, long high) = (long.MaxValue, long.MinValue);
        int stancesB = Poses.StancesOf(posesB, axis);
        for (int ofA = Poses.StancesOf(posesA, axis); ofA != 0; ofA &= ofA - 1)
        {
            int row = (axis * Pairings) + (int.TrailingZeroCount(ofA) * Poses.Stances);
            for (int ofB = stancesB; ofB != 0; ofB &= ofB - 1)
            {
                long offset = offsets[row + int.TrailingZeroCount(ofB)];
                (low, high) = (Math.Min(low, offset), Math.Max(high, offset));
            }
        }

        return (low, high);
    }

    private static Strand[] Ranked(Link[] bundle)
    {
        Strand[] strands = [.. bundle.Select(link => new Strand(link.A, link.B, link.Rate / Grid.PerMetre))];
        long[] ranked = new long[bundle.Length];
        for (int k = 0; k < 2 * Pairings; k++)
        {
            (int axis, int stanceA, int stanceB) = (k / Pairings, k % Pairings / Poses.Stances, k % Poses.Stances);
            for (int i = 0; i < bundle.Length; i++)
            {
                ranked[i] = Grid.Of(Poses.Along(bundle[i].EndB, axis, stanceB) - Poses.Along(bundle[i].EndA, axis, stanceA));
            }

            Array.Sort(ranked);
            for (int i = 0; i < bundle.Length; i++)
            {
                strands[i].offsets[k] = ranked[i];
            }
        }

        return strands;
    }
}
