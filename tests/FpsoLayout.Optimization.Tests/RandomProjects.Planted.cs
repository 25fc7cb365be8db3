using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests;

internal sealed partial class RandomProjects
{
    public static PlantedPlant Planted(int seed, int itemCount, int moduleCount) =>
        new RandomProjects(seed).PlantedProject(itemCount, moduleCount);

    private PlantedPlant PlantedProject(int itemCount, int moduleCount)
    {
        Clearance clearance = AnyClearance();
        Hull? hull = Chance(0.85) ? AnyHull() : null;
        Module[] laidOut = Several(moduleCount, moduleCount, i => LaidOut($"M{i}") with
        {
            Width = Figure(8, 12),
            MaxDecks = OneOf(1, 2, 2, 3),
            MaxLength = null,
        });
        Module[] given = Several(moduleCount == 1 ? 1 : 0, 1 + (moduleCount / 3), i => Given($"G{i}"));
        Module[] modules = [.. laidOut, .. given];
        List<PlacedItem> placed = [];
        while (placed.Count < itemCount)
        {
            placed.Add(PushedClear(NextItem(placed, laidOut), placed, clearance));
        }

        var layout = new Layout(
            InRows(modules.Select(module => SizeAround(module, placed, clearance)), hull),
            [.. placed.Select(item => new ItemPlacement(item.Id, item.Module.Id, item.Position))]);
        Item[] items = [.. placed.Select(item => item.Item with { Module = Chance(0.35) ? item.Module.Id : null })];
        double? rows = layout.Modules.Max(module => module.X + (module.Length / 2));
        var project = new Project
        {
            Costs = AnyCosts(),
            Clearance = clearance,
            Hull = hull is null ? null : hull with { MaxLength = Chance(0.6) ? rows + Slack() : null },
            Modules = [.. modules.Zip(layout.Modules, (module, size) => Limited(module, size, placed))],
            Equipment = items,
            Pipes = Pipes(items, modules, itemCount - 1, itemCount + 2, moduleShare: 0.15),
        };
        Rule?[] rules = Several(1, 3 + (itemCount / 2), _ => RuleThatHolds(project, layout));
        bool SparesEmptyModules(Pipe[] pipes, Rule[] some) =>
            Judge.Check(project with { Pipes = pipes, Rules = some }, layout).Emptied.Count == 0;
        project = project with
        {
            Pipes = [.. project.Pipes.Where(pipe => SparesEmptyModules([pipe], []))],
            Rules = [.. rules.OfType<Rule>().Where(rule => SparesEmptyModules([], [rule]))],
        };
        return new PlantedPlant(project, layout);
    }

    /// <summary>An item at the aft end of some deck, or now and then the twin of the last, in line with it.</summary>
    private PlacedItem NextItem(List<PlacedItem> placed, Module[] modules)
    {
        string id = $"E{placed.Count + 1}";
        if (placed.Count > 0 && Chance(0.2))
        {
            return placed[^1] with { Item = placed[^1].Item with { Id = id } };
        }

        (Item item, Module module) = (AnyItem(id), OneOf(modules));
        var way = new Orientation(OneOf(0, 90, 180, 270), item.Mirrorable && Chance(0.3));
        var position = new ItemPosition(0, Figure(0, module.Width), random.Next(module.MaxDecks), way);
        return new PlacedItem(item, module, position);
    }

    /// <summary>Brings the item inside its module, then moves it forward until it is clear of the others.</summary>
    private PlacedItem PushedClear(PlacedItem item, List<PlacedItem> placed, Clearance clearance)
    {
        Point3 reach = (item.Box.Size * 0.5) + new Point3(clearance.Edge, clearance.Edge, 0);
        double y = Math.Max(reach.Y, Math.Min(item.Position.Y, item.Module.Width - reach.Y));
        PlacedItem At(double x) =>
            item with { Position = item.Position with { X = Math.Round(x, 6), Y = Math.Round(y, 6) } };

        List<PlacedItem> neighbours = placed.FindAll(other => other.Module.Id == item.Module.Id);
        PlacedItem moved = At(reach.X + Slack());
        while (neighbours.Find(other => Clash(other.Box, moved.Box, clearance)) is { } inTheWay)
        {
            moved = At(inTheWay.Box.Max.X + clearance.Horizontal + (item.Box.Size.X / 2) + Slack());
        }

        return moved;
    }

