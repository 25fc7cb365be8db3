using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// The random changes that annealing tries: those of one item here, the rest in <see cref="GroupMoves"/>.
/// </summary>
internal sealed class EquipmentMoves
{
    /// <summary>The tries of each kind that an item gets in a sweep.</summary>
    private const int Nudges = 4, Jumps = 3, Groups = 3;

    /// <summary>For each sweep, that a mirror image is tried.</summary>
    private const float MirrorChance = 0.3f;

    private readonly SoftLimits limits;
    private readonly SoftLayout layout;
    private readonly SeededRandom dice;
    private readonly LaneRandom random;
    private readonly GroupTrial trial;
    private readonly Company company;
    private readonly GroupMoves groups;
    private readonly int count;
    private float temperature;

    // Of the item whose turn it is: what it costs where it stands, and what the module would be and cost without it.
    private Floats standing, bareCost;
    private Ends others;

    public EquipmentMoves(SoftLimits limits, SoftLayout layout, SeededRandom dice)
    {
        (this.limits, this.layout, this.dice, random) = (limits, layout, dice, new LaneRandom(dice));
        (trial, company) = (new GroupTrial(limits, layout, random), new Company(limits, layout, dice));
        groups = new GroupMoves(limits, layout, trial, company, dice, random);
        (count, Stride) = (layout.Spots.Length - 1, limits.ItemSize);
    }

    /// <summary>How far a nudge reaches. Sweeping adapts it to the temperature.</summary>
    public float Stride { get; set; }

    /// <summary>The sum of the rises that were predicted for all moves taken so far.</summary>
    public Floats PredictedRise { get; private set; }

    /// <summary>Gives each item a few tries in turn.</summary>
    /// <param name="free">
    /// The items that may move freely. The others only give way a little, at the second temperature.
    /// </param>
    [MethodImpl(Jit.Hot)]
    public void Sweep(Neighbourhood free, float freeTemperature, float restTemperature)
    {
        (trial.Free, temperature) = (free, restTemperature);
        for (int k = 0; free.Items.Length < count && k < 2 * free.Items.Length; k++)
        {
            if (dice.Below(count) is var item && !free.Has(item) && !limits.IsFixed(item))
            {
                TakeUp(item);
                Nudge(item, 2, 0.1f * limits.ItemSize);
            }
        }

        (int nudged, int tried, temperature) = (0, 0, freeTemperature);
        foreach (int item in free.Items)
        {
            if (limits.IsFixed(item))
            {
                continue;
            }

            company.Of(item, free);
            TakeUp(item);
            (nudged, tried) = (nudged + Nudge(item, Nudges, Stride), tried + (Nudges * Count));
            Turn(item);
            for (int k = 0; k < Jumps; k++)
            {
                Jump(item);
            }

            for (int k = 0; k < Groups; k++)
            {
                groups.Propose(item, Stride);
                PredictedRise += trial.Decide(temperature, out _);
            }
        }

        if (free.Items.Length == count && dice.Chance(MirrorChance))
        {
            groups.ProposeMirrorImage();
            PredictedRise += trial.Decide(temperature, out _);
        }

        // The stride is right when half the nudges are taken, or a third where one lane in eight is enough.
        Stride *= (layout.IsInUnison ? 3 : 2) * nudged > tried ? 1.04f : 0.96f;
        Stride = Math.Clamp(Stride, 1e-3f * limits.ItemSize, 2 * limits.ItemSize);
    }

    [MethodImpl(Jit.Hot)]
    private void TakeUp(int item)
    {
        ref readonly Spots at = ref layout.Spots[item];
        others = layout.EndsWithout(item);
        bareCost = layout.LengthCost(others);
        Floats caused = layout.FrameCostAt(item, at, others) + layout.PenaltyAt(item, at, All);
        trial.Relief[item] = caused - bareCost;
        standing = layout.Pipes.CostAt(item, at, layout.Spots) + caused;
    }

