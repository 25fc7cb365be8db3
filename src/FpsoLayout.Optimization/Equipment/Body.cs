using FpsoLayout.Core.Geometry;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>How far a body reaches either way from its node on one axis: at the least, and at the most, over the stances left.</summary>
internal readonly record struct Reach(long InnerLow, long InnerHigh, long OuterLow, long OuterHigh);

/// <summary>A box that moves and turns with a node: an item, a service space, or a zone fixed to the module's origin.</summary>
internal sealed class Body
{
    private const int Masks = 1 << Poses.Stances;

    private readonly Reach[] reaches = new Reach[2 * Masks];

    /// <param name="box">In the node's own axes, with z from its deck.</param>
    public Body(int node, Box box)
    {
        (Node, Box) = (node, box);
        for (int axis = 0; axis < 2; axis++)
        {
            for (int mask = 1; mask < Masks; mask++)
            {
                int stance = int.TrailingZeroCount(mask), rest = mask & (mask - 1);
                double a = Poses.Along(box.Min, axis, stance), b = Poses.Along(box.Max, axis, stance);
                long low = -Grid.AtMost(-Math.Min(a, b)), high = Grid.AtMost(Math.Max(a, b));
                Reach others = rest == 0 ? new Reach(low, high, low, high) : reaches[(axis * Masks) + rest];
                reaches[(axis * Masks) + mask] = new Reach(
                    Math.Max(low, others.InnerLow), Math.Min(high, others.InnerHigh), Math.Min(low, others.OuterLow), Math.Max(high, others.OuterHigh));
            }
        }
    }

    public int Node { get; }

    public Box Box { get; }

    public ref readonly Reach On(int axis, int poses) => ref reaches[(axis * Masks) + Poses.StancesOf(poses, axis)];
}

/// <summary>
/// Two bodies that are <paramref name="Gap"/> apart in x or in y whenever the first one's deck, less the second's,
/// is from <paramref name="LowestClash"/> to <paramref name="HighestClash"/>.
/// </summary>
internal readonly record struct Separation(Body A, Body B, long Gap, int LowestClash, int HighestClash);
