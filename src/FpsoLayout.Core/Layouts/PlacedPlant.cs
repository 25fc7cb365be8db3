using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Layouts;

/// <summary>
/// A project and its layout as geometry. The plant's frame is the hull's; modules that are not on a hull are set
/// in a line so that they can be drawn. The layout must list exactly the project's modules and equipment.
/// </summary>
public sealed class PlacedPlant
{
    private const double GapWithoutHull = 10;

    private readonly Dictionary<string, string> homes;
    private readonly Dictionary<string, PlacedItem> items = [];
    private readonly Dictionary<string, PlacedModule> modules = [];
    private readonly HashSet<string> rackEnds;

    public PlacedPlant(Project project, Layout layout)
    {
        Project = project;
        Layout = layout;
        rackEnds = [.. project.Headers.Select(header => header.Id).Append(Pipe.Rack).Where(project.IsRack)];
        homes = layout.Equipment.ToDictionary(item => item.Id, item => item.Module);
        var placements = layout.Modules.ToDictionary(module => module.Id);
        var equipment = project.Equipment.ToDictionary(item => item.Id);
        var contents = layout.Equipment.Where(item => item.Position is not null).ToLookup(item => item.Module);
        var spaces = project.Rules.OfType<ServiceSpaceRule>().SelectMany(rule => rule.Items, (rule, id) => (rule, id))
            .ToLookup(space => space.id, space => space.rule);
        ReservedRule[] zones = [.. project.Rules.OfType<ReservedRule>()];
        IsOnHull = project.Hull is not null && !layout.IsPartitionOnly
            && layout.Modules.All(module => !(module.Length > 0) || module is { Side: not null, X: not null });

        var inOrder = new List<PlacedModule>();
        double nextX = 0;
        bool TakesAPlace(Module module) => placements[module.Id].Length > 0 || contents[module.Id].Any();
        IReadOnlyDictionary<string, string> assemblies = AttachedRule.Assemblies(project.Rules);
        HashSet<string> underOpenSky = [.. project.Rules.OfType<OpenSkyRule>().SelectMany(rule => rule.Items)];
        IEnumerable<ServiceSpace> SpacesOf(PlacedItem item) =>
            spaces[item.Id].Select(rule => new ServiceSpace(rule, item, rule.In(placements[item.Module.Id], item)));
        PlacedItem Placed(ItemPlacement item, Module module) => new(equipment[item.Id], module, item.Position!)
        {
            Assembly = assemblies.GetValueOrDefault(item.Id, item.Id),
            HasOpenSky = underOpenSky.Contains(item.Id),
        };

        foreach (Module module in project.Modules.Where(TakesAPlace))
        {
            ModulePlacement placement = placements[module.Id];
            Point3 origin = IsOnHull && placement is { Side: { } side, X: { } x }
                ? new Point3(x - (placement.Length / 2), project.Hull!.StarboardEdge(side, placement.Width), 0)
                : new Point3(nextX, 0, 0);
            nextX += placement.Length + GapWithoutHull;
            List<PlacedItem> held = [.. contents[module.Id].Select(item => Placed(item, module))];
            held.ForEach(item => items.Add(item.Id, item));
            Side? row = IsOnHull ? placement.Side : null;
            inOrder.Add(modules[module.Id] = new PlacedModule(module, placement, origin, held)
            {
                Side = row,
                StairTowers = TowersOf(placement, held),
                ServiceSpaces = [.. held.SelectMany(SpacesOf)],
                Zones = [.. zones.SelectMany(rule => rule.ZonesIn(module, placement.Length, placement.Width, row))],
            });
        }

        Modules = inOrder;
        if (layout.Pipes.Any(run => run.Route is not null))
        {
            ILookup<string, PlacedNozzle> assumed = FreeEnds.AssumedNozzles(this);
            Modules = inOrder.ConvertAll(module => WithNozzles(module, assumed));
        }
    }

    public Project Project { get; }

    public Layout Layout { get; }

    /// <summary>Whether the modules have their sides and positions along the rack.</summary>
    public bool IsOnHull { get; }

    /// <summary>The model by which the project is priced.</summary>
    public PipeModel PipeModel => Project.Hull?.PipeModel ?? PipeModel.Nozzles;

    /// <summary>The modules that take a place, in the project's order.</summary>
    public IReadOnlyList<PlacedModule> Modules { get; }

    /// <summary>The foremost module end.</summary>
    public double Length => Modules.Select(module => module.Footprint.Max.X).DefaultIfEmpty().Max();

    /// <summary>The pipe rack at z = 0; null off a hull.</summary>
    public Box? Rack => IsOnHull && Project.Hull is { } hull
        ? new Box(new Point3(0, -hull.RackWidth / 2, 0), new Point3(Length, hull.RackWidth / 2, 0))
        : null;

