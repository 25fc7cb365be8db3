using FpsoLayout.Optimization.Equipment.Annealing;
using FpsoLayout.Optimization.Equipment.Proof;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// One thread's search for good layouts in one frame. Each round anneals the whole module. A long one then anneals one
/// neighbourhood of it after another, and lastly re-solves a few items at a time exactly. The flows turn each rough
/// layout into a valid one.
/// </summary>
internal sealed class EquipmentHeuristic : IHeuristic
{
    private const int FirstSweeps = 40, MostQuenches = 3, MostCompleted = 3, MostItemsToTryAll = 60;

    /// <summary>For each item. After a shorter round, another fresh start is worth more than refining.</summary>
    private const int LeastSweepsToRefine = 60;

    /// <summary>The share of a round that goes to the whole module.</summary>
    private const double WholeShare = 0.85;

    /// <summary>The share of refining that goes to exact re-solving.</summary>
    private const double ExactShare = 0.15;

    private const int StepsForBays = 3;

    private const int SmallestPart = 4, LargestPart = 12, PartSweeps = 200, MostSolvedExactly = 3;

    /// <summary>
    /// How much dearer than the best a layout may be for the walk from part to part to go on from it.
    /// </summary>
    private const double Threshold = 0.004;

    private readonly EquipmentProblem problem;
    private readonly Incumbent<Arrangement> incumbent;
    private readonly SeededRandom random;
    private readonly Annealers annealers;
    private readonly EquipmentTree tree;
    private readonly Brancher<Arrangement> brancher;
    private readonly Neighbourhood everything;
    private readonly Neighbourhood nothing;
    private float strictness = 1;

    private EquipmentHeuristic(
        EquipmentProblem problem, RelaxedModule relaxed, Incumbent<Arrangement> incumbent, SeededRandom random)
    {
        (this.problem, this.incumbent, this.random) = (problem, incumbent, random);
        annealers = new Annealers(problem, random);
        tree = new EquipmentTree(problem, relaxed);
        brancher = new Brancher<Arrangement>(tree);
        (everything, nothing) = (Neighbourhood.All(problem.Count), Neighbourhood.None(problem.Count));
    }

    /// <summary>What the shortest round takes.</summary>
    public long LeastSteps => (long)(FirstSweeps * StepsPerSweep(everything));

    /// <summary>Null if the frame plainly has no layout.</summary>
    public static EquipmentHeuristic? For(
        EquipmentProblem problem, Incumbent<Arrangement> incumbent, SeededRandom random) =>
        RelaxedModule.Of(problem) is { } relaxed ? new EquipmentHeuristic(problem, relaxed, incumbent, random) : null;

    /// <summary>
    /// Follows an earlier layout, placing afresh the items that it lacks or that cannot stay as they were.
    /// </summary>
    public void Resume(Layout earlier, SearchRun run)
    {
        var spots = earlier.Equipment.Where(item => item.Position is not null)
            .ToDictionary(item => item.Id, item => Spot.Of(item.Position!));
        EquipmentLimits limits = problem.Limits;
        bool CanStay(int item) => spots.TryGetValue(problem.Items[item].Id, out Spot spot)
            && Poses.Has(limits.AllowedPoses[item], spot.Pose)
            && spot.Deck >= limits.LowestDeck[item] && spot.Deck <= limits.HighestDeck[item];

        var before = new Arrangement([.. problem.Items.Select(item => spots.GetValueOrDefault(item.Id))])
        {
            Length = Grid.Of(earlier.Modules[0].Length),
        };
        Neighbourhood changed = WithRelated(Neighbourhood.Where(problem.Count, item => !CanStay(item)));
        long steps = 1 + (3 * changed.Items.Length);
        Complete(new PartialSolution(problem, before, changed) { IsRough = true }, incumbent, steps, run);
    }

    public void Begin(SearchRun run)
    {
        AnnealWhole(annealers.Free, FirstSweeps, run.Part(1));
        foreach (Arrangement packed in incumbent.Best is null ? FirstLayout.Attempts(problem) : [])
        {
            Complete(new PartialSolution(problem, packed, nothing), incumbent, 1, run);
            if (incumbent.Best is not null)
            {
                break;
            }
        }

        for (int attempt = 1; attempt < 4 && incumbent.Best is null && !run.IsOver; attempt++)
        {
            AnnealWhole(annealers.Free, FirstSweeps << attempt, run);
        }
    }

    public double SweepsPerItem(long steps) => steps / StepsPerSweep(everything) / problem.Count;

    public void Improve(long steps, SearchRun run) => Round(steps, run, fills: false);

    public void Finish(long steps, SearchRun run) => Round(steps, run, fills: true);

    /// <param name="fills">Whether it takes all that is left of the run, whatever the steps.</param>
    private void Round(long steps, SearchRun run, bool fills)
    {
        EquipmentAnnealer annealer = annealers.ToBeat(incumbent.Best);
        long sweeps = Math.Max(FirstSweeps, (long)(steps * WholeShare / StepsPerSweep(everything)));
        Incumbent<Arrangement> found = AnnealWhole(annealer, sweeps, run, fills);

        // After a failure, what is left goes to another try that puts fitting first.
        if (found.Best is not null && (fills || sweeps > LeastSweepsToRefine * problem.Count))
        {
            do
            {
                Refine(found, steps * (1 - WholeShare), run);
            }
            while (fills && !run.IsOver);
        }
    }

