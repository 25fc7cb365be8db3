namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// Parallel tempering (Hukushima and Nemoto, 1996): soft layouts are held at fixed points of the cooling, and
/// neighbours on that ladder change places by the Metropolis rule. A layout that has settled badly drifts up to where
/// its large items move again, which one cooling never allows. The layouts are kept from one call to the next.
/// </summary>
internal sealed class Tempering(EquipmentAnnealer annealer, Neighbourhood everything, SeededRandom random)
{
    /// <summary>How far into the cooling the ladder's two ends are.</summary>
    public const float Coldest = 0.9f;
    private const float Warmest = 0.2f;

    /// <summary>How many layouts a call hands out.</summary>
    public const int Samples = 40;

    private const int RungCount = 10, SweepsPerStage = 5;

    /// <summary>Penalties find their level in the first stages, and then barely move, to keep the balance.</summary>
    private const int SettlingStages = 100;
    private const float SettlingRate = 1.05f, SettledRate = 1.005f;

    private readonly Rung[] rungs =
    [
        .. Enumerable.Range(0, RungCount)
            .Select(k => annealer.NewRung(float.Lerp(Warmest, Coldest, k / (RungCount - 1f)))),
    ];

    private long stage;

    /// <summary>Goes on for this many sweeps in all, and hands out the coldest layout at even intervals.</summary>
    public IEnumerable<Arrangement> Run(long sweeps, SearchRun run)
    {
        int sweepsEach = RungCount * SweepsPerStage, handedOut = 0;
        double stepsEach = sweepsEach * annealer.StepsPerSweep(everything);
        foreach (double done in run.Schedule((double)sweeps / sweepsEach, stepsEach))
        {
            foreach (Rung rung in rungs)
            {
                annealer.Hold(rung, everything, SweepsPerStage, stage < SettlingStages ? SettlingRate : SettledRate);
            }

            for (int k = (int)(stage++ % 2); k + 1 < RungCount; k += 2)
            {
                TryExchange(rungs[k], rungs[k + 1]);
            }

            if (done * (Samples + 1) >= handedOut + 1)
            {
                handedOut++;
                yield return new Arrangement([.. rungs[^1].Spots.Select(spot => spot.ToSpot())]);
            }
        }
    }

    private void TryExchange(Rung warmer, Rung colder)
    {
        float Rise(Rung rung, SoftSpot[] other) => annealer.Energy(other, rung) - annealer.Energy(rung.Spots, rung);

        if (random.Accepts(Rise(warmer, colder.Spots) + Rise(colder, warmer.Spots), 1))
        {
            (warmer.Spots, colder.Spots) = (colder.Spots, warmer.Spots);
        }
    }
}
