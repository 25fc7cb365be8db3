namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// Runs a heuristic and branch and bound by turns on every thread, in rounds that grow longer. The heuristic's layouts
/// prune the tree, and the tree gets more of each round the nearer a proof seems.
/// </summary>
/// <param name="newTree">Makes a thread's own tree; null if the root already shows that there is no solution.</param>
/// <param name="newHeuristic">Makes the heuristic for a thread, by its number.</param>
internal sealed class ExactSearch<TSolution>(
    Incumbent<TSolution> incumbent, Func<ISearchTree<TSolution>?> newTree, Func<int, IHeuristic> newHeuristic)
    where TSolution : class
{
    private const long FirstRound = 8;
    private const long LongestRound = 60_000;
    private const long StepsPerDive = 20;
    private const long StepsPerReport = 200;

    /// <summary>
    /// Without a proof in sight, short rounds get the first share of a run, and one long round nearly all the rest.
    /// Between them, one that gets the second share shows what more time is worth, and is there if the run is stopped.
    /// </summary>
    private const double ShortRoundsShare = 0.02, FirstLongShare = 0.15;

    private double sideBound;

    /// <summary>
    /// A bound that owes nothing to the tree. It is asked for once, when a proof first seems out of reach.
    /// </summary>
    public Func<SearchRun, double>? SideBound { get; init; }

    /// <summary>See <see cref="ProofOutlook"/>.</summary>
    public bool IsLarge { get; init; }

    /// <summary>
    /// Returns a lower bound, and whether the incumbent is proven best or, if it is empty, that nothing exists.
    /// </summary>
    public (double LowerBound, bool IsProven) Run(SearchRun run)
    {
        if (newTree() is not { } first)
        {
            return (incumbent.Cutoff, true);
        }

        var open = new OpenNodes(first.Roots);
        double LowerBound() => Math.Min(Math.Max(open.LowerBound, sideBound), incumbent.Cutoff);
        bool IsProven() => LowerBound() >= incumbent.Cutoff;

        using var finished = new CancellationTokenSource();
        void Report()
        {
            run.Report(incumbent.Best is null ? null : incumbent.Cost, Math.Max(0, LowerBound()));
            if (IsProven() || (run.StopsAtFirst && incumbent.Best is not null))
            {
                finished.Cancel();
            }
        }

        SearchRun shared = run.Until(finished.Token);
        incumbent.Improved = Report;
        Workers.Run(run.Threads, thread =>
        {
            try
            {
                if (thread == 0 || !shared.IsOver)
                {
                    Work(thread, thread == 0 ? first : newTree()!, open, shared, Report);
                }
            }
            finally
            {
                // The first thread may be working in overtime for a first layout, which this does not end.
                finished.Cancel();
            }
        });
        incumbent.Improved = null;
        return (Math.Max(0, LowerBound()), IsProven());
    }

    private void Work(int thread, ISearchTree<TSolution> tree, OpenNodes open, SearchRun run, Action report)
    {
        var brancher = new Brancher<TSolution>(tree);
        var outlook = new ProofOutlook(IsLarge);
        IHeuristic heuristic = newHeuristic(thread);
        Func<SearchRun, double>? boundToAsk = thread == 0 && !run.StopsAtFirst ? SideBound : null;
        heuristic.Begin(incumbent.Best is null && thread == 0 ? run.Overtime() : run);
        for (long round = FirstRound; !run.IsOver && !open.IsExhausted;)
        {
            if (outlook.IsHopeless && boundToAsk is not null)
            {
                sideBound = boundToAsk(run);
                boundToAsk = null;
                report();
            }

            if (outlook.IsHopeless && incumbent.Best is not null && run.Spent > ShortRoundsShare
                && run.NominalStepsLeft < LongestRound)
            {
                SearchRun stretch = run.Spent < FirstLongShare / 2 ? run.Next(FirstLongShare) : run;
                heuristic.Finish(Math.Max(FirstRound, (long)stretch.NominalStepsLeft), stretch);
                continue;
            }

            heuristic.Improve(round, run);
            long before = brancher.Steps;
            Prove(brancher, open, before + (long)Math.Ceiling(round * outlook.StepsPerHeuristicStep), run, report);
            outlook.Note(brancher.Steps - before, open.LowerBound, incumbent.Cost);
            round = Math.Min((long)(round * (outlook.IsHopeless ? 3 : 1.5)), LongestRound);
        }
    }

    private void Prove(Brancher<TSolution> brancher, OpenNodes open, long untilStep, SearchRun run, Action report)
    {
        for (long reported = 0; brancher.Steps < untilStep && !run.IsOver && !open.IsExhausted;)
        {
            if (open.Take(incumbent.Cutoff) is { } node)
            {
                // A short dive while other threads wait hands them its nodes sooner.
                long usual = open.IsStarved ? 1 : Math.Min(untilStep - brancher.Steps, StepsPerDive);
                brancher.Resume(node, open, incumbent, open.IsCrowded ? 100 * StepsPerDive : usual, run);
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
