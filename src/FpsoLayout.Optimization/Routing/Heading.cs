using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Routing;

/// <summary>One of the six ways that a square pipe can run.</summary>
/// <param name="Index">Twice the axis, and one more if the coordinate falls.</param>
internal readonly record struct Heading(int Index)
{
    public const int Count = 6;

    public static Heading Port => new(2);

    public static Heading Starboard => new(3);

    public static Heading Up => new(4);

    public static Heading Down => new(5);

    public int Axis => Index >> 1;

    public int Sign => 1 - (2 * (Index & 1));

    public Heading Opposite => new(Index ^ 1);

    public Point3 Step(double length) => new Point3(Axis == 0 ? 1 : 0, Axis == 1 ? 1 : 0, Axis == 2 ? 1 : 0) * (Sign * length);
}
