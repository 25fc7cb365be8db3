using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization.Mending.Savings;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Workflow.Revising;

namespace FpsoLayout.Workflow.Comparing;

/// <summary>Says what a comparison has held still and how noisy it is, both as measured on its results.</summary>
internal static class NoiseWords
{
    /// <param name="layouts">One for each option that differs from the others.</param>
    /// <param name="trials">Each option's total in each trial. The first is the one that is written.</param>
    public static IEnumerable<string> Of(Layout[] layouts, double[][] trials, bool isFromOneLayout)
    {
        if (layouts.Length == 1)
        {
            return ["The options describe the same plant, so they share one layout and differ by nothing."];
        }

        string what = isFromOneLayout
            ? "each within the given layout (another may give another difference)"
            : "each from a layout of its own";
        return trials.Length == 1
            ? [HeldStill(layouts), "The noise is not known: only one trial was completed. Allow more time."]
            : [
                HeldStill(layouts),
                $"The comparison was made {trials.Length} times, {what}, and the middle one is shown.",
                .. Enumerable.Range(1, trials[0].Length - 1).Select(option => Spread(trials, option)),
            ];
    }

    private static string HeldStill(Layout[] layouts)
    {
        Layout first = layouts[0];
        IEnumerable<string> Differing(Layout other) =>
            Disturbance.Between(first, other).Where(module => module.Value.HasFlag(Upset.Rearranged))
                .Select(module => module.Key)
                .Concat(first.Equipment.Concat(other.Equipment).GroupBy(item => item.Id)
                    .Where(item => item.Count() == 1).Select(item => item.First().Module));

        string[] differing = [.. layouts.Skip(1).SelectMany(Differing).Distinct().Order(StringComparer.Ordinal)];
        string inside = differing.Length == 0 ? "Every module is laid out the same in all the options."
            : differing.Length >= first.Modules.Count(module => module.Length > 0)
                ? "Every module is laid out for each option."
            : $"Laid out for each option: {Edits.Listed(differing)}. The other modules are the same in all.";
        string onHull = first.Modules.All(module => module.Start() is null) ? ""
            : layouts.Any(other => Disturbance.Reorders(first, other)) ? " The sides or order of the modules differ."
            : " All keep their sides and order.";
        return inside + onHull;
    }

    private static string Spread(double[][] trials, int option)
    {
        double[] extras = [.. trials.Select(totals => totals[option] - totals[0])];
        double noise = extras.Max(extra => Math.Abs(extra - extras[0]));
        string share = trials[0][0] > 0 ? $", or {Figures.Percent(noise / trials[0][0])} of the total" : "";
        string verdict = extras.Min() <= 0 && extras.Max() >= 0 && noise >= 0.05
            ? " Which of the two is cheaper is not settled."
            : "";
        return $"Option {option + 1} less option 1 ran from {Figures.Cost(extras.Min())} "
            + $"to {Figures.Cost(extras.Max())}: the noise is up to {Figures.Cost(noise)}{share}.{verdict}";
    }
}
