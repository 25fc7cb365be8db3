using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// The part of a soft layout's cost that owes nothing to overlaps: its pipes, and each item's cost on its deck.
/// </summary>
internal sealed class SoftPipes
{
    private readonly PipeEnd[][] endsOf;
    private readonly int[][] partnersOf;
    private readonly bool[] hasNozzles;

    /// <summary>By item: its cost on deck 0, then by how much the rise to each further deck grows.</summary>
    private readonly float[][] deckCosts;
    private readonly float deckHeight;

    public SoftPipes(EquipmentProblem problem, SoftLimits limits)
    {
        deckHeight = (float)problem.Module.DeckHeight;
        static float[] Bends(double[] costs)
        {
            double[] rises = [0, .. costs.Zip(costs.Skip(1), (below, above) => above - below)];
            return [(float)costs[0], .. rises.Zip(rises.Skip(1), (below, above) => (float)(above - below))];
        }

        deckCosts = [.. problem.Costs.ByDeck.Select(Bends)];
        ILookup<int, PipeEnd> byItem = problem.Costs.Pipes
            .SelectMany(pipe => new[] { pipe, new ItemPipe(pipe.B, pipe.A, pipe.EndB, pipe.EndA, pipe.Rates) })
            .Where(pipe => pipe.A < problem.Count)
            .ToLookup(pipe => pipe.A, pipe => new PipeEnd(pipe, deckHeight));
        endsOf = [.. Enumerable.Range(0, problem.Count).Select(item => byItem[item].ToArray())];
        bool Moves(int node) => node < problem.Count && !limits.IsFixed(node);
        partnersOf = [.. endsOf.Select(own => own.Select(end => end.Other).Where(Moves).ToArray())];
        hasNozzles = [.. endsOf.Select(own => own.Any(end => end.X != default || end.Y != default))];
    }

    /// <summary>The movable items that this one is piped to, once for each pipe.</summary>
    [MethodImpl(Inline)]
    public ReadOnlySpan<int> PartnersOf(int item) => partnersOf[item];

    /// <summary>What the item's pipes and deck would cost with it at some spots.</summary>
    /// <param name="pipeShare">The share to count of a pipe to another item.</param>
    [MethodImpl(Jit.Hot)]
    public Floats CostAt(int item, in Spots at, Spots[] spots, float pipeShare = 1)
    {
        ReadOnlySpan<float> bends = deckCosts[item];
        Floats sum = Each(bends[0]), above = at.Deck;
        foreach (float bend in bends[1..])
        {
            (sum, above) = (sum + (bend * above), Positive(above - Floats.One));
        }

        foreach (ref readonly PipeEnd end in endsOf[item].AsSpan())
        {
            Floats cost = end.Cost(at, spots[end.Other]);
            sum += pipeShare == 1 || end.Other == endsOf.Length ? cost : pipeShare * cost;
        }

        return sum;
    }

    /// <summary>By how much the item's pipes and deck would cost more if it alone moved.</summary>
    [MethodImpl(Jit.Hot)]
    public Floats Rise(int item, in Spots from, in Spots to, Spots[] spots)
    {
        Floats sum = default, before = from.Deck, after = to.Deck;
        foreach (float bend in deckCosts[item].AsSpan(1))
        {
            sum += bend * (after - before);
            (before, after) = (Positive(before - Floats.One), Positive(after - Floats.One));
        }

        foreach (ref readonly PipeEnd end in endsOf[item].AsSpan())
        {
            ref readonly Spots other = ref spots[end.Other];
            sum += end.Cost(to, other) - end.Cost(from, other);
        }

        return sum;
    }

    /// <summary>
    /// The pose with the cheapest pipes at a place. The signs of x and y do not bear on one another.
    /// </summary>
    /// <param name="poses">They give the turn, and the signs wherever those make no difference.</param>
    [MethodImpl(Jit.Hot)]
    public Ints CheapestPoses(int item, Floats x, Floats y, Ints poses, Spots[] spots)
    {
        Floats savedInX = default, savedInY = default;
        foreach (ref readonly PipeEnd end in hasNozzles[item] ? endsOf[item].AsSpan() : [])
        {
            ref readonly Spots other = ref spots[end.Other];
            Floats apartX = x - other.X - Pick(end.OtherX, other.Pose), offsetX = Pick(end.X, poses);
            Floats apartY = y - other.Y - Pick(end.OtherY, other.Pose), offsetY = Pick(end.Y, poses);
            savedInX += end.RateX * (Abs(apartX + offsetX) - Abs(apartX - offsetX));
            savedInY += end.RateY * (Abs(apartY + offsetY) - Abs(apartY - offsetY));
        }

        return poses ^ (Less(default, savedInX).AsInt32() & Vector256.Create(Poses.FlipX))
            ^ (Less(default, savedInY).AsInt32() & Vector256.Create(Poses.FlipY));
    }

    /// <summary>One end of a pipe, with its own offset and the other end's as tables by pose.</summary>
    private readonly struct PipeEnd(ItemPipe pipe, float deckHeight)
    {
        public readonly Floats X = Offsets(pipe.EndA, 0), Y = Offsets(pipe.EndA, 1);
        public readonly Floats OtherX = Offsets(pipe.EndB, 0), OtherY = Offsets(pipe.EndB, 1);
        public readonly float RateX = (float)pipe.Rates.X, RateY = (float)pipe.Rates.Y;
        public readonly int Other = pipe.B;

        /// <summary>In decks.</summary>
        private readonly float rateZ = (float)pipe.Rates.Z * deckHeight;
        private readonly float z = (float)(pipe.EndA.Z - pipe.EndB.Z) / deckHeight;

        [MethodImpl(Inline)]
        public Floats Cost(in Spots at, in Spots other) =>
            (RateX * Abs(at.X + Pick(X, at.Pose) - (other.X + Pick(OtherX, other.Pose))))
            + (RateY * Abs(at.Y + Pick(Y, at.Pose) - (other.Y + Pick(OtherY, other.Pose))))
            + (rateZ * Abs(at.Deck + Each(z) - other.Deck));

        private static Floats Offsets(Point3 end, int axis) =>
            Table(pose => Poses.Along(end, axis, Poses.OnAxis(pose, axis)));
    }
}
