using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// A layout in which boxes may overlap and rules be broken at a penalty, so that items can squeeze past one another.
/// It prices the move of one item against all others, eight at a time and without allocating.
/// </summary>
internal sealed class SoftLayout
{
    private const float Far = 1e9f;

    private readonly SoftLimits limits;
    private readonly SoftGravity? gravity;
    private readonly SoftSpot[] spots;
    private readonly Block[] blocks;
    private readonly float[] halves;
    private readonly (float Base, float Height)[] heights;
    private readonly float[] penalties;
    private readonly int count;
    private readonly float deckHeight;
    private readonly float lengthRate;
    private readonly (float From, float PerMetre) surcharge;
    private readonly float perArea;

    /// <summary>
    /// Where the module begins at the latest, and ends at the earliest. Without anchors, only the items say.
    /// </summary>
    private readonly float aftEnd, forwardEnd;

    public SoftLayout(EquipmentProblem problem, SoftLimits limits)
    {
        this.limits = limits;
        count = problem.Count;
        Pipes = new SoftPipes(problem);
        gravity = SoftGravity.Of(problem);
        deckHeight = (float)problem.Module.DeckHeight;
        lengthRate = (float)problem.Costs.LengthRate;
        surcharge = ((float)problem.Costs.Surcharge.From, (float)problem.Costs.Surcharge.PerMetre);
        (aftEnd, forwardEnd) = limits.IsAnchored ? (0, (float)Grid.Metres(problem.Limits.LeastLength)) : (Far, -Far);
        perArea = 1.4f / limits.ItemSize;
        (spots, penalties) = (new SoftSpot[count + 1], new float[count + 1]);
        (double horizontal, double vertical) = problem.Clearance;
        IEnumerable<double> sides = problem.Items.SelectMany(item => new[] { item.Length, item.Width });
        halves = [.. sides.Select(side => (float)((side + horizontal) / 2))];

        // Items that reach just the tolerance past each other do not clash, even as single-precision sums.
        double forgiven = 1.01 * Tolerances.Length;
        double HeightOf(Item item, int i) => Math.Max(item.Height, problem.Limits.Bodies[i].Box.Size.Z - forgiven);
        heights =
        [
            .. problem.Items
                .Select((item, i) => ((float)item.MinElevation, (float)(HeightOf(item, i) + vertical - forgiven))),
        ];
        blocks = new Block[(count + Lanes.Count - 1) / Lanes.Count];
        for (int i = 0; i < blocks.Length * Lanes.Count; i++)
        {
            ref Block block = ref blocks[i / Lanes.Count];
            Lanes.At(ref block.Node, i) = i;
            Lanes.At(ref block.Package, i) = i < count ? limits.Packages.RootOf(i) : i;
            Lanes.At(ref block.Top, i) = Lanes.At(ref block.Forward, i) = -Far;
            Lanes.At(ref block.Aft, i) = Far;
        }
    }

    public SoftPipes Pipes { get; }

    public ReadOnlySpan<SoftSpot> Spots => spots.AsSpan(0, count);

    public float ForwardEnd =>
        Math.Max(forwardEnd, Enumerable.Range(0, count).Max(item => limits.ForwardOf(item, spots[item])));

    /// <summary>What a metre by which the centre of gravity is out costs.</summary>
    public float GravityPenalty { get; set; }

    /// <summary>Half the size on an axis, with half the clearance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Half(int item, int pose, int axis) => halves[(2 * item) + ((pose >> 2) ^ axis)];

    public float PenaltyOf(int item) => penalties[item];

    /// <summary>
    /// Sets the penalty for a metre of overlap with this item. A pair pays twice the geometric mean of their
    /// penalties, so two that are stuck together find it cheaper to push into their easier neighbours.
    /// </summary>
    public void SetPenalty(int item, float penalty)
    {
        penalties[item] = penalty;
        Lanes.At(ref blocks[item / Lanes.Count].RootPenalty, item) = MathF.Sqrt(2 * penalty);
    }

    [MethodImpl(Jit.Hot)]
    public void Put(int item, in SoftSpot spot)
    {
        gravity?.Move(item, spots[item], spot);
        spots[item] = spot;
        ref Block block = ref blocks[item / Lanes.Count];
        ref readonly CentreRange range = ref limits.RangeOf(item, spot.Pose);
        float halfX = Half(item, spot.Pose, 0), halfY = Half(item, spot.Pose, 1);
        float bottom = (spot.Deck * deckHeight) + heights[item].Base;
        (Lanes.At(ref block.LowX, item), Lanes.At(ref block.HighX, item)) = (spot.X - halfX, spot.X + halfX);
        (Lanes.At(ref block.LowY, item), Lanes.At(ref block.HighY, item)) = (spot.Y - halfY, spot.Y + halfY);
        (Lanes.At(ref block.Base, item), Lanes.At(ref block.Top, item)) = (bottom, bottom + heights[item].Height);
        Lanes.At(ref block.Aft, item) = spot.X + range.Aft;
        Lanes.At(ref block.Forward, item) = limits.ForwardOf(item, spot);
        Pipes.Put(item, spot);
    }

