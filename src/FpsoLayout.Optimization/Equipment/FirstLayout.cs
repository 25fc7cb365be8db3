namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// Builds a layout without searching: each item in turn goes as far aft, and then as far to starboard, as it can
/// (bottom-left packing). It keeps every limit but those on the centre of gravity.
/// </summary>
internal sealed class FirstLayout
{
    /// <summary>The places across the module that are tried for an item; the newest matter most.</summary>
    private const int MostLanes = 48;

    private readonly EquipmentProblem problem;
    private readonly EquipmentLimits limits;
    private readonly ILookup<int, Separation> separationsOf;
    private readonly Spot?[] spots;
    private readonly int[] lowest, highest;

    /// <summary>A lower deck is taken as long as the item ends within this length.</summary>
    private readonly long comfortableLength;

    private FirstLayout(EquipmentProblem problem, ILookup<int, Separation> separationsOf, long comfortableLength)
    {
        (this.problem, this.separationsOf, this.comfortableLength) = (problem, separationsOf, comfortableLength);
        limits = problem.Limits;
        spots = [.. new Spot?[problem.Count], default(Spot)];
        (lowest, highest) = ([.. limits.LowestDeck], [.. limits.HighestDeck]);
    }

    /// <summary>Tries a few orders of the items, the cheaper first and the surer last.</summary>
    public static IEnumerable<Arrangement> Attempts(EquipmentProblem problem)
    {
        ILookup<int, Separation> separationsOf = problem.Separations
            .Concat(problem.Separations.Select(pair => pair.Reversed))
            .ToLookup(pair => pair.A.Node);
        double Area(int item) => problem.Limits.Outlines[item].Box.Size.X * problem.Limits.Outlines[item].Box.Size.Y;
        double Bulk(int item) => Area(item) * Math.Ceiling(problem.Items[item].Height / problem.Module.DeckHeight);
        double Longest(int item) => Math.Max(problem.Items[item].Length, problem.Items[item].Width);
        double LiftPerArea(int item) => (problem.Costs.ByDeck[item][^1] - problem.Costs.ByDeck[item][0]) / Area(item);

        long twiceTheFloor = 2 * problem.FloorLength.Length;
        long roomy = Math.Min(problem.Limits.MostLength, Math.Max(problem.Limits.LeastLength, twiceTheFloor));
        (Func<int, double> Rank, long Length)[] attempts =
            [(LiftPerArea, roomy), (Bulk, roomy), (Bulk, 0), (Longest, 0)];
        return attempts.Select(attempt => new FirstLayout(problem, separationsOf, attempt.Length).Build(attempt.Rank))
            .OfType<Arrangement>();
    }

    private Arrangement? Build(Func<int, double> rank)
    {
        IEnumerable<int> order = Enumerable.Range(0, problem.Count)
            .OrderByDescending(item => limits.Packages.Of(item).Sum(part => limits.OfItem[part].Pins.Count))
            .ThenByDescending(rank)
            .SelectMany(item => limits.AlikeTo(item).Prepend(item))
            .Distinct();
        foreach (int item in order.Where(item => spots[item] is null))
        {
            if (!NarrowDecks() || Place(item) is not { } spot)
            {
                return null;
            }

            foreach (int part in limits.Packages.Of(item))
            {
                spots[part] = Carried(item, spot, part);
                lowest[part] = highest[part] = spot.Deck;
            }
        }

        return new Arrangement([.. spots.Take(problem.Count).Select(spot => spot!.Value)])
        {
            Length = limits.MostLength,
        };
    }

    /// <summary>Where a part of an item's package is when the item is at a spot.</summary>
    private Spot Carried(int item, Spot spot, int part)
    {
        Point3 offset = Poses.Apply(spot.Pose, limits.Packages.Offset(item, part));
        return spot with { X = spot.X + Grid.Of(offset.X), Y = spot.Y + Grid.Of(offset.Y) };
    }

    private bool NarrowDecks()
    {
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach ((int upper, int lower, int decks) in limits.DeckOrders)
            {
                changed |= lowest[upper] < lowest[lower] + decks || highest[lower] > highest[upper] - decks;
                lowest[upper] = Math.Max(lowest[upper], lowest[lower] + decks);
                highest[lower] = Math.Min(highest[lower], highest[upper] - decks);
                if (lowest[upper] > highest[upper] || lowest[lower] > highest[lower])
                {
                    return false;
                }
            }
        }

