using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>The six ways for a separation's first body to keep clear of its second.</summary>
internal enum Way
{
    Above,
    Below,
    Aft,
    Forward,
    Starboard,
    Port,
}

/// <summary>
/// The cheapest layout of a module under the decisions taken so far. Bodies whose separation is undecided may overlap,
/// and an item with several poses left has the smallest of their sizes and the best of their nozzle positions.
/// A method that returns false has found nothing cheaper than its cutoff, and must be followed by <see cref="Restore"/>.
/// </summary>
internal sealed class RelaxedModule
{
    private const double Never = double.PositiveInfinity;

    private readonly ModuleModel model;
    private readonly AxisFlow[] plan;
    private readonly AxisFlow decks;
    private readonly double constant;
    private readonly int origin;
    private readonly int[] poses;
    private readonly bool[] isDecided;
    private readonly int[][] strandsOf;

    // The terms of each axis come in a fixed order: two for each strand, then those of the walls.
    private readonly int firstWall;
    private readonly List<Decision> decisions = [];
    private readonly Stack<(int Item, int Poses)> widerPoses = [];
    private readonly Stack<(int Decisions, int Poses)> marks = [];

    private RelaxedModule(ModuleModel model, AxisFlow decks, double constant)
    {
        (this.model, this.decks, this.constant, origin) = (model, decks, constant, model.Count);
        double rates = model.Strands.Sum(strand => strand.Rate) + (model.LengthRate / Grid.PerMetre);
        plan = [new AxisFlow(origin + 2, rates), new AxisFlow(origin + 1, rates)];
        poses = [.. model.Limits.AllowedPoses, 1];
        isDecided = new bool[model.Separations.Length];
        var ends = model.Strands.SelectMany((strand, index) => new[] { (Item: strand.A, index), (Item: strand.B, index) })
            .ToLookup(end => end.Item, end => end.index);
        strandsOf = [.. Enumerable.Range(0, origin).Select(item => ends[item].ToArray())];
        firstWall = 2 * model.Strands.Length;
    }

    public double Cost => constant + decks.Cost + plan[0].Cost + plan[1].Cost;

    /// <summary>By node; the origin has one pose, which leaves zones as they are.</summary>
    public ReadOnlySpan<int> PosesLeft => poses;

    public ReadOnlySpan<bool> IsDecided => isDecided;

    public ReadOnlySpan<long> Decks => decks.Positions;

    private int ForwardEnd => origin + 1;

    /// <summary>Null if the rules rule out every layout before any two items meet.</summary>
    public static RelaxedModule? Of(ModuleModel model) =>
        !model.Limits.IsContradictory && DeckCosts.Of(model) is var (decks, constant)
        && new RelaxedModule(model, decks, constant + model.FixedCost) is var relaxed && relaxed.AddTerms()
            ? relaxed
            : null;

    public ReadOnlySpan<long> Positions(int axis) => plan[axis].Positions;

    public ReadOnlySpan<int> StrandsOf(int item) => strandsOf[item];

    public Arrangement Arrangement()
    {
        var spots = new Spot[origin];
        ReadOnlySpan<long> x = Positions(0), y = Positions(1), z = Decks;
        for (int i = 0; i < origin; i++)
        {
            spots[i] = new Spot(x[i] - x[origin], y[i] - y[origin], (int)(z[i] - z[origin]), int.TrailingZeroCount(poses[i]));
        }

        return new Arrangement(spots);
    }

    [MethodImpl(Jit.Hot)]
    public void Save()
    {
        plan[0].Save();
        plan[1].Save();
        decks.Save();
        marks.Push((decisions.Count, widerPoses.Count));
    }

    [MethodImpl(Jit.Hot)]
    public void Restore()
    {
        plan[0].Restore();
        plan[1].Restore();
        decks.Restore();
        (int decided, int narrowed) = marks.Pop();
        while (decisions.Count > decided)
        {
            isDecided[decisions[^1].Separation] = false;
            decisions.RemoveAt(decisions.Count - 1);
        }

        while (widerPoses.Count > narrowed)
        {
            (int item, int wider) = widerPoses.Pop();
            poses[item] = wider;
        }
    }

    public bool FixDeck(int item, int deck, double cutoff) => decks.Require(item, origin, deck, deck, Share(decks, cutoff));

    /// <summary>Keeps the first item's centre from lying beyond the second's.</summary>
    public bool Order(int axis, int first, int second) => plan[axis].Require(first, second, -AxisFlow.Open, 0, Never);

