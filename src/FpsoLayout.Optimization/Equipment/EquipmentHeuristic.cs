using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization.Equipment.Annealing;
using FpsoLayout.Optimization.Equipment.Proof;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// Each round anneals the whole module, then melts and anneals one part of it after another, and lastly re-solves a
/// few items at a time exactly. The flow networks turn each rough layout into a valid one.
/// </summary>
internal sealed class EquipmentHeuristic : IHeuristic
{
    private const int FirstSweeps = 60, MostQuenches = 4;

    /// <summary>How a round is shared: the whole module, parts of that layout, parts of the best of all threads, and exact re-solving.</summary>
    private const double WholeShare = 0.55, OwnPartsShare = 0.25, BestPartsShare = 0.17, ExactShare = 0.03;

    private const int LeastMelted = 4, MostMelted = 12, MeltSweeps = 400, MostFreed = 3;

    /// <summary>How much dearer than the best a layout may be for the walk from part to part to go on from it.</summary>
    private const double Slack = 0.004;

    private readonly ModuleModel model;
    private readonly Incumbent<Arrangement> incumbent;
    private readonly Layout? start;
    private readonly Dice dice;
    private readonly EquipmentAnnealer annealer;
    private readonly EquipmentTree tree;
    private readonly Brancher<Arrangement> brancher;
    private readonly Melt everything;
    private readonly Melt nothing;
    private float strictness = 1;

    public EquipmentHeuristic(ModuleModel model, SoftLimits limits, Incumbent<Arrangement> incumbent, Layout? start, Dice dice)
    {
        (this.model, this.incumbent, this.start, this.dice) = (model, incumbent, start, dice);
        annealer = new EquipmentAnnealer(model, limits, dice);
        tree = new EquipmentTree(model, RelaxedModule.Of(model)!);
        brancher = new Brancher<Arrangement>(tree);
        (everything, nothing) = (Melt.All(model.Count), Melt.Where(model.Count, _ => false));
    }

    public void Begin(SearchRun run)
    {
        if (start is not null)
        {
            Resume(start, run);
        }

        for (int attempt = 0; attempt < 4 && incumbent.Best is null && !run.IsOver; attempt++)
        {
            AnnealWhole(FirstSweeps << attempt, run);
        }
    }

    public void Improve(long steps, SearchRun run)
    {
        Incumbent<Arrangement> found = AnnealWhole(Math.Max(FirstSweeps, (long)(steps * WholeShare / annealer.StepsPerSweep(everything))), run);
        AnnealParts(found, steps * OwnPartsShare, run);
        if (incumbent.Best is { } leader)
        {
            found.Offer(leader, incumbent.Cost);
        }

        AnnealParts(found, steps * BestPartsShare, run);
        for (long until = brancher.Steps + (long)(steps * ExactShare); found.Best is { } best && brancher.Steps < until && !run.IsOver;)
        {
            Follow(new Guide(model, best, Melt.Near(best, 1 + dice.Below(MostFreed), dice)), found, 5, run);
        }
    }

    /// <summary>Follows an earlier layout, placing afresh the items that it lacks or that cannot stay as they were.</summary>
    private void Resume(Layout earlier, SearchRun run)
    {
        var positions = earlier.Equipment.Where(item => item.Position is not null).ToDictionary(item => item.Id, item => Spot.Of(item.Position!));
        var guide = new Arrangement([.. model.Items.Select(item => positions.GetValueOrDefault(item.Id))]);
        ModuleLimits limits = model.Limits;
        Melt changed = Melt.Where(model.Count, i => !positions.TryGetValue(model.Items[i].Id, out Spot spot)
            || !Poses.Has(limits.AllowedPoses[i], spot.Pose) || spot.Deck < limits.LowestDeck[i] || spot.Deck > limits.HighestDeck[i]);
        Follow(new Guide(model, guide, changed) { IsRough = true }, incumbent, 50, run);
    }

    private Incumbent<Arrangement> AnnealWhole(long sweeps, SearchRun run)
    {
        var found = new Incumbent<Arrangement>();
        found.Improved = () => incumbent.Offer(found.Best!, found.Cost);
        annealer.Strictness = strictness;
        foreach (SoftSpot[] warm in annealer.Anneal(null, everything, 0, sweeps, run).Take(1 + (int)(sweeps / 5000)))
        {
            foreach (Arrangement rough in annealer.Quench(warm, (int)Math.Clamp(sweeps / 400, 1, 15), run).Take(MostQuenches))
            {
                Follow(new Guide(model, rough, nothing) { IsRough = true }, found, 1, run);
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

    /// <summary>Walks on from slightly dearer layouts too, since a part often pays only once its neighbour has followed.</summary>
    private void AnnealParts(Incumbent<Arrangement> found, double steps, SearchRun run)
    {
        Arrangement? current = found.Best;
        for (double spent = 0; current is not null && spent < steps && !run.IsOver;)
        {
            Melt part = Melt.Near(current, LeastMelted + dice.Below(MostMelted - LeastMelted + 1), dice);
            long sweeps = (long)Math.Min(MeltSweeps, FirstSweeps + (steps / 8 / annealer.StepsPerSweep(part)));
            var next = new Incumbent<Arrangement>(ceiling: found.Cost * (1 + Slack));
            long before = brancher.Steps;
            SoftSpot[] warm = annealer.Anneal(current, part, 0.6f * dice.Fraction(), sweeps, run).First();
            Follow(new Guide(model, annealer.Quench(warm, 1 + (int)(sweeps / 150), run).First(), nothing), next, 1, run);
            Slide(next, run);
            spent += (1.2 * sweeps * annealer.StepsPerSweep(part)) + brancher.Steps - before;
            if (next.Best is not null && next.Cost < found.Cost * (1 + (Slack * (1 - (spent / steps)))))
            {
                found.Offer(current = next.Best, next.Cost);
            }
        }
    }

    /// <summary>Sliding can leave two items clear in both x and y, and keeping them apart the other way may let them slide further.</summary>
    private void Slide(Incumbent<Arrangement> layout, SearchRun run)
    {
        for (Arrangement? last = null; layout.Best is { } best && best != last && !run.IsOver; last = best)
        {
            Follow(new Guide(model, best, nothing), layout, 1, run);
        }
    }

    private void Follow(Guide guide, Incumbent<Arrangement> best, long steps, SearchRun run)
    {
        tree.Save();
        brancher.Count(4 * model.Count, run);
        if (tree.Follow(guide, best.Cutoff))
        {
            brancher.Dive(best, steps, run);
        }

        tree.Restore();
    }
}
