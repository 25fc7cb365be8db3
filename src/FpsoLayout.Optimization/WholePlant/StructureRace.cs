namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// Chooses a plant's structure (its partition and its order on the hull) by successive halving. Every entrant gets the
/// same quick work, so that none is favoured for having been polished. Quick layouts differ by as much as structures
/// do, so the best few then get longer rounds.
/// </summary>
/// <param name="regrouping">Null if no item has a choice of module.</param>
/// <param name="randoms">One for each thread.</param>
internal sealed class StructureRace(
    PlantIndex index, Regrouping? regrouping, BestPlant best, SeededRandom[] randoms, SearchRun run)
{
    /// <summary>Of the race: for finding entrants.</summary>
    private const double EntryShare = 0.6;

    /// <summary>For each item, in the search for an entrant's partition.</summary>
    private const double PartitionSteps = 1;

    /// <summary>The hottest that a partition is annealed from, in typical edges.</summary>
    private const double Hot = 1.5;

    /// <summary>Entries close when this many for each module have failed to take the lead.</summary>
    private const int Patience = 4;

    private const float LeastLooseness = 0.6f;

    /// <summary>How many entrants go on to the heats, and how many times longer each heat is than the last.</summary>
    private const int Finalists = 4, HeatGrowth = 3;

    private readonly Lock gate = new();

    /// <summary>Cheapest first.</summary>
    private JudgedPlant[] entrants = [];
    private int inVain;

    public void Run(JudgedPlant first)
    {
        entrants = [first];
        Workers.Run(randoms.Length, thread => FindEntrants(randoms[thread]));

        double stepsPerItem = HeatGrowth * Relayout.QuickSteps;
        while (entrants.Length > 1 && !run.IsOver && !best.IsFinal)
        {
            RunHeat(stepsPerItem);
            entrants = entrants[..((entrants.Length + 1) / 2)];
            stepsPerItem *= HeatGrowth;
        }
    }

    private void FindEntrants(SeededRandom random)
    {
        int mostInVain = Patience * index.Project.Modules.Count;
        double forOrder = Math.Pow(index.Project.Modules.Count, 2);
        long steps = (long)Math.Max(Math.Max(20, forOrder), PartitionSteps * index.Project.Equipment.Count);
        while (Interlocked.Increment(ref inVain) <= mostInVain && run.Spent < EntryShare && !best.IsFinal)
        {
            SearchRun trial = run.Part(1, threads: 1).AtMost(steps) with { Seed = random.Below(int.MaxValue) };
            Layout? other = OtherStructure(entrants[0].Layout, random, trial);
            run.Step(1 + (int)trial.StepsTaken);
            Enter(other is null ? null : PlantRound.Settled(index, other, [random], run));
        }
    }

    private void Enter(JudgedPlant? plant)
    {
        if (plant is null)
        {
            return;
        }

        best.Offer(plant);
        lock (gate)
        {
            inVain = entrants is [var leader, ..] && !plant.IsCheaperThan(leader) ? inVain : 0;
            entrants = [.. entrants.Append(plant).OrderBy(entrant => entrant.Objective).Take(Finalists)];
        }
    }

    private void RunHeat(double stepsPerItem)
    {
        Workers.Run(Math.Min(randoms.Length, entrants.Length), thread =>
        {
            for (int k = thread; k < entrants.Length; k += randoms.Length)
            {
                JudgedPlant? longer = PlantRound.Run(index, entrants[k].Layout, stepsPerItem, [randoms[thread]], run);
                entrants[k] = JudgedPlant.Better(entrants[k], longer)!;
                best.Offer(longer);
            }
        });
        entrants = [.. entrants.OrderBy(entrant => entrant.Objective)];
    }

    /// <summary>Null if the change that was drawn gives no new structure.</summary>
    private Layout? OtherStructure(Layout draft, SeededRandom random, SearchRun trial)
    {
        int[] occupied = index.Occupied(draft);
        int available = index.Project.Modules.Count(module => module.IsLaidOut);
        float idleShare = 1 - ((float)occupied.Length / Math.Max(1, available));
        if (regrouping is not null && random.Chance(Math.Clamp(2 * idleShare, 0.1f, 0.5f)))
        {
            int spread = occupied.Length + random.Below(3 + (occupied.Length / 2));
            return regrouping.SpreadOver(draft, Math.Clamp(spread, 1, available), trial);
        }

        if (index.Project.Hull is null || occupied.Length == 0)
        {
            return null;
        }

        bool reordersOften = occupied.Length <= 4 || index.Project.Hull.HasFixtures();
        if (regrouping is not null && (!reordersOften || random.Chance(0.5f)))
        {
            Layout? annealed = regrouping.Annealed(draft, hot: (Hot * random.Fraction()) + 0.1, trial);
            return annealed is { IsPartitionOnly: true } ? annealed : null;
        }

        // The nozzles suit the order that the plant
        // has, and would lead back to that if they counted in full.
        if (occupied.Length > 4)
        {
            float looseness = float.Lerp(LeastLooseness, 1, random.Fraction());
            long steps = draft.Modules.Count * draft.Modules.Count / 5;
            return new HullOrder(index, random, trial).Annealed(draft, steps, from: null, looseness).Draft;
        }

        var moves = new PlantMoves(index, null, null, random, trial);
        for (int count = 1 + random.Below(3); count > 0; count--)
        {
            draft = moves.Displace(draft, occupied[random.Below(occupied.Length)]).Draft;
        }

        return draft;
    }
}
