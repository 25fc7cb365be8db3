using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>
/// The choices of a module's search in one frame: each item's turn and two signs, the axis on which each alike set
/// lines up, the way of each separation that the relaxed layout breaks, and the bays. With a partial solution, pairs of
/// items that are not free keep the ways that they have in it.
/// </summary>
internal sealed class EquipmentTree(EquipmentProblem problem, RelaxedModule relaxed) : ISearchTree<Arrangement>
{
    private const int Ways = 6;

    /// <summary>About how many calls of <see cref="Take"/> a linear programme is worth, per item.</summary>
    private const int TakesPerProgramme = 40;

    private readonly PartingBound parting = new(problem, relaxed);
    private readonly int firstLine = PoseChoices.PerItem * problem.Count;
    private readonly int firstSeparation = (PoseChoices.PerItem * problem.Count) + problem.Limits.AlikeSets.Count;

    /// <summary>
    /// By axis: a linear programme's positions, where those of the flow break a limit on the centre of gravity.
    /// </summary>
    private readonly long[]?[] balanced = new long[2][];

    private PartialSolution? fixedPart;

    /// <summary>What this node costs beyond its flows; not a number until it is asked for.</summary>
    private double surplus = double.NaN;
    private int extraWork;

    public double Bound => relaxed.Cost + (double.IsNaN(surplus) ? surplus = parting.Surplus() : surplus);

    public int TakesPerStep { get; } = TakesPerStepFor(problem.Count);

    /// <summary>Each choice from this one on is between at most so many bays, and more.</summary>
    private int FirstBay => firstSeparation + problem.Separations.Length;

    public static int TakesPerStepFor(int items) => Math.Max(1, 400_000 / (100 + (items * (20 + items))));

    /// <summary>The whole problem, less its mirror images; null if it plainly has no layout.</summary>
    public static EquipmentTree? ForProof(EquipmentProblem problem) =>
        RelaxedModule.Of(problem) is { } relaxed && MirrorImages.RuleOut(problem, relaxed)
            ? new EquipmentTree(problem, relaxed)
            : null;

    /// <summary>
    /// Fixes all but the free items as the partial solution has them. Call it between <see cref="Save"/> and
    /// <see cref="Restore"/>.
    /// </summary>
    public bool Fix(PartialSolution next, double cutoff)
    {
        Forget();
        fixedPart = next;
        return next.Impose(relaxed, cutoff);
    }

    public void Save() => relaxed.Save();

    public void Restore()
    {
        Forget();
        relaxed.Restore();
    }

    public int TakeExtraWork() => Interlocked.Exchange(ref extraWork, 0);

    public Arrangement Solution() => relaxed.At(Positions(0), Positions(1));

    public bool Take(int choice, int option, double cutoff)
    {
        Forget();
        if (choice >= FirstBay)
        {
            Bays bays = problem.Limits.Bays!;
            long shorter = ((choice - FirstBay) * bays.Pitch) - bays.Gap;
            return option == 0
                ? relaxed.LimitLength(-AxisFlow.Open, shorter, cutoff)
                : relaxed.LimitLength(shorter + bays.Pitch, AxisFlow.Open, cutoff);
        }

        if (choice >= firstSeparation)
        {
            return relaxed.Separate(choice - firstSeparation, (Way)option, exclusive: true, cutoff);
        }

        if (choice >= firstLine)
        {
            return relaxed.LineUp(choice - firstLine, axis: option, cutoff);
        }

        (int item, int decision) = Math.DivRem(choice, PoseChoices.PerItem);
        return relaxed.Narrow(item, Poses.Halves[decision] ^ (option * Poses.All), cutoff);
    }

    public bool ListChoices(List<Choice> choices, double cutoff)
    {
        while (true)
        {
            choices.Clear();
            if (!ListOverlaps(choices, cutoff, out bool hasMoved))
            {
                return false;
            }

            if (hasMoved)
            {
                Forget();
                continue;
            }

            ListLines(choices);
            ListBays(choices);
            PoseChoices.List(problem, relaxed, choices);
            if (choices.Count > 0 || (!IsOffCentre(0) && !IsOffCentre(1)))
            {
                return true;
            }

            if (!Balance() || Bound >= cutoff)
            {
                return false;
            }
        }
    }

