using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;
using static FpsoLayout.Cad.Ifc.IfcTree;

namespace FpsoLayout.Cad.Ifc;

/// <summary>Writes a module with its decks, stairs, equipment and the spaces that are kept free.</summary>
internal sealed class IfcModules(PlacedPlant plant, Ship? ship, IfcTree tree, IfcGeometry geometry)
{
    /// <summary>The class for what has none of its own.</summary>
    public const string Proxy = "IfcBuildingElementProxy";

    private const double SeeThrough = 0.8;

    private readonly IfcEquipment equipment = new(plant, tree, geometry);

    public IfcObject Add(IfcObject site, PlacedModule module)
    {
        var product = new IfcProduct("IfcBuilding", $"module {module.Id}", module.Id)
        {
            Description = module.Module.Name,
            Kind = "module",
            Origin = module.Origin,
            Properties =
            [
                ("Side", Text(module.Side is { } side ? Words.Of(side) : null)),
                ("Length", Length(module.Placement.Length)), ("Width", Length(module.Placement.Width)),
                ("OperatingWeight", Mass(Weight.Of(module).Tonnes)), ("LiftWeight", Mass(plant.LiftWeightOf(module))),
            ],
        };
        IfcObject building = tree.Place(site, product, new object?[3]);
        List<IfcObject> decks = [.. Floor.Of(module, plant.Project).Select(floor => AddDeck(building, module, floor))];
        IfcObject DeckOf(int deck) => decks[Math.Clamp(deck, 0, decks.Count - 1)];

        IfcObject lowest = decks.FirstOrDefault() ?? AddFootprint(building, module);
        AddStools(lowest, module);
        AddStairs(lowest, module);
        foreach (PlacedItem item in module.Items)
        {
            equipment.Add(DeckOf(item.Position.Deck), module, item);
        }

        foreach (var spaces in module.ServiceSpaces.GroupBy(space => (space.Owner, space.Rule.Name ?? "service space")))
        {
            (PlacedItem owner, string name) = spaces.Key;
            IEnumerable<Box> boxes = spaces.Select(space => space.Box);
            AddSpace(DeckOf(owner.Position.Deck), module, owner.Id, name, boxes, LayoutLevels.Service);
        }

        foreach (var zones in module.Zones.Where(zone => zone.Deck < decks.Count)
            .GroupBy(zone => (zone.Deck, zone.Rule.Name ?? Words.Of(zone.Rule.Use))))
        {
            (int deck, string name) = zones.Key;
            IEnumerable<Box> boxes = zones.Select(zone => zone.Box);
            AddSpace(decks[deck], module, NameOf(module, deck), name, boxes, LayoutLevels.Reserved, "zone");
        }

        return building;
    }

    private static string NameOf(PlacedModule module, int deck) => $"{module.Id} deck {Figures.Plain(deck)}";

    private IfcObject AddStorey(IfcObject building, PlacedModule module, int deck, double level)
    {
        string name = NameOf(module, deck);
        var storey = new IfcProduct("IfcBuildingStorey", $"storey {name}", name)
        {
            Origin = module.Origin with { Z = level },
        };
        return tree.Place(building, storey, level);
    }

    private IfcObject AddDeck(IfcObject building, PlacedModule module, Floor floor)
    {
        string name = NameOf(module, floor.Deck);
        IfcObject deck = AddStorey(building, module, floor.Deck, floor.Level);
        tree.Element(deck, new IfcProduct("IfcSlab", $"floor {name}", name)
        {
            PredefinedType = "FLOOR",
            Origin = module.Origin,
            Shape = geometry.Boxes(floor.Pieces.Select(Floor.Slab), LayoutLevels.Floor(floor.Deck)),
        });
        if (floor.EscapeWay.Count > 0)
        {
            double top = floor.Level + plant.Project.Access!.Headroom;
            IEnumerable<Box> way = floor.EscapeWay.Select(strip => strip with { Max = strip.Max with { Z = top } });
            AddSpace(deck, module, name, "escape way", way, LayoutLevels.Access, "way");
        }

        return deck;
    }

    private IfcObject AddFootprint(IfcObject building, PlacedModule module)
    {
        IfcObject deck = AddStorey(building, module, deck: 0, level: 0);
        tree.Element(deck, new IfcProduct(Proxy, $"footprint {module.Id}", module.Id)
        {
            Description = module.Module.Name,
            Kind = "module",
            Origin = default(Point3),
            Shape = geometry.Boxes([Floor.BlockOf(module) ?? Floor.Slab(module.Footprint)], LayoutLevels.Module),
            Properties = [("OperatingWeight", Mass(Weight.Of(module).Tonnes))],
        });
        return deck;
    }

    private void AddStools(IfcObject deck, PlacedModule module)
    {
        if (ship is not null)
        {
            tree.Element(deck, new IfcProduct("IfcFooting", $"stools {module.Id}", $"{module.Id} stools")
            {
                Origin = default(Point3),
                Shape = geometry.Boxes(ship.StoolsUnderSlab(module), LayoutLevels.Hull),
            });
        }
    }

    private void AddStairs(IfcObject deck, PlacedModule module)
    {
        foreach ((int index, Stairway stairs) in Stairway.Of(module, plant.Project).Index())
        {
            string name = $"{module.Id} stairs {Figures.Plain(index + 1)}";
            IEnumerable<Box> steps = stairs.Landings.Concat(stairs.Flights.SelectMany(flight => flight.Treads));
            tree.Element(deck, new IfcProduct("IfcStair", $"stairs {name}", name)
            {
                PredefinedType = "HALF_TURN_STAIR",
                Shape = geometry.Boxes(steps.Select(Floor.Slab), LayoutLevels.Access),
            });
        }
    }

    /// <param name="boxes">In the module's frame.</param>
    private void AddSpace(
        IfcObject deck,
        PlacedModule module,
        string owner,
        string use,
        IEnumerable<Box> boxes,
        SceneLevel level,
        string kind = "space")
    {
        var space = new IfcProduct("IfcSpace", $"{kind} {owner}\n{use}", $"{owner} {use}")
        {
            Kind = use,
            Origin = module.Origin,
            Shape = geometry.Boxes(boxes, level, SeeThrough),
        };
        tree.Place(deck, space, Step.Choice("EXTERNAL"), null);
    }
}
