using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Annealing moves of several items at once. On a full deck nothing large can move alone.</summary>
internal sealed class GroupMoves(EquipmentProblem problem, SoftLimits limits, SoftLayout layout, SeededRandom random)
{
    /// <summary>In temperatures: a rise in pipe and support cost that is not worth a look at the overlaps.</summary>
    public const float CutoffRise = 5;

    private const int LargestChain = 6;
    private const int MostTriesForANeighbour = 8;

    private readonly int count = problem.Count;
    private readonly int[] group = new int[problem.Count];

    /// <summary>By item: where each member of the group is to go.</summary>
    private readonly SoftSpot[] targets = new SoftSpot[problem.Count];
    private readonly Neighbourhood everything = Neighbourhood.All(problem.Count);
    private readonly bool hasPackages = limits.Packages.Sets.Count > 0;
    private Neighbourhood free = Neighbourhood.All(problem.Count);
    private int size;

    /// <summary>One of the items that this one is piped to, or any if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Partner(int item)
    {
        ReadOnlySpan<int> partners = layout.Pipes.PartnersOf(item);
        return partners.Length > 0 ? partners[random.Below(partners.Length)] : random.Below(count);
    }

    /// <summary>Returns the rise in cost if the move is taken, else zero.</summary>
    /// <param name="penalty">What the item pays now, which a move might save.</param>
    [MethodImpl(Jit.Hot)]
    public float Try(Neighbourhood neighbourhood, int item, float stride, float temperature, float penalty)
    {
        free = neighbourhood;
        size = 0;
        Propose(item, stride);
        return Decide(temperature, penalty);
    }

    /// <summary>Tries an item at a spot, with the rest of its package.</summary>
    public float TryPackage(int item, in SoftSpot spot, float temperature, float penalty)
    {
        (free, size) = (everything, 0);
        Add(item, spot);
        return Decide(temperature, penalty);
    }

    /// <summary>
    /// Tries mirroring the whole layout, or all of it on one side of an item. Pipes that leave the module favour one of
    /// its images, and no smaller move leads from one image to another.
    /// </summary>
    public float TryMirrorImage(Neighbourhood neighbourhood, float temperature)
    {
        free = neighbourhood;
        size = 0;
        float cut = layout.Spots[random.Below(count)].X;
        float side = random.Below(3) - 1;
        Window? window = null;
        for (int item = 0; item < count; item++)
        {
            if (side * (layout.Spots[item].X - cut) >= 0)
            {
                group[size++] = item;
                window = window?.With(Around(item)) ?? Around(item);
            }
        }

        Flip(window!.Value, 1 + random.Below(3));
        return Decide(temperature, penalty: 0);
    }

