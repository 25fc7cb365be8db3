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

    public PlacedPlant(Project project, Layout layout)
    {
        Project = project;
        Layout = layout;
        homes = layout.Equipment.ToDictionary(item => item.Id, item => item.Module);
        var placements = layout.Modules.ToDictionary(module => module.Id);
        var equipment = project.Equipment.ToDictionary(item => item.Id);
        var contents = layout.Equipment.Where(item => item.Position is not null).ToLookup(item => item.Module);
        var spaces = project.Rules.OfType<ServiceSpaceRule>().SelectMany(rule => rule.Items, (rule, id) => (rule, id))
            .ToLookup(space => space.id, space => space.rule);
        IsOnHull = project.Hull is not null && !layout.IsPartitionOnly
            && layout.Modules.All(module => module.Length <= 0 || module is { Side: not null, X: not null });

        var inOrder = new List<PlacedModule>();
        double nextX = 0;
        foreach (Module module in project.Modules.Where(module => placements[module.Id].Length > 0 || contents[module.Id].Any()))
        {
            ModulePlacement placement = placements[module.Id];
            Point3 origin = IsOnHull && placement is { Side: { } side, X: { } x }
                ? new Point3(x - (placement.Length / 2), project.Hull!.StarboardEdge(side, placement.Width), 0)
                : new Point3(nextX, 0, 0);
            nextX += placement.Length + GapWithoutHull;
            List<PlacedItem> held = [.. contents[module.Id].Select(item => new PlacedItem(equipment[item.Id], module, item.Position!))];
            held.ForEach(item => items.Add(item.Id, item));
            inOrder.Add(modules[module.Id] = new PlacedModule(module, placement, origin, held)
            {
                ServiceSpaces = [.. held.SelectMany(item => spaces[item.Id], (item, rule) => new ServiceSpace(rule, item, item.Place(rule.Space)))],
                Zones = [.. project.Rules.OfType<ReservedRule>().SelectMany(rule => rule.ZonesIn(module, placement.Length))],
            });
        }

        Modules = inOrder;
    }

    public Project Project { get; }

    public Layout Layout { get; }

    /// <summary>Whether the modules have their sides and positions along the rack.</summary>
    public bool IsOnHull { get; }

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

    /// <summary>The module that holds an item; a module's id stands for itself.</summary>
    public string ModuleOf(string id) => homes.GetValueOrDefault(id, id);

    public bool CrossesModules(Pipe pipe) => ModuleOf(pipe.From) != ModuleOf(pipe.To);

    /// <summary>The width of the widest module on one side of the rack.</summary>
    public double RowWidth(Side side) =>
        Modules.Where(module => module.Placement.Side == side).Select(module => module.Placement.Width).DefaultIfEmpty().Max();

    /// <summary>
    /// The length that the cost model gives a pipe. It is zero where the model prices none: from an item to its own
    /// module, to a module left empty, or between modules that are not on a hull.
    /// </summary>
    public double EstimatedLength(Pipe pipe)
    {
        if (!CrossesModules(pipe))
        {
            return FindItem(pipe.From) is { } from && FindItem(pipe.To) is { } to
                ? from.PipeEnd(pipe.FromNozzle).ManhattanTo(to.PipeEnd(pipe.ToNozzle))
                : 0;
        }

        return IsOnHull && FindModule(ModuleOf(pipe.From)) is { } a && FindModule(ModuleOf(pipe.To)) is { } b
            ? Math.Abs(a.Footprint.Centre.X - b.Footprint.Centre.X) + (a.Placement.Side == b.Placement.Side ? 0 : Project.Hull!.RackWidth)
            : 0;
    }
}
