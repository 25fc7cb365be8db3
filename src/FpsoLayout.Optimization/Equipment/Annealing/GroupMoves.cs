using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Annealing moves of several items at once. On a full deck nothing large can move alone.</summary>
internal sealed class GroupMoves(ModuleModel model, SoftLimits limits, SoftModule layout, Dice dice)
{
    /// <summary>In temperatures: a rise in pipe and support cost that is not worth a look at the overlaps.</summary>
    public const float HopelessRise = 5;

    private const int LargestChain = 6;
    private const int MostTriesForANeighbour = 8;

    private readonly int count = model.Count;
    private readonly int[] group = new int[model.Count];

    /// <summary>By item: where each member of the group is to go.</summary>
    private readonly SoftSpot[] targets = new SoftSpot[model.Count];
    private Melt melt = Melt.All(model.Count);
    private int size;

    /// <summary>One of the items that this one is piped to, or any if there is none.</summary>
    public int Partner(int item) => layout.EndsOf(item) is { Length: > 0 } ends ? ends[dice.Below(ends.Length)].Other : dice.Below(count);

    /// <param name="overlaps">What the item pays for overlaps now, which a move might save.</param>
    [MethodImpl(Jit.Hot)]
    public void Try(Melt free, int item, float stride, float temperature, float overlaps)
    {
        (melt, size) = (free, 0);
        switch (dice.Below(100))
        {
            case < 35:
                Swap(item);
                break;
            case < 67:
                FlipWindow(item);
                break;
            case < 95:
                SwapRegion(item);
                break;
            default:
                MoveChain(item, stride);
                break;
        }

        Span<int> members = group.AsSpan(0, size);
        float rise = melt.HasAll(members) ? layout.PullRise(members, targets) : float.PositiveInfinity;
        if (rise >= overlaps + (HopelessRise * temperature))
        {
            return;
        }

        foreach (int member in members)
        {
            (SoftSpot from, SoftSpot to) = (layout.Spots[member], targets[member]);
            rise += layout.Push(member, to, out _) - layout.Push(member, from, out _);
            layout.Put(member, to);
            targets[member] = from;
        }

        foreach (int member in dice.Accepts(rise, temperature) ? [] : members)
        {
            layout.Put(member, targets[member]);
        }
    }

    private void Add(int item, in SoftSpot target) => targets[group[size++] = item] = target;

    [MethodImpl(Jit.Hot)]
    private void Swap(int item)
    {
        int other = dice.Below(3) switch { 0 => Partner(item), 1 => Partner(Partner(item)), _ => melt.Any(dice) };
        if (other != item)
        {
            Add(item, InPlaceOf(item, other));
            Add(other, InPlaceOf(other, item));
        }
    }

    /// <summary>With its long side the way that the other's lies.</summary>
    [MethodImpl(Jit.Hot)]
    private SoftSpot InPlaceOf(int item, int other)
    {
        SoftSpot there = layout.Spots[other];
        bool isAlong = layout.Half(item, 0, 0) > layout.Half(item, 0, 1);
        bool otherIsAlong = layout.Half(other, there.Pose, 0) > layout.Half(other, there.Pose, 1);
        return layout.Posed(item, there.X, there.Y, there.Deck, limits.Turn(item, isAlong == otherIsAlong ? 0 : 1), out _);
    }

    /// <summary>Mirrors all that lies in the rectangle round two items. That reorders a tight packing without breaking it.</summary>
    [MethodImpl(Jit.Hot)]
    private void FlipWindow(int item)
    {
        SoftSpot here = layout.Spots[item];
        (int other, float nearest) = (item, float.MaxValue);
        for (int tries = dice.Below(MostTriesForANeighbour); tries >= 0; tries--)
        {
            int next = melt.Any(dice);
            SoftSpot there = layout.Spots[next];
            float distance = Math.Abs(there.X - here.X) + Math.Abs(there.Y - here.Y) + (100 * Math.Abs(there.Deck - here.Deck));
            (other, nearest) = distance < nearest ? (next, distance) : (other, nearest);
        }

        Window window = Around(item).With(Around(other));
        Gather(window, dice.Chance(0.4f) ? -1 : here.Deck, except: -1);
        Flip(window, 1 + dice.Below(3));
    }

