using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>Measures bodies. A range runs along the model's axes and overstates whatever is turned, so copies are turned back and measured.</summary>
internal sealed class BodyGauge(Application app, double metresPerUnit)
{
    private const double TenthOfMillimetre = 1e-4;
    private const int CoarseTurns = 18;
    private const double FinestTurn = 1e-7;

    public bool IsNothing(double length) => length * metresPerUnit < TenthOfMillimetre;

    public bool IsFlat(Range3d range) => IsNothing(range.Size().Z);

    /// <summary>Points in the model with the body's own extent: along its cell's axes, or else turned about z to fit it best.</summary>
    public Point3d[] Corners(Element body, Cell? holder)
    {
        Range3d range = body.Range;
        if (holder is not null)
        {
            return CornersAlong(holder.Rotation, body, holder.Origin);
        }

        // Vertices tell all about a flat-faced solid, and next to nothing about a cylinder.
        if (body.IsSmartSolidElement && body.AsSmartSolidElement.GetVertices() is { Length: >= 8 } vertices
            && IsNothing(Points.RangeOf(vertices).Size().Minus(range.Size()).Length()))
        {
            return vertices;
        }

        return CornersAlong(Turn(TightestTurn(body, range.Centre())), body, range.Centre());
    }

    private double TightestTurn(Element body, Point3d pivot)
    {
        double best = 0, least = Footprint(body, 0, pivot);
        void Try(double angle)
        {
            // Only a real gain counts, so that a round vessel stays square to the model.
            if (Footprint(body, angle, pivot) is var area && area < least * (1 - 1e-9))
            {
                best = angle;
                least = area;
            }
        }

        double step = Math.PI / 2 / CoarseTurns;
        for (int i = 1; i < CoarseTurns; i++)
        {
            Try(i * step);
        }

        for (step /= 2; step > FinestTurn; step /= 2)
        {
            double middle = best;
            Try(middle - step);
            Try(middle + step);
        }

        return best;
    }

    private double Footprint(Element body, double angle, Point3d pivot)
    {
        Point3d size = RangeAlong(Turn(angle), body, pivot).Size();
        return size.X * size.Y;
    }

    private Matrix3d Turn(double angle) => app.Matrix3dFromAxisAndRotationAngle(2, angle);

    private Point3d[] CornersAlong(Matrix3d axes, Element body, Point3d pivot) =>
        RangeAlong(axes, body, pivot).Corners().Select(corner => pivot.Plus(axes.Times(corner.Minus(pivot)))).ToArray();

    private Range3d RangeAlong(Matrix3d axes, Element body, Point3d pivot)
    {
        Matrix3d inverse = app.Matrix3dInverse(ref axes);
        Transform3d turnBack = app.Transform3dFromMatrix3dAndFixedPoint3d(ref inverse, ref pivot);
        Element copy = body.Clone();
        copy.Transform(ref turnBack);
        return copy.Range;
    }
}
