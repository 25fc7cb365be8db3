using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>Gives each item a module. As few as possible change theirs; then the least pipe is cut.</summary>
internal sealed class HomeChoice
{
    private const int MostChoices = 20_000;

    private readonly ProjectModel model;
    private readonly Project project;
    private readonly Layout earlier;
    private readonly Module[] modules;

    /// <summary>The module that the project gives, or else the earlier one. A new loose item has none.</summary>
    private readonly Dictionary<string, string> wanted = [];

    /// <summary>Modules that did not fit, each with the items of which one at least must leave.</summary>
    private readonly List<(string Module, string[] Items)> crowded = [];

    public HomeChoice(ProjectModel model, Layout earlier)
    {
        (this.model, project, this.earlier) = (model, model.Project, earlier);
        modules = [.. project.Modules.Where(module => module.IsLaidOut)];
        var was = earlier.Equipment.Where(item => Array.Exists(modules, module => module.Id == item.Module))
            .ToDictionary(item => item.Id, item => item.Module);
        foreach (Item item in project.Equipment)
        {
            if ((item.Module ?? was.GetValueOrDefault(item.Id)) is { } home)
            {
                wanted[item.Id] = home;
            }
        }
    }

    private IEnumerable<string> Loose => project.Equipment.Where(item => item.Module is null).Select(item => item.Id);

    /// <summary>Null if no assignment was found.</summary>
    public IReadOnlyDictionary<string, string>? Choose(SearchRun run)
    {
        if (crowded.Count == 0 && wanted.Count == project.Equipment.Count && IsValid(wanted))
        {
            return wanted;
        }

        if (!NativeSolver.IsAvailable)
        {
            return null;
        }

        // The solver's effort is bounded, so the fewer items it may move, the surer it is to move none for nothing.
        return Suspects().Where(free => free.Count > 0).DistinctBy(free => free.Count)
            .Select(free => Solve(free, run)).FirstOrDefault(homes => homes is not null);
    }

    /// <summary>Has the next choice take something out of the module. False if nothing can leave it.</summary>
    public bool Relieve(ModuleState module)
    {
        string[] culprits = [.. module.Culprits.Intersect(Loose)];
        string[] leavers = culprits.Length > 0 ? culprits : [.. module.Items.Intersect(Loose)];
        crowded.Add((module.Id, leavers));
        return leavers.Length > 0 && modules.Length > 1;
    }

    private bool IsValid(Dictionary<string, string> homes) =>
        homes.Count == 0 || Judge.Check(project, PartitionLayout.Of(project, item => homes[item.Id])).IsSound;

    /// <summary>The items that may change module, in ever wider circles.</summary>
    private IEnumerable<HashSet<string>> Suspects()
    {
        string? HomeOf(string id) => wanted.GetValueOrDefault(id);
        bool IsBroken(Limit limit) => limit.Ids.Select(HomeOf).OfType<string>().ToList() is var homes
            && (limit is Grouping ? homes.Distinct().Count() > 1 : homes is [var one, var other] && one == other);

        var weights = project.Equipment.ToLookup(item => HomeOf(item.Id), item => item.Weight);
        HashSet<string?> heavy = [null, .. modules.Where(m => weights[m.Id].Sum() > m.MaxWeight).Select(m => m.Id)];
        Limit[] rules = [.. model.Limits.Where(limit => limit is Grouping or Parting)];
        HashSet<string> free =
        [
            .. Loose.Where(id => heavy.Contains(HomeOf(id))), .. crowded.SelectMany(module => module.Items),
            .. rules.Where(IsBroken).SelectMany(limit => limit.Ids),
        ];
        yield return [.. Loose.Where(free.Contains)];

        free.UnionWith([.. rules.Where(limit => free.Overlaps(limit.Ids)).SelectMany(limit => limit.Ids)]);
        yield return [.. Loose.Where(free.Contains)];

        // Then those of the modules that they are piped to, which may have to make room.
        HashSet<string?> near =
        [
            .. project.Pipes.Where(pipe => free.Contains(pipe.From) || free.Contains(pipe.To))
                .SelectMany(pipe => new[] { HomeOf(pipe.From), HomeOf(pipe.To) }),
        ];
        yield return [.. Loose.Where(id => free.Contains(id) || near.Contains(HomeOf(id)))];

        yield return Loose.Count() * modules.Length <= MostChoices ? [.. Loose] : [];
    }

    private Dictionary<string, string>? Solve(HashSet<string> free, SearchRun run)
    {
        Item Held(Item item) => free.Contains(item.Id) ? item : item with { Module = wanted[item.Id] };
        var graph = new PlantGraph(project with
        {
            Equipment = [.. project.Equipment.Select(Held)],
            Pipes = [.. project.Pipes.Where(pipe => free.Contains(pipe.From) || free.Contains(pipe.To))],
        });
        Exclusion Crowding((string Module, string[] Items) misfit) => new(
            [.. misfit.Items.Select(graph.NodeOf).Distinct()], [.. modules.Select(other => other.Id == misfit.Module)]);
        PartitionLimits limits = new LimitLevels(graph, [], new Dictionary<int, int>()).Necessary;
        limits = limits with { Exclusions = [.. limits.Exclusions, .. crowded.Select(Crowding)] };

        // Keeping an item where it is outweighs any pipe. Staying out of an empty module earns a token.
        double allPipes = graph.TypicalEdge * Math.Max(1, graph.Edges.Length);
        IEnumerable<Edge> stays = graph.EdgesTo(earlier).Select(stay => stay with { Cost = 4 * allPipes });
        IEnumerable<Edge> openings =
            from module in modules.Select(module => module.Id).Except(wanted.Values)
            from item in free
            select new Edge(graph.NodeOf(item), graph.NodeOf(module), -1e-6 * allPipes);
        var homes = ExactPartition.Briefly(graph, limits, [.. stays, .. openings], run) is { } found
            ? graph.ToLayout(found).Equipment.ToDictionary(item => item.Id, item => item.Module)
            : null;
        return homes is not null && IsValid(homes) ? homes : null;
    }
}
