using System.Runtime.CompilerServices;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>The random changes that annealing tries on a sequence of berths, which is in the order of where the modules begin.</summary>
internal sealed class HullMoves(HullModel model, SoftHull layout, Dice dice)
{
    private readonly int count = model.Count;
    private readonly int[] allowedRows = model.Limits.AllowedRows;
    private readonly float meanPitch = (float)Grid.Metres((long)Enumerable.Range(0, model.Count).Average(model.Pitch));

    public void Scatter(Span<Berth> berths)
    {
        for (int k = 0; k < count; k++)
        {
            int other = dice.Below(k + 1);
            berths[k] = berths[other];
            berths[other] = new Berth(k, 0, 0);
        }

        Deal(berths, 0);
    }

    [MethodImpl(Jit.Hot)]
    public void Change(Span<Berth> berths)
    {
        int first = dice.Below(count), second = Near(first), roll = dice.Below(100);
        (int low, int high) = (Math.Min(first, second), Math.Max(first, second));
        switch (roll)
        {
            case < 35:
                (berths[first].Module, berths[second].Module) = (berths[second].Module, berths[first].Module);
                break;
            case < 65:
                Reinsert(berths, first, second);
                berths[second].Row ^= dice.Chance(0.3f) ? 1 : 0;
                break;
            case < 72:
                berths[low..(high + 1)].Reverse();
                break;
            case < 78:
                ShiftRun(berths, low, high);
                break;
            case < 88:
                // Some modules change rows: two, all between them, or all from the first on.
                for (int k = low; k <= (roll < 81 ? count - 1 : high); k += roll < 85 ? 1 : Math.Max(1, high - low))
                {
                    berths[k].Row ^= 1;
                }

                KeepSides(berths);
                return;
            default:
                Regap(berths, first, second);
                return;
        }

        if (dice.Chance(0.5f))
        {
            Deal(berths, low);
        }
        else
        {
            KeepSides(berths);
        }
    }

    /// <summary>Puts a kept sequence back in order. Within each row it is in order already.</summary>
    [MethodImpl(Jit.Hot)]
    public void Tidy(Span<Berth> berths)
    {
        for (int k = 1; k < count; k++)
        {
            for (int j = k; j > 0 && layout.StartOf(berths[j - 1].Module) > layout.StartOf(berths[j].Module); j--)
            {
                (berths[j - 1], berths[j]) = (berths[j], berths[j - 1]);
            }
        }

        // A gap before both rows only shifts the whole.
        int other = 1;
        while (other < count && berths[other].Row == berths[0].Row)
        {
            other++;
        }

        if (!model.Limits.IsAnchored && other < count && berths[0].Gap > 0)
        {
            (berths[other].Gap, berths[0].Gap) = (Math.Max(0, berths[other].Gap - berths[0].Gap), 0);
            layout.Try(berths);
            layout.Keep();
        }
    }

    private static void Reinsert(Span<Berth> berths, int from, int to)
    {
        Berth moving = berths[from];
        for (int way = Math.Sign(to - from); from != to; from += way)
        {
            berths[from] = berths[from + way];
        }

        berths[to] = moving with { Gap = 0 };
    }

    private int Near(int berth)
    {
        int reach = Math.Min(count - 1, dice.Chance(0.6f) ? 5 : dice.Chance(0.6f) ? 15 : count), low = Math.Max(0, berth - reach);
        int other = low + dice.Below(Math.Min(count - 1, berth + reach) - low);
        return Math.Min(count - 1, other >= berth ? other + 1 : other);
    }

    private void ShiftRun(Span<Berth> berths, int low, int high)
    {
        int split = low + 1 + dice.Below(high - low);
        berths[low..split].Reverse();
        berths[split..(high + 1)].Reverse();
        berths[low..(high + 1)].Reverse();
    }

    /// <summary>Closes a gap, widens or narrows it, or brings the module abreast of another; and perhaps leaves the rest of its row in place.</summary>
    private void Regap(Span<Berth> berths, int first, int second)
    {
        first = dice.Chance(0.25f) ? Math.Min(count - 1, dice.Below(3)) : first;
        (int module, int row, float gap) = berths[first];
        int other = berths[second].Module;
        float shift = dice.Below(4) switch
        {
            0 => -gap,
            1 => meanPitch * dice.Signed() * dice.Fraction(),
            _ => layout.StartOf(other) - layout.StartOf(module) + ((layout.Pitches[other] - layout.Pitches[module]) / 2),
        };
        berths[first].Gap = Math.Max(0, gap + shift);
        for (int k = dice.Chance(0.5f) ? count : first + 1; k < count; k++)
        {
            if (berths[k].Row == row && berths[k].Gap > 0)
            {
                berths[k].Gap = Math.Max(0, berths[k].Gap - (berths[first].Gap - gap));
                break;
            }
        }
    }

    /// <summary>From one berth on, gives each module the row that is shorter so far. Everything then stays about where the sequence has it.</summary>
    [MethodImpl(Jit.Hot)]
    private void Deal(Span<Berth> berths, int from)
    {
        ReadOnlySpan<float> pitches = layout.Pitches;
        float lead = 0;
        for (int k = 0; k < berths.Length; k++)
        {
            ref Berth berth = ref berths[k];
            int allowed = allowedRows[berth.Module];
            if (k >= from)
            {
                // A gap at the start is one row's head start over the other, and stays with its row.
                berth.Row = allowed != HullLimits.EitherRow ? allowed >> 1 : k < 2 && berth.Gap > 0 ? berth.Row : lead > 0 ? 1 : 0;
            }

            lead += (1 - (2 * berth.Row)) * (pitches[berth.Module] + berth.Gap);
        }
    }

    private void KeepSides(Span<Berth> berths)
    {
        foreach (ref Berth berth in model.Limits.IsUnruled ? [] : berths)
        {
            berth.Row = allowedRows[berth.Module] == HullLimits.EitherRow ? berth.Row : allowedRows[berth.Module] >> 1;
        }
    }
}