    [MethodImpl(Jit.Hot)]
    private float Decide(float temperature, float penalty)
    {
        if (hasPackages)
        {
            CarryPackages();
        }

        Span<int> members = group.AsSpan(0, size);
        float rise = free.HasAll(members) ? layout.Pipes.Rise(members, layout.Spots, targets) : float.PositiveInfinity;
        if (rise >= penalty + (CutoffRise * temperature))
        {
            return 0;
        }

        foreach (int member in members)
        {
            (SoftSpot from, SoftSpot to) = (layout.Spots[member], targets[member]);
            rise += layout.SpaceCostAt(member, to, out _) - layout.SpaceCostAt(member, from, out _);
            layout.Put(member, to);
            targets[member] = from;
        }

        if (random.Accepts(rise, temperature))
        {
            return rise;
        }

        foreach (int member in members)
        {
            layout.Put(member, targets[member]);
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Propose(int item, float stride)
    {
        if (!limits.AlikeTo(item).IsEmpty && random.Chance(0.7f))
        {
            MoveAlikeSet(item, stride);
            return;
        }

        switch (random.Below(100))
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
    }

    /// <summary>The first of a package in the group takes the rest along, wherever else they were to go.</summary>
    [MethodImpl(Jit.Hot)]
    private void CarryPackages()
    {
        for (int k = 0, proposed = size; k < proposed; k++)
        {
            int lead = group[k];
            foreach (int part in limits.Packages.Of(lead))
            {
                targets[part] = limits.Carried(lead, targets[lead], part);
                if (!group.AsSpan(0, size).Contains(part))
                {
                    group[size++] = part;
                }
            }
        }
    }

    /// <summary>Moves an alike set as one, or lines it up afresh.</summary>
    private void MoveAlikeSet(int item, float stride)
    {
        int kind = random.Below(4);
        if (kind == 0)
        {
            NudgeAlikeSet(item, stride);
        }
        else
        {
            LineUpAlikeSet(item, staysNear: kind == 1);
        }
    }

    /// <summary>Shifts the set a little, and now and then flips its items.</summary>
    private void NudgeAlikeSet(int item, float stride)
    {
        SoftSpot lead = layout.Spots[item];
        int pose = lead.Pose;
        if (random.Chance(0.3f))
        {
            int flipped = lead.Pose ^ random.Below(4);
            pose = limits.Allows(item, flipped) ? flipped : pose;
        }

        float stepX = stride * random.Signed() * random.Fraction();
        float stepY = stride * random.Signed() * random.Fraction();
        Add(item, limits.Clamped(item, lead.X + stepX, lead.Y + stepY, lead.Deck, pose));
        foreach (int twin in limits.AlikeTo(item))
        {
            SoftSpot spot = layout.Spots[twin];
            float x = spot.X + targets[item].X - lead.X;
            float y = spot.Y + targets[item].Y - lead.Y;
            Add(twin, limits.Clamped(twin, x, y, spot.Deck, pose));
        }
    }

    /// <param name="staysNear">Whether the line begins where the item is, or by one that it is piped to.</param>
    private void LineUpAlikeSet(int item, bool staysNear)
    {
        float Within(float half) => (half + (limits.ItemSize / 2)) * random.Signed();

        Window near = Around(staysNear ? item : Partner(item));
        int deck = layout.Spots[staysNear ? item : Partner(item)].Deck;
        float x = near.X + Within(near.HalfX);
        float y = near.Y + Within(near.HalfY);
        int lift = (random.Below(5) - 2) / 2;
        SoftSpot last = layout.Posed(item, x, y, deck + lift, limits.Turn(item, random.Below(2)), out _);
        Add(item, last);

        int axis = random.Below(2);
        int sign = (2 * random.Below(2)) - 1;
        int before = item;
        foreach (int twin in limits.AlikeTo(item))
        {
            float pitch = sign * (layout.Half(before, last.Pose, axis) + layout.Half(twin, last.Pose, axis));
            last = limits.Clamped(twin, last.X + ((1 - axis) * pitch), last.Y + (axis * pitch), last.Deck, last.Pose);
            Add(twin, last);
            before = twin;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int item, in SoftSpot target) => targets[group[size++] = item] = target;

    [MethodImpl(Jit.Hot)]
    private void Swap(int item)
    {
        int other = random.Below(3) switch { 0 => Partner(item), 1 => Partner(Partner(item)), _ => free.Any(random) };
        other = other == item ? free.Any(random) : other;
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
        int poses = limits.Turn(item, isAlong == otherIsAlong ? 0 : 1);
        return layout.Posed(item, there.X, there.Y, there.Deck, poses, out _);
    }

    /// <summary>
    /// Mirrors all that lies in the rectangle round two items. That reorders a tight packing without breaking it.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void FlipWindow(int item)
    {
        SoftSpot here = layout.Spots[item];
        (int other, float nearest) = (item, float.MaxValue);
        for (int tries = random.Below(MostTriesForANeighbour); tries >= 0; tries--)
        {
            int next = free.Any(random);
            SoftSpot there = layout.Spots[next];
            float inPlan = Math.Abs(there.X - here.X) + Math.Abs(there.Y - here.Y);
            float distance = inPlan + (100 * Math.Abs(there.Deck - here.Deck));
            if (distance < nearest)
            {
                (other, nearest) = (next, distance);
            }
        }

        Window window = Around(item).With(Around(other));
        Gather(window, random.Chance(0.4f) ? -1 : here.Deck, except: -1);
        Flip(window, 1 + random.Below(3));
    }

    /// <summary>
    /// Swaps an item with whatever fills a rectangle of its size elsewhere, so that a vessel can change places with
    /// several pumps.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void SwapRegion(int item)
    {
        int rival = free.Any(random), other = free.Any(random), roll = random.Below(32);
        item = Around(rival).Area > Around(item).Area ? rival : item;
        int poses = limits.Turn(item, roll & 1), pose = int.TrailingZeroCount(poses);
        float Sign(int bit) => ((roll >> bit) & 2) - 1;

        SoftSpot here = layout.Spots[item];
        Window corner = Around(other);
        float halfX = layout.Half(item, pose, 0), halfY = layout.Half(item, pose, 1);
        float toX = corner.X + (Sign(0) * (halfX - corner.HalfX));
        float toY = corner.Y + (Sign(1) * (halfY - corner.HalfY));
        SoftSpot there = layout.Posed(item, toX, toY, layout.Spots[other].Deck, poses, out _);
        Gather(new Window(there.X, there.Y, halfX, halfY), there.Deck, except: item);
        int turn = (there.Pose ^ here.Pose) >> 2;
        foreach (int member in group.AsSpan(0, size))
        {
            SoftSpot spot = layout.Spots[member];
            float offX = spot.X - there.X, offY = spot.Y - there.Y;
            float x = here.X + (Sign(2) * (turn == 0 ? offX : offY));
            float y = here.Y + (Sign(3) * (turn == 0 ? offY : offX));
            int turned = limits.Turn(member, (spot.Pose >> 2) ^ turn);
            targets[member] = layout.Posed(member, x, y, here.Deck, turned, out _);
        }

        Add(item, there);
    }

    /// <summary>Mirrors, slides or lifts a few items that are piped together, as one.</summary>
    private void MoveChain(int item, float stride)
    {
        Window window = Around(group[size++] = item);
        for (int tries = 1 + random.Below(LargestChain - 1); tries > 0; tries--)
        {
            if (Partner(group[random.Below(size)]) is var next && !group.AsSpan(0, size).Contains(next))
            {
                window = window.With(Around(group[size++] = next));
            }
        }

        int kind = random.Below(6);
        if (kind < 2)
        {
            Flip(window, 1 + kind);
            return;
        }

        bool slides = kind < 4;
        float x = slides ? stride * random.Signed() : 0;
        float y = slides ? stride * random.Signed() : 0;
        int lift = slides ? 0 : (2 * kind) - 9;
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
            float flippedX = x + ((flips & Poses.FlipX) * (window.X - x));
            float flippedY = y + (2 * (flips & Poses.FlipY) * (window.Y - y));
            int flipped = limits.Allows(member, pose ^ flips) ? pose ^ flips : pose;
            targets[member] = limits.Clamped(member, flippedX, flippedY, deck, flipped);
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
            bool inX = Math.Abs(spots[item].X - window.X) < window.HalfX;
            bool inY = Math.Abs(spots[item].Y - window.Y) < window.HalfY;
            bool onDeck = deck < 0 | spots[item].Deck == deck;
            gathered += inX & inY & onDeck & item != except ? 1 : 0;
        }

        size = gathered;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Window Around(int item)
    {
        SoftSpot spot = layout.Spots[item];
        return new Window(spot.X, spot.Y, layout.Half(item, spot.Pose, 0), layout.Half(item, spot.Pose, 1));
    }

    private readonly record struct Window(float X, float Y, float HalfX, float HalfY)
    {
        public float Area => HalfX * HalfY;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Window With(Window other)
        {
            float lowX = float.MinNative(X - HalfX, other.X - other.HalfX);
            float highX = float.MaxNative(X + HalfX, other.X + other.HalfX);
            float lowY = float.MinNative(Y - HalfY, other.Y - other.HalfY);
            float highY = float.MaxNative(Y + HalfY, other.Y + other.HalfY);
            return new Window((lowX + highX) / 2, (lowY + highY) / 2, (highX - lowX) / 2, (highY - lowY) / 2);
        }
    }
}
