using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>Proposes moves of several items at once. On a full deck nothing large can move alone.</summary>
/// <param name="dice">For what all lanes share.</param>
internal sealed class GroupMoves(
    SoftLimits limits, SoftLayout layout, GroupTrial trial, Company company, SeededRandom dice, LaneRandom random)
{
    private const int LargestChain = 6;
    private const int MostTriesForANeighbour = 8;

    /// <summary>In typical items.</summary>
    private const float LargestWindow = 14;

    private readonly int[] chain = new int[LargestChain];
    private readonly Spots[] spots = layout.Spots;

    [MethodImpl(Jit.Hot)]
    public void Propose(int item, float stride)
    {
        if (!limits.Rules.AlikeTo(item).IsEmpty && dice.Chance(0.6f))
        {
            if (dice.Chance(0.25f))
            {
                NudgeAlikeSet(item, stride);
            }
            else
            {
                LineUpAlikeSet(item, dice.Chance(1 / 3f) ? item : company.Partner(item));
            }

            return;
        }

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
    }

    /// <summary>
    /// Mirrors the whole layout, or all of it on one side of an item. Pipes that leave the module favour one of its
    /// images, and no smaller move leads from one image to another.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void ProposeMirrorImage()
    {
        int count = spots.Length - 1, at = dice.Below(count);
        (Floats cut, float side, Window window) = (spots[at].X, dice.Below(3) - 1, layout.Around(at));
        for (int item = 0; item < count; item++)
        {
            window = window.Unless(AtMost(default, side * (spots[item].X - cut)), window.With(layout.Around(item)));
        }

        Ints flips = AnyFlips();
        for (int item = 0; item < count; item++)
        {
            Flip(item, window, flips, AtMost(default, side * (spots[item].X - cut)));
        }
    }

    /// <summary>Shifts the set a little, and now and then flips its items.</summary>
    [MethodImpl(Jit.Hot)]
    private void NudgeAlikeSet(int item, float stride)
    {
        ref readonly Spots from = ref spots[item];
        Ints poses = from.Pose ^ (random.Bits() & random.Chance(0.3f).AsInt32() & Vector256.Create(3));
        Floats x = from.X + (stride * random.Signed() * random.Fraction());
        Floats y = from.Y + (stride * random.Signed() * random.Fraction());
        Spots to = limits.Clamped(item, x, y, from.Deck, poses);
        trial.Add(item, to, All);
        foreach (int twin in limits.Rules.AlikeTo(item))
        {
            ref readonly Spots at = ref spots[twin];
            trial.Add(twin, limits.Clamped(twin, at.X + to.X - from.X, at.Y + to.Y - from.Y, at.Deck, to.Pose), All);
        }
    }

    /// <param name="near">The item by which the line begins.</param>
    [MethodImpl(Jit.Hot)]
    private void LineUpAlikeSet(int item, int near)
    {
        (Window box, Floats margin, Ints roll) = (layout.Around(near), Each(limits.ItemSize / 2), random.Bits());
        Floats x = box.X + ((box.HalfX + margin) * random.Signed());
        Floats y = box.Y + ((box.HalfY + margin) * random.Signed());
        Floats lift = random.Chance(0.4f) & Negated(Floats.One, Bit(roll, 3));
        Spots last = layout.Posed(item, x, y, spots[near].Deck + lift, roll);
        trial.Add(item, last, All);

        Floats runsAlong = Bit(roll, 4), backwards = Bit(roll, 5);
        int before = item;
        foreach (int twin in limits.Rules.AlikeTo(item))
        {
            Window one = layout.Boxes.Around(before, last), next = layout.Boxes.Around(twin, last);
            x = last.X + (runsAlong & Negated(one.HalfX + next.HalfX, backwards));
            y = last.Y + Vector256.AndNot(Negated(one.HalfY + next.HalfY, backwards), runsAlong);
            (last, before) = (limits.Clamped(twin, x, y, last.Deck, last.Pose), twin);
            trial.Add(twin, last, All);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Swap(int item)
    {
        int other = dice.Below(3) switch
        {
            0 => company.Partner(item),
            1 => company.Partner(company.Partner(item)),
            _ => item,
        };
        other = other == item ? company.Any() : other;
        if (other != item && trial.MayMove(other))
        {
            trial.Add(item, InPlaceOf(item, other), All);
            trial.Add(other, InPlaceOf(other, item), All);
        }
    }

    /// <summary>With its long side the way that the other's lies.</summary>
    [MethodImpl(Jit.Hot)]
    private Spots InPlaceOf(int item, int other)
    {
        ref readonly Spots there = ref spots[other];
        Ints turn = Vector256.Create(layout.Boxes.IsLong(item) == layout.Boxes.IsLong(other) ? 0 : 4);
        Ints roll = random.Bits(), poses = limits.Allowed(item, there.Pose ^ turn ^ (roll & Vector256.Create(3)));

        // On each axis they have the same centre, or one of their sides in the same place.
        Window box = layout.Around(other), own = layout.Boxes.SizeOf(item, poses);
        Floats x = box.X + (Bit(roll, 3) & Negated(box.HalfX - own.HalfX, Bit(roll, 4)));
        Floats y = box.Y + (Bit(roll, 5) & Negated(box.HalfY - own.HalfY, Bit(roll, 6)));
        return layout.Posed(item, x, y, there.Deck, poses);
    }

    /// <summary>
    /// Mirrors all that lies in the rectangle round two items. That reorders a tight packing without breaking it.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void FlipWindow(int item)
    {
        ref readonly Spots here = ref spots[item];
        (Window box, Floats nearest) = (layout.Around(item), Each(float.MaxValue));
        Window neighbour = box;
        for (int tries = dice.Below(MostTriesForANeighbour); tries >= 0; tries--)
        {
            int next = company.Any();
            ref readonly Spots there = ref spots[next];
            Floats distance = Abs(there.X - here.X) + Abs(there.Y - here.Y) + (100 * Abs(there.Deck - here.Deck));
            distance *= Floats.One + (layout.IsInUnison ? 4 * random.Fraction() : default);
            neighbour = neighbour.Unless(Less(distance, nearest), layout.Around(next));
            nearest = Min(distance, nearest);
        }

        (Window window, Floats onAnyDeck, Ints flips) = (box.With(neighbour), random.Chance(0.4f), AnyFlips());
        Floats isSmall = Less(window.HalfX * window.HalfY, Each(LargestWindow * limits.ItemSize * limits.ItemSize / 4));
        foreach (int other in layout.Boxes.Meeting(window, isSmall))
        {
            Floats isOnDeck = onAnyDeck | Vector256.Equals(spots[other].Deck, here.Deck);
            Floats inside = isSmall & isOnDeck & window.Holds(spots[other]);
            if (Any(inside))
            {
                Flip(other, window, flips, inside);
            }
        }
    }

    /// <summary>
    /// Swaps an item with whatever fills a rectangle of its size elsewhere, so that a vessel can change places with
    /// several pumps.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void SwapRegion(int item)
    {
        int rival = company.Any(), other = company.Any();
        item = layout.Boxes.AreaOf(rival) > layout.Boxes.AreaOf(item) && trial.MayMove(rival) ? rival : item;
        Ints roll = random.Bits(), poses = limits.Allowed(item, roll);
        Window corner = layout.Around(other), own = layout.Boxes.SizeOf(item, poses);
        Floats toX = corner.X + Negated(own.HalfX - corner.HalfX, Bit(roll, 3));
        Floats toY = corner.Y + Negated(own.HalfY - corner.HalfY, Bit(roll, 4));
        (Spots here, Spots there) = (spots[item], layout.Posed(item, toX, toY, spots[other].Deck, poses));
        var window = new Window(there.X, there.Y, own.HalfX, own.HalfY);
        Ints turn = (there.Pose ^ here.Pose) & Vector256.Create(4);
        foreach (int member in layout.Boxes.Meeting(window, All))
        {
            ref readonly Spots at = ref spots[member];
            Floats inside = window.Holds(at) & Vector256.Equals(at.Deck, there.Deck);
            if (Any(inside) && member != item)
            {
                Floats offX = at.X - there.X, offY = at.Y - there.Y, turns = Bit(turn, 2);
                Floats x = here.X + Negated(Where(turns, offY, offX), Bit(roll, 5));
                Floats y = here.Y + Negated(Where(turns, offX, offY), Bit(roll, 6));
                trial.Add(member, layout.Posed(member, x, y, here.Deck, at.Pose ^ turn), inside);
            }
        }

        trial.Add(item, there, All);
    }

    /// <summary>Mirrors, slides or lifts a few items that are piped together, as one.</summary>
    [MethodImpl(Jit.Hot)]
    private void MoveChain(int item, float stride)
    {
        int size = 0;
        Window window = layout.Around(chain[size++] = item);
        for (int tries = 1 + dice.Below(LargestChain - 1); tries > 0; tries--)
        {
            if (company.Partner(chain[dice.Below(size)]) is var next && !chain.AsSpan(0, size).Contains(next))
            {
                window = window.With(layout.Around(chain[size++] = next));
            }
        }

        int kind = dice.Below(limits.HasOneDeck ? 2 : 3);
        (Ints flips, float reach) = (AnyFlips(), kind == 1 ? stride : 0);
        Floats x = reach * random.Signed(), y = reach * random.Signed();
        Floats lift = kind == 2 ? Negated(Floats.One, random.Chance(0.5f)) : default;
        foreach (int member in chain.AsSpan(0, size))
        {
            ref readonly Spots at = ref spots[member];
            if (kind == 0)
            {
                Flip(member, window, flips, All);
            }
            else
            {
                trial.Add(member, limits.Clamped(member, at.X + x, at.Y + y, at.Deck + lift, at.Pose), All);
            }
        }
    }

    /// <summary>The sign bits of a pose: 2 mirrors x, 1 mirrors y, and 3 both.</summary>
    [MethodImpl(Inline)]
    private Ints AnyFlips() => Ints.One + ((random.Bits() * 3) >> 24);

    [MethodImpl(Jit.Hot)]
    private void Flip(int item, in Window window, Ints flips, Floats lanes)
    {
        ref readonly Spots at = ref spots[item];
        Floats x = Where(Bit(flips, 1), (2 * window.X) - at.X, at.X);
        Floats y = Where(Bit(flips, 0), (2 * window.Y) - at.Y, at.Y);
        trial.Add(item, limits.Clamped(item, x, y, at.Deck, at.Pose ^ flips), lanes);
    }
}
