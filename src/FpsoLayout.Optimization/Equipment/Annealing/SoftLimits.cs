using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// A module's limits for annealing: walls and pins clamp a spot, and the other rules are penalised like overlaps.
/// </summary>
internal sealed class SoftLimits
{
    private readonly Room[] rooms;
    private readonly bool[] isFixed;
    private readonly SoftStairs stairs;

    public SoftLimits(EquipmentProblem problem)
    {
        EquipmentLimits limits = problem.Limits;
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
        rooms = new Room[problem.Count];
        foreach (int item in items)
        {
            rooms[item] = RoomFor(problem, item, length);
        }

        HasOneDeck = problem.Frame.Decks == 1;
        List<Separation> penalised = [.. limits.Separations];
        stairs = new SoftStairs(problem);
        penalised.RemoveAll(pair => stairs.Lengthens(pair) || BecomesWall(problem, pair));
        Rules = new SoftRules(problem, penalised, stairs, ItemSize);
        isFixed = [.. items.Select(item => HasOneSpot(rooms[item], limits.AllowedPoses[item]))];
        Packages = limits.Packages;
    }

    /// <summary>The side of a typical item with its clearance.</summary>
    public float ItemSize { get; }

    /// <summary>Whether the module begins at x = 0. If not, it begins wherever the items do.</summary>
    public bool IsAnchored { get; }

    public bool HasOneDeck { get; }

    public Packages Packages { get; }

    public SoftRules Rules { get; }

    public float StartX { get; }

    public float StartLength { get; }

    /// <summary>Whether pins leave the item no choice.</summary>
    [MethodImpl(Inline)]
    public bool IsFixed(int item) => isFixed[item];

    /// <summary>Where the module begins at the latest, and ends at the earliest, with the item at some spots.</summary>
    [MethodImpl(Inline)]
    public Ends NeedsOf(int item, in Spots at)
    {
        ref readonly Room room = ref rooms[item];
        Floats forward = at.X + Pick(room.Forward, at.Pose);
        forward = stairs.MoveWithTheEnd ? Max(forward, stairs.EndFor(item, at)) : forward;
        return new Ends(at.X + Pick(room.Aft, at.Pose), forward);
    }

    /// <summary>Where a part of an item's package is when the item is at some spots.</summary>
    [MethodImpl(Inline)]
    public Spots Carried(int item, in Spots at, int part) => new(
        at.X + Pick(rooms[part].SeatX - rooms[item].SeatX, at.Pose),
        at.Y + Pick(rooms[part].SeatY - rooms[item].SeatY, at.Pose),
        at.Deck,
        at.Pose);

    /// <summary>The allowed poses nearest to these, of which only the last three bits count.</summary>
    [MethodImpl(Inline)]
    public Ints Allowed(int item, Ints poses) =>
        Vector256.ShuffleNative(rooms[item].Poses, poses & Vector256.Create(Poses.Count - 1));

    /// <summary>The allowed spots nearest to these.</summary>
    [MethodImpl(Inline)]
    public Spots Clamped(int item, Floats x, Floats y, Floats deck, Ints poses)
    {
        ref readonly Room room = ref rooms[item];
        poses = Allowed(item, poses);
        return new Spots(
            Min(Max(x, Pick(room.LowX, poses)), Pick(room.HighX, poses)),
            Min(Max(y, Pick(room.LowY, poses)), Pick(room.HighY, poses)),
            Min(Max(deck, Each(room.LowDeck)), Each(room.HighDeck)),
            poses);
    }

    private static bool HasOneSpot(in Room room, int poses) => int.IsPow2(poses) && int.Log2(poses) is var pose
        && room.LowX[pose] == room.HighX[pose] && room.LowY[pose] == room.HighY[pose] && room.LowDeck == room.HighDeck;

    /// <summary>
    /// A walkway along a whole edge, which an item meets on every deck, is narrowed into its range: that costs nothing
    /// to keep.
    /// </summary>
    private bool BecomesWall(EquipmentProblem problem, Separation pair)
    {
        int item = pair.A.Node;
        Box zone = pair.B.Box;
        double longest = Grid.Metres(problem.Limits.MostLength);
        bool runsWholeLength = pair.B.Node == problem.Count && zone.Min.X <= 0 && zone.Max.X >= longest;
        bool isOnEveryDeck = pair.LowestClash <= problem.Limits.LowestDeck[item]
            && pair.HighestClash >= problem.Limits.HighestDeck[item];
        bool isToStarboard = zone.Min.Y <= 0, isToPort = zone.Max.Y >= problem.Frame.Width;
        bool isPlain = pair.Gap == 0 && problem.Limits.Packages.Of(item).Length == 1;
        if (!runsWholeLength || !isOnEveryDeck || !isPlain || isToStarboard == isToPort)
        {
            return false;
        }

        // In a pose that does not fit beside the walkway, only the penalty can say so.
        (Room room, Reaches reach) = (rooms[item], new Reaches(pair.A));
        room.LowY = isToStarboard ? Max(room.LowY, Each((float)zone.Max.Y) - reach.LowY) : room.LowY;
        room.HighY = isToPort ? Min(room.HighY, Each((float)zone.Min.Y) - reach.HighY) : room.HighY;
        if ((Less(room.HighY, room.LowY).ExtractMostSignificantBits() & problem.Limits.AllowedPoses[item]) != 0)
        {
            return false;
        }

        rooms[item] = room;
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

    private static Room RoomFor(EquipmentProblem problem, int item, double length)
    {
        EquipmentLimits limits = problem.Limits;
        var outline = new Reaches(limits.Outlines[item]);
        Floats Pinned(int axis, Floats otherwise) => limits.PinOn(item, 0, axis) is null
            ? otherwise
            : Table(pose => limits.PinOn(item, pose, axis)!.Value);

        // The same turn if it can be had. An item that may not be mirrored keeps one sign or the other by turns.
        int Nearest(int pose) => ((int[])[0, 1 + (pose & 1), 2 - (pose & 1), 3, 4, 5, 6, 7])
            .Select(change => pose ^ change).FirstOrDefault(other => Poses.Has(limits.AllowedPoses[item], other));

        Point3 seat = limits.Packages.Offset(limits.Packages.RootOf(item), item);
        return new Room
        {
            LowX = Pinned(0, -outline.LowX),
            HighX = Pinned(0, Each((float)length) - outline.HighX),
            LowY = Pinned(1, -outline.LowY),
            HighY = Pinned(1, Each((float)problem.Frame.Width) - outline.HighY),
            Aft = outline.LowX,
            Forward = outline.HighX,
            SeatX = Table(pose => Poses.Apply(pose, seat).X),
            SeatY = Table(pose => Poses.Apply(pose, seat).Y),
            Poses = Vector256.ConvertToInt32(Table(pose => Nearest(pose))),
            LowDeck = limits.LowestDeck[item],
            HighDeck = limits.HighestDeck[item],
        };
    }

    /// <summary>
    /// As tables by pose: where an item's centre may be, how far its outline reaches aft and forward of that, where it
    /// is from the root of its package, and the nearest pose that it may have.
    /// </summary>
    private struct Room
    {
        public Floats LowX, HighX, LowY, HighY, Aft, Forward, SeatX, SeatY;
        public Ints Poses;
        public float LowDeck, HighDeck;
    }
}