        return true;
    }

    private Spot? Place(int item)
    {
        (Reach, Reach) Shape(int pose) => (Outline(item, pose, 0), Outline(item, pose, 1));
        long ForwardEnd(Spot spot) => spot.X + Outline(item, spot.Pose, 0).OuterHigh;
        bool IsComfortable(Spot? found) => found is { } spot && ForwardEnd(spot) <= comfortableLength;

        Spot[] twins = [.. limits.AlikeTo(item).Select(other => spots[other]).OfType<Spot>()];
        int[] poses = twins.Length > 0 ? [twins[0].Pose] : [.. Poses.In(limits.AllowedPoses[item]).DistinctBy(Shape)];
        Spot? best = null;
        for (int deck = lowest[item]; deck <= highest[item] && !IsComfortable(best); deck++)
        {
            foreach (Spot spot in poses.SelectMany(pose => FreeSpots(item, deck, pose, twins)))
            {
                best = best is { } other && ForwardEnd(other) <= ForwardEnd(spot) ? other : spot;
            }
        }

        return best;
    }

    /// <summary>The aftmost free spot in each lane, from starboard to port.</summary>
    private IEnumerable<Spot> FreeSpots(int item, int deck, int pose, Spot[] twins)
    {
        List<Blocked> blocked = BlockedFor(item, deck, pose);
        (long leastX, long mostX) = Span(item, pose, 0, limits.MostLength);
        (long leastY, long mostY) = Span(item, pose, 1, limits.Width);
        IEnumerable<long> beside = blocked.Select(area => area.HighY).Where(y => y > leastY && y <= mostY).Distinct();
        long[] lanes = [.. beside.TakeLast(MostLanes).Append(leastY).Concat(twins.Select(twin => twin.Y)).Order()];
        foreach (long y in lanes.Where(y => y >= leastY && y <= mostY))
        {
            bool mustShareX = twins.Any(twin => twin.Y != y);
            long x = mustShareX ? twins[0].X : leastX;
            foreach (Blocked area in blocked)
            {
                x = area.LowX < x && x < area.HighX && area.LowY < y && y < area.HighY ? area.HighX : x;
            }

            if (x >= leastX && x <= mostX && (!mustShareX || twins.All(twin => twin.X == x)))
            {
                yield return new Spot(x, y, deck, pose);
            }
        }
    }

    /// <summary>Where what is placed already keeps the item's centre from being, aftmost first.</summary>
    private List<Blocked> BlockedFor(int item, int deck, int pose)
    {
        var blocked = new List<Blocked>();
        foreach (Separation pair in limits.Packages.Of(item).SelectMany(part => separationsOf[part]))
        {
            if (spots[pair.B.Node] is { } other && pair.ClashesAt(deck - other.Deck))
            {
                Spot part = Carried(item, new Spot(0, 0, deck, pose), pair.A.Node);
                long end = pair.B.IsAtForwardEnd ? limits.MostLength : 0;
                other = other with { X = other.X + end - part.X, Y = other.Y - part.Y };
                (long Low, long High) On(int axis)
                {
                    Reach own = pair.A.On(axis, 1 << pose), theirs = pair.B.On(axis, 1 << other.Pose);
                    long low = other[axis] + theirs.OuterLow - own.OuterHigh - pair.Gap;
                    long high = other[axis] + theirs.OuterHigh - own.OuterLow + pair.Gap;
                    return (low, high);
                }

                var (x, y) = (On(0), On(1));
                blocked.Add(new Blocked(x.Low, x.High, y.Low, y.High));
            }
        }

        blocked.Sort((a, b) => a.LowX.CompareTo(b.LowX));
        return blocked;
    }

    private (long Least, long Most) Span(int item, int pose, int axis, long extent)
    {
        Reach reach = Outline(item, pose, axis);
        return limits.PinOn(item, pose, axis) is { } pin
            ? (Grid.Of(pin), Grid.Of(pin))
            : (-reach.OuterLow, extent - reach.OuterHigh);
    }

    private Reach Outline(int item, int pose, int axis) => limits.Outlines[item].On(axis, 1 << pose);

    private readonly record struct Blocked(long LowX, long HighX, long LowY, long HighY);
}
