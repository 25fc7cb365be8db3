using FpsoLayout.Core.Geometry;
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
    private readonly bool hasRack;

    public PlacedPlant(Project project, Layout layout)
    {
        Project = project;
        Layout = layout;
        hasRack = project.IsRack(Pipe.Rack);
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
        IEnumerable<ServiceSpace> SpacesOf(PlacedItem item) =>
            spaces[item.Id].Select(rule => new ServiceSpace(rule, item, item.Place(rule.Space)));

        foreach (Module module in project.Modules.Where(TakesAPlace))
        {
            ModulePlacement placement = placements[module.Id];
            Point3 origin = IsOnHull && placement is { Side: { } side, X: { } x }
                ? new Point3(x - (placement.Length / 2), project.Hull!.StarboardEdge(side, placement.Width), 0)
                : new Point3(nextX, 0, 0);
            nextX += placement.Length + GapWithoutHull;
            List<PlacedItem> held =
                [.. contents[module.Id].Select(item => new PlacedItem(equipment[item.Id], module, item.Position!))];
            held.ForEach(item => items.Add(item.Id, item));
            Side? row = IsOnHull ? placement.Side : null;
            inOrder.Add(modules[module.Id] = new PlacedModule(module, placement, origin, held)
            {
                Side = row,
                ServiceSpaces = [.. held.SelectMany(SpacesOf)],
                Zones = [.. zones.SelectMany(rule => rule.ZonesIn(module, placement.Length, placement.Width, row))],
            });
        }

        Modules = inOrder;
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

    /// <summary>The module that holds an item; a module's id, or the rack, stands for itself.</summary>
    public string ModuleOf(string id) => homes.GetValueOrDefault(id, id);

    /// <summary>As <see cref="Project.IsRack"/>, without a search.</summary>
    public bool IsRack(string end) => hasRack && end == Pipe.Rack;

    /// <summary>Whether the pipe joins two modules, or what they hold. A pipe to the rack does not.</summary>
    public bool CrossesModules(Pipe pipe) =>
        !IsRack(pipe.From) && !IsRack(pipe.To) && ModuleOf(pipe.From) != ModuleOf(pipe.To);

    /// <summary>The width of the widest module on one side of the rack.</summary>
    public double RowWidth(Side side) =>
        Modules.Where(module => module.Placement.Side == side)
            .Select(module => module.Placement.Width).DefaultIfEmpty().Max();

    /// <summary>
    /// The length that the cost model gives a pipe. It is zero where the model prices none, such as to a module left
    /// empty, or between modules that are not on a hull.
    /// </summary>
    public double EstimatedLength(Pipe pipe) => SpanOf(pipe).Length;

    public PipeSpan SpanOf(Pipe pipe) => SpanOf(pipe, PipeModel);

    public PipeSpan SpanOf(Pipe pipe, PipeModel model) => PipeSpan.Of(this, pipe, model);

    /// <summary>One pipe's share of the pipe and pumping parts.</summary>
    public LayoutCost CostOf(Pipe pipe) => SpanOf(pipe).CostAt(Project.Costs.RatesOf(pipe));
}
