using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>A <see cref="Spot"/> in metres.</summary>
internal record struct SoftSpot(float X, float Y, int Deck, int Pose);

/// <summary>
/// A layout in which boxes may overlap at a price, so that they can squeeze past one another. It prices the move of
/// one item against all others, eight at a time and without allocating.
/// </summary>
internal sealed class SoftModule
{
    private const int Lanes = 8;
    private const float Far = 1e9f;

    private static readonly float Shape = (float)Tune.Get("SHAPE", 0);

    private readonly ModuleModel model;
    private readonly SoftLimits limits;
    private readonly SoftSpot[] spots;
    private readonly Block[] blocks;
    private readonly Size[] sizes;
    private readonly PipeEnd[][] endsOf;
    private readonly Vector128<float>[] nozzles;
    private readonly float[] support;
    private readonly float[] stiffness;
    private readonly float deckHeight;
    private readonly float lengthRate;
    private readonly float aftEnd;
    private readonly float leastLength;
    private readonly int decks;

    public SoftModule(ModuleModel model, SoftLimits limits)
    {
        (this.model, this.limits, decks) = (model, limits, model.Module.MaxDecks);
        (deckHeight, lengthRate) = ((float)model.Module.DeckHeight, (float)model.LengthRate);
        (aftEnd, leastLength) = model.Limits.IsAnchored ? (0, (float)Grid.Metres(model.Limits.LeastLength)) : (Far, -Far);
        spots = new SoftSpot[model.Count + 1];
        stiffness = new float[model.Count + 1];
        support = [.. model.Support.SelectMany(costs => costs).Select(cost => (float)cost)];
        double gap = model.Clearance.Horizontal;
        sizes = [.. model.Items.Select(item => new Size(
            (float)((item.Length + gap) / 2), (float)((item.Width + gap) / 2), (float)item.MinElevation, (float)(item.Height + model.Clearance.Vertical - 1e-4)))];
        blocks = new Block[(model.Count + Lanes - 1) / Lanes];
        for (int i = 0; i < blocks.Length * Lanes; i++)
        {
            ref Block block = ref blocks[i / Lanes];
            Lane(ref block.Node, i) = i;
            (Lane(ref block.Top, i), Lane(ref block.Aft, i), Lane(ref block.Forward, i)) = (-Far, Far, -Far);
        }

        nozzles = new Vector128<float>[2 * model.Links.Count];
        var ends = model.Links.SelectMany((link, k) => new[] { End(link.A, link.B, 2 * k, link.EndA, link.Rate), End(link.B, link.A, (2 * k) + 1, link.EndB, link.Rate) })
            .ToLookup(end => end.Item);
        endsOf = [.. Enumerable.Range(0, model.Count).Select(item => ends[item].ToArray())];
    }

    public ReadOnlySpan<SoftSpot> Spots => spots.AsSpan(0, model.Count);

    public ReadOnlySpan<PipeEnd> EndsOf(int item) => endsOf[item];

    /// <summary>Half the size on an axis, with half the clearance.</summary>
    public float Half(int item, int pose, int axis) => (pose >> 2) == axis ? sizes[item].HalfLength : sizes[item].HalfWidth;

    /// <summary>Where the other end of a pipe is now.</summary>
    public float FarEnd(in PipeEnd end, int axis) => nozzles[end.Index ^ 1][axis];

    public float StiffnessOf(int item) => stiffness[item];

    /// <summary>Sets the price of a metre of overlap with this item.</summary>
    public void Stiffen(int item, float price) => stiffness[item] = Lane(ref blocks[item / Lanes].Stiffness, item) = price;

