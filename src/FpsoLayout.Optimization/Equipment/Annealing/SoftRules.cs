using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>The limits that annealing may break at a penalty, other than the clearance between items.</summary>
internal sealed class SoftRules
{
    private readonly Clash[][] clashesOf;
    private readonly DeckOrder[][] ordersOf;
    private readonly int[][] alikeTo;
    private readonly bool[] bearOn;
    private readonly Reaches[] bodies;
    private readonly SoftStairs stairs;
    private readonly float itemSize;
    private readonly int origin;

    /// <param name="separations">Those that neither a wall nor the module's length keeps.</param>
    public SoftRules(EquipmentProblem problem, List<Separation> separations, SoftStairs stairs, float itemSize)
    {
        (this.stairs, this.itemSize, origin) = (stairs, itemSize, problem.Count);
        EquipmentLimits limits = problem.Limits;
        var numbers = new Dictionary<Body, int>();
        int NumberOf(Body body) => numbers.TryAdd(body, numbers.Count) ? numbers.Count - 1 : numbers[body];
        Clash ClashOf(Separation pair) => new(
            NumberOf(pair.A),
            NumberOf(pair.B),
            pair.B.Node,
            (float)Grid.Metres(pair.Gap),
            pair.LowestClash,
            pair.HighestClash);

        var clashes = separations.SelectMany(pair => new[] { pair, pair.Reversed })
            .ToLookup(pair => pair.A.Node, ClashOf);
        var orders = limits.DeckOrders
            .SelectMany(order => new[] { order.Upper, order.Lower }, (order, item) => (item, order))
            .ToLookup(use => use.item, use => use.order);
        bodies = new Reaches[numbers.Count];
        foreach ((Body body, int number) in numbers)
        {
            bodies[number] = new Reaches(body, body.IsAtForwardEnd ? stairs.MostLength : 0);
        }

        IEnumerable<int> items = Enumerable.Range(0, problem.Count);
        clashesOf = [.. items.Select(item => clashes[item].ToArray())];
        ordersOf = [.. items.Select(item => orders[item].ToArray())];
        alikeTo = [.. items.Select(item => limits.AlikeTo(item).Except([item]).ToArray())];
        bearOn = [.. items.Select(item => clashesOf[item].Length + ordersOf[item].Length + alikeTo[item].Length > 0)];
    }

    [MethodImpl(Inline)]
    public bool BearOn(int item) => bearOn[item];

    [MethodImpl(Inline)]
    public ReadOnlySpan<int> AlikeTo(int item) => alikeTo[item];

    /// <summary>The penalty for the rules that the item would break at some spots.</summary>
    /// <param name="pairShare">The share to count of what it would break together with another item.</param>
    [MethodImpl(Jit.Hot)]
    public Floats Penalty(int item, in Spots at, Spots[] spots, Floats[] penalties, float pairShare)
    {
        Floats own = penalties[item], withItems = default, sum = default;
        if (stairs.MoveWithTheEnd)
        {
            sum = Positive(stairs.EndFor(item, at) - Each(stairs.MostLength)) * own;
        }

        foreach (DeckOrder order in ordersOf[item])
        {
            Floats rise = order.Upper == item ? at.Deck - spots[order.Lower].Deck : spots[order.Upper].Deck - at.Deck;
            Floats both = penalties[order.Upper] + penalties[order.Lower];
            withItems += Positive(Each(order.Decks) - rise) * itemSize * both;
        }

        foreach (int other in alikeTo[item])
        {
            ref readonly Spots twin = ref spots[other];
            Floats offLine = Min(Abs(at.X - twin.X), Abs(at.Y - twin.Y));
            Floats posedOtherwise = Vector256.AndNot(Each(itemSize), Vector256.Equals(at.Pose, twin.Pose).AsSingle());
            withItems += (offLine + posedOtherwise) * (own + penalties[other]);
        }

        foreach (ref readonly Clash clash in clashesOf[item].AsSpan())
        {
            ref readonly Spots other = ref spots[clash.Node];
            ref readonly Reaches a = ref bodies[clash.Own], b = ref bodies[clash.Theirs];
            Floats x = at.X - other.X, y = at.Y - other.Y, decks = at.Deck - other.Deck;
            Floats inX = Min(
                x + Pick(a.HighX, at.Pose) - Pick(b.LowX, other.Pose),
                Pick(b.HighX, other.Pose) - Pick(a.LowX, at.Pose) - x);
            Floats inY = Min(
                y + Pick(a.HighY, at.Pose) - Pick(b.LowY, other.Pose),
                Pick(b.HighY, other.Pose) - Pick(a.LowY, at.Pose) - y);
            Floats meets = AtMost(Each(clash.Lowest), decks) & AtMost(decks, Each(clash.Highest));
            Floats shortfall = meets & Positive(Min(inX, inY) + Each(clash.Gap));
            sum += shortfall * (own + penalties[clash.Node]) * (clash.Node == origin ? 1 : pairShare);
        }

        return sum + (pairShare * withItems);
    }

    /// <summary>A <see cref="Separation"/> as one of its items sees it, with its bodies by number.</summary>
    private readonly record struct Clash(int Own, int Theirs, int Node, float Gap, float Lowest, float Highest);
}
