using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// The forward stair tower of a module whose length is free. Nothing fits forward of the tower, so an item in its lane
/// does not overlap it, but makes the module longer.
/// </summary>
internal sealed class SoftStairs
{
    private const float Metre = (float)(1 / Grid.PerMetre);

    /// <summary>Metres: what only grazes the lane is outside it, and an endless space counts as so long.</summary>
    private const float Graze = 0.02f, Endless = 100;

    private readonly Separation[][] pairsOf;

    public SoftStairs(EquipmentProblem problem)
    {
        var pairs = problem.Limits.Separations.Where(pair => pair.B.IsAtForwardEnd).ToLookup(pair => pair.A.Node);
        pairsOf = [.. Enumerable.Range(0, problem.Count).Select(item => pairs[item].ToArray())];
        MoveWithTheEnd = pairs.Count > 0 && problem.Frame.Length is null;
        MostLength = problem.Limits.MostLength * Metre;
    }

    public bool MoveWithTheEnd { get; }

    public float MostLength { get; }

    /// <summary>Whether a separation is kept by length alone.</summary>
    public bool Lengthens(Separation pair) => MoveWithTheEnd && pair.B.IsAtForwardEnd;

    /// <summary>The least length that has the tower clear of the item and its spaces.</summary>
    [MethodImpl(Jit.Hot)]
    public float EndFor(int item, in SoftSpot spot)
    {
        float end = 0;
        foreach (ref readonly Separation pair in pairsOf[item].AsSpan())
        {
            ref readonly Reach own = ref pair.A.On(1, 1 << spot.Pose), lane = ref pair.B.On(1, 1);
            bool isInLane = spot.Y + ((own.InnerHigh + pair.Gap - lane.InnerLow) * Metre) > Graze
                && ((lane.InnerHigh + pair.Gap - own.InnerLow) * Metre) - spot.Y > Graze;
            if (isInLane && pair.ClashesAt(spot.Deck))
            {
                long reach = pair.A.On(0, 1 << spot.Pose).InnerHigh + pair.Gap - pair.B.On(0, 1).InnerLow;
                end = float.MaxNative(end, spot.X + float.MinNative(reach * Metre, Endless));
            }
        }

        return end;
    }
}
