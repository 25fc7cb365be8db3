using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// Where an item's centre may be in one pose, and how far its outline then reaches aft and forward of it.
/// </summary>
internal readonly record struct CentreRange(
    float LowX, float HighX, float LowY, float HighY, int LowDeck, int HighDeck, float Aft, float Forward);

/// <summary>
/// A module's limits for annealing: walls and pins clamp a spot, and the other rules are penalised like overlaps.
/// </summary>
internal sealed class SoftLimits
{
    private const float Metre = (float)(1 / Grid.PerMetre);

    private readonly CentreRange[] ranges;
    private readonly Separation[][] separationsOf;
    private readonly DeckOrder[][] ordersOf;
    private readonly int[][] alikeTo;
    private readonly bool[] hasRules;
    private readonly int[] allowed;
    private readonly int origin;
    private readonly SoftStairs stairs;

    public SoftLimits(EquipmentProblem problem)
    {
        EquipmentLimits limits = problem.Limits;
        allowed = limits.AllowedPoses;
        origin = problem.Count;
        double gap = problem.Clearance.Horizontal;
        ItemSize = (float)problem.Items.Average(item => Math.Sqrt((item.Length + gap) * (item.Width + gap)));
        IsAnchored = problem.IsAnchored[0] || problem.Frame.Length is not null;

        // Without a maxLength, items start within the length that one deck would need, but may go as far as any layout
        // could.
        double oneDeck = problem.Items.Sum(item => (item.Length + gap) * (item.Width + gap)) / problem.Frame.Width;
        double length = Math.Min(Grid.Metres(limits.MostLength), 2 * LengthInOneLine(problem));
        StartLength = (float)Math.Min(length, oneDeck + Grid.Metres(limits.LeastLength));
        StartX = IsAnchored ? 0 : Math.Min(((float)length - StartLength) / 2, StartLength + (4 * ItemSize));

        IEnumerable<int> items = Enumerable.Range(0, problem.Count);
        ranges = [.. items.SelectMany(_ => Poses.In(Poses.All), (item, pose) => RangeFor(problem, item, pose, length))];
        List<Separation> penalised = [.. limits.Separations];
        stairs = new SoftStairs(problem);
        penalised.RemoveAll(pair => stairs.Lengthens(pair) || BecomesWall(problem, pair));
        var separations = penalised.SelectMany(pair => new[] { pair, pair.Reversed }).ToLookup(pair => pair.A.Node);
        var orders = limits.DeckOrders
            .SelectMany(order => new[] { order.Upper, order.Lower }, (order, item) => (item, order))
            .ToLookup(use => use.item, use => use.order);
        separationsOf = [.. items.Select(item => separations[item].ToArray())];
        ordersOf = [.. items.Select(item => orders[item].ToArray())];
        alikeTo = [.. items.Select(item => limits.AlikeTo(item).Except([item]).ToArray())];
        hasRules = [.. separationsOf.Zip(ordersOf, (a, b) => a.Length + b.Length > 0)];
        Packages = limits.Packages;
    }

    /// <summary>The side of a typical item with its clearance.</summary>
    public float ItemSize { get; }

    /// <summary>Whether the module begins at x = 0. If not, it begins wherever the items do.</summary>
    public bool IsAnchored { get; }

    public Packages Packages { get; }

    public float StartX { get; }