    /// <summary>Swaps an item with whatever fills a rectangle of its size elsewhere, so that a vessel can change places with several pumps.</summary>
    [MethodImpl(Jit.Hot)]
    private void SwapRegion(int item)
    {
        int rival = melt.Any(dice), other = melt.Any(dice), roll = dice.Below(32);
        item = Around(rival).Area > Around(item).Area ? rival : item;
        int poses = limits.Turn(item, roll & 1), pose = int.TrailingZeroCount(poses);
        float Sign(int bit) => ((roll >> bit) & 2) - 1;

        (SoftSpot here, Window corner) = (layout.Spots[item], Around(other));
        float halfX = layout.Half(item, pose, 0), halfY = layout.Half(item, pose, 1);
        SoftSpot there = layout.Posed(item, corner.X + (Sign(0) * (halfX - corner.HalfX)), corner.Y + (Sign(1) * (halfY - corner.HalfY)),
            layout.Spots[other].Deck, poses, out _);
        Gather(new Window(there.X, there.Y, halfX, halfY), there.Deck, except: item);
        int turn = (there.Pose ^ here.Pose) >> 2;
        foreach (int member in group.AsSpan(0, size))
        {
            SoftSpot spot = layout.Spots[member];
            (float x, float y) = turn == 0 ? (spot.X - there.X, spot.Y - there.Y) : (spot.Y - there.Y, spot.X - there.X);
            targets[member] = layout.Posed(
                member, here.X + (Sign(2) * x), here.Y + (Sign(3) * y), here.Deck, limits.Turn(member, (spot.Pose >> 2) ^ turn), out _);
        }

        Add(item, there);
    }

    /// <summary>Mirrors, slides or lifts a few items that are piped together, as one.</summary>
    private void MoveChain(int item, float stride)
    {
        Window window = Around(group[size++] = item);
        for (int tries = 1 + dice.Below(LargestChain - 1); tries > 0; tries--)
        {
            if (Partner(group[dice.Below(size)]) is var next && !group.AsSpan(0, size).Contains(next))
            {
                window = window.With(Around(group[size++] = next));
            }
        }

        int kind = dice.Below(6);
        if (kind < 2)
        {
            Flip(window, 1 + kind);
            return;
        }

        (float x, float y, int lift) = kind < 4 ? (stride * dice.Signed(), stride * dice.Signed(), 0) : (0, 0, (2 * kind) - 9);
        foreach (int member in group.AsSpan(0, size))
        {
            SoftSpot spot = layout.Spots[member];
            targets[member] = limits.Clamped(member, spot.X + x, spot.Y + y, spot.Deck + lift, spot.Pose);
        }
    }

    /// <param name="flips">The sign bits of a pose: 2 mirrors x, and 1 mirrors y.</param>
    [MethodImpl(Jit.Hot)]
    private void Flip(Window window, int flips)
    {
        foreach (int member in group.AsSpan(0, size))
        {
            (float x, float y, int deck, int pose) = layout.Spots[member];
            targets[member] = limits.Clamped(
                member, x + ((flips & 2) * (window.X - x)), y + (2 * (flips & 1) * (window.Y - y)), deck,
                    limits.Allows(member, pose ^ flips) ? pose ^ flips : pose);
        }
    }

    /// <summary>Makes the group the items on a deck (any, if negative) whose centres are in a window.</summary>
    [MethodImpl(Jit.Hot)]
    private void Gather(Window window, int deck, int except)
    {
        ReadOnlySpan<SoftSpot> spots = layout.Spots;
        int gathered = 0;
        for (int item = 0; item < spots.Length; item++)
        {
            group[gathered] = item;
            gathered += (Math.Abs(spots[item].X - window.X) < window.HalfX) & (Math.Abs(spots[item].Y - window.Y) < window.HalfY)
                & (deck < 0 | spots[item].Deck == deck) & item != except ? 1 : 0;
        }

        size = gathered;
    }

    private Window Around(int item)
    {
        SoftSpot spot = layout.Spots[item];
        return new Window(spot.X, spot.Y, layout.Half(item, spot.Pose, 0), layout.Half(item, spot.Pose, 1));
    }

    private readonly record struct Window(float X, float Y, float HalfX, float HalfY)
    {
        public float Area => HalfX * HalfY;

        public Window With(Window other)
        {
            float lowX = float.MinNative(X - HalfX, other.X - other.HalfX), highX = float.MaxNative(X + HalfX, other.X + other.HalfX);
            float lowY = float.MinNative(Y - HalfY, other.Y - other.HalfY), highY = float.MaxNative(Y + HalfY, other.Y + other.HalfY);
            return new Window((lowX + highX) / 2, (lowY + highY) / 2, (highX - lowX) / 2, (highY - lowY) / 2);
        }
    }
}