    /// <summary>Null for a module's id, or an item without a position.</summary>
    public PlacedItem? FindItem(string id) => items.GetValueOrDefault(id);

    /// <summary>Null for an item's id, or a module that was left empty.</summary>
    public PlacedModule? FindModule(string id) => modules.GetValueOrDefault(id);

    public Structure? FindStructure(string id) => Project.FindStructure(id);

    /// <summary>The module that holds an item; any other id stands for itself.</summary>
    public string ModuleOf(string id) => homes.GetValueOrDefault(id, id);

    /// <summary>As <see cref="Project.IsRack"/>, without a search.</summary>
    public bool IsRack(string end) => rackEnds.Contains(end);

    /// <summary>Whether the pipe joins two modules or structures. A pipe to the rack does not.</summary>
    public bool CrossesModules(Pipe pipe) =>
        !IsRack(pipe.From) && !IsRack(pipe.To) && ModuleOf(pipe.From) != ModuleOf(pipe.To);

    /// <summary>Whether the pipe tees into a header. Off a hull it only leaves for the rack.</summary>
    public bool EndsOnHeader(Pipe pipe) =>
        IsOnHull && (Project.FindHeader(pipe.From) ?? Project.FindHeader(pipe.To)) is not null;

    /// <summary>The width of the widest module on one side of the rack.</summary>
    public double RowWidth(Side side) =>
        Modules.Where(module => module.Placement.Side == side)
            .Select(module => module.Placement.Width).DefaultIfEmpty().Max();

    /// <summary>
    /// The length that the cost model gives a pipe. It is zero where the model prices none, such as to a module left
    /// empty, or between modules that are not on a hull.
    /// </summary>
    public double EstimatedLength(Pipe pipe) =>
        pipe.From == pipe.To && Project.FindHeader(pipe.From) is { } header
            ? EstimatedLength(header)
            : SpanOf(pipe).Length;

    public PipeSpan SpanOf(Pipe pipe) => SpanOf(pipe, PipeModel);

    public PipeSpan SpanOf(Pipe pipe, PipeModel model) => PipeSpan.Of(this, pipe, model);

    /// <summary>One pipe's share of the pipe and pumping parts.</summary>
    public LayoutCost CostOf(Pipe pipe) => SpanOf(pipe).CostAt(Project.Costs.RatesOf(pipe));

    /// <summary>Tonnes on the hook; null for a module without equipment.</summary>
    public double? LiftWeightOf(PlacedModule module) => module.Items.Count == 0 ? null : Project.Weights.LiftWeight(
        module.Module,
        module.Items.Sum(item => item.Item.DryWeight ?? item.Item.Weight),
        module.DeckCount * module.Placement.Length * module.Placement.Width);

    /// <summary>The x of the aftmost and foremost ends of a header's pipes; null off a hull, or without any.</summary>
    public (double Aft, double Forward)? SpanOf(PipeHeader header)
    {
        double[] ends =
        [
            .. Project.Pipes.Select(pipe => pipe.To == header.Id ? PipeSpan.HullX(this, pipe.From, pipe.FromNozzle)
                : pipe.From == header.Id ? PipeSpan.HullX(this, pipe.To, pipe.ToNozzle)
                : null).OfType<double>(),
        ];
        return IsOnHull && ends.Length > 0 ? (ends.Min(), ends.Max()) : null;
    }

    /// <summary>The length that the cost model gives a header.</summary>
    public double EstimatedLength(PipeHeader header) => SpanOf(header) is var (aft, forward) ? forward - aft : 0;

    private PlacedModule WithNozzles(PlacedModule module, ILookup<string, PlacedNozzle> assumed)
    {
        foreach (PlacedItem item in module.Items.Where(item => assumed.Contains(item.Id)))
        {
            items[item.Id] = item with { AssumedNozzles = [.. assumed[item.Id]] };
        }

        return modules[module.Id] = module with
        {
            Items = [.. module.Items.Select(item => items[item.Id])],
            ServiceSpaces = [.. module.ServiceSpaces.Select(space => space with { Owner = items[space.Owner.Id] })],
        };
    }

    private Box[] TowersOf(ModulePlacement placement, List<PlacedItem> held)
    {
        if (Project.Access is not { } access || placement.Stairs is not { } stairs || held.Count == 0)
        {
            return [];
        }

        double height = (held.Max(item => item.Position.Deck) + 1) * held[0].Module.DeckHeight;
        return [.. stairs.Centres.Select(centre => access.TowerAt(centre, height))];
    }
}
