using System.Runtime.CompilerServices;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Where a module begins and ends, in each lane.</summary>
internal readonly struct Ends(Floats aft, Floats forward)
{
    public readonly Floats Aft = aft, Forward = forward;
}

/// <summary>
/// Eight layouts in which boxes may overlap and rules be broken at a penalty, so that items can squeeze past one
/// another. Their cost has three parts: pipes and decks; the frame, which is the length and the centre of gravity; and
/// the penalties.
/// </summary>
internal sealed class SoftLayout
{
    private const float Far = 1e9f;

    private readonly SoftLimits limits;
    private readonly SoftRules rules;
    private readonly SoftGravity? gravity;
    private readonly Floats[] penalties;

    /// <summary>By item: how far aft and forward it needs the module to reach.</summary>
    private readonly Ends[] needs;
    private readonly float lengthRate;
    private readonly (float From, float PerMetre) surcharge;

    /// <summary>The latest beginning and the earliest end. Without anchors, only the items say.</summary>
    private readonly (float Aft, float Forward) least;

    /// <summary>Whether the items have a say in the ends, and the ends in the cost.</summary>
    private readonly bool endsMove;

    public SoftLayout(EquipmentProblem problem, SoftLimits limits)
    {
        (this.limits, rules) = (limits, limits.Rules);
        Pipes = new SoftPipes(problem, limits);
        Boxes = new SoftBoxes(problem, limits);
        gravity = SoftGravity.Of(problem);
        lengthRate = (float)problem.Costs.LengthRate;
        surcharge = ((float)problem.Costs.Surcharge.From, (float)problem.Costs.Surcharge.PerMetre);
        least = limits.IsAnchored ? (0, (float)Grid.Metres(problem.Limits.LeastLength)) : (Far, -Far);
        endsMove = problem.Frame.Length is null;
        (Spots, penalties) = (new Spots[problem.Count + 1], new Floats[problem.Count + 1]);
        needs = new Ends[problem.Count];
    }

    public SoftPipes Pipes { get; }

    public SoftBoxes Boxes { get; }

    /// <summary>By node, so the last is the origin. Whoever changes one must <see cref="Put"/> it.</summary>
    public Spots[] Spots { get; }

    /// <summary>
    /// Whether all lanes hold one layout. They then try eight versions of each move, and all take the first that is
    /// accepted. A large module needs the longer search more than it needs eight.
    /// </summary>
    public bool IsInUnison { get; set; }

    /// <summary>What a metre by which the centre of gravity is out costs.</summary>
    public float GravityPenalty { get; set; }

    [MethodImpl(Inline)]
    public Window Around(int item) => Boxes.Around(item, Spots[item]);

    public Floats PenaltyOf(int item) => penalties[item];

    /// <summary>Sets the penalty for a metre by which this item overlaps another or breaks a rule.</summary>
    [MethodImpl(Inline)]
    public void SetPenalty(int item, Floats penalty) => Boxes.SetPenalty(item, penalties[item] = penalty);

    [MethodImpl(Jit.Hot)]
    public void Put(int item, in Spots at)
    {
        gravity?.Move(item, Spots[item], at);
        Spots[item] = at;
        Boxes.Put(item, at);
        needs[item] = limits.NeedsOf(item, at);
    }

    /// <summary>Takes a layout into each lane, or one into all.</summary>
    [MethodImpl(Jit.Hot)]
    public void Load(ReadOnlySpan<SoftSpot[]> layouts)
    {
        for (int item = 0; item < needs.Length; item++)
        {
            Spots at = default;
            for (int lane = 0; lane < Count; lane++)
            {
                at[lane] = layouts[lane % layouts.Length][item];
            }

            Put(item, at);
        }

        gravity?.Recount(Spots.AsSpan(0, needs.Length));
    }

    [MethodImpl(Jit.Hot)]
    public void Store(ReadOnlySpan<SoftSpot[]> layouts)
    {
        for (int item = 0; item < needs.Length; item++)
        {
            for (int lane = 0; lane < layouts.Length; lane++)
            {
                layouts[lane][item] = Spots[item][lane];
            }
        }
    }

    /// <summary>The allowed spots nearest to a place, with the signs that have the cheapest pipes there.</summary>
    /// <param name="poses">They give the turn, and the signs wherever those make no difference.</param>
    [MethodImpl(Inline)]
    public Spots Posed(int item, Floats x, Floats y, Floats deck, Ints poses) =>
        limits.Clamped(item, x, y, deck, Pipes.CheapestPoses(item, x, y, limits.Allowed(item, poses), Spots));

    /// <summary>The ends that the module needs for all items but this one.</summary>
    [MethodImpl(Jit.Hot)]
    public Ends EndsWithout(int item)
    {
        Floats aft = Each(least.Aft), forward = Each(least.Forward);
        ReadOnlySpan<Ends> all = endsMove ? needs : [];
        for (int other = 0; other < all.Length; other++)
        {
            if (other != item)
            {
                (aft, forward) = (Min(aft, all[other].Aft), Max(forward, all[other].Forward));
            }
        }

        return new Ends(aft, forward);
    }

    [MethodImpl(Inline)]
    public Floats LengthCost(in Ends ends)
    {
        Floats length = Positive(ends.Forward - ends.Aft);
        return (lengthRate * length) + (surcharge.PerMetre * Positive(length - Each(surcharge.From)));
    }

    /// <summary>What the length and the centre of gravity would cost with the item at some spots.</summary>
    [MethodImpl(Jit.Hot)]
    public Floats FrameCostAt(int item, in Spots at, in Ends others)
    {
        Ends own = limits.NeedsOf(item, at);
        Ends ends = endsMove ? new Ends(Min(others.Aft, own.Aft), Max(others.Forward, own.Forward)) : others;
        Floats middle = (ends.Aft + ends.Forward) * 0.5f;
        Floats offCentre = gravity is null ? default : gravity.Excess(item, Spots[item], at, middle);
        return LengthCost(ends) + (GravityPenalty * offCentre);
    }

    [MethodImpl(Inline)]
    public Floats FrameCost() => FrameCostAt(0, Spots[0], EndsWithout(0));

    /// <param name="wanted">The lanes whose answers are needed.</param>
    /// <param name="pairShare">The share to count of what the item has together with another.</param>
    [MethodImpl(Inline)]
    public Floats PenaltyAt(int item, in Spots at, Floats wanted, float pairShare = 1)
    {
        Floats overlaps = pairShare * Boxes.Overlaps(item, at, wanted);
        return rules.BearOn(item) ? overlaps + rules.Penalty(item, at, Spots, penalties, pairShare) : overlaps;
    }

    /// <summary>The item's share of the penalties where it is.</summary>
    [MethodImpl(Jit.Hot)]
    public Floats PenaltyShare(int item) => PenaltyAt(item, Spots[item], All, pairShare: 0.5f);

    /// <summary>All of the cost but the constant and the items' penalties.</summary>
    [MethodImpl(Jit.Hot)]
    public Floats CostWithoutPenalties()
    {
        Floats cost = FrameCost();
        for (int item = 0; item < needs.Length; item++)
        {
            cost += Pipes.CostAt(item, Spots[item], Spots, pipeShare: 0.5f);
        }

        return cost;
    }
}
