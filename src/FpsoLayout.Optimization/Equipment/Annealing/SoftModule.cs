using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>A <see cref="Spot"/> in metres.</summary>
internal record struct SoftSpot(float X, float Y, int Deck, int Pose)
{
    public static SoftSpot Of(Spot spot) => new((float)Grid.Metres(spot.X), (float)Grid.Metres(spot.Y), spot.Deck, spot.Pose);

    public readonly Spot ToSpot() => new(Grid.Of(X), Grid.Of(Y), Deck, Pose);
}

/// <summary>
/// A layout in which boxes may overlap at a price, so that they can squeeze past one another. It prices the move of
/// one item against all others, eight at a time and without allocating.
/// </summary>
internal sealed class SoftModule
{
    private const int Lanes = 8;
    private const float Far = 1e9f;

    private readonly ModuleModel model;
    private readonly SoftLimits limits;
    private readonly SoftSpot[] spots;
    private readonly Block[] blocks;
    private readonly float[] halves;
    private readonly Size[] sizes;
    private readonly PipeEnd[][] endsOf;
    private readonly Vector128<float>[] nozzles;
    private readonly Vector128<float>[] trialNozzles;
    private readonly Vector128<float>[] offsets;
    private readonly float[] support;
    private readonly float[] stiffness;
    private readonly float deckHeight;
    private readonly float lengthRate;
    private readonly float perArea;
    private readonly float aftEnd;
    private readonly float leastLength;
    private readonly int decks;

    public SoftModule(ModuleModel model, SoftLimits limits)
    {
        (this.model, this.limits, decks) = (model, limits, model.Module.MaxDecks);
        (deckHeight, lengthRate) = ((float)model.Module.DeckHeight, (float)model.LengthRate);
        (aftEnd, leastLength) = model.Limits.IsAnchored ? (0, (float)Grid.Metres(model.Limits.LeastLength)) : (Far, -Far);
        perArea = 1.4f / limits.ItemSize;
        spots = new SoftSpot[model.Count + 1];
        stiffness = new float[model.Count + 1];
        support = [.. model.Support.SelectMany(costs => costs).Select(cost => (float)cost)];
        double gap = model.Clearance.Horizontal;
        halves = [.. model.Items.SelectMany(item => new[] { item.Length, item.Width }).Select(side => (float)((side + gap) / 2))];
        sizes = [.. model.Items.Select(item => new Size((float)item.MinElevation, (float)(item.Height + model.Clearance.Vertical - 1e-4)))];
        blocks = new Block[(model.Count + Lanes - 1) / Lanes];
        for (int i = 0; i < blocks.Length * Lanes; i++)
        {
            ref Block block = ref blocks[i / Lanes];
            Lane(ref block.Node, i) = i;
            (Lane(ref block.Top, i), Lane(ref block.Aft, i), Lane(ref block.Forward, i)) = (-Far, Far, -Far);
        }

        nozzles = new Vector128<float>[2 * model.Links.Count];
        var ends = model.Links.SelectMany(
            (link, k) => new[] { End(link.A, link.B, 2 * k, link.EndA, link.Rate), End(link.B, link.A, (2 * k) + 1, link.EndB, link.Rate) })
            .ToLookup(end => end.Item);
        endsOf = [.. Enumerable.Range(0, model.Count).Select(item => ends[item].ToArray())];
        trialNozzles = new Vector128<float>[nozzles.Length];
        offsets = [.. endsOf.SelectMany(own => own).OrderBy(end => end.Index)
            .SelectMany(end => Enumerable.Range(0, Poses.Count).Select(pose => Vector128.Create(end.X[pose], end.Y[pose], end.Z, 0)))];
    }

    public ReadOnlySpan<SoftSpot> Spots => spots.AsSpan(0, model.Count);

    public ReadOnlySpan<PipeEnd> EndsOf(int item) => endsOf[item];

    /// <summary>Half the size on an axis, with half the clearance.</summary>
    public float Half(int item, int pose, int axis) => halves[(2 * item) + ((pose >> 2) ^ axis)];

    public float StiffnessOf(int item) => stiffness[item];

    /// <summary>
    /// Sets the price of a metre of overlap with this item. A pair pays twice the geometric mean of their prices,
    /// so two that are stuck together find it cheaper to push into their easier neighbours.
    /// </summary>
    public void Stiffen(int item, float price) => (stiffness[item], Lane(ref blocks[item / Lanes].Stiffness, item)) = (price, MathF.Sqrt(2 * price));

