using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Shapes;

/// <summary>A curve, or curves that meet end to end, in drawing units.</summary>
/// <param name="points">In order; a closed one ends where it starts.</param>
internal sealed class Stroke(Found source, IReadOnlyList<Point3> points)
{
    public Found Source => source;

    public IReadOnlyList<Point3> Points => points;

    public Box Extent { get; } = points.Extent();

    public Point3[] Ends => [points[0], points[^1]];

    public bool IsClosed { get; } = Closes(points);

    public static bool Closes(IReadOnlyList<Point3> path) =>
        path.Count > 3 && Joining.Joint(path[0]) == Joining.Joint(path[^1]);
}
