using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// The part of a soft layout's cost that owes nothing to overlaps: its pipes, and each item's cost on its deck.
/// </summary>
internal sealed class SoftPipes
{
    private readonly PipeEnd[][] endsOf;
    private readonly int[][] partnersOf;

    /// <summary>Where each pipe end is. The other end's index differs in its last bit.</summary>
    private readonly Vector128<float>[] nozzles;
    private readonly Vector128<float>[] trialNozzles;

    /// <summary>By pipe end and pose.</summary>
    private readonly Vector128<float>[] offsets;
    private readonly float[] byDeck;
    private readonly float deckHeight;
    private readonly int decks;

    public SoftPipes(EquipmentProblem problem)
    {
        decks = problem.Frame.Decks;
        deckHeight = (float)problem.Module.DeckHeight;
        byDeck = [.. problem.Costs.ByDeck.SelectMany(costs => costs).Select(cost => (float)cost)];
        PipeEnd[] ends =
        [
            .. problem.Costs.Pipes.SelectMany((pipe, k) => new[]
            {
                End(pipe.A, pipe.B, 2 * k, pipe.EndA, pipe.Rates),
                End(pipe.B, pipe.A, (2 * k) + 1, pipe.EndB, pipe.Rates),
            }),
        ];
        ILookup<int, PipeEnd> byItem = ends.ToLookup(end => end.Item);
        endsOf = [.. Enumerable.Range(0, problem.Count).Select(item => byItem[item].ToArray())];
        bool IsItem(int node) => node < problem.Count;
        partnersOf = [.. endsOf.Select(own => own.Select(end => end.Other).Where(IsItem).ToArray())];
        static Vector128<float> Offset(PipeEnd end, int pose) => Vector128.Create(end.X[pose], end.Y[pose], end.Z, 0);
        offsets = [.. ends.SelectMany(_ => Poses.In(Poses.All), Offset)];

        // The ends at the origin never move.
        nozzles = [.. ends.Select(end => offsets[end.Index * Poses.Count])];
        trialNozzles = [.. nozzles];
    }

    /// <summary>The items that this one is piped to, once for each pipe.</summary>
    public ReadOnlySpan<int> PartnersOf(int item) => partnersOf[item];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int item, in SoftSpot spot)
    {
        foreach (ref PipeEnd end in endsOf[item].AsSpan())
        {
            trialNozzles[end.Index] = nozzles[end.Index] = At(spot) + offsets[(end.Index * Poses.Count) + spot.Pose];
        }
    }

    /// <summary>What the item's pipes and deck would cost with it at a spot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float CostAt(int item, in SoftSpot spot)
    {
        Vector128<float> at = At(spot), sum = default;
        int pose = spot.Pose;
        foreach (ref PipeEnd end in endsOf[item].AsSpan())
        {
            sum += end.Rates * Vector128.Abs(at + offsets[(end.Index * Poses.Count) + pose] - nozzles[end.Index ^ 1]);
        }

        return Vector128.Sum(sum) + byDeck[(item * decks) + spot.Deck];
    }

    /// <summary>By how much the cost would rise if some items all went from their spots to their targets.</summary>
    [MethodImpl(Jit.Hot)]
    public float Rise(ReadOnlySpan<int> items, ReadOnlySpan<SoftSpot> spots, ReadOnlySpan<SoftSpot> targets)
    {
        Vector128<float> sum = default;
        float onDecks = 0;
        foreach (int item in items)
        {
            Vector128<float> at = At(targets[item]);
            onDecks += byDeck[(item * decks) + targets[item].Deck] - byDeck[(item * decks) + spots[item].Deck];
            foreach (ref PipeEnd end in endsOf[item].AsSpan())
            {
                Vector128<float> moved = at + offsets[(end.Index * Poses.Count) + targets[item].Pose];
                Vector128<float> far = trialNozzles[end.Index ^ 1];
                sum += end.Rates * (Vector128.Abs(moved - far) - Vector128.Abs(nozzles[end.Index] - far));
                trialNozzles[end.Index] = moved;
            }
        }

        foreach (int item in items)
        {
            foreach (ref PipeEnd end in endsOf[item].AsSpan())
            {
                trialNozzles[end.Index] = nozzles[end.Index];
            }
        }

        return Vector128.Sum(sum) + onDecks;
    }

    /// <summary>Whichever of some poses has the cheapest pipes at a spot, and the item's cost in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CheapestPose(int item, in SoftSpot spot, int poses, out float cost)
    {
        Vector256<float> inPlan = default, atX = Vector256.Create(spot.X), atY = Vector256.Create(spot.Y);
        float floor = spot.Deck * deckHeight, upright = byDeck[(item * decks) + spot.Deck];
        foreach (ref PipeEnd end in endsOf[item].AsSpan())
        {
            ref float far = ref Unsafe.As<Vector128<float>, float>(ref nozzles[end.Index ^ 1]);
            ref float rates = ref Unsafe.As<Vector128<float>, float>(ref end.Rates);
            inPlan += rates * Vector256.Abs(atX + end.X - Vector256.Create(far));
            inPlan += Unsafe.Add(ref rates, 1) * Vector256.Abs(atY + end.Y - Vector256.Create(Unsafe.Add(ref far, 1)));
            upright += Unsafe.Add(ref rates, 2) * Math.Abs(floor + end.Z - Unsafe.Add(ref far, 2));
        }

        Vector256<int> bits = Vector256.Create(poses) & Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128);
        Vector256<float> isBarred = Vector256.Equals(bits, Vector256<int>.Zero).AsSingle();
        inPlan = Vector256.ConditionalSelect(isBarred, Vector256.Create(float.MaxValue), inPlan);
        float least = Lanes.Least(inPlan);
        cost = least + upright;
        uint cheapestPoses = Vector256.Equals(inPlan, Vector256.Create(least)).ExtractMostSignificantBits();
        return int.TrailingZeroCount((int)cheapestPoses);
    }

    [MethodImpl(Jit.Hot)]
    public float Total(ReadOnlySpan<SoftSpot> spots)
    {
        Vector128<float> sum = default;
        float onDecks = 0;
        for (int item = 0; item < spots.Length; item++)
        {
            onDecks += byDeck[(item * decks) + spots[item].Deck];
            foreach (ref PipeEnd end in endsOf[item].AsSpan())
            {
                if (end.Other > item)
                {
                    sum += end.Rates * Vector128.Abs(nozzles[end.Index] - nozzles[end.Index ^ 1]);
                }
            }
        }

        return Vector128.Sum(sum) + onDecks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> At(in SoftSpot spot) => Vector128.Create(spot.X, spot.Y, spot.Deck * deckHeight, 0);

    private static PipeEnd End(int item, int other, int index, Point3 offset, Point3 rates)
    {
        var end = new PipeEnd { Item = item, Other = other, Index = index, Z = (float)offset.Z };
        end.Rates = Vector128.Create((float)rates.X, (float)rates.Y, (float)rates.Z, 0);
        for (int pose = 0; pose < Poses.Count; pose++)
        {
            Point3 turned = Poses.Apply(pose, offset);
            (Lanes.At(ref end.X, pose), Lanes.At(ref end.Y, pose)) = ((float)turned.X, (float)turned.Y);
        }

        return end;
    }

    /// <summary>One end of a pipe, with its offset in each pose.</summary>
    private struct PipeEnd
    {
        public Vector256<float> X, Y;
        public Vector128<float> Rates;
        public float Z;
        public int Item, Other, Index;
    }
}
