namespace FpsoLayout.Optimization.Partitioning;

/// <summary>The pipes between two nodes, and what they cost when the two are in different modules.</summary>
internal readonly record struct Edge(int From, int To, double Cost);

/// <summary>
/// The partition as a graph. Its first nodes are the groups: items that must share a module. After them comes a node
/// for each laid-out module, at which pipes may end too. An array of homes gives the module of each group.
/// </summary>
internal sealed class PlantGraph
{
    private readonly Dictionary<string, int> nodes = [];
    private readonly Func<Pipe, double> priceOf;

    /// <summary>An item is not in a module that it keeps its distance from.</summary>
    private readonly HashSet<(string Item, string Module)> keptApart;

    /// <param name="priceOf">What cutting a pipe costs; by default its price per metre, as in the cut.</param>
    public PlantGraph(Project project, Func<Pipe, double>? priceOf = null)
    {
        Model = new ProjectModel(project);
        this.priceOf = priceOf ?? (pipe => project.Costs.RatesOf(pipe).PerMetre);
        Modules = [.. project.Modules.Where(module => module.IsLaidOut)];
        Groups = Grouped();
        var itemNodes = Groups.SelectMany((items, group) => items.Select(i => (group, project.Equipment[i].Id)));
        var moduleNodes = Modules.Select((module, m) => (Groups.Length + m, module.Id));
        foreach ((int node, string id) in itemNodes.Concat(moduleNodes))
        {
            nodes[id] = node;
        }

        Fits = FitsByModule();
        Weights = [.. Groups.Select(items => items.Sum(i => project.Equipment[i].Weight))];
        DryWeights = [.. Groups.Select(items => items.Sum(i => project.Equipment[i].DryWeight()))];
        keptApart = [.. Model.All<Standoff>().Where(_ => project.Hull is not null)
            .SelectMany(limit => new[] { (limit.A, limit.B), (limit.B, limit.A) })];
        Allowed = [.. Groups.Select((_, group) => Modules.Select((_, module) => MayHold(module, group)).ToArray())];
        IEnumerable<int> allModules = Enumerable.Range(0, Modules.Length);
        Choices = [.. Allowed.Select(allowed => allModules.Where(module => allowed[module]).ToArray())];
        MustHold = [.. Occupancy.LeftToTheLayout(project).Select(need => ModuleIndex(need.Module))];
        ILookup<bool, Edge> edges = PipeEdges().ToLookup(MayJoin);
        Edges = [.. edges[true]];
        TypicalEdge = Edges.Select(edge => edge.Cost).DefaultIfEmpty(1).Average();
        bool EndsAtFootprint(Pipe pipe) =>
            pipe.From != pipe.To && !JoinsNodes(pipe) && !project.IsRack(pipe.From) && !project.IsRack(pipe.To)
            && (project.FindStructure(pipe.From) ?? project.FindStructure(pipe.To)) is null;
        FixedCut = edges[false].Sum(edge => edge.Cost) + project.Pipes.Where(EndsAtFootprint).Sum(this.priceOf);
    }

    public ProjectModel Model { get; }

    public Project Project => Model.Project;

    public Module[] Modules { get; }

    /// <summary>Each group's items, by their index in the project.</summary>
    public int[][] Groups { get; }

    public double[] Weights { get; }

    public double[] DryWeights { get; }

    /// <summary>By module.</summary>
    public ModuleFit[] Fits { get; }

    /// <summary>By group, then module.</summary>
    public bool[][] Allowed { get; }

    /// <summary>The modules allowed to each group.</summary>
    public int[][] Choices { get; }

    /// <summary>The modules that may not be left empty.</summary>
    public int[] MustHold { get; }

    /// <summary>Those whose ends could share a module. <see cref="Edge.From"/> is always a group.</summary>
    public Edge[] Edges { get; }

    public double TypicalEdge { get; }

    /// <summary>What every partition cuts.</summary>
    public double FixedCut { get; }

    public int NodeOf(string id) => nodes[id];

    public int ModuleIndex(string id) => nodes[id] - Groups.Length;

    public double Cut(int[] homes)
    {
        int HomeOf(int node) => node < Groups.Length ? homes[node] : node - Groups.Length;

        return FixedCut + Edges.Where(edge => homes[edge.From] != HomeOf(edge.To)).Sum(edge => edge.Cost);
    }

    public Layout ToLayout(int[] homes) => PartitionLayout.Of(Project, item => Modules[homes[nodes[item.Id]]].Id);

    /// <summary>
    /// An edge of cost one from each item's group to the module that an earlier layout gave the item, if it may still
    /// go there.
    /// </summary>
    public Edge[] EdgesTo(Layout? earlier) =>
    [
        .. from item in earlier?.Equipment ?? []
           let node = nodes.GetValueOrDefault(item.Id, Groups.Length)
           let module = nodes.GetValueOrDefault(item.Module, -1)
           where node < Groups.Length && module >= Groups.Length && Allowed[node][module - Groups.Length]
           select new Edge(node, module, 1),
    ];

    private int[][] Grouped()
    {
        List<int>[] groups = [.. Project.Equipment.Select((_, i) => new List<int> { i })];
        foreach (Grouping grouping in Model.All<Grouping>())
        {
            IEnumerable<List<int>> named = grouping.Ids.Select(id => groups[Model.Indices[id]]);
            List<int> joined = [.. named.Distinct().SelectMany(group => group)];
            joined.ForEach(i => groups[i] = joined);
        }

        return [.. groups.Distinct().Select(group => group.ToArray())];
    }

    private ModuleFit[] FitsByModule()
    {
        var fits = new List<ModuleFit>();
        foreach (ModuleSpace space in Modules.Select(module => new ModuleSpace(Model, module)))
        {
            ModuleFit? same = fits.Find(fit => fit.Space.IsWithin(space) && space.IsWithin(fit.Space));
            fits.Add(same ?? new ModuleFit(Model, space));
        }

        return [.. fits];
    }

    private bool MayHold(int module, int group)
    {
        string id = Modules[module].Id;
        bool MayGoThere(int item) =>
            Fits[module].Ranges[item] is not null && (Project.Equipment[item].Module ?? id) == id
            && !keptApart.Contains((Project.Equipment[item].Id, id));

        bool isTooHeavy = Weights[group] > Modules[module].MaxWeight + Resource.WeightTolerance
            || (1 + Project.Weights.BulkFactor) * DryWeights[group] > Fits[module].Space.LiftAllowance;
        return !isTooHeavy && Groups[group].All(MayGoThere);
    }

    private bool JoinsNodes(Pipe pipe) => nodes.ContainsKey(pipe.From) && nodes.ContainsKey(pipe.To);

    private IEnumerable<Edge> PipeEdges() =>
        from pipe in Project.Pipes.Where(JoinsNodes)
        let ends = (From: Math.Min(nodes[pipe.From], nodes[pipe.To]), To: Math.Max(nodes[pipe.From], nodes[pipe.To]))
        where ends.From != ends.To
        group priceOf(pipe) by ends into costs
        where costs.Sum() > 0
        select new Edge(costs.Key.From, costs.Key.To, costs.Sum());

    private bool MayJoin(Edge edge)
    {
        if (edge.From >= Groups.Length)
        {
            return false;
        }

        return edge.To < Groups.Length
            ? Choices[edge.From].Any(module => Allowed[edge.To][module])
            : Allowed[edge.From][edge.To - Groups.Length];
    }
}
