using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Partitioning;

/// <summary>The pipes between two nodes, and what they cost when the two are in different modules.</summary>
internal readonly record struct Link(int From, int To, double Cost);

/// <summary>
/// The partition as a graph. Its first nodes are the groups: items that must share a module. After them comes a node
/// for each laid-out module, at which pipes may end too. An array of homes gives the module of each group.
/// </summary>
internal sealed class PlantGraph
{
    private readonly Dictionary<string, int> nodes = [];

    public PlantGraph(Project project)
    {
        Project = project;
        Modules = [.. project.Modules.Where(module => module.IsLaidOut)];
        var indices = project.Equipment.Index().ToDictionary(item => item.Item.Id, item => item.Index);
        Groups = Grouped(indices);
        foreach ((int node, string id) in Groups.SelectMany((items, group) => items.Select(i => (group, project.Equipment[i].Id)))
            .Concat(Modules.Select((module, m) => (Groups.Length + m, module.Id))))
        {
            nodes[id] = node;
        }

        Fits = FitsByModule(indices);
        Weights = [.. Groups.Select(items => items.Sum(i => project.Equipment[i].Weight))];
        Allowed = [.. Groups.Select((_, group) => Modules.Select((_, module) => MayHold(module, group)).ToArray())];
        Choices = [.. Allowed.Select(allowed => Enumerable.Range(0, Modules.Length).Where(module => allowed[module]).ToArray())];
        ILookup<bool, Link> links = PipeLinks().ToLookup(MayJoin);
        Links = [.. links[true]];
        TypicalLink = Links.Select(link => link.Cost).DefaultIfEmpty(1).Average();
        FixedCut = links[false].Sum(link => link.Cost)
            + (project.Costs.PipeFactor * project.Pipes.Where(pipe => pipe.From != pipe.To && !JoinsNodes(pipe)).Sum(pipe => pipe.CostPerMetre));
    }

    public Project Project { get; }

    public Module[] Modules { get; }

    /// <summary>Each group's items, by their index in the project.</summary>
    public int[][] Groups { get; }

    public double[] Weights { get; }

    /// <summary>By module.</summary>
    public RoomFit[] Fits { get; }

    /// <summary>By group, then module.</summary>
    public bool[][] Allowed { get; }

    /// <summary>The modules allowed to each group.</summary>
    public int[][] Choices { get; }

    /// <summary>Those whose ends could share a module. <see cref="Link.From"/> is always a group.</summary>
    public Link[] Links { get; }

    public double TypicalLink { get; }

    /// <summary>What every partition cuts.</summary>
    public double FixedCut { get; }

    public int NodeOf(string id) => nodes[id];

    public int ModuleIndex(string id) => nodes[id] - Groups.Length;

    public double Cut(int[] homes) =>
        FixedCut + Links.Where(link => homes[link.From] != (link.To < Groups.Length ? homes[link.To] : link.To - Groups.Length)).Sum(link => link.Cost);

    public Layout ToLayout(int[] homes) => PartitionLayout.Of(Project, item => Modules[homes[nodes[item.Id]]].Id);

    /// <summary>A link of cost one from each item's group to the module that an earlier layout gave the item, if it may still go there.</summary>
    public Link[] LinksTo(Layout? earlier) =>
    [
        .. from item in earlier?.Equipment ?? []
           let node = nodes.GetValueOrDefault(item.Id, Groups.Length)
           let module = nodes.GetValueOrDefault(item.Module, -1)
           where node < Groups.Length && module >= Groups.Length && Allowed[node][module - Groups.Length]
           select new Link(node, module, 1),
    ];

    private int[][] Grouped(Dictionary<string, int> indices)
    {
        List<int>[] groups = [.. Project.Equipment.Select((_, i) => new List<int> { i })];
        foreach (Rule rule in Project.Rules.Where(rule => rule.NeedsOneModule))
        {
            List<int> joined = [.. rule.Items.Concat(rule.Others).Select(id => groups[indices[id]]).Distinct().SelectMany(group => group)];
            joined.ForEach(i => groups[i] = joined);
        }

        return [.. groups.Distinct().Select(group => group.ToArray())];
    }

    private RoomFit[] FitsByModule(Dictionary<string, int> indices)
    {
        ILookup<string, Rule> naming = Project.Rules.SelectMany(rule => rule.Items, (rule, id) => (rule, id)).ToLookup(use => use.id, use => use.rule);
        IReadOnlyList<Rule>[] rules = [.. Project.Equipment.Select(item => naming[item.Id].ToArray())];
        var fits = new List<RoomFit>();
        foreach (Room room in Modules.Select(module => new Room(Project, module)))
        {
            fits.Add(fits.Find(fit => fit.Room.IsWithin(room) && room.IsWithin(fit.Room)) ?? new RoomFit(Project, room, indices, rules));
        }

        return [.. fits];
    }

    private bool MayHold(int module, int group) => !(Weights[group] > Modules[module].MaxWeight + Resource.WeightTolerance)
        && Groups[group].All(i => Fits[module].Berths[i] is not null && (Project.Equipment[i].Module ?? Modules[module].Id) == Modules[module].Id);

    private bool JoinsNodes(Pipe pipe) => nodes.ContainsKey(pipe.From) && nodes.ContainsKey(pipe.To);

    private IEnumerable<Link> PipeLinks() =>
        from pipe in Project.Pipes.Where(JoinsNodes)
        let ends = (From: Math.Min(nodes[pipe.From], nodes[pipe.To]), To: Math.Max(nodes[pipe.From], nodes[pipe.To]))
        where ends.From != ends.To
        group Project.Costs.PipeFactor * pipe.CostPerMetre by ends into costs
        where costs.Sum() > 0
        select new Link(costs.Key.From, costs.Key.To, costs.Sum());

    private bool MayJoin(Link link) => link.From < Groups.Length
        && (link.To < Groups.Length ? Choices[link.From].Any(module => Allowed[link.To][module]) : Allowed[link.From][link.To - Groups.Length]);
}
