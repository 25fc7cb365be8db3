using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Decides what a layout looks like, for every host.</summary>
public static class LayoutScene
{
    /// <summary>Of a floor, in metres.</summary>
    private const double Thickness = 0.1;

    /// <param name="origin">Where in the world the plant's frame starts, in metres.</param>
    public static Scene Of(PlacedPlant plant, Point3 origin)
    {
        var sketch = new Sketch(origin);
        RackMarks.Draw(plant, sketch);
        foreach (PlacedModule module in plant.Modules)
        {
            DrawModule(module, plant.Project.Clearance, sketch);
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
                .Draw(ZonesOnDecksInUse(module));
        }

        PlantLabels.Draw(plant, [.. pipes.SelectMany(line => line.Segments)], sketch);
        return sketch.ToScene();
    }

    private static void DrawModule(PlacedModule module, Clearance clearance, Sketch sketch)
    {
        foreach (Floor floor in Floor.Of(module, clearance))
        {
            DrawFloor(floor, module, sketch);
        }

        sketch.Outline(LayoutLevels.Module, module.Id, module.Footprint);
        foreach (ReservedZone zone in ZonesOnDecksInUse(module))
        {
            sketch.Outline(LayoutLevels.Reserved, module.Id, zone.Box.Moved(module.Origin));
        }

        foreach (ServiceSpace space in module.ServiceSpaces)
        {
            DrawWireBox(space.Owner.Id, space.Box.Moved(module.Origin), sketch);
        }

        foreach (PlacedItem item in module.Items)
        {
            sketch.Solid(LayoutLevels.Equipment(item.Position.Deck), item.Id, item.Box.Moved(module.Origin));
            foreach (Nozzle nozzle in item.Item.Nozzles)
            {
                Point3 at = item.PipeEnd(nozzle.Id) + module.Origin;
                sketch.Point(LayoutLevels.Nozzle, $"{item.Id} {nozzle.Id}", at);
                sketch.Line(LayoutLevels.Nozzle, $"{item.Id} {nozzle.Id}", NozzleSymbol.At(at), isClosed: true);
            }
        }
    }

    private static void DrawFloor(Floor floor, PlacedModule module, Sketch sketch)
    {
        Box Slab(Box flat) => (flat with { Min = flat.Min with { Z = floor.Level - Thickness } }).Moved(module.Origin);

        if (floor.Pieces is { Count: > 0 } pieces)
        {
            SceneLevel level = LayoutLevels.Floor(floor.Deck);
            List<Box> openings = [.. floor.Openings.Select(Slab)];
            sketch.Slab(level, module.Id, Slab(floor.Outline), openings, [.. pieces.Select(Slab)]);
        }
    }

    private static IEnumerable<ReservedZone> ZonesOnDecksInUse(PlacedModule module) =>
        module.Zones.Where(zone => zone.Deck < module.DeckCount);

    /// <summary>Edges only: the space is empty, and must not hide what is behind it.</summary>
    private static void DrawWireBox(string key, Box box, Sketch sketch)
    {
        sketch.Outline(LayoutLevels.Service, key, box);
        sketch.Outline(LayoutLevels.Service, key, box with { Min = box.Min with { Z = box.Max.Z } });
        foreach (Point3 corner in Sketch.Corners(box))
        {
            sketch.Line(LayoutLevels.Service, key, corner, corner with { Z = box.Max.Z });
        }
    }
}
