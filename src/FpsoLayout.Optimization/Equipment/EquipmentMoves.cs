using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>The random changes that annealing tries on a soft layout.</summary>
internal sealed class EquipmentMoves(ModuleModel model, SoftLimits limits, SoftModule layout, Dice dice)
{
    private const int LargestGroup = 6;

    private static readonly int Nudges = (int)Tune.Get("NUDGES", 2);

    private readonly int count = model.Count;
    private readonly int[] allowed = model.Limits.AllowedPoses;
    private readonly int[] lowest = model.Limits.LowestDeck;
    private readonly int[] highest = model.Limits.HighestDeck;
    private readonly int[] group = new int[LargestGroup];
    private readonly SoftSpot[] before = new SoftSpot[LargestGroup];
    private float temperature;
    private float stride = limits.ItemSize;
    private float pull;
    private float push;

    public void Scatter()
    {
        for (int item = 0; item < count; item++)
        {
            float x = limits.StartX + (dice.Fraction() * limits.StartLength), y = dice.Fraction() * (float)model.Module.Width;
            layout.Put(item, Posed(item, x, y, lowest[item] + dice.Below(highest[item] - lowest[item] + 1), AnyTurn(item)));
        }
    }

    /// <summary>Gives each item a few tries in turn.</summary>
    public void Sweep(float heat)
    {
        temperature = heat;
        int nudged = 0;
        for (int item = 0; item < count; item++)
        {
            SoftSpot spot = layout.Spots[item];
            (pull, push) = (layout.Pull(item, spot), layout.Push(item, spot));
            for (int k = 0; k < Nudges; k++)
            {
                spot = layout.Spots[item];
                float step = stride * dice.Signed() * dice.Fraction();
                nudged += Try(item, limits.Clamped(item, spot.X + ((k & 1) == 0 ? step : 0), spot.Y + ((k & 1) == 0 ? 0 : step), spot.Deck, spot.Pose)) ? 1 : 0;
            }

            Try(item, Turned(item));
            Try(item, Beside(item));
            Try(item, Beside(item));
            int roll = dice.Below(100);
            if (roll < PSwapPct)
            {
                Swap(item);
            }
            else if (roll < PSwapPct + PGroupPct)
            {
                MoveGroup(item);
            }
        }

        stride = Math.Clamp(stride * (nudged > Accept * Nudges * count ? 1.02f : 0.98f), 1e-3f * limits.ItemSize, 2 * limits.ItemSize);
    }

    private static readonly int PSwapPct = (int)Tune.Get("SW", 60), PGroupPct = (int)Tune.Get("GR", 20);

    private static readonly float Accept = (float)Tune.Get("ACC", 0.5);

    private bool Try(int item, in SoftSpot spot)
    {
        float newPull = layout.Pull(item, spot), newPush = layout.Push(item, spot);
        if (!dice.Accepts(newPull - pull + newPush - push, temperature))
        {
            return false;
        }

        (pull, push) = (newPull, newPush);
        layout.Put(item, spot);
        return true;
    }

    private int AnyTurn(int item) => Turn(item, dice.Below(2));

    /// <summary>The item's poses with this turn, or with the other if it has none.</summary>
    private int Turn(int item, int turn) => (allowed[item] & (0x0F << (4 * turn))) is var poses and not 0 ? poses : allowed[item];

    private SoftSpot Posed(int item, float x, float y, int deck, int poses) =>
        limits.Clamped(item, x, y, Math.Clamp(deck, lowest[item], highest[item]), layout.BestPose(item, x, y, poses));

    /// <summary>In another pose, or on the next deck.</summary>
    private SoftSpot Turned(int item)
    {
        SoftSpot spot = layout.Spots[item];
        int roll = dice.Below(16);
        return roll < Poses.Count && roll != spot.Pose && Poses.Has(allowed[item], roll) ? limits.Clamped(item, spot.X, spot.Y, spot.Deck, roll)
            : roll < 12 ? Posed(item, spot.X + (stride * dice.Signed()), spot.Y + (stride * dice.Signed()), spot.Deck, Turn(item, 1 - (spot.Pose >> 2)))
            : Posed(item, spot.X, spot.Y, spot.Deck + (2 * (roll & 1)) - 1, AnyTurn(item));
    }

