using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Draws the pipe rack or, off a hull, marks the edge of each module whose pipes go to one.</summary>
internal static class RackMarks
{
    private const string Key = "rack", EdgeText = "RACK SIDE";

    /// <summary>Metres. It fits between a module and its label.</summary>
    private const double StripWidth = 0.6;

    public static void Draw(PlacedPlant plant, Sketch sketch)
    {
        if (plant.Rack is { Size: { X: > 0, Y: > 0 } } rack)
        {
            sketch.Outline(LayoutLevels.Rack, Key, rack);
            if (plant.Project.Hull?.RackElevation is > 0 and double elevation)
            {
                sketch.Outline(LayoutLevels.Rack, Key, rack.Moved(new Point3(0, 0, elevation)));
            }
        }

        HashSet<string> served =
        [
            .. from pipe in plant.Project.Pipes
               where plant.IsRack(pipe.From) || plant.IsRack(pipe.To)
               select plant.ModuleOf(plant.IsRack(pipe.To) ? pipe.From : pipe.To),
        ];
        foreach (PlacedModule module in plant.Modules.Where(module => !plant.IsOnHull && served.Contains(module.Id)))
        {
            var strip = Box.Between(module.Origin, module.Origin + new Point3(module.Placement.Length, -StripWidth, 0));
            sketch.Outline(LayoutLevels.Rack, Key, strip);
            sketch.Label(Key, EdgeText, strip.Centre, Lettering.Fitting(EdgeText, strip.Size.X, StripWidth / 2));
        }
    }
}
