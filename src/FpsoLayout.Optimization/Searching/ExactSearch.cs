namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// Runs a heuristic and branch and bound by turns on every thread, in rounds that grow longer. The heuristic's layouts
/// prune the tree, and the tree gets more of each round the nearer its bound has come to them.
/// </summary>
/// <param name="newTree">Makes a thread's own tree; null if the root already shows that there is no solution.</param>
/// <param name="newHeuristic">Makes the heuristic for a thread, by its number.</param>
internal sealed class ExactSearch<TSolution>(Incumbent<TSolution> incumbent, Func<ISearchTree<TSolution>?> newTree, Func<int, IHeuristic> newHeuristic)
    where TSolution : class
{
    private const long FirstRound = 8;
    private const long StepsPerDive = 20;

    /// <summary>Returns a lower bound, and whether the incumbent is proven best or, if it is empty, that nothing exists.</summary>
    public (double LowerBound, bool IsProven) Run(SearchRun run)
    {
        if (newTree() is not { } first)
        {
            return (incumbent.Cutoff, true);
        }

        var open = new OpenNodes(first.Bound);
        double LowerBound() => Math.Max(0, Math.Min(open.LowerBound, incumbent.Cutoff));
        void Report() => run.Report(incumbent.Best is null ? null : incumbent.Cost, LowerBound());

        using var finished = new CancellationTokenSource();
        SearchRun shared = run.Until(finished.Token);
        incumbent.Improved = () =>
        {
            Report();
            if (run.StopsAtFirst || open.LowerBound >= incumbent.Cutoff)
            {
                finished.Cancel();
            }
        };
        Workers.Run(run.Threads, thread =>
        {
            try
            {
                Work(thread, thread == 0 ? first : newTree()!, open, shared, Report);
            }
            finally
            {
                finished.Cancel();
            }
        });
        incumbent.Improved = null;
        return (LowerBound(), open.LowerBound >= incumbent.Cutoff);
    }

    private void Work(int thread, ISearchTree<TSolution> tree, OpenNodes open, SearchRun run, Action report)
    {
        var brancher = new Brancher<TSolution>(tree);
        IHeuristic heuristic = newHeuristic(thread);
        heuristic.Begin(incumbent.Best is null ? run.Overtime() : run);
        for (long round = FirstRound; !run.IsOver && !open.IsExhausted; round += round / 2)
        {
            heuristic.Improve(round, run);
            for (long steps = (long)Math.Ceiling(round * ProofPerHeuristicStep(open.LowerBound, round)); steps > 0 && !run.IsOver && !open.IsExhausted;)
            {
                if (open.Take(incumbent.Cutoff) is { } node)
                {
                    // A short dive while others wait for work spills its nodes to them sooner.
                    steps -= brancher.Resume(node, open, incumbent, open.IsCrowded ? 100 * StepsPerDive : open.IsStarved ? 1 : Math.Min(steps, StepsPerDive), run);
                }
                else
                {
                    Thread.Sleep(1);
                }
            }

            if (Tune.Log)
            {
                Console.Error.WriteLine($"t{thread} round {round} {run.Elapsed.TotalSeconds:F2}s best {incumbent.Cost:F1} lb {open.LowerBound:F1} nodes {Tune.Nodes} takes {Tune.Takes}");
            }

            report();
        }
    }

    private double ProofPerHeuristicStep(double lowerBound, long round)
    {
        double gap = incumbent.Best is null ? 0 : 1 - (lowerBound / incumbent.Cost);
        return Tune.Get("PROOF", incumbent.Best is null ? 1 : gap < 0.12 ? 6 : gap < 0.2 || round < 40 ? 1 : 0.04);
    }
}
