using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Measuring;

/// <summary>
/// A box in the world with axes of its own, which are square unit vectors and left-handed when it is mirrored.
/// </summary>
/// <param name="Base">The centre of its base, where its own axes start.</param>
internal sealed record TurnedBox(Point3 Base, BlockAxes Axes, Point3 Size)
{
    public bool IsUpright => Axes.Z.Z > 1 - 1e-6;

    public bool IsMirrored => Axes.X.Cross(Axes.Y).Dot(Axes.Z) < 0;

    public Point3 Centre => Base + (Axes.Z * (Size.Z / 2));

    public Box Extent
    {
        get
        {
            var half = new Point3(HalfAlong(Vectors.AlongX), HalfAlong(new Point3(0, 1, 0)), HalfAlong(Vectors.Up));
            return new Box(Centre - half, Centre + half);
        }
    }

    /// <summary>Upright, right-handed axes whose x is this unit vector in plan.</summary>
    public static BlockAxes Heading(Point3 x) => new(x, Vectors.Up.Cross(x), Vectors.Up);

    /// <summary>The box round the points along a block's axes, which may be scaled or skewed.</summary>
    public static TurnedBox Round(IReadOnlyList<Point3> points, BlockAxes? axes)
    {
        BlockAxes square = Squared(axes);

        // Measuring from one of the points keeps the digits that survey-sized coordinates would take.
        Point3 start = points[0];
        Box own = points.Select(point => Along(square, point - start)).Extent();
        Point3 centreOfBase = start + (square.X * own.Centre.X) + (square.Y * own.Centre.Y) + (square.Z * own.Min.Z);
        return new TurnedBox(centreOfBase, square, own.Size);
    }

    public static Point3 Along(BlockAxes axes, Point3 offset) =>
        new(offset.Dot(axes.X), offset.Dot(axes.Y), offset.Dot(axes.Z));

    /// <summary>How far it reaches from its centre along a unit vector.</summary>
    public double HalfAlong(Point3 direction)
    {
        Point3 own = Along(Axes, direction);
        return ((Math.Abs(own.X) * Size.X) + (Math.Abs(own.Y) * Size.Y) + (Math.Abs(own.Z) * Size.Z)) / 2;
    }

    public TurnedBox Scaled(double factor) => new(Base * factor, Axes, Size * factor);

    /// <summary>The same upright box with its x along another of its sides.</summary>
    public TurnedBox Headed(Point3 x) =>
        new(Base, Heading(x), Math.Abs(x.Dot(Axes.X)) > 0.5 ? Size : new Point3(Size.Y, Size.X, Size.Z));

    public Point3 ToOwn(Point3 world) => Along(Axes, world - Base);

    /// <summary>Zero in or on the box. A box without height stands for a plan symbol, so any z is in it.</summary>
    public double DistanceTo(Point3 world) => (Size.Z < 1e-6 ? Outside(world).InPlan() : Outside(world)).Length();

    public double PlanDistanceTo(Point3 world) => Outside(world with { Z = Centre.Z }).Length();

    private static BlockAxes Squared(BlockAxes? axes)
    {
        if (axes is null || !axes.X.Cross(axes.Y).Unit().IsFinite())
        {
            return Heading(Vectors.AlongX);
        }

        Point3 x = axes.X.Unit(), normal = axes.X.Cross(axes.Y).Unit();
        return new BlockAxes(x, normal.Cross(x), normal * (normal.Dot(axes.Z) < 0 ? -1 : 1));
    }

    private Point3 Outside(Point3 world)
    {
        Point3 own = Along(Axes, world - Centre);
        double Beyond(int axis) => Math.Max(0, Math.Abs(own[axis]) - (Size[axis] / 2));

        return new Point3(Beyond(0), Beyond(1), Beyond(2));
    }
}
