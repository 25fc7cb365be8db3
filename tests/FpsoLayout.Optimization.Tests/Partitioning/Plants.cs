using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Optimization.Tests.Mip;

namespace FpsoLayout.Optimization.Tests.Partitioning;

/// <summary>Plants for the partition's tests, and ways to look at the answers.</summary>
internal static class Plants
{
    /// <summary>Items E1, E2, ... of 4 x 4 x 2 m and 10 t, piped in a line at a cost of one each.</summary>
    public static Project Chain(int count, params Module[] modules) => new()
    {
        Costs = new Costs(1),
        Modules = modules,
        Equipment = [.. Enumerable.Range(1, count).Select(i => new Item($"E{i}", 4, 4, 2, 10))],
        Pipes = [.. Enumerable.Range(1, count - 1).Select(i => new Pipe($"P{i}", $"E{i}", $"E{i + 1}", 1))],
    };

    /// <summary>One deck, 20 m square.</summary>
    public static Module Square(string id) => new(id, 20) { DeckHeight = 5, MaxDecks = 1, MaxLength = 20 };

    /// <summary>
    /// Clusters of ten items, each weighing exactly a module's limit, with dear pipes inside and cheap ones between.
    /// </summary>
    public static (Project Project, double PlantedCut) Clusters(int count, int seed, double spareWeight)
    {
        var random = new Random(seed);
        IEnumerable<int> halves = Enumerable.Range(0, count * 5).Select(_ => random.Next(1, 20));
        int[] weights = [.. halves.SelectMany(weight => new[] { weight, 20 - weight })];
        string[] ids = [.. weights.Select((_, i) => $"E{i}")];
        (int From, int To, int Cost)[] pipes =
        [
            .. ids.Select((_, i) => (i, (i / 10 * 10) + ((i + 1) % 10), random.Next(20, 60))),
            .. Enumerable.Range(0, count * 4)
                .Select(_ => (random.Next(ids.Length), random.Next(ids.Length), random.Next(1, 10))),
        ];
        var project = new Project
        {
            Costs = new Costs(1),
            Modules =
                [.. Enumerable.Range(0, count).Select(m => Square($"M{m}") with { MaxWeight = 100 + spareWeight })],
            Equipment = [.. ids.Select((id, i) => new Item(id, 1, 1, 1, weights[i])).OrderBy(_ => random.Next())],
            Pipes = [.. pipes.Select((pipe, i) => new Pipe($"P{i}", ids[pipe.From], ids[pipe.To], pipe.Cost))],
        };
        return (project, pipes.Where(pipe => pipe.From / 10 != pipe.To / 10).Sum(pipe => pipe.Cost));
    }

    public static StageResult Solve(Project project, PartitionHints? hints = null) =>
        Partitioner.Solve(project, hints ?? new(), Trials.Unlimited());

    public static double Cut(Project project, StageResult result) => Trials.Valid(project, result.Best).Cut;

    public static string[] Homes(StageResult result) => [.. result.Best!.Equipment.Select(item => item.Module)];

    public static Layout Layout(Project project, IEnumerable<string> homes) =>
        Trials.Footprints(project) with
        {
            Equipment = [.. project.Equipment.Zip(homes, (item, home) => new ItemPlacement(item.Id, home, null))],
        };

    /// <summary>Every partition that the judge passes, cheapest first.</summary>
    public static IEnumerable<(Layout Layout, double Cut)> EveryPartition(Project project)
    {
        string[] modules = [.. project.Modules.Where(module => module.IsLaidOut).Select(module => module.Id)];
        IEnumerable<string[]> all = project.Equipment.Aggregate<Item, IEnumerable<string[]>>(
            [[]], (starts, _) => starts.SelectMany(_ => modules, (homes, module) => homes.Append(module).ToArray()));
        return from homes in all
               let layout = Layout(project, homes)
               let verdict = Judge.Check(project, layout)
               where verdict.IsValid
               orderby verdict.Cut
               select (layout, verdict.Cut);
    }
}