    public Arrangement ToArrangement() =>
        new([.. spots.Take(model.Count).Select(spot => new Spot(Grid.Of(spot.X), Grid.Of(spot.Y), spot.Deck, spot.Pose))]);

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
            nozzles[end.Index] = Vector128.Create(spot.X + Lane(ref end.X, spot.Pose), spot.Y + Lane(ref end.Y, spot.Pose), floor + end.Z, 0);
        }
    }

    /// <summary>What the item would add to the cost at a spot in pipe and supports.</summary>
    public float Pull(int item, in SoftSpot spot)
    {
        var at = Vector128.Create(spot.X, spot.Y, spot.Deck * deckHeight, 0);
        Vector128<float> sum = default;
        foreach (ref PipeEnd end in endsOf[item].AsSpan())
        {
            sum += end.Rate * Vector128.Abs(at + Vector128.Create(Lane(ref end.X, spot.Pose), Lane(ref end.Y, spot.Pose), end.Z, 0) - nozzles[end.Index ^ 1]);
        }

        return Vector128.Sum(sum) + support[(item * decks) + spot.Deck];
    }

    /// <summary>Of the poses in a mask, the one with the shortest pipes at this place.</summary>
    public int BestPose(int item, float x, float y, int poses)
    {
        Vector256<float> costs = default;
        foreach (ref PipeEnd end in endsOf[item].AsSpan())
        {
            Vector128<float> far = nozzles[end.Index ^ 1];
            costs += end.Rate * (Vector256.Abs(end.X + Vector256.Create(x - far[0])) + Vector256.Abs(end.Y + Vector256.Create(y - far[1])));
        }

        Vector256<float> barred = Vector256.Equals(Vector256.Create(poses) & Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128), Vector256<int>.Zero).AsSingle();
        costs = Vector256.ConditionalSelect(barred, Vector256.Create(float.MaxValue), costs);
        return int.TrailingZeroCount((int)Vector256.Equals(costs, Vector256.Create(Least(costs))).ExtractMostSignificantBits());
    }

    /// <summary>What the item would add to the cost at a spot in overlaps and broken rules, and the module's length with it there.</summary>
    public float Push(int item, in SoftSpot spot)
    {
        float overlaps = Overlaps(item, spot, out Vector256<float> aft, out Vector256<float> forward);
        ref readonly Room room = ref limits.RoomOf(item, spot.Pose);
        float length = float.MaxNative(float.MaxNative(-Least(-forward), spot.X + room.Forward), leastLength)
            - float.MinNative(float.MinNative(Least(aft), spot.X + room.Aft), aftEnd);
        return overlaps + (lengthRate * length);
    }

    /// <summary>The price of the item's overlaps where it is.</summary>
    public float Overlaps(int item) => Overlaps(item, spots[item], out _, out _);

    /// <summary>The cost of the whole layout with its overlaps.</summary>
    public float Energy()
    {
        float energy = Push(0, spots[0]) - Overlaps(0) + (float)model.FixedCost;
        for (int item = 0; item < model.Count; item++)
        {
            energy += (Pull(item, spots[item]) + support[(item * decks) + spots[item].Deck] + Overlaps(item)) / 2;
        }

        return energy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Overlaps(int item, in SoftSpot spot, out Vector256<float> aft, out Vector256<float> forward)
    {
        float halfX = Half(item, spot.Pose, 0), halfY = Half(item, spot.Pose, 1), floor = (spot.Deck * deckHeight) + sizes[item].Base;
        Vector256<float> lowX = Vector256.Create(spot.X - halfX), highX = Vector256.Create(spot.X + halfX);
        Vector256<float> lowY = Vector256.Create(spot.Y - halfY), highY = Vector256.Create(spot.Y + halfY);
        Vector256<float> bottom = Vector256.Create(floor), top = Vector256.Create(floor + sizes[item].Height);
        Vector256<float> node = Vector256.Create((float)item), own = Vector256.Create(stiffness[item]), sum = default;
        Vector256<float> least = Vector256.Create(Far), most = -least;
        foreach (ref readonly Block block in blocks.AsSpan())
        {
            Vector256<float> self = Vector256.Equals(block.Node, node);
            Vector256<float> inX = Vector256.MaxNative(default, Vector256.MinNative(highX - block.LowX, block.HighX - lowX));
            Vector256<float> inY = Vector256.MaxNative(default, Vector256.MinNative(highY - block.LowY, block.HighY - lowY));
            Vector256<float> meets = Vector256.AndNot(Vector256.LessThan(bottom, block.Top) & Vector256.LessThan(block.Base, top), self);
            Vector256<float> depth = Vector256.MinNative(inX, inY);
            depth = Shape == 0 ? depth : Shape == 1 ? inX * inY * 0.25f : Shape == 2 ? depth * depth : Shape == 3 ? inX * inY / (inX + inY + Vector256.Create(1e-6f)) : depth * (depth + Vector256.Create(1f)) * 0.5f;
            sum += meets & (depth * (own + block.Stiffness));
            least = Vector256.MinNative(least, Vector256.ConditionalSelect(self, least, block.Aft));
            most = Vector256.MaxNative(most, Vector256.ConditionalSelect(self, most, block.Forward));
        }

        (aft, forward) = (least, most);
        return Vector256.Sum(sum) + (limits.HasRules(item) ? limits.Breaches(item, spot, spots, stiffness) : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(Vector256<float> values)
    {
        Vector128<float> half = Vector128.MinNative(values.GetLower(), values.GetUpper());
        half = Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref float Lane(ref Vector256<float> vector, int index) => ref Unsafe.Add(ref Unsafe.As<Vector256<float>, float>(ref vector), index & (Lanes - 1));

    private static PipeEnd End(int item, int other, int index, Point3 offset, double rate)
    {
        Vector256<float> ByPose(int axis) => Vector256.Create([.. Enumerable.Range(0, Poses.Count).Select(pose => (float)Poses.Along(offset, axis, Poses.Stance(pose, axis)))]);

        return new PipeEnd { Item = item, Other = other, Index = index, X = ByPose(0), Y = ByPose(1), Z = (float)offset.Z, Rate = (float)rate };
    }

    private readonly record struct Size(float HalfLength, float HalfWidth, float Base, float Height);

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
