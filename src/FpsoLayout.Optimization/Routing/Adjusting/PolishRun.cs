using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>
/// A local search on a routed plant. Each proposal is put to the judge, the pipes that it disturbs are routed again,
/// and it is kept only if they then score less.
/// </summary>
internal sealed class PolishRun
{
    /// <summary>A trial that is hard to route is not worth the time of several others.</summary>
    private const long EffortLimit = 12_000;

    private const int MostRounds = 60, MostIdleRounds = 3, LeastTrialsInARound = 100;

    /// <summary>A round that lowers the score by less than this fraction is idle.</summary>
    private const double LeastGain = 5e-4;

    private readonly Pipework pipework;
    private readonly Site site;
    private readonly RouteScore score;
    private readonly Random random;
    private readonly CancellationToken cancellation;
    private long trialsLeft;

    /// <summary>What has been saved of the routed cost. Some of it may be spent again on fewer bends.</summary>
    private double saved;

    public PolishRun(Pipework pipework, SolveSettings settings, CancellationToken cancellation)
    {
        (this.pipework, this.cancellation) = (pipework, cancellation);
        site = pipework.Site;
        score = new RouteScore(site);
        random = new Random(settings.Seed);
        trialsLeft = settings.IterationLimit ?? long.MaxValue;
        pipework.Finder.EffortLimit = EffortLimit;
    }

    private bool IsOver => cancellation.IsCancellationRequested || trialsLeft <= 0;

    public void Run()
    {
        List<(PlacedModule Module, Rearranger Rearranger)> modules =
            [.. site.Plant.Modules.Select(module => (module, new Rearranger(site, module, score, random)))];
        var items = modules.SelectMany(each => each.Module.Items.Select((_, index) => (each.Rearranger, index))).ToArray();
        double last = score.Of(site.Jobs, site.Plant).Score;
        for (int round = 0, idle = 0; round < MostRounds && idle < MostIdleRounds && !IsOver; round++)
        {
            foreach ((PlacedModule module, Rearranger rearranger) in modules.Where(each => each.Module.Items.Count > 0 && round < 2))
            {
                TryMoving(rearranger.Propose(random.Next(module.Items.Count), module.Items.Count));
            }

            random.Shuffle(items);
            int trials = items.Length == 0 ? 0 : Math.Max(items.Length, LeastTrialsInARound);
            for (int trial = 0; trial < trials && !IsOver; trial++, trialsLeft--)
            {
                (Rearranger rearranger, int item) = items[trial % items.Length];
                TryMoving(rearranger.Propose(item, random.Next(1, 6)));
            }

            foreach (PipeJob job in site.Jobs.TakeWhile(_ => !IsOver))
            {
                TryRelaying([job], site.Plant);
            }

            double now = score.Of(site.Jobs, site.Plant).Score;
            idle = now < last * (1 - LeastGain) ? 0 : idle + 1;
            last = now;
        }
    }

    private void TryMoving(List<PlacedItem> moved)
    {
        if (moved.Count == 0 || IsOver)
        {
            return;
        }

        Verdict verdict = Judge.Check(site.Plant.Project, DeckPlan.With(site.Plant.Layout, moved));
        if (verdict.IsValid)
        {
            PlacedPlant before = site.Plant;
            TryRelaying(pipework.MoveItems(verdict.Plant!, moved[0].Module.Id, moved.Select(item => item.Id).ToHashSet()), before);
        }
    }

    /// <summary>Keeps, or takes back, the new routes and every change since the last trial.</summary>
    private bool TryRelaying(HashSet<PipeJob> disturbed, PlacedPlant before)
    {
        List<PipeJob> jobs = WithBranches(disturbed);
        (double oldCost, double oldScore) = score.Of(jobs, before);
        List<PipeJob> routed = jobs.FindAll(job => job.Route is not null);
        HashSet<PipeJob> cramped = [.. routed.Where(RouteScore.HasShortLegs)];
        routed.ForEach(job => site.Put(job, null));
        if (routed.TrueForAll(job => pipework.TryLay(job, Standard.Roomy, cramped.Contains(job) ? Standard.ShortLegs : Standard.Tight)))
        {
            (double newCost, double newScore) = score.Of(jobs, site.Plant);
            if (newScore < oldScore * (1 - Tolerances.RelativeGap) && newCost - oldCost <= saved)
            {
                saved -= newCost - oldCost;
                site.Log.Commit();
                return true;
            }
        }

        site.Log.RollBackTo(0);
        return false;
    }

    /// <summary>In the order of laying. A branch is no good without its main, nor priced without it.</summary>
    private List<PipeJob> WithBranches(HashSet<PipeJob> jobs)
    {
        var waiting = new Queue<PipeJob>(jobs);
        while (waiting.TryDequeue(out PipeJob? job))
        {
            foreach (PipeJob branch in job.Ends.SelectMany(end => end.Jobs).Where(jobs.Add))
            {
                waiting.Enqueue(branch);
            }
        }

        return [.. site.Jobs.Where(jobs.Contains)];
    }
}
