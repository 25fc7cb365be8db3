using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Hosting;

/// <summary>The words after FPSO OPTIMIZE and FPSO UPDATE, such as <c>ROUTE TIME=120</c>.</summary>
internal sealed partial record HostOptions
{
    private const string Usage = "The options are ROUTE, NOROUTE, POLISH, ACCEPT, TIME=seconds, "
        + "ALPHA=0 to 1 or default, SEED=number and MINSAVING=percent.";

    /// <summary>Null when the user says neither ROUTE nor NOROUTE.</summary>
    public bool? Route { get; private init; }

    public bool Polish { get; private init; }

    public bool Accept { get; private init; }

    public double? Seconds { get; private init; }

    public double? Alpha { get; private init; }

    public bool ForgetsAlpha { get; private init; }

    public double? Seed { get; private init; }

    public double? MinSaving { get; private init; }

    public static HostOptions Parse(string text, Problems problems) =>
        Option().Matches(text).Aggregate(new HostOptions(), (options, match) => options.With(match, problems));

    /// <summary>The plan's clock starts now.</summary>
    public SolvePlan Plan()
    {
        var usual = new SolveSettings();
        SolveSettings settings = usual with
        {
            TimeLimit = Seconds is { } seconds ? TimeSpan.FromSeconds(seconds) : usual.TimeLimit,
            Seed = (int?)Seed ?? usual.Seed,
        };
        bool polishes = Polish && Route is not false;
        return new SolvePlan { Settings = settings, Route = Route is true, Polish = polishes }.Running();
    }

    public UpdateOptions Terms() => new()
    {
        MinSaving = MinSaving,
        Accept = Accept,
        DropRoutes = Route is false,
        IsTimeChosen = Seconds is not null,
    };

    [GeneratedRegex(@"(?<name>[^\s=]+|=)(\s*=\s*(?<value>\S*))?")]
    private static partial Regex Option();

    private HostOptions With(Match option, Problems problems)
    {
        // A key-in holds no lists, so a comma can only be a decimal one.
        string text = option.Groups["value"].Value.Replace(',', '.');
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        bool isBare = !option.Groups["value"].Success;

        HostOptions Refuse(string cause)
        {
            problems.Error(Place.Nowhere, $"\"{option.Value}\" {cause}", Usage);
            return this;
        }

        HostOptions Within(double least, double most, HostOptions changed) =>
            isNumber && value >= least && value <= most
                ? changed
                : Refuse($"needs a number from {Figures.Plain(least)} to {Figures.Plain(most)}");

        return option.Groups["name"].Value.ToUpperInvariant() switch
        {
            "ROUTE" when isBare => this with { Route = true },
            "NOROUTE" when isBare => this with { Route = false },
            "POLISH" when isBare => this with { Polish = true },
            "ACCEPT" when isBare => this with { Accept = true },
            "TIME" => Within(0.001, 1_000_000, this with { Seconds = value }),
            "ALPHA" when text.Equals("default", StringComparison.OrdinalIgnoreCase) =>
                this with { Alpha = null, ForgetsAlpha = true },
            "ALPHA" => Within(0, 1, this with { Alpha = value }),
            "SEED" => Within(0, int.MaxValue, this with { Seed = value }),
            "MINSAVING" => Within(0, 100, this with { MinSaving = value }),
            _ => Refuse("is not an option"),
        };
    }
}
