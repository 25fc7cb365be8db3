namespace FpsoLayout.Optimization.Routing;

/// <summary>One of the six ways that a square pipe can run.</summary>
/// <param name="Index">Twice the axis, and one more if the coordinate falls.</param>
internal readonly record struct Heading(int Index)
{
    public const int Count = 6;

    public static IReadOnlyList<Heading> All { get; } = [.. Enumerable.Range(0, Count).Select(i => new Heading(i))];

    public static Heading Port => new(2);

    public static Heading Starboard => new(3);

    public static Heading Up => new(4);

    public static Heading Down => new(5);

    public int Axis => Index >> 1;

    public int Sign => 1 - (2 * (Index & 1));

    public Heading Opposite => new(Index ^ 1);

    public static Heading Along(int axis, double direction) => new((2 * axis) + (direction < 0 ? 1 : 0));

    /// <summary>The way that a leg runs.</summary>
    public static Heading Between(Point3 from, Point3 to)
    {
        Point3 run = to - from;
        (double x, double y, double z) = (Math.Abs(run.X), Math.Abs(run.Y), Math.Abs(run.Z));
        int axis = x >= Math.Max(y, z) ? 0 : y >= z ? 1 : 2;
        return Along(axis, run[axis]);
    }

    public Point3 Step(double length) =>
        new Point3(Axis == 0 ? 1 : 0, Axis == 1 ? 1 : 0, Axis == 2 ? 1 : 0) * (Sign * length);

    /// <summary>How far a displacement goes this way.</summary>
    public double Of(Point3 displacement) => Sign * displacement[Axis];
}
