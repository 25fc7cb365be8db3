using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>
/// Measures bodies. Vertices are exact, but tell the whole shape only of a flat-faced solid. A range runs along the
/// model's axes, so for anything else a copy is turned back and measured.
/// </summary>
/// <param name="resolution">One unit of resolution (UOR), in the model's coordinates.</param>
internal sealed class BodyGauge(Application app, double metresPerUnit, double resolution)
{
    private const double Millimetre = 1e-3;
    private const int CoarseTurns = 18;
    private const double FinestTurn = 1e-7;

    /// <summary>How far the vertices that stand for a curve may stray from it.</summary>
    public double ChordTolerance => Millimetre / metresPerUnit;

    /// <summary>A range is rounded outwards to whole UORs, so it overstates a size by up to this.</summary>
    private double Rounding => 3 * resolution;

    public bool IsNothing(double length) => length * metresPerUnit < Millimetre / 10;

    public bool IsFlat(Range3d range) => range.Size().Z <= Rounding || IsNothing(range.Size().Z);

    /// <summary>Points with the body's own extent: along its cell's axes, or else turned about z to fit best.</summary>
    public Point3d[] Corners(Element body, Cell? holder)
    {
        Point3d pivot = holder?.Origin ?? body.Range.Centre();
        if (VerticesOf(body) is { Length: >= 4 } vertices)
        {
            Range3d Along(Matrix3d axes) => RangeAlong(axes, vertices, pivot);
            bool Reach(Matrix3d axes) => AreSame(Along(axes), RangeAlong(axes, body, pivot));
            if (holder is null ? Reach(Points.Turn(0)) && Reach(TightestTurn(Along)) : Reach(holder.Rotation))
            {
                return vertices;
            }
        }

        Matrix3d best = holder?.Rotation ?? TightestTurn(axes => RangeAlong(axes, body, pivot));
        Range3d range = Unrounded(RangeAlong(best, body, pivot));
        return [.. range.Corners().Select(corner => pivot.Plus(best.Times(corner.Minus(pivot))))];
    }

    /// <summary>A size that only rounding keeps from a whole millimetre is taken to be that.</summary>
    public Range3d Unrounded(Range3d range)
    {
        double Size(double measured)
        {
            double whole = Math.Floor((measured * metresPerUnit / Millimetre) + 1e-6) * Millimetre / metresPerUnit;
            return measured - whole <= Rounding * (1 + 1e-6) ? whole : measured;
        }

        Point3d size = range.Size(), half = Points.At(Size(size.X), Size(size.Y), Size(size.Z)).Times(0.5);
        return new Range3d { Low = range.Centre().Minus(half), High = range.Centre().Plus(half) };
    }

    /// <summary>A sphere has none, and COM may report that as any kind of failure. The range still serves.</summary>
    public static Point3d[]? VerticesOf(Element body)
    {
        try
        {
            return body.IsSmartSolidElement ? body.AsSmartSolidElement.GetVertices() : null;
        }
        catch (Exception)
        {
            return null;
        }
    }

    private bool AreSame(Range3d exact, Range3d rounded)
    {
        Point3d excess = rounded.Size().Minus(exact.Size());
        return Points.Coordinates(excess).All(length => Math.Abs(length) <= Rounding || IsNothing(Math.Abs(length)));
    }

    private Matrix3d TightestTurn(Func<Matrix3d, Range3d> measure)
    {
        Point3d square = measure(Points.Turn(0)).Size();
        double best = 0, least = square.X * square.Y;
        void Try(double angle)
        {
            Point3d size = measure(Points.Turn(angle)).Size();
            if (size.X * size.Y < least)
            {
                best = angle;
                least = size.X * size.Y;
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

        // Only a gain beyond rounding counts, so that a round vessel stays square to the model.
        return Points.Turn(least < (square.X - Rounding) * (square.Y - Rounding) ? best : 0);
    }

    private Range3d RangeAlong(Matrix3d axes, Point3d[] vertices, Point3d pivot)
    {
        Matrix3d inverse = app.Matrix3dInverse(ref axes);
        return Points.RangeOf([.. vertices.Select(vertex => inverse.Times(vertex.Minus(pivot)))]);
    }

    private Range3d RangeAlong(Matrix3d axes, Element body, Point3d pivot)
    {
        Matrix3d inverse = app.Matrix3dInverse(ref axes);
        Transform3d turnBack = app.Transform3dFromMatrix3dAndFixedPoint3d(ref inverse, ref pivot);
        Element copy = body.Clone();
        copy.Transform(ref turnBack);
        return copy.Range;
    }
}
