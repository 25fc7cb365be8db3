using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Labels the modules, marks bow, port and starboard, and gives the sheet its title.</summary>
internal static class PlantLabels
{
    private const double Fill = 0.88, NoteSize = 0.45, TallestOutside = 1.4, Gap = 0.8;

    /// <param name="pipes">Straight pieces, which the rack's label keeps clear of.</param>
    public static void Draw(
        PlacedPlant plant, Ship? ship, IReadOnlyList<Box> pipes, IReadOnlySet<string> kept, Sketch sketch)
    {
        if (plant.Modules.Count == 0)
        {
            return;
        }

        // Lettering grows with the plant, so that it can be read when all of it is in view.
        double height = Math.Clamp(plant.Length / 90, 0.8, 2.6);
        List<Box> structures = [.. ship?.Structures.Select(structure => structure.Box) ?? []];
        List<Box> aboard = ship is null ? [] : [ship.Body.Grown(ShipMarks.Band), .. structures];
        Box used = plant.Modules.Select(module => Label(module, kept.Contains(module.Id), aboard, height, sketch))
            .Concat(aboard).Append(plant.Rack ?? plant.Modules[0].Footprint).Aggregate((a, b) => a.Union(b));
        used = Dimensions.Draw(plant, used, 0.7 * height, sketch);
        MarkBow(new Point3(used.Max.X, plant.IsOnHull ? 0 : plant.Modules[^1].Footprint.Centre.Y, 0), height, sketch);
        if (plant.Rack is { } rack)
        {
            LabelRack(rack, [.. pipes, .. structures], Math.Min(NoteSize * height, rack.Size.Y / 3), sketch);
            sketch.Label("port", "PORT", new Point3(plant.Length / 2, used.Max.Y + (1.8 * height), 0), height);
            sketch.Label(
                "starboard", "STARBOARD", new Point3(plant.Length / 2, used.Min.Y - (1.8 * height), 0), height);
        }

        if (plant.Project.Name is { Length: > 0 } title)
        {
            var above = new Point3(plant.Length / 2, used.Max.Y + (height * (plant.IsOnHull ? 5 : 2)), 0);
            sketch.Label("title", title, above, Lettering.Fitting(title, used.Size.X, 1.3 * height));
        }
    }

    /// <summary>
    /// Writes the id, name and size inside a bare footprint, or outboard of equipment and ship. Gives the room taken.
    /// </summary>
    private static Box Label(PlacedModule module, bool isKept, List<Box> aboard, double idHeight, Sketch sketch)
    {
        Box footprint = module.Footprint;
        bool isInside = module.Items.Count == 0, isNarrow = footprint.Size.Y > 1.3 * footprint.Size.X;
        bool isTurned = isInside && isNarrow && Lettering.Width(module.Id) * idHeight > Fill * footprint.Size.X;
        (double along, double across) = isTurned
            ? (footprint.Size.Y, footprint.Size.X)
            : (footprint.Size.X, footprint.Size.Y);
        double tallest = isInside ? idHeight : Math.Min(idHeight, TallestOutside);
        List<(string Text, double Height)> lines = Lines(module, isKept, Fill * along, tallest);
        double depth = lines.Sum(line => line.Height * Lettering.Pitch);
        double shrink = isInside ? Math.Min(1, Fill * across / depth) : 1;
        Box abreast = aboard.Where(box => box.GapTo(footprint, 0) < 0).Aggregate(footprint, (a, b) => a.Union(b));
        double outboard = module.Side == Side.Port
            ? abreast.Max.Y + Gap + (depth / 2)
            : abreast.Min.Y - Gap - (depth / 2);
        Point3 up = isTurned ? new Point3(-1, 0, 0) : new Point3(0, 1, 0);
        Point3 centre = isInside
            ? footprint.Centre with { Z = Floor.BlockOf(module)?.Max.Z ?? 0 }
            : footprint.Centre with { Y = outboard };
        Point3 top = centre + (up * (depth * shrink / 2)), at = top;
        foreach ((string text, double height) in lines)
        {
            Point3 halfLine = up * (height * shrink * Lettering.Pitch / 2);
            sketch.Label(module.Id, text, at - halfLine, height * shrink, isTurned ? 90 : 0);
            at -= halfLine * 2;
        }

        return footprint.Union(Box.Between(top, at));
    }

    private static List<(string Text, double Height)> Lines(
        PlacedModule module, bool isKept, double room, double tallest)
    {
        double idHeight = Lettering.Fitting(module.Id, room, tallest);
        double noteHeight = Math.Min(NoteSize * tallest, 0.8 * idHeight);
        string size = $"{Figures.Plain(module.Placement.Length)} x {Figures.Metres(module.Placement.Width)}";
        string[] load = module.Items.Count == 0
            ? []
            : [$"{Figures.Tonnes(Math.Round(Weight.Of(module).Tonnes, 1))} "
                + $"on {module.DeckCount} deck{(module.DeckCount == 1 ? "" : "s")}"];
        string[] notes = [.. Lettering.Wrap(module.Module.Name ?? "", room / noteHeight), size, .. load];
        notes = isKept ? [.. notes, Lettering.Kept] : notes;
        noteHeight = notes.Min(note => Lettering.Fitting(note, room, noteHeight));
        return [(module.Id, idHeight), .. notes.Select(note => (note, noteHeight))];
    }

    /// <summary>
    /// At the first spot from aft that is free; a rack without one needs no label to be known.
    /// </summary>
    private static void LabelRack(Box rack, List<Box> obstacles, double height, Sketch sketch)
    {
        const string Text = "PIPE RACK";
        const int SpotsTried = 20;
        double length = (Lettering.Width(Text) + 2) * height;
        IEnumerable<Box> spots = Enumerable.Range(0, SpotsTried)
            .Select(i => new Box(new Point3(i * length, -height, 0), new Point3((i + 1) * length, height, 0)));
        foreach (Box spot in spots.Where(spot => height > 0 && spot.Max.X <= rack.Max.X
            && obstacles.TrueForAll(obstacle => obstacle.GapInPlanTo(spot) > 0)).Take(1))
        {
            sketch.Label("rack", Text, spot.Centre, height);
        }
    }

    private static void MarkBow(Point3 start, double height, Sketch sketch)
    {
        Point3 At(double forward, double toPort) => start + (new Point3(forward, toPort, 0) * height);

        sketch.Label("bow", "BOW", At(3, 0), height);
        sketch.Line(
            LayoutLevels.Label,
            "bow",
            [At(1, 1.2), At(5, 1.2), At(5, 2), At(7, 0), At(5, -2), At(5, -1.2), At(1, -1.2)],
            isClosed: true);
    }
}
