using System.CommandLine;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Commands.Options;

/// <summary>The options of every command that searches.</summary>
internal sealed class SearchOptions(Command command)
{
    private const double DefaultSeconds = 60, DefaultMipSeconds = 600, MostSeconds = 1_000_000;

    private readonly Option<double?> timeLimit = command.AddNumber(
        "--time-limit",
        "SECONDS",
        "For the whole run, reading and writing included. Default 60, or 600 with --engine mip.",
        0.001,
        MostSeconds);

    private readonly Option<long?> iterations = command.AddWhole(
        "--iterations",
        "Steps for each search, in place of the default time limit. With --threads 1 a run then repeats exactly.",
        1,
        1_000_000_000_000);

    private readonly Option<long?> seed = command.AddWhole(
        "--seed", "Starts the random choices. Default 1.", int.MinValue, int.MaxValue);

    private readonly Option<long?> threads = command.AddWhole("--threads", "Default: all cores.", 1, 1024);

    private readonly Option<Engine?> engine = command.AddChoice(
        "--engine",
        "Our own search (the default), or the much slower mixed-integer models on SCIP.",
        Engine.Search,
        Engine.Mip);

    private readonly Option<bool> route = command.AddFlag(
        "--route", "Route the pipes round the equipment and each other.");

    private readonly Option<bool> polish = command.AddFlag(
        "--polish", "Route, then turn and slide items while the cost as routed falls. It takes up to half the time.");

    /// <summary>The plan's clock starts now, so call this first.</summary>
    public SolvePlan Read(ParseResult given)
    {
        var settings = new SolveSettings
        {
            IterationLimit = given.GetValue(iterations),
            Engine = given.GetValue(engine) ?? Engine.Search,
        };

        // The MIP engine does not count steps, so it keeps its time limit.
        double? usualSeconds = settings switch
        {
            { Engine: Engine.Mip } => DefaultMipSeconds,
            { IterationLimit: null } => DefaultSeconds,
            _ => null,
        };
        double? seconds = given.GetValue(timeLimit) ?? usualSeconds;
        settings = settings with
        {
            TimeLimit = seconds is { } limit ? TimeSpan.FromSeconds(limit) : null,
            Seed = (int?)given.GetValue(seed) ?? settings.Seed,
            Threads = (int?)given.GetValue(threads) ?? settings.Threads,
        };
        (bool routes, bool polishes) = (given.GetValue(route), given.GetValue(polish));
        return new SolvePlan { Settings = settings, Route = routes, Polish = polishes }.Running();
    }

    /// <summary>Whether the user has said how long to search.</summary>
    public bool HasLimit(ParseResult given) => (given.GetValue(timeLimit) ?? given.GetValue(iterations)) is not null;
}
