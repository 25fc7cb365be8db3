using FpsoLayout.Core;

namespace FpsoLayout.Benchmarks;

/// <summary>The results as Markdown, a row for each case and engine.</summary>
internal static class Table
{
    public const string Heading = """
        | Case | Engine | Limit, s | Cost, best to worst | Against reference | Bound | Proven | Seconds | Peak MB |
        |---|---|---|---|---|---|---|---|---|
        """;

    public static string Row(Case test, string engine, double limit, Measurement[] runs)
    {
        double[] found = [.. runs.Select(run => run.Cost).OfType<double>()];
        string[] cells =
        [
            test.Name,
            engine,
            Figures.Plain(limit),
            found.Length == 0 ? "none" : Range(found, Figures.Cost)
                + (found.Length < runs.Length ? $" ({runs.Length - found.Length} found none)" : ""),
            found.Length > 0 && test.Reference is { } reference
                ? Range(found, objective => $"{(objective / reference) - 1:+0.00%;-0.00%;0%}")
                : "",
            runs.Min(run => run.BoundShare) is { } share ? $"{Math.Floor(100 * (share + 1e-6))}%" : "",
            $"{runs.Count(run => run.Layout is { IsOptimal: true })} of {runs.Length}",
            Range(
                [.. runs.Select(run => run.Seconds)], seconds => seconds.ToString(seconds < 10 ? "0.00" : "0.0", null)),
            $"{runs.Max(run => run.PeakMegabytes):0}",
        ];
        return $"| {string.Join(" | ", cells)} |";
    }

    private static string Range(double[] values, Func<double, string> format) =>
        string.Join(" to ", new[] { format(values.Min()), format(values.Max()) }.Distinct());
}
