using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Draws the hull with its frames and stools, and the structures on it.</summary>
internal static class ShipMarks
{
    /// <summary>Metres beside the ship that its frames' numbers take.</summary>
    public const double Band = 2.5;

    private const string Key = "hull";
    private const double NumberHeight = 1, NameHeight = 1.6;

    public static void Draw(Ship ship, PlacedPlant plant, Sketch sketch)
    {
        DrawHull(ship, sketch);
        DrawFrames(ship, sketch);
        foreach (PlacedModule module in plant.Modules)
        {
            foreach (Box stool in ship.StoolsUnderSlab(module))
            {
                sketch.Solid(LayoutLevels.Hull, module.Id, stool);
            }
        }

        foreach ((Structure structure, Box seat) in ship.Seats)
        {
            sketch.Solid(LayoutLevels.Hull, structure.Id, seat);
        }

        foreach (Structure structure in ship.Structures)
        {
            DrawStructure(structure, sketch);
        }
    }

    private static void DrawHull(Ship ship, Sketch sketch)
    {
        sketch.Line(LayoutLevels.Hull, Key, ship.Outline, isClosed: true);
        sketch.Line(LayoutLevels.Hull, Key, ship.Waterline, isClosed: true);
        foreach ((Point3 top, Point3 bottom) in ship.Outline.Zip(ship.Waterline))
        {
            sketch.Line(LayoutLevels.Hull, Key, top, bottom);
        }
    }

    private static void DrawFrames(Ship ship, Sketch sketch)
    {
        if (ship.Frames is not [var first, var second, ..] frames)
        {
            return;
        }

        double room = 0.8 * (second.Port.X - first.Port.X);
        double height = frames.Min(frame => Lettering.Fitting(Figures.Plain(frame.Number), room, NumberHeight));
        foreach (ShipFrame frame in frames)
        {
            string number = Figures.Plain(frame.Number), key = $"frame {number}";
            sketch.Line(LayoutLevels.Hull, key, frame.Starboard, frame.Port);
            Point3 beside = frame.Starboard with { Y = ship.Body.Min.Y - (Band / 2) };
            sketch.Text(LayoutLevels.Hull, key, number, beside, height, rotation: 0);
        }
    }

    private static void DrawStructure(Structure structure, Sketch sketch)
    {
        Box box = structure.Box;
        sketch.Solid(LayoutLevels.Structure, structure.Id, box);
        double height = Lettering.Fitting(structure.Id, 0.9 * box.Size.X, Math.Min(NameHeight, box.Size.Y / 2));
        sketch.Label(structure.Id, structure.Id, box.Centre with { Z = box.Max.Z }, height);
        if (Ship.ReachOf(structure) is [var outermost, ..] circle)
        {
            sketch.Ring(LayoutLevels.Structure, structure.Id, circle);
            Point3 beyond = outermost with { Y = outermost.Y + Math.CopySign(NameHeight, outermost.Y) };
            sketch.Label(structure.Id, Ship.CaptionOfReach(structure), beyond, NameHeight);
        }
    }
}
