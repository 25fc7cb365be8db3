using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Views;

/// <summary>Rounds the corners of a square route.</summary>
public static class Bends
{
    private const double SamePoint = 1e-6;
    private const int ChordsPerElbow = 6;

    /// <summary>
    /// The centre line, with a long-radius elbow at each corner as far as the legs leave room. A corner is mitred where
    /// the inside of its bend would have no length.
    /// </summary>
    public static IReadOnlyList<Point3> Rounded(Pipe pipe, IReadOnlyList<Point3> corners)
    {
        List<Point3> points = [corners[0]];
        for (int i = 1; i < corners.Count - 1; i++)
        {
            Point3 before = corners[i - 1], corner = corners[i], after = corners[i + 1];
            double inward = before.ManhattanTo(corner), onward = corner.ManhattanTo(after);
            double room = Math.Min(i == 1 ? inward : inward / 2, i == corners.Count - 2 ? onward : onward / 2);
            double radius = room > PipeSpacing.Radius(pipe) ? Math.Min(Elbows.Radius(pipe), room) : 0;
            Point3 back = (before - corner) * (radius / inward), ahead = (after - corner) * (radius / onward);
            for (int chord = 0; chord <= ChordsPerElbow; chord++)
            {
                (double sin, double cos) = double.SinCosPi(0.5 * chord / ChordsPerElbow);
                AddUnlessSame(points, corner + (back * (1 - sin)) + (ahead * (1 - cos)));
            }
        }

        AddUnlessSame(points, corners[^1]);
        return points;
    }

    private static void AddUnlessSame(List<Point3> points, Point3 point)
    {
        if (points[^1].ManhattanTo(point) > SamePoint)
        {
            points.Add(point);
        }
    }
}
