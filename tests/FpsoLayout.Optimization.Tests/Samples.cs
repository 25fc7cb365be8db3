using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Tests.Mip;

namespace FpsoLayout.Optimization.Tests;

internal static class Samples
{
    /// <summary>Runs until there is a proof, so that no test depends on the machine's speed.</summary>
    public static SolveSettings ToProof { get; } = new() { TimeLimit = null, Threads = 2 };

    public static Project M10 => Trials.Read(Repository.Sample("p76-m10.json"));

    public static Project P75 => Trials.Read(Repository.Sample("p75.json"));

    /// <summary>A run that repeats exactly.</summary>
    public static SolveSettings Steps(long count) => new() { TimeLimit = null, IterationLimit = count, Threads = 1 };

    /// <summary>Modules 10 m wide with two decks 5 m high, and a metre between items.</summary>
    public static Project Plant(params Item[] items) => new()
    {
        Costs = new Costs(1),
        Clearance = new Clearance(1, 1),
        Modules =
        [
            .. items.Select(item => item.Module).OfType<string>().Distinct()
                .Select(id => new Module(id, 10) { DeckHeight = 5, MaxDecks = 2, MaxLength = 12 }),
        ],
        Equipment = items,
    };

    public static Item Item(string id, double length, double width, string? module = "M") =>
        new(id, length, width, 3, 10) { Module = module };

}
