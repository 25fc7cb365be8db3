using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Decides what a layout looks like, for every host.</summary>
public static class LayoutScene
{
    /// <param name="origin">Where in the world the plant's frame starts, in metres.</param>
    /// <param name="kept">The items and modules to mark as kept.</param>
    public static Scene Of(PlacedPlant plant, Point3 origin, IEnumerable<string>? kept = null)
    {
        HashSet<string> marked = [.. kept ?? []];
        var sketch = new Sketch(origin);
        var ship = Ship.Of(plant);
        if (ship is not null)
        {
            ShipMarks.Draw(ship, plant, sketch);
        }

        RackMarks.Draw(plant, sketch);
        foreach (PlacedModule module in plant.Modules)
        {
            DrawModule(module, plant.Project, sketch);
        }

        IReadOnlyList<PipeLine> pipes = PipeLine.Of(plant);
        foreach (PipeLine line in pipes)
        {
            var level = line.Kind == PipeLineKind.Unrouted ? LayoutLevels.UnroutedPipe : LayoutLevels.Pipe;
            sketch.Line(level, line.Pipe.Id, line.Corners);
        }

        ILookup<string, PipeLine> byModule = PipeLine.ByModule(plant, pipes);
        foreach (PlacedModule module in plant.Modules)
        {
            new DeckLabels(module, byModule[module.Id].SelectMany(line => line.Segments), sketch)
                .Draw(ZonesOnDecksInUse(module), marked);
        }

        PlantLabels.Draw(plant, ship, [.. pipes.SelectMany(line => line.Segments)], marked, sketch);
        return sketch.ToScene();
    }

    private static void DrawModule(PlacedModule module, Project project, Sketch sketch)
    {
        foreach (Floor floor in Floor.Of(module, project))
        {
            DrawFloor(floor, module, sketch);
        }

        foreach (Stairway stairs in Stairway.Of(module, project))
        {
            DrawStairs(stairs, module, sketch);
        }

        sketch.Outline(LayoutLevels.Module, module.Id, module.Footprint);
        if (Floor.BlockOf(module) is { } block)
        {
            sketch.Solid(LayoutLevels.Module, module.Id, block);
        }

        foreach (ReservedZone zone in ZonesOnDecksInUse(module))
        {
            sketch.Outline(LayoutLevels.Reserved, module.Id, zone.Box.Moved(module.Origin));
        }

        foreach (ServiceSpace space in module.ServiceSpaces)
        {
            DrawWireBox(LayoutLevels.Service, space.Owner.Id, space.Box.Moved(module.Origin), sketch);
        }

        foreach (PlacedItem item in module.Items)
        {
            DrawItem(item, module.Origin, sketch);
        }
    }

    private static void DrawItem(PlacedItem item, Point3 moduleOrigin, Sketch sketch)
    {
        SceneLevel level = LayoutLevels.Equipment(item.Position.Deck);
        sketch.Block(level, item.Id, item.Base + moduleOrigin, block =>
        {
            block.Solid(level, item.Id, item.Box.Moved(moduleOrigin));
            foreach (PlacedNozzle nozzle in item.Nozzles)
            {
                (string key, Point3 at) = ($"{item.Id} {nozzle.Label}", nozzle.At + moduleOrigin);
                block.Point(LayoutLevels.Nozzle, key, at);
                block.Line(LayoutLevels.Nozzle, key, NozzleSymbol.At(at, nozzle.IsAssumed), isClosed: true);
            }
        });
    }

    private static void DrawFloor(Floor floor, PlacedModule module, Sketch sketch)
    {
        Box Slab(Box flat) => Floor.Slab(flat).Moved(module.Origin);

        if (floor.Pieces is { Count: > 0 } pieces)
        {
            SceneLevel level = LayoutLevels.Floor(floor.Deck);
            List<Box> openings = [.. floor.Openings.Select(Slab)];
            sketch.Slab(level, module.Id, Slab(floor.Outline), openings, [.. pieces.Select(Slab)]);
        }

        if (floor.Inside is { } inside)
        {
            sketch.Ring(LayoutLevels.Access, module.Id, Sketch.Corners(floor.Outline.Moved(module.Origin)));
            sketch.Ring(LayoutLevels.Access, module.Id, Sketch.Corners(inside.Moved(module.Origin)));
        }
    }

    private static void DrawStairs(Stairway stairs, PlacedModule module, Sketch sketch)
    {
        DrawWireBox(LayoutLevels.Access, module.Id, stairs.Tower.Moved(module.Origin), sketch);
        foreach (Box landing in stairs.Landings)
        {
            sketch.Solid(LayoutLevels.Access, module.Id, Floor.Slab(landing).Moved(module.Origin));
        }

        foreach (Flight flight in stairs.Flights)
        {
            IEnumerable<Point3> corners = flight.Corners.Select(corner => corner + module.Origin);
            sketch.Line(LayoutLevels.Access, module.Id, corners, isClosed: true);
        }
    }

    private static IEnumerable<ReservedZone> ZonesOnDecksInUse(PlacedModule module) =>
        module.Zones.Where(zone => zone.Deck < module.DeckCount);

    /// <summary>Edges only: the space is empty, and must not hide what is behind it.</summary>
    private static void DrawWireBox(SceneLevel level, string key, Box box, Sketch sketch)
    {
        sketch.Ring(level, key, Sketch.Corners(box));
        sketch.Ring(level, key, Flat.Corners(box));
        foreach (Point3 corner in Sketch.Corners(box))
        {
            sketch.Line(level, key, corner, corner with { Z = box.Max.Z });
        }
    }
}
