using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Cad.Scenes;

/// <summary>
/// Dimensions the area that is paid for: the hull's, or else each module's. They are plain lines and text, which every
/// host can draw.
/// </summary>
internal static class Dimensions
{
    /// <param name="used">What the modules and their labels cover.</param>
    /// <returns>The same with the dimensions.</returns>
    public static Box Draw(PlacedPlant plant, Box used, double height, Sketch sketch)
    {
        IEnumerable<(string Key, Box Area)> areas = plant.Rack is { } rack
            ? [("hull", plant.Modules.Select(module => module.Footprint).Aggregate(rack, (a, b) => a.Union(b)))]
            : plant.Modules.Select(module => (module.Id, module.Footprint));
        foreach ((string key, Box area) in areas)
        {
            double port = (plant.IsOnHull ? used.Max.Y : area.Max.Y) + (2 * height);
            Draw(key, area.Max with { X = area.Min.X }, area.Max, port - area.Max.Y, height, sketch);
            double aft = (plant.IsOnHull ? used.Min.X : area.Min.X) - (2 * height);
            Draw(key, area.Min, area.Min with { Y = area.Max.Y }, area.Min.X - aft, height, sketch);
        }

        return new Box(used.Min - new Point3(4 * height, 0, 0), used.Max + new Point3(0, 4 * height, 0));
    }

    /// <summary>
    /// A line with ticks and its figure, this far to the left of the edge from one corner to the next.
    /// </summary>
    private static void Draw(string key, Point3 start, Point3 end, double offset, double height, Sketch sketch)
    {
        double length = start.ManhattanTo(end);
        if (length <= 0)
        {
            return;
        }

        Point3 along = (end - start) * (1 / length);
        Point3 left = new(-along.Y, along.X, 0);
        Point3 tick = (along + left) * (0.35 * height);
        sketch.Line(LayoutLevels.Dimension, key, start + (left * offset), end + (left * offset));
        foreach (Point3 corner in new[] { start, end })
        {
            Point3 from = corner + (left * (0.5 * height)), to = corner + (left * (offset + (0.5 * height)));
            sketch.Line(LayoutLevels.Dimension, key, from, to);
            sketch.Line(LayoutLevels.Dimension, key, corner + (left * offset) - tick, corner + (left * offset) + tick);
        }

        Point3 middle = ((start + end) * 0.5) + (left * (offset + height));
        sketch.Text(LayoutLevels.Dimension, key, Figures.Metres(length), middle, height, along.Y > 0.5 ? 90 : 0);
    }
}
