using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>
/// A pipe on one axis of the plan, as the bound sees it: the range of A's position less B's at which it could have no
/// length, given the poses still open. Pipes of one price between the same two items are ranked along the axis
/// rather than told apart, which narrows the ranges: a symmetric pair of nozzles then needs no mirror decision.
/// </summary>
internal sealed class RelaxedPipe(int a, int b, int axis, double rate)
{
    private const int Pairings = Poses.PerAxis * Poses.PerAxis;

    private readonly long[] offsets = new long[Pairings];

    public int A => a;

    public int B => b;

    /// <summary>Per grid unit.</summary>
    public double Rate => rate;

    public static RelaxedPipe[] On(int axis, IEnumerable<ItemPipe> pipes) =>
    [
        .. pipes.Where(pipe => pipe.Rates[axis] > 0)
            .GroupBy(pipe => (pipe.A, pipe.B, pipe.Rates[axis]))
            .SelectMany(bundle => Ranked([.. bundle], axis)),
    ];

    [MethodImpl(Jit.Hot)]
    public (long Low, long High) FreeRange(int posesA, int posesB)
    {
        (long low, long high) = (long.MaxValue, long.MinValue);
        int allOfB = Poses.MaskOnAxis(posesB, axis);
        for (int ofA = Poses.MaskOnAxis(posesA, axis); ofA != 0; ofA &= ofA - 1)
        {
            int row = int.TrailingZeroCount(ofA) * Poses.PerAxis;
            for (int ofB = allOfB; ofB != 0; ofB &= ofB - 1)
            {
                long offset = offsets[row + int.TrailingZeroCount(ofB)];
                (low, high) = (Math.Min(low, offset), Math.Max(high, offset));
            }
        }

        return (low, high);
    }

    private static RelaxedPipe[] Ranked(ItemPipe[] bundle, int axis)
    {
        RelaxedPipe Relaxed(ItemPipe pipe) => new(pipe.A, pipe.B, axis, pipe.Rates[axis] / Grid.PerMetre);

        RelaxedPipe[] pipes = [.. bundle.Select(Relaxed)];
        long[] ranked = new long[bundle.Length];
        for (int pairing = 0; pairing < Pairings; pairing++)
        {
            (int poseA, int poseB) = Math.DivRem(pairing, Poses.PerAxis);
            for (int i = 0; i < bundle.Length; i++)
            {
                double atA = Poses.Along(bundle[i].EndA, axis, poseA), atB = Poses.Along(bundle[i].EndB, axis, poseB);
                ranked[i] = Grid.Of(atB - atA);
            }

            Array.Sort(ranked);
            for (int i = 0; i < bundle.Length; i++)
            {
                pipes[i].offsets[pairing] = ranked[i];
            }
        }

        return pipes;
    }
}
