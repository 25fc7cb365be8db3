using System.Runtime.CompilerServices;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// The forward stair tower of a module whose length is free. Nothing fits forward of the tower, so an item abreast
/// of it does not overlap it, but makes the module longer.
/// </summary>
internal sealed class SoftStairs
{
    /// <summary>Metres: what only grazes the tower is clear of it, and an endless space counts as so long.</summary>
    private const float Graze = 0.02f, Endless = 100;

    private readonly Approach[][] approachesOf;

    public SoftStairs(EquipmentProblem problem)
    {
        MoveWithTheEnd = problem.Frame.Length is null && problem.Limits.Separations.Any(pair => pair.B.IsAtForwardEnd);
        var pairs = problem.Limits.Separations.Where(Lengthens).ToLookup(pair => pair.A.Node, ApproachOf);
        approachesOf = [.. Enumerable.Range(0, problem.Count).Select(item => pairs[item].ToArray())];
        MostLength = (float)Grid.Metres(problem.Limits.MostLength);
    }

    public bool MoveWithTheEnd { get; }

    public float MostLength { get; }

    /// <summary>Whether a separation is kept by length alone.</summary>
    public bool Lengthens(Separation pair) => MoveWithTheEnd && pair.B.IsAtForwardEnd;

    /// <summary>The least length that has the tower clear of the item and its spaces.</summary>
    [MethodImpl(Jit.Hot)]
    public Floats EndFor(int item, in Spots at)
    {
        Floats end = default;
        foreach (ref readonly Approach tower in approachesOf[item].AsSpan())
        {
            Floats isAbreast = Less(Pick(tower.LowY, at.Pose), at.Y) & Less(at.Y, Pick(tower.HighY, at.Pose))
                & AtMost(Each(tower.LowestDeck), at.Deck) & AtMost(at.Deck, Each(tower.HighestDeck));
            end = Max(end, isAbreast & (at.X + Pick(tower.Ahead, at.Pose)));
        }

        return end;
    }

    private static Approach ApproachOf(Separation pair)
    {
        (Reaches own, Reach along, Reach across) = (new Reaches(pair.A), pair.B.On(0, 1), pair.B.On(1, 1));
        return new Approach(
            Each((float)Grid.Metres(across.InnerLow - pair.Gap) + Graze) - own.HighY,
            Each((float)Grid.Metres(across.InnerHigh + pair.Gap) - Graze) - own.LowY,
            Min(own.HighX + Each((float)Grid.Metres(pair.Gap - along.InnerLow)), Each(Endless)),
            pair.LowestClash,
            pair.HighestClash);
    }

    /// <summary>By pose: between which y a centre is abreast of the tower, and how much length it then needs.</summary>
    private readonly record struct Approach(
        Floats LowY, Floats HighY, Floats Ahead, float LowestDeck, float HighestDeck);
}
