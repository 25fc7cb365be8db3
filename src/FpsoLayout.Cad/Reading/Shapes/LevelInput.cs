using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Shapes;

/// <summary>What the equipment level or the module level holds.</summary>
internal sealed class LevelInput
{
    public List<Shape> Shapes { get; set; } = [];

    public List<Found> Texts { get; } = [];

    /// <summary>The lines that do not close by themselves. Some bound a shape, or are its centre line.</summary>
    public List<Stroke> Lines { get; set; } = [];

    public void PassOverStrayLines(Findings findings)
    {
        var shapes = new PlanIndex<Shape>(Shapes, shape => shape.Box.Extent);
        bool IsInAShape(Point3 point) => shapes.Near(point, Touching.Gap)
            .Any(shape => shape.Box.PlanDistanceTo(point) <= Touching.Gap);

        foreach (Stroke line in Lines)
        {
            // A straight line may stick out at its ends. Any other that does may be a part that failed to close.
            IEnumerable<Point3> points = line.Points.Count == 2 ? [line.Extent.Centre] : line.Points;
            if (!points.All(point => IsInAShape(point * findings.MetresPerUnit)))
            {
                findings.PassOver(line.Source, "it is not part of a closed outline", $"Close it. {Findings.MoveIt}");
            }
        }
    }
}
