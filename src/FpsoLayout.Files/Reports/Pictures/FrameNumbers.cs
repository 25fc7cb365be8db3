using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The numbers of a view's frames, as many as have room.</summary>
internal static class FrameNumbers
{
    private const double LeastPixels = 44;

    /// <param name="level">The y below which they stand.</param>
    public static void Draw(Canvas canvas, View view, double level)
    {
        List<ViewLine> frames = [.. view.Lines.Where(line => line.Kind == ShapeKind.Frame)];
        double pitch = frames is [var first, var second, ..] ? second.Points[0].X - first.Points[0].X : double.MaxValue;
        long every = Ship.EveryNth(LeastPixels / canvas.Scale / pitch);
        int start = Math.Max(0, frames.FindIndex(frame => frame.Name == "0"));
        foreach ((int index, ViewLine frame) in frames.Index().Where(frame => (frame.Index - start) % every == 0))
        {
            Point3 foot = frame.Points[0] with { Y = level };
            canvas.Note(foot - canvas.Pixels(0, 9), index == start ? $"Fr {frame.Name}" : frame.Name, "tick");
        }
    }
}