    [MethodImpl(Jit.Hot)]
    public void Put(int item, in SoftSpot spot)
    {
        spots[item] = spot;
        ref Block block = ref blocks[item / Lanes];
        float halfX = Half(item, spot.Pose, 0), halfY = Half(item, spot.Pose, 1), floor = spot.Deck * deckHeight;
        (Lane(ref block.LowX, item), Lane(ref block.HighX, item)) = (spot.X - halfX, spot.X + halfX);
        (Lane(ref block.LowY, item), Lane(ref block.HighY, item)) = (spot.Y - halfY, spot.Y + halfY);
        (Lane(ref block.Base, item), Lane(ref block.Top, item)) = (floor + sizes[item].Base, floor + sizes[item].Base + sizes[item].Height);
        ref readonly Room room = ref limits.RoomOf(item, spot.Pose);
        (Lane(ref block.Aft, item), Lane(ref block.Forward, item)) = (spot.X + room.Aft, spot.X + room.Forward);
        foreach (ref PipeEnd end in endsOf[item].AsSpan())
        {
            trialNozzles[end.Index] = nozzles[end.Index] = At(spot) + offsets[(end.Index * Poses.Count) + spot.Pose];
        }
    }

    /// <summary>What the item would add to the cost at a spot in pipe and supports.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Pull(int item, in SoftSpot spot)
    {
        Vector128<float> at = At(spot), sum = default;
        int pose = spot.Pose;
        foreach (ref PipeEnd end in endsOf[item].AsSpan())
        {
            sum += end.Rate * Vector128.Abs(at + offsets[(end.Index * Poses.Count) + pose] - nozzles[end.Index ^ 1]);
        }

        return Vector128.Sum(sum) + support[(item * decks) + spot.Deck];
    }

