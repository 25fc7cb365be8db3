using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FpsoLayout.Optimization.Equipment.Annealing.Lanes;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// Cools soft layouts until they have almost no overlaps. Each item's penalty is steered so that its overlap follows a
/// shrinking allowance, which suits a light pump and a 900 t vessel alike. The layouts cool side by side and the cheap
/// ones replace the dear (population annealing), because the large items settle early and a single layout would be
/// stuck with wherever they did.
/// </summary>
internal sealed class EquipmentAnnealer
{
    /// <summary>The first and last temperature, in costs of moving a typical item by its own size.</summary>
    private const float Hot = 0.3f, Cold = 0.035f;

    /// <summary>The first and last allowance of overlap, in sizes of a typical item.</summary>
    private const float Loose = 0.3f, Tight = 0.01f;

    /// <summary>How much harder than thermal balance would the population is selected.</summary>
    private const float SelectionPressure = 3;

    /// <summary>For each item of a large module: with fewer, all lanes work on one layout.</summary>
    private const int SweepsToSpare = 60;

    private readonly EquipmentProblem problem;
    private readonly SoftLimits limits;
    private readonly SoftLayout layout;
    private readonly EquipmentMoves moves;
    private readonly SeededRandom random;
    private readonly CostScale scale;

    /// <summary>By item: what it has paid in penalties since they were last steered.</summary>
    private readonly Floats[] paid;
    private Neighbourhood free;

    public EquipmentAnnealer(EquipmentProblem problem, SeededRandom random)
    {
        (this.problem, this.random) = (problem, random);
        limits = new SoftLimits(problem);
        layout = new SoftLayout(problem, limits);
        moves = new EquipmentMoves(limits, layout, random);
        free = Neighbourhood.All(problem.Count);
        paid = new Floats[problem.Count];
        scale = CostScale.Of(problem, limits.ItemSize);
    }

    /// <summary>
    /// From 1 up: raises temperatures and penalties together, so that fitting matters more and cost less.
    /// </summary>
    public float Strictness { get; set; } = 1;

    /// <summary>Of eight layouts.</summary>
    public static double StepsPerSweep(EquipmentProblem problem, Neighbourhood part)
    {
        double rulesPerItem = (double)problem.Limits.Separations.Count / problem.Count;
        double pipesPerItem = (double)problem.Costs.Pipes.Count / problem.Count;
        return part.Items.Length * (250 + (2.2 * problem.Count) + (35 * pipesPerItem) + (50 * rulesPerItem)) / 1e5;
    }

    /// <summary>Cools layouts, and keeps the eight cheapest. They are still warm: <see cref="Quench"/> them.</summary>
    /// <param name="start">Null begins with the items scattered.</param>
    /// <param name="from">How far into the cooling to begin, from 0 to 1.</param>
    /// <param name="fills">Whether it takes just as long as the run, however many sweeps that turns out to be.</param>
    [MethodImpl(Jit.Hot)]
    public void Anneal(
        Arrangement? start, Neighbourhood part, float from, long sweeps, SearchRun run, bool fills = false)
    {
        free = part;
        layout.IsInUnison =
            layout.Boxes.AreMany && part.Items.Length == problem.Count && sweeps < SweepsToSpare * problem.Count;
        int members = layout.IsInUnison ? 1 : Count;

        // Lanes that have drifted apart meet more of a large module.
        double slowness = layout.IsInUnison ? 1 : Math.Clamp(part.Items.Length / 35.0, 1, 4);
        sweeps = (long)(sweeps / slowness);
        double sweepsPerItem = (double)sweeps / free.Items.Length;
        int teams = layout.IsInUnison ? 1 : (int)Math.Max(1, 0.25f * Math.Sqrt(sweepsPerItem));

        // A short cooling does best with eight tries of its own.
        double pressure = Math.Min(SelectionPressure, sweepsPerItem / 25);
        var population = new Population<SoftSpot>(teams * members, Starts.Of(problem, limits, start, random), random);
        for (int item = 0; item < problem.Count; item++)
        {
            layout.SetPenalty(item, Each((free.Has(item) ? 1 : 3) * Force(from)));
        }

        int sweepsPerStage = (int)Math.Clamp(sweeps / teams / 150, 2, 30);
        double stages = (double)sweeps / teams / sweepsPerStage;
        float steering = MathF.Exp((float)Math.Clamp(30 / stages, 0.02, 0.4));
        float warmer = Temperature(from);
        double stepsEach = teams * sweepsPerStage * slowness * StepsPerSweep(problem, free);
        foreach (double done in run.Schedule(fills ? double.PositiveInfinity : stages, stepsEach))
        {
            float cooled = from + ((float)done * (1 - from)), temperature = Temperature(cooled);
            layout.GravityPenalty = Force(cooled) * problem.Count * cooled;
            for (int first = 0; first < teams * members; first += members)
            {
                layout.Load(population.Members(first, members));
                Floats energies = Sweep(temperature, sweepsPerStage) + layout.CostWithoutPenalties();
                layout.Store(population.Members(first, members));
                for (int lane = 0; lane < members; lane++)
                {
                    population.Energies[first + lane] = energies[lane];
                }
            }

            // All pay the same penalties, or their energies could not be compared.
            for (int item = 0; item < paid.Length; item++)
            {
                paid[item] = Each(Vector256.Sum(paid[item]) / (teams * Count));
            }

            SteerPenalties(Allowance(cooled), steering, 1 / steering, Force(cooled));
            population.Select(pressure * ((1 / temperature) - (1 / warmer)));
            warmer = temperature;
        }

        layout.Load([.. population.CheapestFirst().Take(members)]);
        layout.IsInUnison = false;
    }

