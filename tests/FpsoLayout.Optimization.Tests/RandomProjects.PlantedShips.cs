using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Optimization.Tests;

internal sealed partial class RandomProjects
{
    public static PlantedPlant PlantedShip(int seed, int itemCount, int moduleCount) =>
        new RandomProjects(seed).PlantedShipProject(itemCount, moduleCount);

    private PlantedPlant PlantedShipProject(int itemCount, int moduleCount)
    {
        Clearance clearance = ShipClearance();
        Module[] laidOut =
            Several(moduleCount, moduleCount, i => ShipModule($"M{i}") with { MaxDecks = OneOf(1, 2, 2, 3) });
        var ship = new Project
        {
            Costs = AnyCosts(),
            Clearance = clearance,
            Access = AnyAccess(clearance),
            Weights = AnyWeights(),
            Hull = Chance(0.9) ? ShipHull() : null,
            Modules = [.. laidOut, .. Several(moduleCount == 1 ? 1 : 0, 1, i => GivenBlock($"G{i}"))],
        };
        List<Package> packages = [];
        for (int made = 0; made < itemCount; made += packages[^1].Parts.Count)
        {
            packages.Add(NextPackage(made + 1, itemCount - made, OneOf(laidOut)));
        }

        List<PlacedItem> placed = [];
        ModulePlacement[] sizes = [.. ship.Modules.Select(module => Stowed(ship, module, packages, placed))];
        var layout = new Layout(
            ship.Hull is null ? sizes : OnFrames(sizes, ship.Hull),
            [.. placed.Select(item => new ItemPlacement(item.Id, item.Module.Id, item.Position))]);
        ship = ship with
        {
            Equipment = [.. placed.Select(item => item.Item with { Module = Chance(0.35) ? item.Module.Id : null })],
            Rules = [.. packages.SelectMany(package => package.Places)],
        };
        ship = Piped(FittedRound(new PlacedPlant(ship, layout), placed));
        bool SparesEmptyModules(Pipe pipe) => Judge.Check(ship with { Pipes = [pipe] }, layout).Emptied.Count == 0;
        ship = AsRead(ship with { Pipes = [.. ship.Pipes.Where(SparesEmptyModules)] });
        for (int count = random.Next(2, 5 + (itemCount / 2)); count > 0; count--)
        {
            ship = WithARuleThatHolds(ship, layout);
        }

        return new PlantedPlant(ship, layout);
    }

    /// <summary>An item at the origin, and now and then parts that are attached to it or to one another.</summary>
    private Package NextPackage(int firstNumber, int mostParts, Module module)
    {
        var origin = new ItemPosition(0, 0, random.Next(module.MaxDecks), default);
        var package = new Package([new PlacedItem(ShipItem(firstNumber), module, origin)], []);
        while (package.Parts.Count < Math.Min(3, mostParts) && Chance(0.3))
        {
            PlacedItem partner = OneOf([.. package.Parts]);
            (Item part, AttachedRule place) =
                Attachment(firstNumber + package.Parts.Count, partner.Item, package.Box.Moved(partner.Base * -1));
            ItemPosition at = origin with { X = partner.Position.X + place.X, Y = partner.Position.Y + place.Y };
            package = new([.. package.Parts, new PlacedItem(part, module, at)], [.. package.Places, place]);
        }

        return package;
    }

    /// <summary>Adds the module's packages to those placed, from aft, and makes it as long as they need.</summary>
    private ModulePlacement Stowed(Project ship, Module module, List<Package> packages, List<PlacedItem> placed)
    {
        Package[] held = [.. packages.Where(package => package.Parts[0].Module == module)];
        if (held.Length == 0)
        {
            return new ModulePlacement(module.Id, module.Length ?? 0, module.Width);
        }

        Access? access = held.Any(package => package.Parts[0].Position.Deck > 0) ? ship.Access : null;
        bool isAftToPort = Chance(0.5);
        Stairs? StairsAt(double length) => access?.StairsOf(length, module.Width, isAftToPort);
        Box[] Towers(double length) =>
            [.. StairsAt(length)?.Centres.Select(centre => access!.TowerAt(centre, PlacedItem.Sky)) ?? []];

        List<Box> taken = [.. Towers(0).Take(1)];
        foreach (Package package in held)
        {
            Package stowed = PushedClear(package, taken, ship);
            placed.AddRange(stowed.Parts);
            taken.AddRange(stowed.Parts.Select(part => part.Box));
        }

        double least = taken.Max(box => box.Max.X) + ship.EdgeMargin, gap = ship.Clearance.Horizontal;
        foreach (Box tower in Towers(0).Skip(1))
        {
            least = taken.Where(box => box.GapTo(tower, 1) < gap - Tolerances.Rounding)
                .Select(box => box.Max.X + gap - tower.Min.X).Append(least).Max();
        }

        double needed = least + Slack();
        double length = Math.Round(
            ship.Hull is { } hull ? NextFrame(needed + hull.ModuleGap, hull) - hull.ModuleGap : needed, 6);
        return new ModulePlacement(module.Id, length, module.Width) { Stairs = StairsAt(length) };
    }

