namespace FpsoLayout.Dxf.Geometry;

/// <summary>One coordinate system as seen from another. Its axes may be scaled, mirrored and sheared.</summary>
public readonly record struct Frame(Vec X, Vec Y, Vec Z, Vec Origin)
{
    internal static Frame World => new(Vec.UnitX, Vec.UnitY, Vec.UnitZ, default);

    /// <summary>The directions in which each of the frame's own coordinates grows fastest.</summary>
    public Vec[] Gradients => [Y.Cross(Z).Unit, Z.Cross(X).Unit, X.Cross(Y).Unit];

    /// <summary>The object coordinate system of a flat entity, by DXF's arbitrary axis algorithm.</summary>
    internal static Frame OfExtrusion(Vec extrusion)
    {
        Vec z = extrusion.Unit;
        if (z == default || z == Vec.UnitZ)
        {
            return World;
        }

        Vec x = (Math.Abs(z.X) < 1.0 / 64 && Math.Abs(z.Y) < 1.0 / 64 ? Vec.UnitY : Vec.UnitZ).Cross(z).Unit;
        return new Frame(x, z.Cross(x), z, default);
    }

    /// <summary>Turned anticlockwise about z; quarter turns are exact.</summary>
    internal static Frame Turned(double degrees, Vec origin)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return new Frame(new Vec(cos, sin, 0), new Vec(-sin, cos, 0), Vec.UnitZ, origin);
    }

    internal Vec Vector(Vec v) => new(
        X.X * v.X + Y.X * v.Y + Z.X * v.Z, X.Y * v.X + Y.Y * v.Y + Z.Y * v.Z, X.Z * v.X + Y.Z * v.Y + Z.Z * v.Z);

    public Vec Point(Vec p) => Origin + Vector(p);

    public Frame Of(Frame inner) => new(Vector(inner.X), Vector(inner.Y), Vector(inner.Z), Point(inner.Origin));

    /// <summary>The direction within the frame whose extremes are the extremes along a direction outside it.</summary>
    internal Vec PullBack(Vec direction) => new(X.Dot(direction), Y.Dot(direction), Z.Dot(direction));
}
