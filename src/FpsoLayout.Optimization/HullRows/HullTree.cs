using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// The choices of the hull's search: each module's placing, and the order of each two that are too close.
/// </summary>
internal sealed class HullTree : ISearchTree<HullPlan>
{
    private readonly HullProblem problem;
    private readonly RelaxedHull relaxed;
    private readonly Spacing[] spacings;
    private readonly int[][] placingsOf;

    public HullTree(HullProblem problem, RelaxedHull relaxed)
    {
        (this.problem, this.relaxed) = (problem, relaxed);
        IEnumerable<int> modules = Enumerable.Range(0, problem.Count);
        placingsOf = [.. modules.Select(module => problem.Limits.PlacingsOf(module).ToArray())];
        spacings =
        [
            .. from a in modules
               from b in Enumerable.Range(a + 1, problem.Count - a - 1)
               select new Spacing(a, b, -problem.Abreast(a, b), problem.Abreast(a, b), Spacing.SameRow),
            .. problem.Limits.Spacings,
        ];
        TakesPerStep = Math.Max(1, 2_000_000 / (500 + (50 * problem.Count) + (relaxed.Pipes.Length * problem.Count)));
    }

    public double Bound => relaxed.Cost;

    public int TakesPerStep { get; }

    /// <summary>The whole problem, less its symmetries; null if it plainly has no layout.</summary>
    public static HullTree? ForProof(HullProblem problem, HullWeights weights)
    {
        RelaxedHull? relaxed = RelaxedHull.Of(problem, weights);
        if (relaxed is null || (problem.IsPlain && !HullSymmetries.RuleOut(problem, relaxed)))
        {
            return null;
        }

        return new HullTree(problem, relaxed);
    }

    /// <summary>
    /// Keeps all but the free modules as a plan places and orders them. Call it between <see cref="Save"/> and
    /// <see cref="Restore"/>.
    /// </summary>
    public bool Fix(HullPlan plan, bool[] isFree, double cutoff)
    {
        IEnumerable<int> modules = Enumerable.Range(0, problem.Count);
        int[] kept = [.. modules.Where(module => !isFree[module]).OrderBy(module => plan.Centres[module])];
        IEnumerable<int[]> rows =
            kept.GroupBy(module => Placing.RowOf(plan.Placings[module]), (_, row) => row.ToArray());
        if (!relaxed.LineUp(rows))
        {
            return false;
        }

        return kept.All(module => relaxed.Place(module, plan.Placings[module], cutoff)) && relaxed.Settle(cutoff);
    }

    public void Save() => relaxed.Save();

    public void Restore() => relaxed.Restore();

    public HullPlan Solution() => relaxed.Plan();

    public bool Take(int choice, int option, double cutoff)
    {
        if (choice < problem.Count)
        {
            return relaxed.Place(choice, placingsOf[choice][option], cutoff) && relaxed.Settle(cutoff);
        }

        Spacing pair = spacings[choice - problem.Count];
        (long low, long high) = option == 0 ? (-AxisFlow.Open, pair.Low) : (pair.High, AxisFlow.Open);
        return low < high && relaxed.Keep(pair.A, pair.B, low, high, cutoff) && relaxed.Settle(cutoff);
    }

    [MethodImpl(Jit.Hot)]
    public bool ListChoices(List<Choice> choices, double cutoff)
    {
        ReadOnlySpan<int> placings = relaxed.Placings;
        for (int module = 0; module < placings.Length; module++)
        {
            if (placings[module] == HullPlan.Open)
            {
                choices.Add(new Choice(module, placingsOf[module].Length, Grid.Metres(problem.Pitch(module))));
            }
        }

        // Where area counts most, hardly any order can be ruled out until the rows have fixed the beam and the least
        // length.
        if (!relaxed.IsLedByArea || choices.Count == 0)
        {
            ListOverlaps(choices);
        }

        return true;
    }

    [MethodImpl(Jit.Hot)]
    private void ListOverlaps(List<Choice> choices)
    {
        ReadOnlySpan<int> placings = relaxed.Placings;
        ReadOnlySpan<long> at = relaxed.Positions;
        for (int index = 0; index < spacings.Length; index++)
        {
            ref readonly Spacing pair = ref spacings[index];
            long toAft = at[pair.A] - at[pair.B] - pair.Low, toForward = pair.High - pair.Low - toAft;
            bool isTooClose = toAft > problem.Tolerance && toForward > problem.Tolerance;
            bool arePlaced = (placings[pair.A] | placings[pair.B]) >= 0;
            if (isTooClose && arePlaced && pair.AppliesTo(placings[pair.A], placings[pair.B]))
            {
                double urgency = Math.Sqrt(Grid.Metres(toAft) * Grid.Metres(toForward));
                choices.Add(new Choice(problem.Count + index, 2, urgency));
            }
        }
    }
}