    private Package PushedClear(Package package, List<Box> taken, Project ship)
    {
        double margin = ship.EdgeMargin, width = package.Parts[0].Module.Width;
        int rotation = package.Box.Size.X <= width - (2 * margin) ? OneOf(0, 90, 180, 270) : OneOf(0, 180);
        var way = new Orientation(rotation, package.Parts.All(part => part.Item.Mirrorable) && Chance(0.3));
        Box box = way.Apply(package.Box);
        double y = Math.Max(margin - box.Min.Y, Math.Min(Figure(0, width), width - margin - box.Max.Y));
        var at = new Point3(margin - box.Min.X + Slack(), y, 0);
        while (taken.FindIndex(other => Clash(other, box.Moved(at), ship.Clearance)) is >= 0 and var inTheWay)
        {
            at = at with { X = taken[inTheWay].Max.X + ship.Clearance.Horizontal - box.Min.X + Slack() };
        }

        PlacedItem Moved(PlacedItem part)
        {
            (double x, double across, _) = at + way.Apply(part.Base);
            return part with { Position = new(Math.Round(x, 6), Math.Round(across, 6), part.Position.Deck, way) };
        }

        return package with { Parts = [.. package.Parts.Select(Moved)] };
    }

    /// <summary>Some rows have room for a structure before or between their modules.</summary>
    private ModulePlacement[] OnFrames(ModulePlacement[] sizes, Hull hull)
    {
        ModulePlacement[] modules = [.. sizes];
        Dictionary<Side, double> freeFrom = new() { [Side.Port] = 0, [Side.Starboard] = 0 };
        foreach (int i in Shuffled([.. Enumerable.Range(0, modules.Length).Where(i => modules[i].Length > 0)]))
        {
            Side side = AnySide();
            double aft = NextFrame(freeFrom[side] + OneOf(0, 0, Slack(), 10) + hull.Overhang, hull) - hull.Overhang;
            modules[i] = modules[i] with { Side = side, X = Math.Round(aft + (modules[i].Length / 2), 6) };
            freeFrom[side] = aft + modules[i].Length + hull.ModuleGap;
        }

        return modules;
    }

    private static double NextFrame(double x, Hull hull) =>
        hull.FrameSpacing is { } bay ? bay * Math.Ceiling((x / bay) - Tolerances.Rounding) : x;

    /// <summary>The limits of the hull and its modules, and structures close against them.</summary>
    private Project FittedRound(PlacedPlant plant, List<PlacedItem> placed)
    {
        Project ship = plant.Project;
        Module Fitted(Module module, ModulePlacement size) => Limited(module, size, placed) with
        {
            MaxLiftWeight = plant.FindModule(module.Id) is { } built && plant.LiftWeightOf(built) is { } lift
                ? Maybe(0.5, Math.Round(lift + (10 * Slack()), 6))
                : null,
        };

        double widest = plant.Modules.Max(module => module.Placement.Width);
        return ship with
        {
            Modules = [.. ship.Modules.Zip(plant.Layout.Modules, Fitted)],
            Hull = ship.Hull is not { } hull ? null : hull with
            {
                MaxLength = Maybe(0.6, Math.Round(plant.Length + Slack(), 6)),
                Beam = Maybe(0.6, Math.Round(hull.RackWidth + (2 * (widest + Slack())), 6)),
                Structures = Several(1, 3, i => StructureBeside(plant, i)),
            },
        };
    }

    /// <summary>Moved forward or outboard until it is clear. A crane reaches some module, often only just.</summary>
    private Structure StructureBeside(PlacedPlant plant, int number)
    {
        Structure structure = AnyStructure(number, x: Figure(-5, plant.Length), y: Signed(15));
        double gap = plant.Project.Hull!.ModuleGap;
        bool goesForward = Chance(0.5);
        bool IsTooNear(PlacedModule module) => module.Footprint.GapInPlanTo(structure.Box) < gap - Tolerances.Rounding;

        while (plant.Modules.FirstOrDefault(IsTooNear) is { Footprint: var inTheWay })
        {
            double clear = gap + Slack(), outboard = Math.Max(inTheWay.Max.Y, -inTheWay.Min.Y) + (structure.Width / 2);
            structure = goesForward
                ? structure with { X = Math.Round(inTheWay.Max.X + clear + (structure.Length / 2), 6) }
                : structure with { Y = Math.Round(Math.CopySign(outboard + clear, structure.Y), 6) };
        }

        double away = Flat.Distance(structure.Box.Centre, OneOf([.. plant.Modules]).Footprint.Centre);
        return structure.Reach is null ? structure : structure with { Reach = Math.Round(away + 0.01 + Slack(), 2) };
    }

    /// <summary>A kind of rule at random, tried in many forms until the layout meets one, if it does.</summary>
    private Project WithARuleThatHolds(Project ship, Layout layout)
    {
        const int Tries = 40;
        Item[] items = [.. ship.Equipment];
        Module[] modules = [.. ship.Modules], laidOut = [.. modules.Where(module => module.IsLaidOut)];
        Func<Rule> any = random.Next(ship.Hull is null ? 7 : 8) switch
        {
            < 5 => () => ShipRule(ship),
            < 7 => () => EquipmentRule(items, OneOf(laidOut)),
            _ => () => HullRule(Ids(modules)),
        };

        string type = any().Type;
        return Enumerable.Range(0, Tries).Select(_ => any()).Where(rule => rule.Type == type)
            .SelectMany(rule => TightestFirst(rule, layout))
            .Select(rule => Adding(rule, ship))
            .FirstOrDefault(ruled => Judge.Check(ruled, layout, tolerance: 0).IsSound, ship);
    }

    private sealed record Package(IReadOnlyList<PlacedItem> Parts, IReadOnlyList<AttachedRule> Places)
    {
        public Box Box => Parts.Select(part => part.Box).Aggregate((all, box) => all.Union(box));
    }
}
