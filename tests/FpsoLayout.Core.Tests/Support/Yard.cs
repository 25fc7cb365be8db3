using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Testing;

/// <summary>Builds a project together with its layout, for tests of what comes after placing.</summary>
internal sealed class Yard
{
    public Project Project { get; private set; } = new() { Name = "Yard", Costs = new Costs(50), Modules = [] };

    public Layout Layout { get; private set; } = new([], []);

    /// <summary>
    /// With a side, the module is on a hull whose rack is 6 m wide. Later items and zones go into it.
    /// </summary>
    public Yard Module(string id, double length, double width, Side? side = null, double? x = null)
    {
        Project = Project with
        {
            Modules = [.. Project.Modules, new Module(id, width) { DeckHeight = 6 }],
            Hull = side is null ? null : new Hull(6, 1),
        };
        Layout = Layout with
        {
            Modules = [.. Layout.Modules, new ModulePlacement(id, length, width) { Side = side, X = x }],
        };
        return this;
    }

    /// <summary>A 2 m cube of 1 t on deck 0. Its nozzles are named N1, N2 and so on.</summary>
    public Yard Cube(string id, double x, double y, params Point3[] nozzles) =>
        Item(new Item(id, 2, 2, 2, 1), new ItemPosition(x, y, 0, default), nozzles);

    public Yard Item(Item item, ItemPosition position, params Point3[] nozzles)
    {
        Item withNozzles = item with { Nozzles = [.. nozzles.Select((at, i) => new Nozzle($"N{i + 1}", at))] };
        Project = Project with { Equipment = [.. Project.Equipment, withNozzles] };
        Layout = Layout with
        {
            Equipment = [.. Layout.Equipment, new ItemPlacement(item.Id, Project.Modules[^1].Id, position)],
        };
        return this;
    }

    /// <summary>An end is an id, or an id and a nozzle: "A:N1".</summary>
    public Yard Pipe(
        string id, string from, string to, double cost = 10, double? diameter = null, bool noPockets = false)
    {
        var pipe = new Pipe(id, from.Split(':')[0], to.Split(':')[0], cost)
        {
            FromNozzle = from.Split(':').ElementAtOrDefault(1),
            ToNozzle = to.Split(':').ElementAtOrDefault(1),
            Diameter = diameter,
            NoPockets = noPockets,
        };
        Project = Project with { Pipes = [.. Project.Pipes, pipe] };
        return this;
    }

    public Yard Rule(Rule rule)
    {
        Project = Project with { Rules = [.. Project.Rules, rule] };
        return this;
    }

    public Yard Route(string pipeId, params Point3[] corners)
    {
        Layout = Layout with { Pipes = [.. Layout.Pipes, new PipeRun(pipeId, 0) { Route = corners }] };
        return this;
    }
}
