using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Labels the modules, marks bow, port and starboard, and gives the sheet its title.</summary>
internal static class PlantLabels
{
    private const double Fill = 0.88, NoteSize = 0.45, IdHeight = 2.2, IdHeightOutside = 1.2, Gap = 0.8;

    public static void Draw(PlacedPlant plant, Sketch sketch)
    {
        if (plant.Modules.Count == 0)
        {
            return;
        }

        Box used = plant.Modules.Select(module => Label(module, plant.IsOnHull && module.Placement.Side == Side.Port, sketch))
            .Append(plant.Rack ?? plant.Modules[0].Footprint).Aggregate((a, b) => a.Union(b));
        double height = Math.Clamp(plant.Length / 80, 0.9, 3);
        if (plant.IsOnHull)
        {
            MarkShip(used, height, sketch);
        }

        if (plant.Project.Name is { Length: > 0 } title)
        {
            var above = new Point3(used.Centre.X, used.Max.Y + (height * (plant.IsOnHull ? 5 : 2)), 0);
            sketch.Label("title", title, above, Lettering.Fitting(title, used.Size.X, height));
        }
    }

    /// <summary>Writes the id, name and size inside a bare footprint, or outboard of equipment. Gives the room taken.</summary>
    private static Box Label(PlacedModule module, bool isToPort, Sketch sketch)
    {
        Box footprint = module.Footprint;
        bool isInside = module.Items.Count == 0, isTurned = isInside && footprint.Size.Y > 1.5 * footprint.Size.X;
        (double along, double across) = isTurned ? (footprint.Size.Y, footprint.Size.X) : (footprint.Size.X, footprint.Size.Y);
        List<(string Text, double Height)> lines = Lines(module, Fill * along, isInside ? IdHeight : IdHeightOutside);
        double depth = lines.Sum(line => line.Height * Lettering.Pitch), shrink = isInside ? Math.Min(1, Fill * across / depth) : 1;
        double outboard = isInside ? 0 : ((across + depth) / 2) + Gap;
        Point3 up = isTurned ? new Point3(-1, 0, 0) : new Point3(0, 1, 0), centre = footprint.Centre + (up * (isToPort ? outboard : -outboard));
        Point3 top = centre + (up * (depth * shrink / 2)), at = top;
        foreach ((string text, double height) in lines)
        {
            Point3 halfLine = up * (height * shrink * Lettering.Pitch / 2);
            sketch.Label(module.Id, text, at - halfLine, height * shrink, isTurned ? 90 : 0);
            at -= halfLine * 2;
        }

        return footprint.Union(Box.Between(top, at));
    }

    private static List<(string Text, double Height)> Lines(PlacedModule module, double room, double tallest)
    {
        double idHeight = Lettering.Fitting(module.Id, room, tallest), noteHeight = Math.Min(NoteSize * tallest, 0.8 * idHeight);
        string size = $"{Figures.Plain(module.Placement.Length)} x {Figures.Metres(module.Placement.Width)}";
        string[] notes = [.. Lettering.Wrap(module.Module.Name ?? "", room / noteHeight), size];
        noteHeight = notes.Min(note => Lettering.Fitting(note, room, noteHeight));
        return [(module.Id, idHeight), .. notes.Select(note => (note, noteHeight))];
    }

    private static void MarkShip(Box used, double height, Sketch sketch)
    {
        sketch.Label("port", "PORT", new Point3(used.Centre.X, used.Max.Y + (1.8 * height), 0), height);
        sketch.Label("starboard", "STARBOARD", new Point3(used.Centre.X, used.Min.Y - (1.8 * height), 0), height);
        Point3 At(double forward, double toPort) => new(used.Max.X + (forward * height), toPort * height, 0);

        sketch.Label("bow", "BOW", At(3, 0), height);
        sketch.Line(LayoutLevels.Label, "bow", [At(1, 1.2), At(5, 1.2), At(5, 2), At(7, 0), At(5, -2), At(5, -1.2), At(1, -1.2)], isClosed: true);
    }
}