    /// <summary>Leaves an item only these of its poses.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Narrow(int item, int keep, double cutoff)
    {
        int wider = poses[item];
        if ((wider & keep) == 0)
        {
            return false;
        }

        widerPoses.Push((item, wider));
        poses[item] &= keep;
        for (int axis = 0; axis < 2; axis++)
        {
            if (Poses.StancesOf(wider, axis) != Poses.StancesOf(poses[item], axis) && !Tighten(item, axis, Share(plan[axis], cutoff)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Decides a separation.</summary>
    /// <param name="exclusive">Whether to rule out the earlier ways too, so that no layout falls under two of them.</param>
    [MethodImpl(Jit.Hot)]
    public bool Separate(int index, Way way, bool exclusive, double cutoff)
    {
        ref readonly Separation pair = ref model.Separations[index];
        (int a, int b) = (pair.A.Node, pair.B.Node);
        bool across = way >= Way.Starboard;
        var decision = new Decision(index, way, way >= Way.Aft && (exclusive || !across) ? plan[0].NextTerm : -1, across ? plan[1].NextTerm : -1);
        decisions.Add(decision);
        isDecided[index] = true;
        if (way < Way.Aft)
        {
            (long low, long high) = way == Way.Above ? (pair.HighestClash + 1L, AxisFlow.Open) : (-AxisFlow.Open, pair.LowestClash - 1L);
            return decks.Require(a, b, low, high, Share(decks, cutoff));
        }

        for (int axis = 1; axis >= 0; axis--)
        {
            if (decision.Term(axis) >= 0 && Range(decision, axis) is var (low, high) && !plan[axis].Require(a, b, low, high, Share(plan[axis], cutoff)))
            {
                return false;
            }
        }

        return !exclusive || decks.Require(a, b, pair.LowestClash, pair.HighestClash, Share(decks, cutoff));
    }

    /// <summary>What one axis may cost if the whole is to stay below the cutoff.</summary>
    private double Share(AxisFlow axis, double cutoff) => cutoff - Cost + axis.Cost;

    private bool AddTerms()
    {
        bool possible = true;
        for (int axis = 0; axis < 2; axis++)
        {
            foreach (Strand strand in model.Strands)
            {
                (long low, long high) = strand.Slack(axis, poses[strand.A], poses[strand.B]);
                plan[axis].Add(strand.A, strand.B, low, high, strand.Rate, strand.Rate, Never);
            }

            for (int item = 0; possible && item < origin; item++)
            {
                (long low, long high) = WallRange(item, axis);
                possible = plan[axis].Require(item, origin, low, high, Never)
                    && (axis == 1 || plan[0].Require(ForwardEnd, item, model.Limits.Outlines[item].On(0, poses[item]).InnerHigh, AxisFlow.Open, Never));
            }
        }

        return possible && plan[0].Require(ForwardEnd, origin, model.LeastLength, model.Limits.MostLength, Never)
            && plan[0].Add(ForwardEnd, origin, 0, 0, 0, model.LengthRate / Grid.PerMetre, Never);
    }

    [MethodImpl(Jit.Hot)]
    private (long Low, long High) WallRange(int item, int axis)
    {
        ref readonly Reach reach = ref model.Limits.Outlines[item].On(axis, poses[item]);
        return model.Limits.Pins[item][axis] is { } pinned
            ? (pinned, pinned)
            : (-reach.InnerLow, axis == 0 ? AxisFlow.Open : Grid.Of(model.Module.Width) - reach.InnerHigh);
    }

    /// <summary>Brings every term of an item on one axis up to date with its poses.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Tighten(int item, int axis, double cutoff)
    {
        AxisFlow flow = plan[axis];
        int wall = firstWall + (item * (axis == 0 ? 4 : 2));
        (long low, long high) = WallRange(item, axis);
        if (!flow.Move(wall, low, high, cutoff)
            || (axis == 0 && !flow.Move(wall + 2, model.Limits.Outlines[item].On(0, poses[item]).InnerHigh, AxisFlow.Open, cutoff)))
        {
            return false;
        }

        foreach (Decision decision in decisions)
        {
            ref readonly Separation pair = ref model.Separations[decision.Separation];
            if ((pair.A.Node == item || pair.B.Node == item) && decision.Term(axis) is var term and >= 0)
            {
                (low, high) = Range(decision, axis);
                if (!flow.Move(term, low, high, cutoff))
                {
                    return false;
                }
            }
        }

        foreach (int index in strandsOf[item])
        {
            Strand strand = model.Strands[index];
            (low, high) = strand.Slack(axis, poses[strand.A], poses[strand.B]);
            if (!flow.Move(2 * index, low, high, cutoff))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>What a decision allows of the first body's position less the second's.</summary>
    [MethodImpl(Jit.Hot)]
    private (long Low, long High) Range(Decision decision, int axis)
    {
        ref readonly Separation pair = ref model.Separations[decision.Separation];
        ref readonly Reach a = ref pair.A.On(axis, poses[pair.A.Node]), b = ref pair.B.On(axis, poses[pair.B.Node]);
        return (decision.Way - Way.Aft - (2 * axis)) switch
        {
            0 => (-AxisFlow.Open, b.InnerLow - a.InnerHigh - pair.Gap),
            1 => (b.InnerHigh - a.InnerLow + pair.Gap, AxisFlow.Open),
            _ => (b.OuterLow - a.OuterHigh - pair.Gap + 1, b.OuterHigh - a.OuterLow + pair.Gap - 1),
        };
    }

    /// <summary>The terms are -1 on an axis that the decision leaves alone.</summary>
    private readonly record struct Decision(int Separation, Way Way, int TermX, int TermY)
    {
        public int Term(int axis) => axis == 0 ? TermX : TermY;
    }
}
