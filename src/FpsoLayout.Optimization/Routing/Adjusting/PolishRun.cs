namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>
/// A local search on a routed plant. Annealing proposes moves, the judge checks each, the pipes that it disturbs are
/// routed again, and it is kept only if they then score less.
/// </summary>
internal sealed class PolishRun
{
    /// <summary>A trial that is hard to route is not worth the time of several others.</summary>
    private const long EffortLimit = 12_000;

    /// <summary>In a round, each module has this many trials, of which the first is on all its items.</summary>
    private const int TrialsPerRound = 12, LargestCluster = 6;

    /// <summary>A stage ends after so many rounds in a row that each gain less than this fraction.</summary>
    private const int MostIdleRounds = 12;

    private const double LeastGain = 3e-4;

    /// <summary>The part of what has been saved that may be spent again on fewer bends.</summary>
    private const double SpendableShare = 0.3;

    /// <summary>The metres of pipe that a bend is worth, by stage: lines are straightened, then shortened.</summary>
    private static readonly double[] BendPrices = [1.5, 0.7, 0.2];

    private readonly Pipework pipework;
    private readonly Site site;
    private readonly SearchRun run;
    private readonly CancellationToken cancellation;
    private RouteScore score;
    private double saved, mostSaved;

    public PolishRun(Pipework pipework, SearchRun run, CancellationToken cancellation)
    {
        (this.pipework, this.run, this.cancellation) = (pipework, run, cancellation);
        site = pipework.Site;
        score = new RouteScore(site, pipework.Walkways, BendPrices[0]);
        pipework.Finder.EffortLimit = EffortLimit;
    }

    private bool IsOver => cancellation.IsCancellationRequested || run.IsOver;

    public void Run()
    {
        var seeds = new Random(run.Seed);
        foreach (double metresPerBend in BendPrices.TakeWhile(_ => !IsOver))
        {
            score = new RouteScore(site, pipework.Walkways, metresPerBend);
            RunUntilIdle(seeds);
        }
    }

    private void RunUntilIdle(Random seeds)
    {
        List<Proposer> modules =
        [
            .. site.Plant.Modules.Where(module => module.Items.Any(item => site.TerminalsOf(item.Id).Any()))
                .Select(module => new Proposer(site, module, score, new Random(seeds.Next()))),
        ];
        double last = score.Of(site.Jobs, site.Plant).Score;
        for (int idle = 0; idle < MostIdleRounds && !IsOver;)
        {
            for (int trial = 0; trial < TrialsPerRound && !IsOver; trial++)
            {
                TryProposals(modules, isOnAllItems: trial == 0);
            }

            // What has moved may have left a better way for a pipe that it did not touch.
            foreach (PipeJob job in site.Jobs.TakeWhile(_ => !IsOver))
            {
                TryRelaying([job], site.Plant);
            }

            double now = score.Of(site.Jobs, site.Plant).Score;
            idle = now < last * (1 - LeastGain) ? 0 : idle + 1;
            last = now;
        }
    }

    /// <summary>The modules anneal side by side, and are then routed in order, so threads change nothing.</summary>
    private void TryProposals(List<Proposer> modules, bool isOnAllItems)
    {
        var proposals = new List<PlacedItem>[modules.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = run.Threads };
        Parallel.For(0, modules.Count, options, at => proposals[at] = modules[at].Propose(isOnAllItems, cancellation));
        foreach (List<PlacedItem> moved in proposals.TakeWhile(_ => !IsOver))
        {
            run.Step();
            if (moved.Count > 0 && Judge.Check(site.Plant.Project, DeckPlan.With(site.Plant.Layout, moved))
                is { IsValid: true, Plant: { } trial })
            {
                PlacedPlant before = site.Plant;
                TryRelaying(pipework.MoveItems(trial, moved), before, trial.FindModule(moved[0].Module.Id));
            }
        }
    }

    /// <summary>Keeps, or takes back, the new routes and every change since the last trial.</summary>
    private void TryRelaying(HashSet<PipeJob> disturbed, PlacedPlant before, PlacedModule? rearranged = null)
    {
        List<PipeJob> jobs = WithBranches(disturbed);
        (double oldCost, double oldScore) = score.Of(jobs, before);
        List<PipeJob> routed = jobs.FindAll(job => job.Route is not null);
        HashSet<PipeJob> cramped = [.. routed.Where(RouteScore.HasShortLegs)];
        bool TryLayAsWell(PipeJob job) => cramped.Contains(job)
            ? pipework.TryLay(job, Standard.Roomy, Standard.ShortLegs)
            : pipework.TryLay(job, Standard.Roomy, Standard.Tight) && !RouteScore.HasShortLegs(job);

        routed.ForEach(job => site.Put(job, null));
        if (routed.TrueForAll(TryLayAsWell) && (rearranged is null || !pipework.Walkways.ShutIn(rearranged)))
        {
            (double newCost, double newScore) = score.Of(jobs, site.Plant);
            double savedThen = saved + oldCost - newCost;
            if (newScore < oldScore * (1 - Tolerances.RelativeGap) && savedThen >= (1 - SpendableShare) * mostSaved)
            {
                (saved, mostSaved) = (savedThen, Math.Max(mostSaved, savedThen));
                site.Log.Commit();
            }
        }

        site.Log.RollBackTo(0);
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

    /// <summary>What one module needs to propose moves, on a thread of its own.</summary>
    private sealed class Proposer(Site site, PlacedModule module, RouteScore score, Random random)
    {
        private readonly RouteForecast forecast = new(site, module, score.PerBend);
        private readonly ModuleRules rules = new(site.Plant.Project, module);

        public List<PlacedItem> Propose(bool isOnAllItems, CancellationToken cancellation)
        {
            int[] piped = [.. Enumerable.Range(0, module.Items.Count).Where(item => forecast.LinesOf(item).Length > 0)];
            int count = isOnAllItems ? module.Items.Count : random.Next(1, LargestCluster + 1);
            var plan = new DeckPlan(site.Plant.FindModule(module.Id)!, site.Plant.Project);
            int first = piped[random.Next(piped.Length)];
            return new Anneal(plan, forecast, random).Run(first, count, rules, score.PerBend, cancellation);
        }
    }
}
