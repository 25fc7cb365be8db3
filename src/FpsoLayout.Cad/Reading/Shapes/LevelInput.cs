using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Shapes;

/// <summary>What the equipment level or the module level holds.</summary>
internal sealed class LevelInput
{
    /// <summary>Metres within which a line that stops short was meant to close.</summary>
    private const double NearMiss = 0.5;

    public List<Shape> Shapes { get; set; } = [];

    public List<Found> Texts { get; } = [];

    /// <summary>The lines that do not close by themselves. Some bound a shape, or are its centre line.</summary>
    public List<Stroke> Lines { get; set; } = [];

    public void PassOverStrayLines(Findings findings)
    {
        var shapes = new PlanIndex<Shape>(Shapes, shape => shape.Box.Extent);
        bool IsNearAShape(Point3 point, double reach) =>
            shapes.Near(point, reach).Any(shape => shape.Box.PlanDistanceTo(point) <= reach);

        foreach (Stroke line in Lines)
        {
            // A straight line may stick out at its ends. Any other that does may be a part that failed to close.
            Point3[] points = [.. line.Points.Select(point => point * findings.MetresPerUnit)];
            Point3[] held = points.Length == 2 ? [points.Extent().Centre] : points;
            if (!held.All(point => IsNearAShape(point, Touching.Gap)))
            {
                bool nearlyCloses = (points[0] - points[^1]).Length() <= NearMiss
                    || (IsNearAShape(points[0], NearMiss) && IsNearAShape(points[^1], NearMiss));
                bool matters = points.Length > 2 && nearlyCloses && points.Extent().Size.Length() > NearMiss;
                findings.PassOver(line.Source, matters, "it is not part of a closed outline", "Close it.");
            }
        }
    }
}
