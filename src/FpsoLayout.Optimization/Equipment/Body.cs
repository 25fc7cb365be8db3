namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// How far a body reaches either way from its node on one axis: at the least and at the most, over some poses.
/// </summary>
internal readonly record struct Reach(long InnerLow, long InnerHigh, long OuterLow, long OuterHigh)
{
    public Reach Or(Reach other) => new(
        Math.Max(InnerLow, other.InnerLow),
        Math.Min(InnerHigh, other.InnerHigh),
        Math.Min(OuterLow, other.OuterLow),
        Math.Max(OuterHigh, other.OuterHigh));
}

/// <summary>
/// A box that moves and turns with a node: an item, a service space, or a zone fixed to the module's origin.
/// </summary>
internal sealed class Body
{
    private const int Masks = 1 << Poses.PerAxis;

    private readonly Reach[] reaches = new Reach[2 * Masks];

    /// <param name="box">In the node's own axes, with z from its deck.</param>
    /// <param name="isAtForwardEnd">Of a body at the origin: whether its x is from the module's forward end.</param>
    public Body(int node, Box box, bool isAtForwardEnd = false)
    {
        (Node, Box, NodeInX) = (node, box, isAtForwardEnd ? node + 1 : node);
        for (int axis = 0; axis < 2; axis++)
        {
            for (int mask = 1; mask < Masks; mask++)
            {
                int first = int.TrailingZeroCount(mask), rest = mask & (mask - 1);
                double a = Poses.Along(box.Min, axis, first), b = Poses.Along(box.Max, axis, first);
                long low = -Grid.AtMost(-Math.Min(a, b)), high = Grid.AtMost(Math.Max(a, b));
                var own = new Reach(low, high, low, high);
                reaches[(axis * Masks) + mask] = rest == 0 ? own : own.Or(reaches[(axis * Masks) + rest]);
            }
        }
    }

    public int Node { get; }

    /// <summary>The node that it moves with along the module.</summary>
    public int NodeInX { get; }

    public bool IsAtForwardEnd => NodeInX != Node;

    public Box Box { get; }

    public ref readonly Reach On(int axis, int poses) => ref reaches[(axis * Masks) + Poses.MaskOnAxis(poses, axis)];
}

/// <summary>
/// Two bodies that are <paramref name="Gap"/> apart in x or in y whenever the first one's deck, less the second's,
/// is from <paramref name="LowestClash"/> to <paramref name="HighestClash"/>.
/// </summary>
internal readonly record struct Separation(Body A, Body B, long Gap, int LowestClash, int HighestClash)
{
    public Separation Reversed => new(B, A, Gap, -HighestClash, -LowestClash);

    public bool ClashesAt(long decksApart) => (ulong)(decksApart - LowestClash) <= (ulong)(HighestClash - LowestClash);
}

/// <summary>An attached item's centre is at its seat, a point that moves and turns with its partner.</summary>
internal readonly record struct Link(int Item, Body Seat);
