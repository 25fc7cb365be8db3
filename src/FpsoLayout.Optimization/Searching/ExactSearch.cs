namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// Runs a heuristic and branch and bound by turns on every thread, in rounds that grow longer. The heuristic's layouts
/// prune the tree, and the tree gets more of each round the nearer a proof seems.
/// </summary>
/// <param name="newTree">Makes a thread's own tree; null if the root already shows that there is no solution.</param>
/// <param name="newHeuristic">Makes the heuristic for a thread, by its number.</param>
internal sealed class ExactSearch<TSolution>(Incumbent<TSolution> incumbent, Func<ISearchTree<TSolution>?> newTree, Func<int, IHeuristic> newHeuristic)
    where TSolution : class
{
    private const long FirstRound = 8;
    private const long LongestRound = 60_000;
    private const long LastRoundGrowth = 40;
    private const long StepsPerDive = 20;
    private const long StepsPerReport = 200;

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

    /// <summary>Without a proof to wait for, a few long rounds do better than many short ones, and the last takes all that is left.</summary>
    /// <param name="roundsLeft">How many rounds like the last there is room for; infinite without limits.</param>
    private static long NextRound(long round, double roundsLeft, ProofOutlook outlook) => Math.Clamp(
        (long)(round * (!outlook.IsHopeless ? 1.5 : roundsLeft < LastRoundGrowth ? 0.97 * roundsLeft : 3)), FirstRound, LongestRound);

    private void Work(int thread, ISearchTree<TSolution> tree, OpenNodes open, SearchRun run, Action report)
    {
        var brancher = new Brancher<TSolution>(tree);
        var outlook = new ProofOutlook();
        IHeuristic heuristic = newHeuristic(thread);
        heuristic.Begin(incumbent.Best is null ? run.Overtime() : run);
        for (long round = FirstRound; !run.IsOver && !open.IsExhausted;)
        {
            double spentBefore = run.Spent;
            heuristic.Improve(round, run);
            long before = brancher.Steps;
            Prove(brancher, open, before + (long)Math.Ceiling(round * outlook.StepsPerHeuristicStep), run, report);
            outlook.Note(brancher.Steps - before, open.LowerBound, incumbent.Cost);
            round = NextRound(round, (1 - run.Spent) / (run.Spent - spentBefore), outlook);
        }
    }

    private void Prove(Brancher<TSolution> brancher, OpenNodes open, long untilStep, SearchRun run, Action report)
    {
        for (long reported = 0; brancher.Steps < untilStep && !run.IsOver && !open.IsExhausted;)
        {
            if (open.Take(incumbent.Cutoff) is { } node)
            {
                // A short dive while other threads wait hands them its nodes sooner.
                long steps = open.IsCrowded ? 100 * StepsPerDive : open.IsStarved ? 1 : Math.Min(untilStep - brancher.Steps, StepsPerDive);
                brancher.Resume(node, open, incumbent, steps, run);
            }
            else
            {
                Thread.Sleep(1);
            }

            if (brancher.Steps >= Math.Min(untilStep, reported + StepsPerReport))
            {
                reported = brancher.Steps;
                report();
            }
        }
    }
}