    /// <summary>Tries small steps in x and y by turns, and says how many were taken.</summary>
    [MethodImpl(Jit.Hot)]
    private int Nudge(int item, int tries, float reach)
    {
        int taken = 0;
        for (int k = 0; k < tries; k++)
        {
            ref readonly Spots at = ref layout.Spots[item];
            Floats step = reach * random.Signed() * random.Fraction();
            float inY = k & 1;
            Floats x = at.X + (step * (1 - inY)), y = at.Y + (step * inY);
            Floats accepted = Try(item, limits.Clamped(item, x, y, at.Deck, at.Pose));
            taken += (int)uint.PopCount(accepted.ExtractMostSignificantBits());
        }

        return taken;
    }

    /// <summary>Returns the lanes that take the move.</summary>
    [MethodImpl(Jit.Hot)]
    private Floats Try(int item, in Spots to)
    {
        Floats accepted;
        if (limits.Packages.Of(item).Length > 1)
        {
            trial.Join(item, to, All);
            PredictedRise += trial.Decide(temperature, out accepted);
            return accepted;
        }

        Floats most = standing + random.Leeway(temperature), cost = layout.Pipes.CostAt(item, to, layout.Spots);
        Floats hopeful = AtMost(cost + bareCost, most);
        if (!Any(hopeful))
        {
            return default;
        }

        cost += layout.FrameCostAt(item, to, others) + layout.PenaltyAt(item, to, hopeful);
        accepted = hopeful & AtMost(cost, most);
        if (Any(accepted))
        {
            cost = layout.IsInUnison ? Pick(cost, First(accepted)) : Where(accepted, cost, standing);
            (PredictedRise, standing) = (PredictedRise + cost - standing, cost);
            layout.Put(item, layout.IsInUnison ? to.From(First(accepted)) : layout.Spots[item].Unless(accepted, to));
        }

        return accepted;
    }

    /// <summary>To any pose; to the other turn and a little aside; or to the next deck.</summary>
    [MethodImpl(Jit.Hot)]
    private void Turn(int item)
    {
        ref readonly Spots at = ref layout.Spots[item];
        Ints roll = random.Bits();
        switch (dice.Below(limits.HasOneDeck ? 3 : 4))
        {
            case < 2:
                Try(item, limits.Clamped(item, at.X, at.Y, at.Deck, roll));
                break;
            case 2:
                Floats x = at.X + (Stride * random.Signed()), y = at.Y + (Stride * random.Signed());
                Try(item, layout.Posed(item, x, y, at.Deck, at.Pose ^ (roll | Vector256.Create(4))));
                break;
            default:
                Try(item, layout.Posed(item, at.X, at.Y, at.Deck + Negated(Floats.One, Bit(roll, 3)), roll));
                break;
        }
    }

    /// <summary>To a side of another item, most often one that it is piped to, or over or under that one.</summary>
    [MethodImpl(Jit.Hot)]
    private void Jump(int item)
    {
        int other = dice.Chance(0.25f) ? company.Any() : company.Partner(item);
        Ints roll = random.Bits(), poses = limits.Allowed(item, roll);
        Window there = layout.Around(other), own = layout.Boxes.SizeOf(item, poses);

        // On one axis the item goes a whole step to either side, and on the others anywhere abreast.
        Floats step = Negated(Floats.One, Bit(roll, 3)), inZ = limits.HasOneDeck ? default : random.Chance(1 / 3f);
        Floats inX = Vector256.AndNot(Bit(roll, 4), inZ), inY = ~(inX | inZ);
        Floats x = there.X + (Where(inX, step, random.Signed()) * (own.HalfX + there.HalfX));
        Floats y = there.Y + (Where(inY, step, random.Signed()) * (own.HalfY + there.HalfY));
        Try(item, layout.Posed(item, x, y, layout.Spots[other].Deck + (inZ & step), poses));
    }
}