    /// <summary>The allowed spot nearest to a place, in whichever of some poses has the cheapest pipes there.</summary>
    /// <param name="pipeCost">About what <see cref="SoftPipes.CostAt"/> gives there.</param>
    [MethodImpl(Jit.Hot)]
    public SoftSpot Posed(int item, float x, float y, int deck, int poses, out float pipeCost)
    {
        SoftSpot spot = limits.Clamped(item, x, y, deck, int.TrailingZeroCount(poses));
        spot.Pose = Pipes.CheapestPose(item, spot, poses, out pipeCost);
        return limits.HasRules(item) ? limits.Clamped(item, x, y, deck, spot.Pose) : spot;
    }

    /// <summary>What the module's length would cost with the item at a spot, and the item's penalties there.</summary>
    [MethodImpl(Jit.Hot)]
    public float SpaceCostAt(int item, in SoftSpot spot, out float penalty)
    {
        penalty = Overlaps(item, spot, out Vector256<float> othersAft, out Vector256<float> othersForward);
        penalty += limits.HasRules(item) ? limits.Penalty(item, spot, spots, penalties, pairShare: 1) : 0;
        ref readonly CentreRange range = ref limits.RangeOf(item, spot.Pose);
        float ownAft = spot.X + range.Aft, ownForward = limits.ForwardOf(item, spot);
        float aft = float.MinNative(float.MinNative(Lanes.Least(othersAft), ownAft), aftEnd);
        float forward = float.MaxNative(float.MaxNative(-Lanes.Least(-othersForward), ownForward), forwardEnd);
        float length = forward - aft;
        float surcharged = float.MaxNative(0, length - surcharge.From);
        float cost = penalty + (lengthRate * length) + (surcharge.PerMetre * surcharged);
        if (gravity is not null)
        {
            cost += GravityPenalty * gravity.Excess(item, spots[item], spot, (aft + forward) / 2);
        }

        return cost;
    }

    /// <summary>The item's share of the penalties where it is: half of those that it has with other items.</summary>
    [MethodImpl(Jit.Hot)]
    public float PenaltyShare(int item) => (Overlaps(item, spots[item], out _, out _) / 2)
        + (limits.HasRules(item) ? limits.Penalty(item, spots[item], spots, penalties, pairShare: 0.5f) : 0);

    /// <summary>All of the cost but the constant and the items' penalties.</summary>
    public float CostWithoutPenalties() => SpaceCostAt(0, spots[0], out float penalty) - penalty + Pipes.Total(Spots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Overlaps(
        int item, in SoftSpot spot, out Vector256<float> othersAft, out Vector256<float> othersForward)
    {
        float halfX = Half(item, spot.Pose, 0), halfY = Half(item, spot.Pose, 1);
        float floor = (spot.Deck * deckHeight) + heights[item].Base;
        Vector256<float> lowX = Vector256.Create(spot.X - halfX), highX = Vector256.Create(spot.X + halfX);
        Vector256<float> lowY = Vector256.Create(spot.Y - halfY), highY = Vector256.Create(spot.Y + halfY);
        Vector256<float> bottom = Vector256.Create(floor), top = Vector256.Create(floor + heights[item].Height);
        Vector256<float> node = Vector256.Create((float)item), sum = default;
        Vector256<float> package = Vector256.Create(Lanes.At(ref blocks[item / Lanes.Count].Package, item));
        Vector256<float> least = Vector256.Create(Far), most = -least;
        foreach (ref readonly Block block in blocks.AsSpan())
        {
            Vector256<float> isSelf = Vector256.Equals(block.Node, node);
            Vector256<float> depthX = Vector256.MinNative(highX - block.LowX, block.HighX - lowX);
            Vector256<float> depthY = Vector256.MinNative(highY - block.LowY, block.HighY - lowY);
            Vector256<float> inX = Vector256.MaxNative(default, depthX), inY = Vector256.MaxNative(default, depthY);
            Vector256<float> meetsInZ = Vector256.LessThan(bottom, block.Top) & Vector256.LessThan(block.Base, top);
            sum += Vector256.AndNot(meetsInZ, Vector256.Equals(block.Package, package))
                & (inX * inY * block.RootPenalty);
            least = Vector256.MinNative(least, Vector256.ConditionalSelect(isSelf, least, block.Aft));
            most = Vector256.MaxNative(most, Vector256.ConditionalSelect(isSelf, most, block.Forward));
        }

        (othersAft, othersForward) = (least, most);
        return perArea * Lanes.At(ref blocks[item / Lanes.Count].RootPenalty, item) * Vector256.Sum(sum);
    }

    /// <summary>Eight items' boxes with their clearance, and how far their outlines reach aft and forward.</summary>
    private struct Block
    {
        public Vector256<float> Node, Package, LowX, HighX, LowY, HighY, Base, Top, RootPenalty, Aft, Forward;
    }
}
