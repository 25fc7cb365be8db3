using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow.Revising;

namespace FpsoLayout.Workflow.Comparing;

/// <param name="Results">For each option, from the trial whose differences lie in the middle.</param>
/// <param name="Noise">Among the options that have a layout.</param>
internal sealed record Compared(IReadOnlyList<SolveResult> Results, ReportNoise Noise);

/// <summary>
/// Compares options. What an option costs also depends a little on the layout round it, so the comparison is made
/// several times, each from a layout of its own. The spread of those trials is the noise.
/// </summary>
/// <param name="stored">The layout that every trial starts from; null has each solve its own.</param>
internal sealed class OptionStudy(IReadOnlyList<Project> all, Layout? stored)
{
    public Compared Run(SolvePlan plan, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        (Project[] options, int[] twinOf) = WithoutTwins();
        SolveResult[][] tried = new TrialSeries(options, stored, plan.SearchSettings(all[0], options.Length))
            .Run(progress, cancellation);

        // Only trials with layouts of the same options can be set side by side.
        SolveResult[] fullest = tried.MaxBy(results => results.Count(result => result.Layout is not null))!;
        int[] found = [.. Enumerable.Range(0, options.Length).Where(option => fullest[option].Layout is not null)];
        Layout[][] complete =
        [
            .. tried.Where(results => found.All(option => results[option].Layout is not null))
                .Select(results => found.Select(option => results[option].Layout!).ToArray()),
        ];
        Layout[][] trials = [.. complete.OrderBy(trial => DistanceFromOthers(trial, complete))];
        Layout[] written = Routed([.. found.Select(option => options[option])], trials[0], plan, cancellation);

        int[] places = [.. twinOf.Select(option => Array.IndexOf(found, option))];
        double[] Totals(Layout[] trial) => [.. places.Where(at => at >= 0).Select(at => trial[at].Cost!.Total)];
        double[][] totals = [.. trials.Select(Totals)];
        IEnumerable<string> notes = totals[0].Length < 2 ? [] : NoiseWords.Of(written, totals, stored is not null);
        notes = plan.Route && written.Length > 1
            ? notes.Append("Only this trial is routed, so the noise in the cost as routed is not known.")
            : notes;
        return new Compared(
            [.. twinOf.Zip(places, (option, at) => at < 0 ? fullest[option] : SolveResult.Solved(written[at]))],
            new ReportNoise(totals, [.. notes]));
    }

    /// <summary>Least for the median trial. A mean would follow the odd layout where an option has no room.</summary>
    private static double DistanceFromOthers(Layout[] trial, Layout[][] trials)
    {
        static double Extra(Layout[] trial, int option) => trial[option].Cost!.Total - trial[0].Cost!.Total;
        double Distance(int option) => trials.Sum(other => Math.Abs(Extra(trial, option) - Extra(other, option)));

        return Enumerable.Range(0, trial.Length).Sum(Distance);
    }

    /// <summary>The others keep the first one's routes where they can, so that routing adds little noise.</summary>
    private static Layout[] Routed(Project[] options, Layout[] layouts, SolvePlan plan, CancellationToken cancellation)
    {
        if (!plan.Route || layouts.Length == 0 || cancellation.IsCancellationRequested)
        {
            return layouts;
        }

        var differing = layouts.SelectMany(other => layouts[0].Equipment.Except(other.Equipment));
        HashSet<string> movable = [.. differing.Select(item => item.Id)];
        Layout first = plan.Rerouted(options[0], layouts[0], layouts[0], movable, cancellation);
        Layout Like(Project option, Layout layout) => new Rerouting(option, first, plan, cancellation).Of(layout);
        return [first, .. options.Skip(1).Zip(layouts.Skip(1), Like)];
    }

    /// <summary>Options that are the same share one layout, and so differ by nothing at all.</summary>
    private (Project[] Options, int[] TwinOf) WithoutTwins()
    {
        List<Project> distinct = [];
        int TwinOf(Project option) => distinct.FindIndex(other => ChangeSummary.Changes(other, option).Count == 0);

        foreach (Project option in all.Where(option => TwinOf(option) < 0))
        {
            distinct.Add(option);
        }

        return ([.. distinct], [.. all.Select(TwinOf)]);
    }
}
