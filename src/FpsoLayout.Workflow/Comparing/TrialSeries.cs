using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Workflow.Comparing;

/// <summary>Runs as many <see cref="OptionTrial"/>s as there is time for, side by side, each on its own seed.</summary>
/// <param name="stored">The layout that every trial starts from; null has each solve its own.</param>
internal sealed class TrialSeries(Project[] options, Layout? stored, SolveSettings settings)
{
    private const int FewestTrials = 3, MostTrials = 16;

    /// <summary>The seconds of one thread that a trial needs for each item, to start from a good layout.</summary>
    private const double SecondsPerItem = 0.09;

    /// <summary>A smaller plant is given the time of this many items, in which it may end in a proof.</summary>
    private const int LeastItems = 100;

    /// <summary>Of a trial's time: what the layout gets that its options start from.</summary>
    private const double CommonShare = 0.65;

    private volatile bool hasLayout;

    /// <summary>For each trial, a result for each option.</summary>
    public SolveResult[][] Run(IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        double seconds = settings.Threads * settings.TimeLimit?.TotalSeconds ?? 0;
        double affordable = seconds / (SecondsPerItem * Math.Max(LeastItems, options[0].Equipment.Count));
        int count = options.Length == 1 ? 1
            : stored is null ? (int)Math.Clamp(affordable, FewestTrials, MostTrials)
            : FewestTrials;
        int abreast = Math.Min(count, settings.Threads), rounds = (count + abreast - 1) / abreast;
        SearchRun run = SearchRun.Of(settings, cancellation);
        SolveResult[]? Numbered(int number)
        {
            SearchRun share = run.Part(1.0 / (rounds - (number / abreast)), settings.Threads / abreast);
            share = share with { Seed = unchecked(settings.Seed + (7919 * number)) };
            return number > 0 && run.IsOver ? null : Trial(number, share, run, number % abreast == 0 ? progress : null);
        }

        return [.. run.Map([.. Enumerable.Range(0, rounds * abreast)], Numbered).OfType<SolveResult[]>()];
    }

    private SolveResult[] Trial(int number, SearchRun share, SearchRun whole, IProgress<SearchProgress>? progress)
    {
        // The options take turns to be the one that the rest of the plant is laid out for.
        var failures = new SolveResult[options.Length];
        for (int turn = 0; turn < options.Length; turn++)
        {
            int leader = ((stored is null ? number : 0) + turn) % options.Length;
            SolveResult common = Common(options[leader], share.Part(options.Length == 1 ? 1 : CommonShare), progress);
            if (common.IsOutOfTime && !hasLayout && !whole.IsOver)
            {
                // One comparison without a measure of its noise is better than none.
                SearchRun Longer(double part) => whole.Part(part, share.Threads) with { Seed = share.Seed };
                common = Common(options[leader], Longer(CommonShare), progress);
                share = Longer(1 - CommonShare);
            }

            if (common.Layout is { } layout)
            {
                hasLayout = true;
                return options.Length == 1 ? [common] : new OptionTrial(options, settings).From(layout, share);
            }

            failures[leader] = common;
        }

        return failures;
    }

    private SolveResult Common(Project option, SearchRun run, IProgress<SearchProgress>? progress)
    {
        if (stored is null)
        {
            return PlantSolver.Solve(option, settings, run, progress);
        }

        SolveResult mended = LayoutReviser.Mend(option, stored, new RevisionTerms(settings), run, progress).Result;
        return mended.Layout is { } layout ? PlantSolver.Certified(option, layout) : mended;
    }
}
