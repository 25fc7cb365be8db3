using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>Anneals a rough layout, lets the flow networks make it exact, and then re-solves a few items at a time.</summary>
internal sealed class EquipmentHeuristic : IHeuristic
{
    private const int FirstSweeps = 150;

    private static readonly double PolishShare = Tune.Get("POLISH", 0.15);
    private static readonly int MostFreed = (int)Tune.Get("FREED", 3);

    private readonly ModuleModel model;
    private readonly Incumbent<Arrangement> incumbent;
    private readonly Layout? start;
    private readonly Dice dice;
    private readonly EquipmentAnnealer annealer;
    private readonly EquipmentTree tree;
    private readonly Brancher<Arrangement> brancher;
    private readonly bool[] isFree;

    public EquipmentHeuristic(ModuleModel model, SoftLimits limits, Incumbent<Arrangement> incumbent, Layout? start, Dice dice)
    {
        (this.model, this.incumbent, this.start, this.dice) = (model, incumbent, start, dice);
        annealer = new EquipmentAnnealer(model, limits, dice);
        tree = new EquipmentTree(model, RelaxedModule.Of(model)!);
        brancher = new Brancher<Arrangement>(tree);
        isFree = new bool[model.Count + 1];
    }

    public void Begin(SearchRun run)
    {
        if (start is not null)
        {
            Resume(start, run);
        }

        for (int attempt = 0; attempt < 4 && incumbent.Best is null && !run.IsOver; attempt++)
        {
            Anneal(null, 0, FirstSweeps << attempt, run);
        }
    }

    public void Improve(long steps, SearchRun run)
    {
        long sweeps = Math.Max(FirstSweeps, (long)(steps * annealer.SweepsPerStep));
        if (Tune.Get("SWEEPS", 0) is var fixedSweeps and > 0)
        {
            sweeps = (long)fixedSweeps;
            steps = (long)(sweeps / annealer.SweepsPerStep);
        }

        Incumbent<Arrangement> found = Anneal(null, 0, sweeps, run);
        double rough = found.Cost;
        Polish(found, (long)(steps * PolishShare), run);
        if (Tune.Log)
        {
            Console.Error.WriteLine($"anneal {sweeps} {rough:F0} -> {found.Cost:F0} lenient {annealer.Leniency} " + (found.Best is null ? "" : $"L {model.ToLayout(found.Best).Modules[0].Length} " + string.Concat(found.Best.Spots.Zip(model.Items).OrderByDescending(z => z.Second.Weight).Select(z => $"{z.First.Deck}{(z.First.Pose > 3 ? '|' : '-')}"))));
        }
    }

    /// <summary>Follows an earlier layout, placing afresh the items that it lacks or that cannot stay as they were.</summary>
    private void Resume(Layout earlier, SearchRun run)
    {
        var positions = earlier.Equipment.Where(item => item.Position is not null).ToDictionary(item => item.Id, item => Spot.Of(item.Position!));
        var guide = new Arrangement([.. model.Items.Select(item => positions.GetValueOrDefault(item.Id))]);
        ModuleLimits limits = model.Limits;
        foreach ((int i, Spot spot) in guide.Spots.Index())
        {
            isFree[i] = !positions.ContainsKey(model.Items[i].Id) || !Poses.Has(limits.AllowedPoses[i], spot.Pose)
                || spot.Deck < limits.LowestDeck[i] || spot.Deck > limits.HighestDeck[i];
        }

        Follow(new Guide(model, guide, isFree) { IsRough = true }, incumbent, 50, run);
    }

    private Incumbent<Arrangement> Anneal(Arrangement? from, float cooled, long sweeps, SearchRun run)
    {
        var found = new Incumbent<Arrangement>();
        found.Improved = () => incumbent.Offer(found.Best!, found.Cost);
        Array.Clear(isFree);
        foreach (SoftSpot[] warm in annealer.Anneal(from, cooled, sweeps, run).Take(1 + (int)(sweeps / 3000)))
        {
            for (float steer = 1.1f; steer < 1.6f && (steer < 1.2f || found.Best is null); steer += 0.2f)
            {
                Follow(new Guide(model, annealer.Quench(warm, steer, run), isFree) { IsRough = true }, found, 1, run);
            }

            if (run.IsOver)
            {
                break;
            }
        }

        annealer.Leniency = Math.Clamp(annealer.Leniency * (found.Best is null ? 0.6f : 1.2f), 0.02f, 1);
        return found;
    }

    private void Polish(Incumbent<Arrangement> found, long steps, SearchRun run)
    {
        for (long until = brancher.Steps + steps; found.Best is { } best && brancher.Steps < until && !run.IsOver;)
        {
            Free(best, 1 + dice.Below(MostFreed));
            Follow(new Guide(model, best, isFree), found, 5, run);
        }
    }

    /// <summary>Frees a random item and some of those near it.</summary>
    private void Free(Arrangement layout, int count)
    {
        Spot centre = layout.Spots[dice.Below(model.Count)];
        double Distance(Spot spot) => (0.3 + dice.Fraction())
            * (Grid.Metres(Math.Abs(spot.X - centre.X) + Math.Abs(spot.Y - centre.Y)) + (model.Module.DeckHeight * Math.Abs(spot.Deck - centre.Deck)));

        Array.Clear(isFree);
        foreach (int item in Enumerable.Range(0, model.Count).OrderBy(item => Distance(layout.Spots[item])).Take(count))
        {
            isFree[item] = true;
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