    public float StartLength { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly CentreRange RangeOf(int item, int pose) => ref ranges[(item * Poses.Count) + pose];

    /// <summary>Where the module ends at the earliest with the item at a spot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float ForwardOf(int item, in SoftSpot spot)
    {
        float outline = spot.X + RangeOf(item, spot.Pose).Forward;
        return stairs.MoveWithTheEnd ? float.MaxNative(outline, stairs.EndFor(item, spot)) : outline;
    }

    /// <summary>Where a part of an item's package is when the item is at a spot.</summary>
    public SoftSpot Carried(int item, in SoftSpot spot, int part)
    {
        Point3 offset = Poses.Apply(spot.Pose, Packages.Offset(item, part));
        return spot with { X = spot.X + (float)offset.X, Y = spot.Y + (float)offset.Y };
    }

    public bool HasRules(int item) => hasRules[item];

    public ReadOnlySpan<int> AlikeTo(int item) => alikeTo[item];

    public bool Allows(int item, int pose) => Poses.Has(allowed[item], pose);

    /// <summary>The item's poses with this turn, or with the other if it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Turn(int item, int turn)
    {
        int poses = allowed[item] & (0x0F << (4 * turn));
        return poses != 0 ? poses : allowed[item];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SoftSpot Clamped(int item, float x, float y, int deck, int pose)
    {
        ref readonly CentreRange range = ref RangeOf(item, pose);
        return new SoftSpot(
            float.MinNative(float.MaxNative(x, range.LowX), range.HighX),
            float.MinNative(float.MaxNative(y, range.LowY), range.HighY),
            Math.Min(Math.Max(deck, range.LowDeck), range.HighDeck),
            pose);
    }

    /// <summary>The penalty for the rules that the item would break at a spot.</summary>
    /// <param name="pairShare">The share to count of what it would break together with another item.</param>
    [MethodImpl(Jit.Hot)]
    public float Penalty(
        int item, in SoftSpot spot, ReadOnlySpan<SoftSpot> spots, ReadOnlySpan<float> penalties, float pairShare)
    {
        float withItems = 0, withZones = 0;
        if (stairs.MoveWithTheEnd)
        {
            withZones = float.MaxNative(0, stairs.EndFor(item, spot) - stairs.MostLength) * penalties[item];
        }

        foreach (DeckOrder order in ordersOf[item])
        {
            int rise = order.Upper == item ? spot.Deck - spots[order.Lower].Deck : spots[order.Upper].Deck - spot.Deck;
            withItems += Math.Max(0, order.Decks - rise) * ItemSize * (penalties[order.Upper] + penalties[order.Lower]);
        }

        foreach (int other in alikeTo[item])
        {
            ref readonly SoftSpot twin = ref spots[other];
            float offLine = float.MinNative(Math.Abs(spot.X - twin.X), Math.Abs(spot.Y - twin.Y));
            withItems += (offLine + (spot.Pose == twin.Pose ? 0 : ItemSize)) * (penalties[item] + penalties[other]);
        }

        foreach (ref readonly Separation pair in separationsOf[item].AsSpan())
        {
            ref readonly SoftSpot other = ref spots[pair.B.Node];
            if (pair.ClashesAt(spot.Deck - other.Deck))
            {
                float otherX = pair.B.IsAtForwardEnd ? stairs.MostLength : other.X;
                float depth = float.MinNative(
                    Depth(pair.A.On(0, 1 << spot.Pose), pair.B.On(0, 1 << other.Pose), spot.X - otherX),
                    Depth(pair.A.On(1, 1 << spot.Pose), pair.B.On(1, 1 << other.Pose), spot.Y - other.Y));
                float shortfall = float.MaxNative(0, depth + (pair.Gap * Metre));
                float penalty = shortfall * (penalties[item] + penalties[pair.B.Node]);
                (pair.B.Node == origin ? ref withZones : ref withItems) += penalty;
            }
        }

        return withZones + (pairShare * withItems);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Depth(in Reach a, in Reach b, float apart) =>
        float.MinNative(apart + ((a.InnerHigh - b.InnerLow) * Metre), ((b.InnerHigh - a.InnerLow) * Metre) - apart);

    /// <summary>
    /// A walkway along a whole edge, which an item meets on every deck, is narrowed into its range: that costs nothing
    /// to keep.
    /// </summary>
    private bool BecomesWall(EquipmentProblem problem, Separation pair)
    {
        int item = pair.A.Node;
        Box zone = pair.B.Box;
        double longest = Grid.Metres(problem.Limits.MostLength);
        bool runsWholeLength = pair.B.Node == origin && zone.Min.X <= 0 && zone.Max.X >= longest;
        bool isOnEveryDeck = pair.LowestClash <= problem.Limits.LowestDeck[item]
            && pair.HighestClash >= problem.Limits.HighestDeck[item];
        bool isToStarboard = zone.Min.Y <= 0, isToPort = zone.Max.Y >= problem.Frame.Width;
        bool isPlain = pair.Gap == 0 && problem.Limits.Packages.Of(item).Length == 1;
        if (!runsWholeLength || !isOnEveryDeck || !isPlain || isToStarboard == isToPort)
        {
            return false;
        }

        // In a pose that does not fit beside the walkway, only the penalty can say so.
        CentreRange Narrowed(int pose)
        {
            CentreRange range = RangeOf(item, pose);
            Reach reach = pair.A.On(1, 1 << pose);
            return isToStarboard
                ? range with { LowY = Math.Max(range.LowY, (float)zone.Max.Y - (reach.OuterLow * Metre)) }
                : range with { HighY = Math.Min(range.HighY, (float)zone.Min.Y - (reach.OuterHigh * Metre)) };
        }

        if (Poses.In(allowed[item]).Select(Narrowed).Any(range => range.LowY > range.HighY))
        {
            return false;
        }

        Poses.In(allowed[item]).ToList().ForEach(pose => ranges[(item * Poses.Count) + pose] = Narrowed(pose));
        return true;
    }

    private static double LengthInOneLine(EquipmentProblem problem)
    {
        EquipmentLimits limits = problem.Limits;
        double widestGap = Grid.Metres(limits.Separations.Select(pair => pair.Gap).DefaultIfEmpty().Max());
        double furthestPin = limits.OfItem.Max(item => item.PinOn(0) ?? 0);
        double Room(Body outline) => outline.Box.Size.X + outline.Box.Size.Y + problem.Clearance.Horizontal + widestGap;

        double stairs = limits.Separations.Max(pair => pair.B.IsAtForwardEnd ? -pair.B.Box.Min.X : (double?)null) ?? 0;
        return Math.Max(furthestPin, Grid.Metres(limits.LeastLength)) + limits.Outlines.Sum(Room) + stairs;
    }

    private static CentreRange RangeFor(EquipmentProblem problem, int item, int pose, double length)
    {
        EquipmentLimits limits = problem.Limits;
        (float Low, float High, float Before, float After) On(int axis, double extent)
        {
            Reach reach = limits.Outlines[item].On(axis, 1 << pose);
            (double before, double after) = (Grid.Metres(reach.OuterLow), Grid.Metres(reach.OuterHigh));
            double? pin = limits.PinOn(item, pose, axis);
            (double low, double high) = (pin ?? -before, pin ?? (extent - after));
            return ((float)low, (float)high, (float)before, (float)after);
        }

        var (x, y) = (On(0, length), On(1, problem.Frame.Width));
        return new CentreRange(
            x.Low, x.High, y.Low, y.High, limits.LowestDeck[item], limits.HighestDeck[item], x.Before, x.After);
    }
}