    /// <summary>Improves the best layout part by part, without starting afresh.</summary>
    public void Refine(double steps, SearchRun run) => Refine(Forwarding(), steps, run);

    private void Refine(Incumbent<Arrangement> found, double steps, SearchRun run)
    {
        if (incumbent.Best is { } leader)
        {
            found.Offer(leader, incumbent.Cost);
        }

        double exactSteps = steps * ExactShare;
        AnnealParts(found, steps - exactSteps, run);
        long until = brancher.Steps + (long)exactSteps;
        while (found.Best is { } best && brancher.Steps < until && !run.IsOver)
        {
            Neighbourhood free = PartOf(best, 1 + random.Below(MostSolvedExactly));
            Complete(new PartialSolution(problem, best, free), found, 5, run);
        }
    }

    /// <summary>A best layout of its own, which is also offered to all threads.</summary>
    private Incumbent<Arrangement> Forwarding()
    {
        var found = new Incumbent<Arrangement>();
        found.Improved = () => incumbent.Offer(found.Best!, found.Cost);
        return found;
    }

    private double StepsPerSweep(Neighbourhood part) => EquipmentAnnealer.StepsPerSweep(problem, part);

    private Neighbourhood PartOf(Arrangement layout, int size) =>
        WithRelated(Neighbourhood.Near(layout, size, random));

    private Neighbourhood WithRelated(Neighbourhood items) =>
        items.With(problem.Limits.Packages.Sets).With(problem.Limits.AlikeSets).With(problem.Limits.Packages.Sets);

    private Incumbent<Arrangement> AnnealWhole(
        EquipmentAnnealer annealer, long sweeps, SearchRun run, bool fills = false)
    {
        Incumbent<Arrangement> found = Forwarding();
        annealer.Strictness = strictness;
        annealer.Anneal(null, everything, 0, sweeps, run.Next(WholeShare), fills);
        int quenchSweeps = (int)Math.Clamp(sweeps / 300, 1, 15);
        for (int pass = 0; pass < MostQuenches && found.Best is null && (pass == 0 || !run.IsOver); pass++)
        {
            CompleteBest(annealer.Quench(pass, quenchSweeps, run), found, run);
        }

        Slide(found, run);
        strictness = Math.Clamp(strictness * (found.Best is null ? 2 : 0.5f), 1, 64);
        annealer.Strictness = 1;
        return found;
    }

    /// <summary>The rough layouts are in order, so the later ones matter only while the first have failed.</summary>
    private void CompleteBest(Arrangement[] rough, Incumbent<Arrangement> found, SearchRun run)
    {
        // Those of a large module are nearly alike, and a further pass mends more than trying them all.
        int most = problem.Count > MostItemsToTryAll ? 2 : rough.Length;
        for (int k = 0; k < most && (k < MostCompleted || found.Best is null); k++)
        {
            Complete(new PartialSolution(problem, rough[k], nothing) { IsRough = true }, found, 1, run);
        }
    }

    /// <summary>
    /// Walks on from slightly dearer layouts too, since a part often pays only once its neighbour has followed.
    /// </summary>
    private void AnnealParts(Incumbent<Arrangement> found, double steps, SearchRun run)
    {
        Arrangement? current = found.Best;
        for (double spent = 0; current is not null && spent < steps && !run.IsOver;)
        {
            Neighbourhood part = PartOf(current, SmallestPart + random.Below(LargestPart - SmallestPart + 1));
            EquipmentAnnealer annealer = annealers.Within(current);
            long sweeps = (long)Math.Min(PartSweeps, FirstSweeps + (steps / 8 / StepsPerSweep(part)));
            var next = new Incumbent<Arrangement>(ceiling: found.Cost * (1 + Threshold));
            long before = brancher.Steps;
            annealer.Anneal(current, part, 0.6f * random.Fraction(), sweeps, run);
            foreach (Arrangement rough in annealer.Quench(0, 1 + (int)(sweeps / 150), run).Take(2))
            {
                Complete(new PartialSolution(problem, rough, nothing), next, 1, run);
            }

            Slide(next, run);
            spent += (1.2 * sweeps * StepsPerSweep(part)) + brancher.Steps - before;
            if (next.Best is not null && next.Cost < found.Cost * (1 + (Threshold * (1 - (spent / steps)))))
            {
                current = next.Best;
                found.Offer(current, next.Cost);
            }
        }
    }

    /// <summary>
    /// Sliding can leave two items clear in both x and y, and keeping them apart the other way may let them slide
    /// further.
    /// </summary>
    private void Slide(Incumbent<Arrangement> layout, SearchRun run)
    {
        for (Arrangement? last = null; layout.Best is { } best && best != last && !run.IsOver; last = best)
        {
            Complete(new PartialSolution(problem, best, nothing), layout, 1, run);
        }
    }

    private void Complete(PartialSolution fixedPart, Incumbent<Arrangement> best, long steps, SearchRun run)
    {
        tree.Save();
        brancher.Count(4 * problem.Count, run);
        if (tree.Fix(fixedPart, best.Cutoff))
        {
            // Whole bays take a choice even when all else is fixed.
            brancher.Dive(best, problem.Limits.Bays is null ? steps : steps + StepsForBays, run);
        }

        tree.Restore();
    }
}
