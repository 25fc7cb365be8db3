using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows.Annealing;

/// <summary>
/// The random changes that annealing tries on a sequence of slots, which is in the order of where the modules begin.
/// </summary>
internal sealed class HullMoves(SoftHull layout, SeededRandom random)
{
    private readonly int count = layout.Count;
    private readonly int[] allowedRows = layout.AllowedRows;
    private readonly bool hasGivenSides = layout.AllowedRows.Any(rows => rows != HullLimits.EitherRow);

    public void LineUp(int[] order, Span<RowSlot> slots)
    {
        for (int k = 0; k < count; k++)
        {
            slots[k] = new RowSlot(order[k], 0, 0);
        }

        Deal(slots, 0);
    }

    [MethodImpl(Jit.Hot)]
    public void Change(Span<RowSlot> slots)
    {
        // A lone module can only change its row or its gap.
        int first = random.Below(count), second = Near(first);
        int roll = count > 1 ? random.Below(100) : 78 + random.Below(22);
        if (layout.HasEquipment && random.Chance(0.45f))
        {
            ref RowSlot slot = ref slots[first];
            int kind = random.Below(3);
            slot.Reversal ^= kind != 0 ? random.Below(2) * Placing.Reversed : Placing.Reversed;
            slot.Layout = kind != 0 ? random.Below(layout.LayoutsOf(slot.Module)) : slot.Layout;
            if (random.Chance(0.55f))
            {
                return;
            }
        }

        (int low, int high) = (Math.Min(first, second), Math.Max(first, second));
        switch (roll)
        {
            case < 35:
                (RowSlot one, RowSlot other) = (slots[first], slots[second]);
                slots[first] = other with { Row = one.Row, Gap = one.Gap };
                slots[second] = one with { Row = other.Row, Gap = other.Gap };
                break;
            case < 65:
                Reinsert(slots, first, second);
                slots[second].Row ^= random.Chance(0.3f) ? 1 : 0;
                break;
            case < 72:
                ReverseRun(slots[low..(high + 1)]);
                break;
            case < 78:
                ShiftRun(slots, low, high);
                break;
            case < 88:
                // Some modules change rows: two, all between them, or all from the first on.
                int last = roll < 81 ? count - 1 : high;
                int step = roll < 85 ? 1 : Math.Max(1, high - low);
                for (int k = low; k <= last; k += step)
                {
                    slots[k].Row ^= 1;
                }

                KeepSides(slots);
                return;
            default:
                Regap(slots, first, second);
                return;
        }

        if (random.Chance(0.5f))
        {
            Deal(slots, low);
        }
        else
        {
            KeepSides(slots);
        }
    }

    /// <summary>Puts a kept sequence back in order. Within each row it is in order already.</summary>
    [MethodImpl(Jit.Hot)]
    public void Tidy(Span<RowSlot> slots)
    {
        for (int k = 1; k < count; k++)
        {
            for (int j = k; j > 0 && layout.StartOf(slots[j - 1].Module) > layout.StartOf(slots[j].Module); j--)
            {
                (slots[j - 1], slots[j]) = (slots[j], slots[j - 1]);
            }
        }

        // A gap before both rows only shifts the whole.
        int other = 1;
        while (other < count && slots[other].Row == slots[0].Row)
        {
            other++;
        }

        if (!layout.IsAnchored && other < count && slots[0].Gap > 0)
        {
            (slots[other].Gap, slots[0].Gap) = (Math.Max(0, slots[other].Gap - slots[0].Gap), 0);
            layout.Try(slots);
            layout.Keep();
        }
    }

    private static void ReverseRun(Span<RowSlot> run)
    {
        run.Reverse();
        foreach (ref RowSlot slot in run)
        {
            slot.Reversal ^= Placing.Reversed;
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void Reinsert(Span<RowSlot> slots, int from, int to)
    {
        RowSlot moving = slots[from];
        for (int way = Math.Sign(to - from); from != to; from += way)
        {
            slots[from] = slots[from + way];
        }

        slots[to] = moving with { Gap = 0 };
    }

    [MethodImpl(Jit.Hot)]
    private int Near(int slot)
    {
        int reach = Math.Min(count - 1, RandomReach());
        int low = Math.Max(0, slot - reach);
        int other = low + random.Below(Math.Min(count - 1, slot + reach) - low);
        return Math.Min(count - 1, other >= slot ? other + 1 : other);
    }

    /// <summary>Most often a few slots, less often many, and now and then the whole sequence.</summary>
    private int RandomReach()
    {
        if (random.Chance(0.6f))
        {
            return 5;
        }

        return random.Chance(0.6f) ? 15 : count;
    }

    private void ShiftRun(Span<RowSlot> slots, int low, int high)
    {
        int split = low + 1 + random.Below(high - low);
        slots[low..split].Reverse();
        slots[split..(high + 1)].Reverse();
        slots[low..(high + 1)].Reverse();
    }

    /// <summary>
    /// Closes a gap, widens or narrows it, or brings the module abreast of another; and perhaps leaves the rest of its
    /// row in place.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Regap(Span<RowSlot> slots, int first, int second)
    {
        first = random.Chance(0.25f) ? Math.Min(count - 1, random.Below(3)) : first;
        (int module, int row, float gap, _, _) = slots[first];
        int other = slots[second].Module;
        float shift = random.Below(4) switch
        {
            0 => -gap,
            1 => layout.MeanPitch * random.Signed() * random.Fraction(),
            _ => layout.StartOf(other) - layout.StartOf(module)
                + ((layout.VariantOf(slots[second]).Pitch - layout.VariantOf(slots[first]).Pitch) / 2),
        };
        slots[first].Gap = Math.Max(0, gap + shift);
        for (int k = random.Chance(0.5f) ? count : first + 1; k < count; k++)
        {
            if (slots[k].Row == row && slots[k].Gap > 0)
            {
                slots[k].Gap = Math.Max(0, slots[k].Gap - (slots[first].Gap - gap));
                break;
            }
        }
    }

    /// <summary>
    /// From one slot on, gives each module the row that is shorter so far. Everything then stays about where the
    /// sequence has it.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Deal(Span<RowSlot> slots, int from)
    {
        float lead = 0;
        for (int k = 0; k < slots.Length; k++)
        {
            ref RowSlot slot = ref slots[k];
            int allowed = allowedRows[slot.Module];
            if (k >= from)
            {
                // A gap at the start is one row's head start over the other, and stays with its row.
                int shorterRow = lead > 0 ? 1 : 0;
                int freeChoice = k < 2 && slot.Gap > 0 ? slot.Row : shorterRow;
                slot.Row = allowed == HullLimits.EitherRow ? freeChoice : allowed >> 1;
            }

            lead += (1 - (2 * slot.Row)) * (layout.VariantOf(slot).Pitch + slot.Gap);
        }
    }

    [MethodImpl(Jit.Hot)]
    public void KeepSides(Span<RowSlot> slots)
    {
        foreach (ref RowSlot slot in hasGivenSides ? slots : [])
        {
            slot.Row = allowedRows[slot.Module] == HullLimits.EitherRow ? slot.Row : allowedRows[slot.Module] >> 1;
        }
    }
}
