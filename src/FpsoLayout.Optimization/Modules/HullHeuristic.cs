using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>Anneals the rows and their order, lets the flow network slide the modules, and then re-solves a few modules at a time.</summary>
internal sealed class HullHeuristic : IHeuristic
{
    private const int MostFreed = 4;
    private const double PolishShare = 0.1;

    private readonly HullModel model;
    private readonly Incumbent<HullPlan> incumbent;
    private readonly Dice dice;
    private readonly HullAnnealer annealer;
    private readonly HullTree tree;
    private readonly Brancher<HullPlan> brancher;

    /// <param name="annealing">What annealing minimises. It cannot feel a weight that is only large enough to break ties.</param>
    public HullHeuristic(HullModel model, Weights weights, Weights annealing, Incumbent<HullPlan> incumbent, Dice dice)
    {
        (this.model, this.incumbent, this.dice) = (model, incumbent, dice);
        annealer = new HullAnnealer(model, annealing, dice);
        tree = new HullTree(model, RelaxedHull.Of(model, weights)!);
        brancher = new Brancher<HullPlan>(tree);
    }

    /// <summary>A plan to follow first. Modules in row -1 are placed afresh.</summary>
    public HullPlan? Start { get; init; }

    public void Begin(SearchRun run)
    {
        if (Start is not null)
        {
            Follow(Start, [.. Start.Rows.Select(row => row < 0)], incumbent, 20, run.Overtime());
        }

        for (int attempt = 0; attempt < 4 && incumbent.Best is null && !run.IsOver; attempt++)
        {
            AnnealAndPolish(2 << attempt, run);
        }
    }

    /// <summary>Past a length that suits the hull's size, several runs are surer of the best order than one longer one.</summary>
    public void Improve(long steps, SearchRun run)
    {
        long runs = 1 + (steps / Math.Max(20, model.Count * model.Count / 2));
        for (long done = 0; done < runs && !run.IsOver; done++)
        {
            AnnealAndPolish(steps / runs, run);
        }
    }

    private void AnnealAndPolish(long steps, SearchRun run)
    {
        var found = new Incumbent<HullPlan>(gap: 0);
        found.Improved = () => incumbent.Offer(found.Best!, found.Cost);
        Follow(annealer.Anneal(steps, run), new bool[model.Count], found, 5, run);
        for (long until = brancher.Steps + (long)(steps * PolishShare); found.Best is { } best && brancher.Steps < until && !run.IsOver;)
        {
            Follow(best, Free(best), found, 5, run);
        }
    }

    /// <summary>A random module and some of those near it.</summary>
    private bool[] Free(HullPlan plan)
    {
        long centre = plan.Centres[dice.Below(model.Count)];
        bool[] isFree = new bool[model.Count];
        foreach (int module in Enumerable.Range(0, model.Count).OrderBy(i => Math.Abs(plan.Centres[i] - centre) * dice.Fraction()).Take(1 + dice.Below(MostFreed)))
        {
            isFree[module] = true;
        }

        return isFree;
    }

    private void Follow(HullPlan plan, bool[] isFree, Incumbent<HullPlan> best, long steps, SearchRun run)
    {
        tree.Save();
        brancher.Count(2 * model.Count, run);
        if (tree.Follow(plan, isFree, best.Cutoff))
        {
            brancher.Dive(best, steps, run);
        }

        tree.Restore();
    }
}
