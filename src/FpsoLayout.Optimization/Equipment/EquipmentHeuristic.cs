using FpsoLayout.Optimization.Equipment.Annealing;
using FpsoLayout.Optimization.Equipment.Proof;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// One thread's search for good layouts in one frame. Each round anneals or tempers the whole module, then anneals one
/// neighbourhood of it after another, and lastly re-solves a few items at a time exactly. The flows turn each rough
/// layout into a valid one.
/// </summary>
internal sealed class EquipmentHeuristic : IHeuristic
{
    private const int FirstSweeps = 60, MostQuenches = 4, SampleQuenchSweeps = 5;

    /// <summary>The share of a round that goes to the whole module.</summary>
    private const double WholeShare = 0.55, WholeShareWhenTempering = 0.75;

    /// <summary>Of the rest, the share for parts of that layout; what remains refines the best.</summary>
    private const double OwnPartsShare = 0.55;

    /// <summary>The share of refining that goes to exact re-solving.</summary>
    private const double ExactShare = 0.15;

    /// <summary>A shorter round would be over before the ladder's penalties have settled.</summary>
    private const int LeastSweepsPerItemToTemper = 400;

    /// <summary>The share of tempering's sweeps that go to cooling the layouts that it hands out.</summary>
    private const double FinishingShare = 0.15;

    private const int StepsForBays = 3;

    private const int SmallestPart = 4, LargestPart = 12, PartSweeps = 400, MostSolvedExactly = 3;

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
    private readonly Dictionary<EquipmentAnnealer, Tempering> ladders = [];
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
        foreach (Arrangement packed in FirstLayout.Attempts(problem))
        {
            Complete(new PartialSolution(problem, packed, nothing), incumbent, 1, run);
            if (incumbent.Best is not null)
            {
                break;
            }
        }

        // Packing ignores the pipes, so even a short limit gets one brief annealing, with steps of its own.
        if (incumbent.Best is not null)
        {
            AnnealWhole(annealers.Free, FirstSweeps, run.Part(1));
        }

        for (int attempt = 0; attempt < 4 && incumbent.Best is null && !run.IsOver; attempt++)
        {
            AnnealWhole(annealers.Free, FirstSweeps << attempt, run);
        }
    }

    public void Improve(long steps, SearchRun run)
    {
        EquipmentAnnealer annealer = annealers.ToBeat(incumbent.Best);
        long Sweeps(double share) => Math.Max(FirstSweeps, (long)(steps * share / annealer.StepsPerSweep(everything)));

        bool tempers = strictness == 1 && Sweeps(WholeShare) >= LeastSweepsPerItemToTemper * problem.Count;
        double whole = tempers ? WholeShareWhenTempering : WholeShare;
        Incumbent<Arrangement> found = tempers
            ? Temper(annealer, Sweeps(whole), run)
            : AnnealWhole(annealer, Sweeps(whole), run);
        double forParts = steps * (1 - whole);
        AnnealParts(found, forParts * OwnPartsShare, run);
        Refine(found, forParts * (1 - OwnPartsShare), run);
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

    private Neighbourhood PartOf(Arrangement layout, int size) =>
        WithRelated(Neighbourhood.Near(layout, size, random));

    private Neighbourhood WithRelated(Neighbourhood items) =>
        items.With(problem.Limits.Packages.Sets).With(problem.Limits.AlikeSets).With(problem.Limits.Packages.Sets);

    private Incumbent<Arrangement> AnnealWhole(EquipmentAnnealer annealer, long sweeps, SearchRun run)
    {
        Incumbent<Arrangement> found = Forwarding();
        int quenchSweeps = (int)Math.Clamp(sweeps / 400, 1, 15);
        annealer.Strictness = strictness;
        foreach (SoftSpot[] warm in annealer.Anneal(null, everything, 0, sweeps, run).Take(1 + (int)(sweeps / 5000)))
        {
            foreach (Arrangement rough in annealer.Quench(warm, quenchSweeps, run).Take(MostQuenches))
            {
                Complete(new PartialSolution(problem, rough, nothing) { IsRough = true }, found, 1, run);
                if (found.Best is not null)
                {
                    break;
                }
            }

            if (run.IsOver)
            {
                break;
            }
        }

        Slide(found, run);
        strictness = Math.Clamp(strictness * (found.Best is null ? 2 : 0.5f), 1, 64);
        annealer.Strictness = 1;
        return found;
    }

    private Incumbent<Arrangement> Temper(EquipmentAnnealer annealer, long sweeps, SearchRun run)
    {
        Incumbent<Arrangement> found = Forwarding();
        Tempering tempering = ladders[annealer] =
            ladders.GetValueOrDefault(annealer) ?? new Tempering(annealer, everything, random);
        long sweepsToFinish = (long)(sweeps * FinishingShare / Tempering.Samples);
        foreach (Arrangement sample in tempering.Run((long)(sweeps * (1 - FinishingShare)), run))
        {
            SoftSpot[] warm = annealer.Anneal(sample, everything, Tempering.Coldest, sweepsToFinish, run).First();
            Arrangement rough = annealer.Quench(warm, SampleQuenchSweeps, run).First();
            var next = new Incumbent<Arrangement>();
            Complete(new PartialSolution(problem, rough, nothing) { IsRough = true }, next, 1, run);
            Slide(next, run);
            if (next.Best is { } valid)
            {
                found.Offer(valid, next.Cost);
            }
        }

        // Where nothing came out valid, the next round anneals and puts fitting first.
        strictness = found.Best is null ? 2 : 1;
        return found;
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
            long sweeps = (long)Math.Min(PartSweeps, FirstSweeps + (steps / 8 / annealer.StepsPerSweep(part)));
            var next = new Incumbent<Arrangement>(ceiling: found.Cost * (1 + Threshold));
            long before = brancher.Steps;
            SoftSpot[] warm = annealer.Anneal(current, part, 0.6f * random.Fraction(), sweeps, run).First();
            Arrangement rough = annealer.Quench(warm, 1 + (int)(sweeps / 150), run).First();
            Complete(new PartialSolution(problem, rough, nothing), next, 1, run);
            Slide(next, run);
            spent += (1.2 * sweeps * annealer.StepsPerSweep(part)) + brancher.Steps - before;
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