    /// <summary>
    /// Freezes the layouts while penalties only rise, and returns them, cheapest first. A further pass has longer to
    /// part what still overlaps.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public Arrangement[] Quench(int pass, int sweepsEach, SearchRun run)
    {
        const int Stages = 20;
        layout.GravityPenalty = Force(1) * problem.Count * (1 + (3 * pass));
        Floats penalties = default;
        foreach (double done in run.Unhurried().Schedule(Stages, sweepsEach * StepsPerSweep(problem, free)))
        {
            penalties = Sweep(Temperature(1) * MathF.Pow(0.15f, (float)done), sweepsEach);
            SteerPenalties(1e-3f * limits.ItemSize, pass == 0 ? 1.2f : 1.3f, 1.03f, Force(1));
        }

        Floats energies = penalties + layout.CostWithoutPenalties(), ends = layout.EndsWithout(-1).Forward;
        Arrangement In(int lane) => new([.. layout.Spots.Take(problem.Count).Select(at => at[lane].ToSpot())])
        {
            Length = Grid.Of(ends[lane]),
        };

        return [.. Enumerable.Range(0, Count).OrderBy(lane => energies[lane]).Select(In)];
    }

    private float Allowance(float cooled) => limits.ItemSize * Loose * MathF.Pow(Tight / Loose, cooled);

    /// <summary>Crowding counts most early on, when it is settled which items share a deck.</summary>
    private float Force(float cooled)
    {
        float crowding = Math.Max(1, 0.6f * scale.Crowding / scale.Distance);
        return Strictness * scale.Distance * MathF.Pow(crowding, 1 - (cooled / 2));
    }

    private float Temperature(float cooled) => Force(cooled) * limits.ItemSize * Hot * MathF.Pow(Cold / Hot, cooled);

    /// <summary>Sweeps the layouts, notes what their items then pay in penalties, and returns the sums.</summary>
    [MethodImpl(Jit.Hot)]
    private Floats Sweep(float temperature, int sweeps)
    {
        float restTemperature = Math.Min(temperature, Temperature(1));
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            moves.Sweep(free, temperature, restTemperature);
        }

        Floats sum = default;
        for (int item = 0; item < paid.Length; item++)
        {
            Floats own = layout.PenaltyShare(item);
            (paid[item], sum) = (paid[item] + own, sum + own);
        }

        return sum;
    }

    [MethodImpl(Jit.Hot)]
    private void SteerPenalties(float allowance, float ifOver, float ifWithin, float force)
    {
        for (int item = 0; item < problem.Count; item++)
        {
            Floats penalty = layout.PenaltyOf(item), least = Each((free.Has(item) ? 0.4f : 2) * force);
            penalty *= Where(Less(penalty * allowance, paid[item]), Each(ifOver), Each(ifWithin));
            layout.SetPenalty(item, Min(Max(penalty, least), Each(1e6f * force)));
            paid[item] = default;
        }
    }
}