    private static bool Clash(Box a, Box b, Clearance clearance) =>
        a.GapInPlanTo(b) < clearance.Horizontal - Tolerances.Rounding
        && a.GapTo(b, 2) < clearance.Vertical - Tolerances.Rounding;

    private ModulePlacement SizeAround(Module module, List<PlacedItem> placed, Clearance clearance)
    {
        double? forward = placed.Where(item => item.Module.Id == module.Id).Max(item => (double?)item.Box.Max.X);
        double length = module.Length ?? forward + clearance.Edge + Slack() ?? 0;
        return new ModulePlacement(module.Id, Math.Round(length, 6), module.Width);
    }

    private ModulePlacement[] InRows(IEnumerable<ModulePlacement> sizes, Hull? hull)
    {
        ModulePlacement[] modules = [.. sizes];
        Dictionary<Side, double> freeFrom = new() { [Side.Port] = 0, [Side.Starboard] = 0 };
        foreach (int i in Shuffled([.. Enumerable.Range(0, modules.Length)]))
        {
            if (hull is not null && modules[i].Length > 0)
            {
                Side side = AnySide();
                double aft = freeFrom[side] + Slack();
                modules[i] = modules[i] with { Side = side, X = Math.Round(aft + (modules[i].Length / 2), 6) };
                freeFrom[side] = aft + modules[i].Length + hull.ModuleGap;
            }
        }

        return modules;
    }

    private Module Limited(Module module, ModulePlacement size, List<PlacedItem> placed)
    {
        if (!module.IsLaidOut)
        {
            return module;
        }

        double length = size.Length > 0 ? size.Length : Figure(4, 12);
        double weight = placed.Where(item => item.Module.Id == module.Id).Sum(item => item.Item.Weight);
        double[] widths = Chance(0.3) ? [module.Width, .. Several(1, 2, _ => Figure(4, 14))] : [];
        return module with
        {
            Width = widths.Append(module.Width).Max(),
            Widths = widths,
            Lengths = Chance(0.25) ? [length, .. Several(1, 2, _ => Figure(3, 25))] : [],
            MaxLength = Maybe(0.6, length + Slack()),
            MaxWeight = Maybe(0.4, weight + (10 * Slack())),
        };
    }

    /// <summary>A kind of rule at random, tried in many forms until the layout meets one. Null if none.</summary>
    private Rule? RuleThatHolds(Project project, Layout layout)
    {
        const int Tries = 120;
        Item[] items = [.. project.Equipment];
        Module[] modules = [.. project.Modules], laidOut = [.. modules.Where(module => module.IsLaidOut)];
        Rule Any() => random.Next(project.Hull is null ? 5 : 8) switch
        {
            0 => PartitionRule(Ids(items)),
            < 5 => EquipmentRule(items, OneOf(laidOut)),
            _ => HullRule(Ids(modules)),
        };
        bool Holds(Rule rule) => Judge.Check(project with { Rules = [rule] }, layout, tolerance: 0).IsValid;

        string type = Any().Type;
        return Enumerable.Range(0, Tries).Select(_ => Any()).Where(rule => rule.Type == type)
            .SelectMany(rule => TightestFirst(rule, layout)).FirstOrDefault(Holds);
    }

    private static IEnumerable<Rule> TightestFirst(Rule rule, Layout layout)
    {
        IEnumerable<double> distances = Enumerable.Range(0, 40).Select(step => step * 0.5);
        return rule switch
        {
            MinDistanceRule spacing => distances.Skip(1).Reverse().Select(metres => spacing with { Distance = metres }),
            MinDropRule drop => distances.Reverse().Select(metres => drop with { Distance = metres }),
            WithinRule within => distances.Select(metres => within with { Distance = metres }),
            CentredRule centred => distances.Select(metres => centred with { Distance = metres / 2 }),
            BalancedRule balanced => distances.Select(metres => balanced with { Distance = metres }),
            PinRule pin => [AsPlanted(pin, layout)],
            _ => [rule],
        };
    }

    private static PinRule AsPlanted(PinRule pin, Layout layout)
    {
        ItemPosition? item = layout.Equipment.FirstOrDefault(placed => placed.Id == pin.Items[0])?.Position;
        double? x = item?.X ?? layout.Modules.First(placed => placed.Id == pin.Items[0]).X ?? pin.X;
        return pin with { X = pin.X is null ? null : x, Y = pin.Y is null ? null : item?.Y };
    }

    private double Slack() => Chance(0.6) ? 0 : Figure(0, 3);
}