    /// <summary>By how much pipe and supports would rise if some items all went to their targets.</summary>
    [MethodImpl(Jit.Hot)]
    public float PullRise(ReadOnlySpan<int> items, ReadOnlySpan<SoftSpot> targets)
    {
        Vector128<float> sum = default;
        float supports = 0;
        foreach (int item in items)
        {
            Vector128<float> at = At(targets[item]);
            supports += support[(item * decks) + targets[item].Deck] - support[(item * decks) + spots[item].Deck];
            foreach (ref PipeEnd end in endsOf[item].AsSpan())
            {
                Vector128<float> moved = at + offsets[(end.Index * Poses.Count) + targets[item].Pose], far = trialNozzles[end.Index ^ 1];
                sum += end.Rate * (Vector128.Abs(moved - far) - Vector128.Abs(nozzles[end.Index] - far));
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

        return Vector128.Sum(sum) + supports;
    }

    /// <summary>The allowed spot nearest to a place, in whichever of some poses has the shortest pipes there; and about its <see cref="Pull"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public SoftSpot Posed(int item, float x, float y, int deck, int poses, out float pull)
    {
        SoftSpot spot = limits.Clamped(item, x, y, deck, int.TrailingZeroCount(poses));
        Vector256<float> costs = default, atX = Vector256.Create(spot.X), atY = Vector256.Create(spot.Y);
        float floor = spot.Deck * deckHeight, rest = support[(item * decks) + spot.Deck];
        foreach (ref PipeEnd end in endsOf[item].AsSpan())
        {
            ref float far = ref Unsafe.As<Vector128<float>, float>(ref nozzles[end.Index ^ 1]);
            costs += end.Rate * (Vector256.Abs(atX + end.X - Vector256.Create(far)) + Vector256.Abs(atY + end.Y - Vector256.Create(Unsafe.Add(ref far, 1))));
            rest += end.Rate * Math.Abs(floor + end.Z - Unsafe.Add(ref far, 2));
        }

        Vector256<float> barred = Vector256.Equals(Vector256.Create(poses) & Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128), Vector256<int>.Zero).AsSingle();
        costs = Vector256.ConditionalSelect(barred, Vector256.Create(float.MaxValue), costs);
        float least = Least(costs);
        pull = least + rest;
        spot.Pose = int.TrailingZeroCount((int)Vector256.Equals(costs, Vector256.Create(least)).ExtractMostSignificantBits());
        return limits.HasRules(item) ? limits.Clamped(item, x, y, deck, spot.Pose) : spot;
    }

    /// <summary>What the item would add to the cost at a spot in overlaps and broken rules, and the module's length with it there.</summary>
    [MethodImpl(Jit.Hot)]
    public float Push(int item, in SoftSpot spot, out float overlaps)
    {
        overlaps = Overlaps(item, spot, out Vector256<float> aft, out Vector256<float> forward);
        ref readonly Room room = ref limits.RoomOf(item, spot.Pose);
        float length = float.MaxNative(float.MaxNative(-Least(-forward), spot.X + room.Forward), leastLength)
            - float.MinNative(float.MinNative(Least(aft), spot.X + room.Aft), aftEnd);
        return overlaps + (lengthRate * length);
    }

    /// <summary>The price of the item's overlaps where it is.</summary>
    public float Overlaps(int item) => Overlaps(item, spots[item], out _, out _);

    public float CostWithoutOverlaps()
    {
        float cost = Push(0, spots[0], out float overlaps) - overlaps + (float)model.FixedCost;
        for (int item = 0; item < model.Count; item++)
        {
            cost += (Pull(item, spots[item]) + support[(item * decks) + spots[item].Deck]) / 2;
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Overlaps(int item, in SoftSpot spot, out Vector256<float> aft, out Vector256<float> forward)
    {
        float halfX = Half(item, spot.Pose, 0), halfY = Half(item, spot.Pose, 1), floor = (spot.Deck * deckHeight) + sizes[item].Base;
        Vector256<float> lowX = Vector256.Create(spot.X - halfX), highX = Vector256.Create(spot.X + halfX);
        Vector256<float> lowY = Vector256.Create(spot.Y - halfY), highY = Vector256.Create(spot.Y + halfY);
        Vector256<float> bottom = Vector256.Create(floor), top = Vector256.Create(floor + sizes[item].Height);
        Vector256<float> node = Vector256.Create((float)item), own = Vector256.Create(Lane(ref blocks[item / Lanes].Stiffness, item)), sum = default;
        Vector256<float> least = Vector256.Create(Far), most = -least;
        foreach (ref readonly Block block in blocks.AsSpan())
        {
            Vector256<float> self = Vector256.Equals(block.Node, node);
            Vector256<float> inX = Vector256.MaxNative(default, Vector256.MinNative(highX - block.LowX, block.HighX - lowX));
            Vector256<float> inY = Vector256.MaxNative(default, Vector256.MinNative(highY - block.LowY, block.HighY - lowY));
            Vector256<float> meets = Vector256.AndNot(Vector256.LessThan(bottom, block.Top) & Vector256.LessThan(block.Base, top), self);
            sum += meets & (inX * inY * own * block.Stiffness);
            least = Vector256.MinNative(least, Vector256.ConditionalSelect(self, least, block.Aft));
            most = Vector256.MaxNative(most, Vector256.ConditionalSelect(self, most, block.Forward));
        }

        (aft, forward) = (least, most);
        return (perArea * Vector256.Sum(sum)) + (limits.HasRules(item) ? limits.Breaches(item, spot, spots, stiffness) : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> At(in SoftSpot spot) => Vector128.Create(spot.X, spot.Y, spot.Deck * deckHeight, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(Vector256<float> values)
    {
        Vector128<float> half = Vector128.MinNative(values.GetLower(), values.GetUpper());
        half = Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref float Lane(ref Vector256<float> vector, int index) =>
        ref Unsafe.Add(ref Unsafe.As<Vector256<float>, float>(ref vector), index & (Lanes - 1));

    private static PipeEnd End(int item, int other, int index, Point3 offset, double rate)
    {
        Vector256<float> ByPose(int axis) =>
            Vector256.Create([.. Enumerable.Range(0, Poses.Count).Select(pose => (float)Poses.Along(offset, axis, Poses.Stance(pose, axis)))]);

        return new PipeEnd { Item = item, Other = other, Index = index, X = ByPose(0), Y = ByPose(1), Z = (float)offset.Z, Rate = (float)rate };
    }

    private readonly record struct Size(float Base, float Height);

    /// <summary>One end of a pipe, with its offset in each pose. The other end's index differs in its last bit.</summary>
    public struct PipeEnd
    {
        public Vector256<float> X, Y;
        public float Z, Rate;
        public int Item, Other, Index;
    }

    /// <summary>Eight items' boxes with their clearance, and how far their outlines reach aft and forward.</summary>
    private struct Block
    {
        public Vector256<float> Node, LowX, HighX, LowY, HighY, Base, Top, Stiffness, Aft, Forward;
    }
}
