using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>The random changes that annealing tries on a soft layout: those of one item here, the rest in <see cref="GroupMoves"/>.</summary>
internal sealed class EquipmentMoves(ModuleModel model, SoftLimits limits, SoftModule layout, Dice dice)
{
    /// <summary>The tries of each kind that an item gets in a sweep.</summary>
    private const int Nudges = 4, Jumps = 3, Groups = 3;

    private readonly int count = model.Count;
    private readonly GroupMoves groups = new(model, limits, layout, dice);
    private float temperature;
    private float stride = limits.ItemSize;

    // What the item whose turn it is costs where it stands.
    private float pull;
    private float push;
    private float overlaps;

    public SoftSpot[] Scattered() =>
    [
        .. Enumerable.Range(0, count).Select(item => layout.Posed(
            item,
            limits.StartX + (dice.Fraction() * limits.StartLength),
            dice.Fraction() * (float)model.Module.Width,
            dice.Below(model.Module.MaxDecks),
            limits.Turn(item, dice.Below(2)),
            out _)),
    ];

    /// <summary>Gives each item a few tries in turn.</summary>
    /// <param name="melt">The items that may move freely. The others only give way a little, at the second temperature.</param>
    [MethodImpl(Jit.Hot)]
    public void Sweep(Melt melt, float heat, float cold)
    {
        int nudged = 0;
        temperature = cold;
        for (int k = 0; melt.Items.Length < count && k < 2 * melt.Items.Length; k++)
        {
            if (dice.Below(count) is var item && !melt.Has(item))
            {
                (pull, push) = (layout.Pull(item, layout.Spots[item]), layout.Push(item, layout.Spots[item], out overlaps));
                Nudge(item, 2, 0.1f * limits.ItemSize);
            }
        }

        temperature = heat;
        foreach (int item in melt.Items)
        {
            (pull, push) = (layout.Pull(item, layout.Spots[item]), layout.Push(item, layout.Spots[item], out overlaps));
            nudged += Nudge(item, Nudges, stride);
            Turn(item);
            for (int k = 0; k < Jumps; k++)
            {
                Jump(item);
            }

            for (int k = 0; k < Groups; k++)
            {
                groups.Try(melt, item, stride, heat, overlaps);
            }
        }

        // The stride is right when half the nudges are taken.
        stride = Math.Clamp(stride * (2 * nudged > Nudges * melt.Items.Length ? 1.02f : 0.98f), 1e-3f * limits.ItemSize, 2 * limits.ItemSize);
    }

    /// <summary>Tries small steps in x and y by turns, and says how many were taken.</summary>
    [MethodImpl(Jit.Hot)]
    private int Nudge(int item, int tries, float reach)
    {
        int taken = 0;
        for (int k = 0; k < tries; k++)
        {
            SoftSpot spot = layout.Spots[item];
            float step = reach * dice.Signed() * dice.Fraction();
            taken += Try(item, limits.Clamped(item, spot.X + (step * (~k & 1)), spot.Y + (step * (k & 1)), spot.Deck, spot.Pose)) ? 1 : 0;
        }

        return taken;
    }

    [MethodImpl(Jit.Hot)]
    private bool Try(int item, in SoftSpot spot)
    {
        float newPull = layout.Pull(item, spot), newPush = layout.Push(item, spot, out float newOverlaps);
        if (!dice.Accepts(newPull - pull + newPush - push, temperature))
        {
            return false;
        }

        (pull, push, overlaps) = (newPull, newPush, newOverlaps);
        layout.Put(item, spot);
        return true;
    }

    /// <summary>Most jumps lengthen the pipes by more than they could save elsewhere, and are dropped before overlaps are counted.</summary>
    [MethodImpl(Jit.Hot)]
    private void TryPosed(int item, float x, float y, int deck, int poses)
    {
        SoftSpot spot = layout.Posed(item, x, y, deck, poses, out float newPull);
        if (newPull - pull < overlaps + (GroupMoves.HopelessRise * temperature))
        {
            Try(item, spot);
        }
    }

    /// <summary>To another pose, or to the next deck.</summary>
    [MethodImpl(Jit.Hot)]
    private void Turn(int item)
    {
        SoftSpot spot = layout.Spots[item];
        int roll = dice.Below(16);
        if (roll < Poses.Count && roll != spot.Pose && limits.Allows(item, roll))
        {
            TryPosed(item, spot.X, spot.Y, spot.Deck, 1 << roll);
        }
        else if (roll < 12)
        {
            TryPosed(item, spot.X + (stride * dice.Signed()), spot.Y + (stride * dice.Signed()), spot.Deck, limits.Turn(item, 1 - (spot.Pose >> 2)));
        }
        else
        {
            TryPosed(item, spot.X, spot.Y, spot.Deck + (2 * (roll & 1)) - 1, limits.Turn(item, dice.Below(2)));
        }
    }

    /// <summary>To a side of another item, most often one that it is piped to, or over or under that one.</summary>
    [MethodImpl(Jit.Hot)]
    private void Jump(int item)
    {
        int other = dice.Chance(0.25f) ? dice.Below(count) : groups.Partner(item), roll = dice.Below(12);
        int poses = limits.Turn(item, roll & 1), pose = int.TrailingZeroCount(poses), sign = (roll & 2) - 1;
        SoftSpot there = layout.Spots[other];
        Span<float> shares = [dice.Signed(), dice.Signed(), 0];
        shares[roll >> 2] = sign;
        TryPosed(
            item,
            there.X + (shares[0] * (layout.Half(item, pose, 0) + layout.Half(other, there.Pose, 0))),
            there.Y + (shares[1] * (layout.Half(item, pose, 1) + layout.Half(other, there.Pose, 1))),
            there.Deck + (int)shares[2],
            poses);
    }
}
