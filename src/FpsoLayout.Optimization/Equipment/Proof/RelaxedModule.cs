using System.Runtime.CompilerServices;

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
/// A method that returns false has found nothing cheaper than its cutoff, and must be followed by
/// <see cref="Restore"/>.
/// </summary>
internal sealed class RelaxedModule
{
    private readonly EquipmentProblem problem;
    private readonly AxisFlow[] plan;
    private readonly AxisFlow decks;
    private readonly double constant;
    private readonly int origin;
    private readonly int[] poses;
    private readonly bool[] isDecided;
    private readonly int[][] alikeTo;
    private readonly List<Decision> decisions = [];
    private readonly Stack<(int Item, int Poses)> widerPoses = [];
    private readonly Stack<int> linedUp = [];
    private readonly Stack<(int Decisions, int Poses, int Lines)> marks = [];

    private RelaxedModule(EquipmentProblem problem, DeckAxis deckAxis)
    {
        this.problem = problem;
        DeckAxis = deckAxis;
        origin = problem.Count;
        constant = deckAxis.Constant + problem.Costs.Constant;
        poses = [.. problem.Limits.AllowedPoses, 1];
        Axes = [new PlanAxis(problem, 0, poses), new PlanAxis(problem, 1, poses)];
        plan = [Axes[0].Flow, Axes[1].Flow];
        decks = deckAxis.Flow;
        isDecided = new bool[problem.Separations.Length];
        alikeTo = [.. Enumerable.Range(0, origin).Select(item => problem.Limits.PosedLike(item).ToArray())];
    }

    public double Cost => constant + decks.Cost + plan[0].Cost + plan[1].Cost;

    public PlanAxis[] Axes { get; }

    public DeckAxis DeckAxis { get; }

    /// <summary>By node; the origin has one pose, which leaves zones as they are.</summary>
    public ReadOnlySpan<int> PosesLeft => poses;

    /// <summary>By separation.</summary>
    public ReadOnlySpan<bool> IsDecided => isDecided;

    public ReadOnlySpan<long> Decks => decks.Positions;

    /// <summary>Null if the rules rule out every layout before any two items meet.</summary>
    public static RelaxedModule? Of(EquipmentProblem problem)
    {
        if (problem.Limits.IsContradictory || DeckAxis.Of(problem) is not { } decks)
        {
            return null;
        }

        var relaxed = new RelaxedModule(problem, decks);
        return relaxed.Axes.All(axis => axis.AddTerms()) ? relaxed : null;
    }

    public ReadOnlySpan<long> Positions(int axis) => plan[axis].Positions;

    public bool IsLinedUp(int set) => linedUp.Contains(set);

    /// <summary>The decks and poses as they are now, at these positions in plan.</summary>
    public Arrangement At(ReadOnlySpan<long> x, ReadOnlySpan<long> y)
    {
        var spots = new Spot[origin];
        ReadOnlySpan<long> z = Decks;
        for (int i = 0; i < origin; i++)
        {
            int deck = (int)(z[i] - z[origin]);
            spots[i] = new Spot(x[i] - x[origin], y[i] - y[origin], deck, int.TrailingZeroCount(poses[i]));
        }

        return new Arrangement(spots)
        {
            Length = LengthAt(x),
            Width = problem.Frame.Width,
            IsAftToPort = problem.Frame.IsAftToPort,
        };
    }

    public long LengthAt(ReadOnlySpan<long> x) => x[Axes[0].ForwardEnd] - x[origin];

    public bool LimitLength(long least, long most, double cutoff)
    {
        long tolerance = problem.Limits.Tolerance;
        return plan[0].Require(Axes[0].ForwardEnd, origin, least, most, tolerance, Share(plan[0], cutoff));
    }

    [MethodImpl(Jit.Hot)]
    public void Save()
    {
        plan[0].Save();
        plan[1].Save();
        decks.Save();
        marks.Push((decisions.Count, widerPoses.Count, linedUp.Count));
    }

    [MethodImpl(Jit.Hot)]
    public void Restore()
    {
        plan[0].Restore();
        plan[1].Restore();
        decks.Restore();
        (int decided, int narrowed, int lines) = marks.Pop();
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

        while (linedUp.Count > lines)
        {
            linedUp.Pop();
        }
    }

    public bool FixDeck(int item, int deck, double cutoff) =>
        decks.Require(item, origin, deck, deck, 0, Share(decks, cutoff));

    /// <summary>Keeps the first item's centre from lying beyond the second's.</summary>
    public bool Order(int axis, int first, int second) =>
        plan[axis].Require(first, second, -AxisFlow.Open, 0, 0, double.PositiveInfinity);

