using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Hosting;

/// <summary>The words after FPSO OPTIMIZE and FPSO UPDATE, such as <c>ROUTE TIME=120</c>.</summary>
/// <param name="Route">Null when the user says neither ROUTE nor NOROUTE.</param>
internal sealed partial record HostOptions(bool? Route = null, double? Seconds = null, double? Alpha = null, double? Seed = null)
{
    private const string Usage = "The options are ROUTE, NOROUTE, TIME=seconds, ALPHA=0 to 1 and SEED=number.";

    public static HostOptions Parse(string text, Problems problems) => Option().Matches(text).Aggregate(new HostOptions(), (options, match) =>
    {
        // A key-in holds no lists, so a comma can only be a decimal one.
        bool isNumber = double.TryParse(match.Groups["value"].Value.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        HostOptions Refuse(string cause)
        {
            problems.Error(Place.Nowhere, $"\"{match.Value}\" {cause}", Usage);
            return options;
        }

        HostOptions Within(double least, double most, HostOptions changed) =>
            isNumber && value >= least && value <= most ? changed : Refuse($"needs a number from {Figures.Plain(least)} to {Figures.Plain(most)}");

        return match.Groups["name"].Value.ToUpperInvariant() switch
        {
            "ROUTE" when !match.Groups["value"].Success => options with { Route = true },
            "NOROUTE" when !match.Groups["value"].Success => options with { Route = false },
            "TIME" => Within(0.001, 1_000_000, options with { Seconds = value }),
            "ALPHA" => Within(0, 1, options with { Alpha = value }),
            "SEED" => Within(0, int.MaxValue, options with { Seed = value }),
            _ => Refuse("is not an option"),
        };
    });

    public SolvePlan Plan(bool wasRouted)
    {
        var usual = new SolveSettings();
        return new SolvePlan(
            usual with { TimeLimit = Seconds is { } seconds ? TimeSpan.FromSeconds(seconds) : usual.TimeLimit, Seed = (int?)Seed ?? usual.Seed },
            Route ?? wasRouted);
    }

    [GeneratedRegex(@"(?<name>[^\s=]+|=)(\s*=\s*(?<value>\S*))?")]
    private static partial Regex Option();
}