    private void Forget() => (surplus, balanced[0], balanced[1]) = (double.NaN, null, null);

    private ReadOnlySpan<long> Positions(int axis) => balanced[axis] ?? relaxed.Positions(axis);

    private bool IsOffCentre(int axis) => balanced[axis] is null && problem.Moments[axis]?.Excess(Positions(axis)) > 1;

    /// <summary>
    /// Moves the items as cheaply as can be to where their centre of gravity is allowed. They may then overlap anew.
    /// </summary>
    private bool Balance()
    {
        surplus = 0;
        foreach (int axis in Enumerable.Range(0, 2).Where(IsOffCentre))
        {
            AxisFlow flow = relaxed.Axes[axis].Flow;
            extraWork += TakesPerProgramme * problem.Count;
            if (AxisLp.Solve(flow, problem.Moments[axis]!, problem.Limits.Tolerance) is not var (positions, cost))
            {
                return false;
            }

            balanced[axis] = positions;
            surplus += Math.Max(0, cost - flow.Cost);
        }

        return true;
    }

    /// <param name="hasMoved">
    /// Whether the partial solution decided an overlap, which moves things and so outdates the list.
    /// </param>
    [MethodImpl(Jit.Hot)]
    private bool ListOverlaps(List<Choice> choices, double cutoff, out bool hasMoved)
    {
        hasMoved = false;
        ReadOnlySpan<long> x = Positions(0), y = Positions(1), decks = relaxed.Decks;
        ReadOnlySpan<int> poses = relaxed.PosesLeft;
        ReadOnlySpan<bool> decided = relaxed.IsDecided;
        for (int index = 0; index < decided.Length; index++)
        {
            ref readonly Separation pair = ref problem.Separations[index];
            (int a, int b) = (pair.A.Node, pair.B.Node);
            if (decided[index] || !pair.ClashesAt(decks[a] - decks[b]))
            {
                continue;
            }

            long depth = Depth(pair.A.On(0, poses[a]), pair.B.On(0, poses[b]), x[a] - x[pair.B.NodeInX]) + pair.Gap;
            if (depth > 0)
            {
                depth = Math.Min(depth, Depth(pair.A.On(1, poses[a]), pair.B.On(1, poses[b]), y[a] - y[b]) + pair.Gap);
            }

            if (depth <= 0)
            {
                continue;
            }

            if (fixedPart is null || !fixedPart.Decides(pair))
            {
                choices.Add(new Choice(firstSeparation + index, Ways, Grid.Metres(depth) + 0.3));
            }
            else if (fixedPart.Decide(relaxed, index, cutoff))
            {
                hasMoved = true;
            }
            else
            {
                return false;
            }
        }

        return true;
    }

    private static long Depth(in Reach a, in Reach b, long apart) =>
        Math.Min(apart + a.InnerHigh - b.InnerLow, b.InnerHigh - a.InnerLow - apart);

    private void ListBays(List<Choice> choices)
    {
        if (problem.Limits.Bays is { } bays && relaxed.LengthAt(Positions(0)) is var length
            && !bays.IsWhole(length, problem.Limits.Tolerance))
        {
            choices.Add(new Choice(FirstBay + (int)((length + bays.Gap) / bays.Pitch), 2, Grid.Metres(bays.Pitch) / 2));
        }
    }

    private void ListLines(List<Choice> choices)
    {
        for (int set = 0; set < problem.Limits.AlikeSets.Count; set++)
        {
            int[] items = problem.Limits.AlikeSets[set];
            long offLine = Math.Min(Spread(items, Positions(0)), Spread(items, Positions(1)));
            if (offLine > 0 && !relaxed.IsLinedUp(set))
            {
                choices.Add(new Choice(firstLine + set, 2, Grid.Metres(offLine) + 0.3));
            }
        }
    }

    private static long Spread(int[] items, ReadOnlySpan<long> positions)
    {
        (long least, long most) = (long.MaxValue, long.MinValue);
        foreach (int item in items)
        {
            (least, most) = (Math.Min(least, positions[item]), Math.Max(most, positions[item]));
        }

        return most - least;
    }
}