    /// <summary>Gives all the items of an alike set one position on an axis.</summary>
    public bool LineUp(int set, int axis, double cutoff)
    {
        linedUp.Push(set);
        int[] items = problem.Limits.AlikeSets[set];

        // Two items may be off the first in opposite directions.
        long tolerance = problem.Limits.Tolerance / Math.Min(2, items.Length - 1);
        AxisFlow flow = plan[axis];
        return items.Skip(1).All(item => flow.Require(item, items[0], 0, 0, tolerance, Share(flow, cutoff)));
    }

    /// <summary>Leaves an item, and all that share its pose, only these of its poses.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Narrow(int item, int keep, double cutoff)
    {
        int wider = poses[item];
        if ((wider & keep) == 0 || (wider & keep) == wider)
        {
            return (wider & keep) != 0;
        }

        widerPoses.Push((item, wider));
        poses[item] &= keep;
        for (int axis = 0; axis < 2; axis++)
        {
            bool changesAxis = Poses.MaskOnAxis(wider, axis) != Poses.MaskOnAxis(poses[item], axis);
            if (changesAxis && !Tighten(item, axis, Share(plan[axis], cutoff)))
            {
                return false;
            }
        }

        foreach (int other in alikeTo[item])
        {
            if (!Narrow(other, keep, cutoff))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Decides a separation.</summary>
    /// <param name="exclusive">
    /// Whether to rule out the earlier ways too, so that no layout falls under two of them.
    /// </param>
    [MethodImpl(Jit.Hot)]
    public bool Separate(int index, Way way, bool exclusive, double cutoff)
    {
        ref readonly Separation pair = ref problem.Separations[index];
        (int a, int b) = (pair.A.Node, pair.B.Node);
        var decision = new Decision(index, way, default, default);
        decisions.Add(decision);
        isDecided[index] = true;
        if (way < Way.Aft)
        {
            return way == Way.Above
                ? decks.Require(a, b, pair.HighestClash + 1L, AxisFlow.Open, 0, Share(decks, cutoff))
                : decks.Require(a, b, -AxisFlow.Open, pair.LowestClash - 1L, 0, Share(decks, cutoff));
        }

        int partingAxis = way >= Way.Starboard ? 1 : 0;
        for (int axis = partingAxis; axis >= (exclusive ? 0 : partingAxis); axis--)
        {
            (long low, long high) = Range(decision, axis);
            long tolerance = axis == partingAxis ? problem.Limits.Tolerance : 0;
            int other = axis == 0 ? pair.B.NodeInX : b;
            if (!plan[axis].Require(a, other, low, high, tolerance, Share(plan[axis], cutoff)))
            {
                return false;
            }

            decision = axis == 0 ? decision with { InX = plan[0].Newest } : decision with { InY = plan[1].Newest };
        }

        decisions[^1] = decision;
        return !exclusive || decks.Require(a, b, pair.LowestClash, pair.HighestClash, 0, Share(decks, cutoff));
    }

    /// <summary>What one axis may cost if the whole is to stay below the cutoff.</summary>
    private double Share(AxisFlow axis, double cutoff) => cutoff - Cost + axis.Cost;

    /// <summary>Brings every term of an item on one axis up to date with its poses.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Tighten(int item, int axis, double cutoff)
    {
        foreach (Decision decision in decisions)
        {
            ref readonly Separation pair = ref problem.Separations[decision.Separation];
            Term term = axis == 0 ? decision.InX : decision.InY;
            if ((pair.A.Node == item || pair.B.Node == item) && term.Exists)
            {
                (long low, long high) = Range(decision, axis);
                if (!plan[axis].Move(term, low, high, cutoff))
                {
                    return false;
                }
            }
        }

        return Axes[axis].Tighten(item, cutoff);
    }

    /// <summary>What a decision allows of the first body's position less the second's.</summary>
    [MethodImpl(Jit.Hot)]
    private (long Low, long High) Range(Decision decision, int axis)
    {
        ref readonly Separation pair = ref problem.Separations[decision.Separation];
        ref readonly Reach a = ref pair.A.On(axis, poses[pair.A.Node]), b = ref pair.B.On(axis, poses[pair.B.Node]);
        return (decision.Way - Way.Aft - (2 * axis)) switch
        {
            0 => (-AxisFlow.Open, b.InnerLow - a.InnerHigh - pair.Gap),
            1 => (b.InnerHigh - a.InnerLow + pair.Gap, AxisFlow.Open),

            // They part on the other axis, and so overlap on this one.
            _ => (b.OuterLow - a.OuterHigh - pair.Gap + 1, b.OuterHigh - a.OuterLow + pair.Gap - 1),
        };
    }

    /// <summary>It has no term on an axis that it leaves alone.</summary>
    private readonly record struct Decision(int Separation, Way Way, Term InX, Term InY);
}
