namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// The heuristic. It anneals the whole plant, then anneals a few piped modules at a time until that stops paying.
/// What happens inside such a region leaves the rest of the cut alone, so threads share one partition and the work
/// grows only with the plant.
/// </summary>
internal sealed class PartitionSearch(PartitionProblem problem, SearchRun run)
{
    /// <summary>Starting temperatures, in typical edges. Each region draws its own, from warm to hot.</summary>
    private const double Warm = 0.3, Hot = 1.3;

    private const int PlantSweeps = 2000, RegionSweeps = 400;
    private const int LargestRegion = 6;

    /// <summary>A descent ends when this many regions per module have been annealed in vain.</summary>
    private const int Patience = 8;

    /// <summary>The search ends when this many descents have met the best cost.</summary>
    private const int Confirmations = 4;

    /// <summary>
    /// It also ends after some descents in a row that do not better it: fewer in a large plant, where a fresh start
    /// is worse somewhere whenever it is better elsewhere.
    /// </summary>
    private readonly int mostInVain = Math.Min(12, 1500 / Math.Max(1, problem.GroupCount));

    private readonly PartitionAnnealer[] annealers =
    [
        .. Enumerable.Range(0, run.Threads)
            .Select(thread => new PartitionAnnealer(problem, run, new SeededRandom(run.Seed, thread))),
    ];

    private readonly int[] everywhere = [.. Enumerable.Range(0, problem.ModuleCount)];
    private readonly Lock gate = new();
    private double leastCut = double.PositiveInfinity;

    public int[] FirstHomes(IReadOnlyDictionary<int, int> known) => FirstFit.Homes(problem, known);

    /// <summary>Null if the homes break a limit.</summary>
    public Partition? Checked(int[] homes) => annealers[0].Checked(homes);

    /// <summary>A partition within the limits, as near to these homes as comes easily.</summary>
    /// <param name="effort">Multiplies the work spent before giving up.</param>
    public Partition? Repair(int[] homes, int effort)
    {
        Partition? found = Checked(homes)
            ?? annealers[0].Anneal(homes, everywhere, PartitionAnnealer.Cold, RegionSweeps);
        for (int sweeps = RegionSweeps; found is null && sweeps <= effort * RegionSweeps && !run.IsOver; sweeps *= 2)
        {
            found = BestOfThreads(annealer => annealer.Pack(homes, everywhere, sweeps));
        }

        return found;
    }

    /// <summary>Descends from fresh starts until they agree or stop finding better.</summary>
    public Partition Explore(Partition first)
    {
        Partition best = Reported(first);
        for (int met = 0, inVain = 0; met < Confirmations && inVain <= mostInVain && !IsDone(best); inVain++)
        {
            Partition? annealed = BestOfThreads(annealer => annealer.Anneal(first.Homes, everywhere, Hot, PlantSweeps));
            Partition found = Improve(annealed ?? best);
            if (IsCheaper(found, best))
            {
                (best, met, inVain) = (found, 0, 0);
            }

            met += IsCheaper(best, found) ? 0 : 1;
        }

        return best;
    }

    /// <summary>Anneals the whole plant once, from a temperature in typical edges.</summary>
    public Partition Anneal(Partition start, double hot) =>
        annealers[0].Anneal(start.Homes, everywhere, hot, PlantSweeps) ?? start;

    /// <summary>Anneals regions until that stops paying.</summary>
    public Partition Improve(Partition start)
    {
        Partition shared = Reported(start);
        int inVain = 0;
        Workers.Run(annealers.Length, thread =>
        {
            PartitionAnnealer annealer = annealers[thread];
            while (Interlocked.Increment(ref inVain) <= Patience * problem.ModuleCount)
            {
                Partition before = Volatile.Read(ref shared);
                if (IsDone(before))
                {
                    break;
                }

                double hot = Warm * Math.Pow(Hot / Warm, annealer.Random.Fraction());
                int[] region = Region(before.Homes, annealer.Random);
                Partition? after = annealer.Anneal(before.Homes, region, hot, RegionSweeps);
                if (after is null || !IsCheaper(after, before))
                {
                    continue;
                }

                lock (gate)
                {
                    // Another thread may have moved on meanwhile, but usually elsewhere, and then both savings stand.
                    int[] merged = WithChanges(shared.Homes, before.Homes, after.Homes);
                    Partition next = annealer.Checked(merged) is { } both && both.Cost < after.Cost ? both : after;
                    if (IsCheaper(next, shared))
                    {
                        shared = Reported(next);
                        inVain = 0;
                    }
                }
            }
        });
        return shared;
    }

    /// <summary>The homes, but for the groups that moved from before to after.</summary>
    private static int[] WithChanges(int[] homes, int[] before, int[] after) =>
        [.. homes.Select((home, group) => after[group] == before[group] ? home : after[group])];

    private bool IsCheaper(Partition partition, Partition other) => partition.Cost < other.Cost - problem.Noise;

    private bool IsDone(Partition partition) => partition.Cost == 0 || run.IsOver;

    /// <summary>
    /// A few modules, most of them reached along cut pipes, and now and then any other, which may have room to spare.
    /// </summary>
    private int[] Region(int[] homes, SeededRandom random)
    {
        int size = Math.Min(problem.ModuleCount, 2 + random.Below(LargestRegion - 1));
        List<int> region = [homes[random.Below(homes.Length)]];
        double[] pull = new double[problem.ModuleCount];
        while (region.Count < size)
        {
            int newest = region[^1];
            for (int group = Array.IndexOf(homes, newest); group >= 0; group = Array.IndexOf(homes, newest, group + 1))
            {
                foreach (Edge edge in problem.EdgesOf[group])
                {
                    pull[edge.To < homes.Length ? homes[edge.To] : edge.To - homes.Length] += edge.Cost;
                }
            }

            // The largest of weight over an exponential variate is a draw in proportion to weight.
            bool isBlind = random.Below(6) == 0;
            double Weight(int module) => isBlind ? 1 : pull[module] + problem.Noise;
            double Exponential() => Math.Log(1 / (1.0 - random.Fraction()));
            region.Add(everywhere.Except(region).MaxBy(module => Weight(module) / Exponential()));
        }

        return [.. region];
    }

    private Partition Reported(Partition partition)
    {
        double cut = problem.Graph.Cut(partition.Homes);
        if (cut < leastCut)
        {
            run.Report(leastCut = cut, problem.Graph.FixedCut);
        }

        return partition;
    }

    private Partition? BestOfThreads(Func<PartitionAnnealer, Partition?> search)
    {
        var found = new Partition?[annealers.Length];
        Workers.Run(annealers.Length, thread => found[thread] = search(annealers[thread]));
        return found.MinBy(partition => partition?.Cost ?? double.PositiveInfinity);
    }
}
