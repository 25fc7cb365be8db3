using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.HullRows.Annealing;

/// <summary>
/// Cools a sequence of slots. The penalty for breaking a rule rises while rules are broken, and falls while they hold.
/// </summary>
internal sealed class HullAnnealer(SoftHull layout, SeededRandom random)
{
    private const int MovesPerStage = 100;

    /// <summary>The first and last temperature, in costs of moving a typical module by its own length.</summary>
    private const float Hot = 0.4f, ColdWhenBare = 0.002f, ColdWithEquipment = 0.01f;

    /// <summary>With fewer moves than this for each pair of modules, a melted sequence would not sort itself.</summary>
    private const double MovesPerPairToMelt = 40;

    private readonly HullMoves moves = new(layout, random);
    private RowSlot[] slots = new RowSlot[layout.Count], trial = new RowSlot[layout.Count];

    /// <summary>The metres by which the sequence returned last breaks the rules.</summary>
    public double Breach => layout.Breach;

    /// <summary>
    /// Begins afresh, and returns the best sequence seen; it may break rules if none seen kept them. A hull too large
    /// for its steps begins cooler, with piped modules near one another.
    /// </summary>
    public (Variant Variant, double X)[] Anneal(long steps, SearchRun run)
    {
        double plenty = steps * layout.MovesPerStep / (MovesPerPairToMelt * layout.Count * layout.Count);
        bool melts = plenty >= 1 || layout.Count < 30;
        IEnumerable<int> shuffled = Enumerable.Range(0, layout.Count).OrderBy(_ => random.Fraction());
        moves.LineUp(melts ? [.. shuffled] : Trains.Order(layout.Count, layout.Pipes, random), slots);
        return Cool(melts ? 0 : 0.25f, steps, run);
    }

    /// <summary>The same from a sequence, so far into the cooling.</summary>
    public (Variant Variant, double X)[] Anneal(RowSlot[] start, float from, long steps, SearchRun run)
    {
        start.CopyTo(slots.AsSpan());
        moves.KeepSides(slots);
        layout.Penalty = 1e3f * layout.Force;
        Reprice();

        // A gap that only repeats what a limit demands would keep the module from following when that eases.
        for (int k = 0; k < slots.Length; k++)
        {
            slots.CopyTo(trial.AsSpan());
            trial[k].Gap = 0;
            TryTrial(leeway: 1e-6f * (float)layout.Energy);
        }

        return Cool(from, steps, run);
    }

    [MethodImpl(Jit.Hot)]
    private (Variant Variant, double X)[] Cool(float from, long steps, SearchRun run)
    {
        (float force, float cold) = (layout.Force, layout.HasEquipment ? ColdWithEquipment : ColdWhenBare);
        layout.Penalty = from > 0 ? 3 * force : force;
        Reprice();
        RowSlot[] best = [.. slots];
        double least = KeepsRules() ? layout.Energy : double.PositiveInfinity;
        double stages = steps * layout.MovesPerStep / MovesPerStage;
        float steering = MathF.Exp((float)Math.Clamp(15 / stages, 0.03, 0.3));
        foreach (double done in run.Schedule(stages, MovesPerStage / layout.MovesPerStep))
        {
            float cooled = float.Lerp(from, 1, (float)done);
            float temperature = force * layout.MeanPitch * Hot * MathF.Pow(cold / Hot, cooled);
            for (int move = 0; move < MovesPerStage; move++)
            {
                slots.CopyTo(trial.AsSpan());
                moves.Change(trial);
                if (TryTrial(random.Leeway(temperature)))
                {
                    if (layout.Energy < least && KeepsRules())
                    {
                        slots.CopyTo(best.AsSpan());
                        least = layout.Energy - (1e-4 * temperature);
                    }

                    moves.Tidy(slots);
                }
            }

            Reprice();
            float change = KeepsRules() ? 1 / MathF.Sqrt(steering) : steering;
            layout.Penalty = Math.Clamp(layout.Penalty * change, 0.1f * force, 1e3f * force);
            Reprice();
        }

        return layout.Place(double.IsFinite(least) ? best : slots);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTrial(float leeway)
    {
        if (layout.Try(trial) > leeway)
        {
            return false;
        }

        layout.Keep();
        (slots, trial) = (trial, slots);
        return true;
    }

    private bool KeepsRules() => layout.Breach < SoftBerths.Near;

    private void Reprice()
    {
        layout.Try(slots);
        layout.Keep();
    }
}
