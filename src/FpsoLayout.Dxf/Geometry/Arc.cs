namespace FpsoLayout.Dxf.Geometry;

/// <summary>
/// Centre + U cos t + V sin t for t from Start over Sweep: a circular or elliptical arc under any transform.
/// </summary>
public readonly record struct Arc(Vec Centre, Vec U, Vec V, double Start, double Sweep)
{
    private const double SameAngle = 1e-9;

    public bool IsWhole => Sweep >= Math.Tau - SameAngle;

    /// <summary>Anticlockwise from one angle to another; a whole turn if they are the same.</summary>
    public static Arc Between(Vec centre, Vec u, Vec v, double start, double end) =>
        new(centre, u, v, Wrap(start), Wrap(end - start) is > SameAngle and double sweep ? sweep : Math.Tau);

    /// <summary>
    /// A polyline's segment in a plane of constant z. The bulge is the tangent of a quarter of its angle.
    /// </summary>
    public static Arc OfBulge(Vec from, Vec to, double bulge)
    {
        Vec chord = to - from;
        Vec centre = from + chord * 0.5 + Vec.UnitZ.Cross(chord) * ((1 / bulge - bulge) / 4);
        Vec across = Vec.UnitZ.Cross(from - centre) * Math.Sign(bulge);
        return new Arc(centre, from - centre, across, 0, 4 * Math.Atan(Math.Abs(bulge)));
    }

    public Arc In(in Frame frame) =>
        this with { Centre = frame.Point(Centre), U = frame.Vector(U), V = frame.Vector(V) };

    /// <summary>The point at an angle past the start.</summary>
    public Vec At(double angle)
    {
        (double sin, double cos) = Math.SinCos(Start + angle);
        return Centre + U * cos + V * sin;
    }

    public Bounds Bounds()
    {
        if (IsWhole)
        {
            var half = new Vec(double.Hypot(U.X, V.X), double.Hypot(U.Y, V.Y), double.Hypot(U.Z, V.Z));
            return new Bounds(Centre - half, Centre + half);
        }

        Bounds bounds = Geometry.Bounds.Empty.With(At(0)).With(At(Sweep));
        ReadOnlySpan<Vec> directions = [Vec.UnitX, -Vec.UnitX, Vec.UnitY, -Vec.UnitY, Vec.UnitZ, -Vec.UnitZ];
        foreach (Vec direction in directions)
        {
            bounds = Furthest(direction) is var angle && angle < Sweep ? bounds.With(At(angle)) : bounds;
        }

        return bounds;
    }

    /// <summary>
    /// In order, without the ends: even samples, and the exact extremes both ways along each direction.
    /// </summary>
    public IEnumerable<Vec> Between(IEnumerable<Vec> directions, int samplesPerTurn)
    {
        Arc arc = this;
        IEnumerable<double> samples = Enumerable.Range(0, samplesPerTurn)
            .Select(i => Wrap(i * Math.Tau / samplesPerTurn - arc.Start));
        IEnumerable<double> extremes = directions
            .SelectMany(direction => (double[])[arc.Furthest(direction), arc.Furthest(-direction)]);
        double last = 0;
        foreach (double angle in samples.Concat(extremes).Order())
        {
            if (angle > last + SameAngle && angle < Sweep - SameAngle)
            {
                last = angle;
                yield return At(angle);
            }
        }
    }

    private static double Wrap(double angle) => angle - Math.Tau * Math.Floor(angle / Math.Tau);

    private double Furthest(Vec direction) => Wrap(Math.Atan2(V.Dot(direction), U.Dot(direction)) - Start);
}