    /// <summary>Against a side of another item, most often one that it is piped to, or over or under that one.</summary>
    private SoftSpot Beside(int item)
    {
        int other = Partner(item), poses = AnyTurn(item), pose = int.TrailingZeroCount(poses), side = dice.Below(6);
        other = dice.Chance(0.3f) ? dice.Below(count) : other;
        SoftSpot there = layout.Spots[other];
        float x = layout.Half(item, pose, 0) + layout.Half(other, there.Pose, 0), y = layout.Half(item, pose, 1) + layout.Half(other, there.Pose, 1);
        float sign = (2 * (side & 1)) - 1;
        return side switch
        {
            < 2 => Posed(item, there.X + (sign * x), there.Y + (y * dice.Signed()), there.Deck, poses),
            < 4 => Posed(item, there.X + (x * dice.Signed()), there.Y + (sign * y), there.Deck, poses),
            _ => Posed(item, there.X + (x * dice.Signed()), there.Y + (y * dice.Signed()), there.Deck + (int)sign, poses),
        };
    }

    private int Partner(int item) => layout.EndsOf(item) is { Length: > 0 } ends ? ends[dice.Below(ends.Length)].Other : dice.Below(count);

    private void Swap(int item)
    {
        int other = dice.Below(3) switch { 0 => Partner(item), 1 => Partner(Partner(item)), _ => dice.Below(count) };
        if (other == item)
        {
            return;
        }

        SoftSpot here = layout.Spots[item], there = layout.Spots[other];
        float rise = Shift(0, item, Posed(item, there.X, there.Y, there.Deck, LyingLike(item, other, there.Pose)));
        rise += Shift(1, other, Posed(other, here.X, here.Y, here.Deck, LyingLike(other, item, here.Pose)));
        KeepOrUndo(2, rise);
    }

    /// <summary>The poses that lay the item's long side the way another's lies.</summary>
    private int LyingLike(int item, int other, int otherPose) =>
        Turn(item, (layout.Half(item, 0, 0) > layout.Half(item, 0, 1)) == (layout.Half(other, otherPose, 0) > layout.Half(other, otherPose, 1)) ? 0 : 1);

    /// <summary>Slides, lifts or mirrors a few items that are piped together, as one.</summary>
    private void MoveGroup(int item)
    {
        int size = 1;
        group[0] = item;
        for (int tries = 1 + dice.Below(LargestGroup - 1); tries > 0; tries--)
        {
            int next = Partner(group[dice.Below(size)]);
            if (!group.AsSpan(0, size).Contains(next))
            {
                group[size++] = next;
            }
        }

        int kind = dice.Below(5), axis = kind & 1, lift = kind == 4 ? (2 * dice.Below(2)) - 1 : 0;
        (float low, float high) = (float.MaxValue, float.MinValue);
        foreach (int member in group.AsSpan(0, size))
        {
            SoftSpot spot = layout.Spots[member];
            float centre = axis == 0 ? spot.X : spot.Y, half = layout.Half(member, spot.Pose, axis);
            (low, high) = (Math.Min(low, centre - half), Math.Max(high, centre + half));
        }

        bool mirrors = kind is 2 or 3;
        float scale = mirrors ? -1 : 1, offset = mirrors ? low + high : stride * dice.Signed(), rise = 0;
        for (int k = 0; k < size; k++)
        {
            int member = group[k];
            SoftSpot spot = layout.Spots[member];
            int pose = mirrors && Poses.Has(allowed[member], spot.Pose ^ (2 >> axis)) ? spot.Pose ^ (2 >> axis) : spot.Pose;
            (float x, float y) = axis == 0 ? (offset + (scale * spot.X), spot.Y) : (spot.X, offset + (scale * spot.Y));
            rise += Shift(k, member, limits.Clamped(member, x, y, Math.Clamp(spot.Deck + lift, lowest[member], highest[member]), pose));
        }

        KeepOrUndo(size, rise);
    }

    /// <summary>Makes one part of a larger move, and returns the rise in cost.</summary>
    private float Shift(int part, int item, in SoftSpot spot)
    {
        SoftSpot old = before[part] = layout.Spots[group[part] = item];
        float rise = layout.Pull(item, spot) - layout.Pull(item, old) + layout.Push(item, spot) - layout.Push(item, old);
        layout.Put(item, spot);
        return rise;
    }

    private void KeepOrUndo(int parts, float rise)
    {
        for (int part = dice.Accepts(rise, temperature) ? parts : 0; part < parts; part++)
        {
            layout.Put(group[part], before[part]);
        }
    }
}
