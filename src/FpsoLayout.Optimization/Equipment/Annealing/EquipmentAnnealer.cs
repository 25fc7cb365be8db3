namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// Cools soft layouts until they have almost no overlaps. Each item's penalty is steered so that its overlap follows a
/// shrinking allowance, which suits a light pump and a 900 t vessel alike. A longer run cools many layouts side by side
/// and lets the cheap ones replace the dear (population annealing), because the large items settle early and a single
/// layout would be stuck with wherever they did.
/// </summary>
internal sealed class EquipmentAnnealer
{
    /// <summary>The first and last temperature, in costs of moving a typical item by its own size.</summary>
    private const float Hot = 0.4f, Cold = 0.06f;

    /// <summary>The first and last allowance of overlap, in sizes of a typical item.</summary>
    private const float Loose = 0.15f, Tight = 0.006f;

    /// <summary>How much harder than thermal balance would the population is selected.</summary>
    private const float SelectionPressure = 3;

    private readonly EquipmentProblem problem;
    private readonly SoftLimits limits;
    private readonly SoftLayout layout;
    private readonly EquipmentMoves moves;
    private readonly SeededRandom random;
    private readonly CostScale scale;

    /// <summary>
    /// By item: what it has paid in penalties since they were last steered, on average over the population.
    /// </summary>
    private readonly float[] paid;
    private Neighbourhood free;

    /// <summary>The penalties when the last cooling ended.</summary>
    private float[] lastPenalties = [];

    public EquipmentAnnealer(EquipmentProblem problem, SeededRandom random)
    {
        (this.problem, this.random) = (problem, random);
        limits = new SoftLimits(problem);
        layout = new SoftLayout(problem, limits);
        moves = new EquipmentMoves(problem, limits, layout, random);
        free = Neighbourhood.All(problem.Count);
        paid = new float[problem.Count];
        scale = CostScale.Of(problem, limits.ItemSize);
    }

    /// <summary>
    /// From 1 up: raises temperatures and penalties together, so that fitting matters more and cost less.
    /// </summary>
    public float Strictness { get; set; } = 1;

    public double StepsPerSweep(Neighbourhood part)
    {
        double rulesPerItem = (double)problem.Limits.Separations.Count / problem.Count;
        return part.Items.Length * (60 + problem.Count + (8 * rulesPerItem)) / 50_000;
    }

    /// <summary>
    /// Returns the layouts that are left at the end, cheapest first. They are still warm: <see cref="Quench"/> them.
    /// </summary>
    /// <param name="start">Null begins with the items scattered.</param>
    /// <param name="from">How far into the cooling to begin, from 0 to 1.</param>
    public IEnumerable<SoftSpot[]> Anneal(
        Arrangement? start, Neighbourhood part, float from, long sweeps, SearchRun run)
    {
        free = part;
        int size = (int)Math.Max(1, (0.75 * Math.Sqrt((double)sweeps / free.Items.Length)) - 4);
        SoftSpot[] NewMember() => start is null ? moves.Scattered() : [.. start.Spots.Select(SoftSpot.Of)];
        var population = new Population<SoftSpot>(size, NewMember, random);
        for (int item = 0; item < problem.Count; item++)
        {
            layout.SetPenalty(item, (free.Has(item) ? 1 : 3) * Force(from));
        }

        int sweepsPerStage = (int)Math.Clamp(sweeps / size / 300, 1, 30);
        double stages = (double)sweeps / size / sweepsPerStage;
        float steering = MathF.Exp((float)Math.Clamp(30 / stages, 0.02, 0.3));
        float warmer = Temperature(from);
        foreach (double done in run.Schedule(stages, size * sweepsPerStage * StepsPerSweep(free)))
        {
            float cooled = from + ((float)done * (1 - from));
            float temperature = Temperature(cooled);
            layout.GravityPenalty = GravityPenalty(cooled);
            for (int member = 0; member < size; member++)
            {
                population.Energies[member] = Sweep(population[member], temperature, sweepsPerStage, 1f / size);
            }

            SteerPenalties(Allowance(cooled), steering, 1 / steering, Force(cooled));
            population.Select(SelectionPressure * ((1 / temperature) - (1 / warmer)));
            warmer = temperature;
        }

        lastPenalties = [.. Enumerable.Range(0, problem.Count).Select(layout.PenaltyOf)];
        return population.CheapestFirst();
    }

    /// <summary>
    /// Freezes a layout while penalties only rise. Each further result has had longer to part what still overlaps.
    /// </summary>
    public IEnumerable<Arrangement> Quench(SoftSpot[] spots, int sweepsEach, SearchRun run)
    {
        const int Stages = 30;
        SetPenalties(lastPenalties);
        for (int pass = 0; pass == 0 || !run.IsOver; pass++)
        {
            layout.GravityPenalty = Force(1) * problem.Count * (1 + (3 * pass));
            foreach (double done in run.Schedule(Stages, sweepsEach * StepsPerSweep(free)))
            {
                Sweep(spots, Temperature(1) * MathF.Pow(0.1f, (float)done), sweepsEach, 1);
                SteerPenalties(1e-3f * limits.ItemSize, pass == 0 ? 1.12f : 1.25f, 1.02f, Force(1));
            }

            yield return new Arrangement([.. spots.Select(spot => spot.ToSpot())])
            {
                Length = Grid.Of(layout.ForwardEnd),
            };
        }
    }

    public Rung NewRung(float cooled) =>
        new(cooled, [.. Enumerable.Repeat(Force(cooled), problem.Count)], moves.Scattered()) { Stride = moves.Stride };

    /// <summary>Sweeps a rung's layout without cooling it, and steers the rung's penalties by this factor.</summary>
    public void Hold(Rung rung, Neighbourhood part, int sweeps, float steering)
    {
        (free, moves.Stride) = (part, rung.Stride);
        TakePenaltiesOf(rung);
        Sweep(rung.Spots, Temperature(rung.Cooled), sweeps, 1);
        SteerPenalties(Allowance(rung.Cooled), steering, 1 / steering, Force(rung.Cooled));
        rung.Stride = moves.Stride;
        for (int item = 0; item < problem.Count; item++)
        {
            rung.Penalties[item] = layout.PenaltyOf(item);
        }
    }

    /// <summary>A layout's cost with a rung's penalties, in that rung's temperatures.</summary>
    public float Energy(SoftSpot[] spots, Rung rung)
    {
        TakePenaltiesOf(rung);
        float temperature = Temperature(rung.Cooled);
        return Sweep(spots, temperature, sweeps: 0, share: 0) / temperature;
    }

    private void TakePenaltiesOf(Rung rung)
    {
        SetPenalties(rung.Penalties);
        layout.GravityPenalty = GravityPenalty(rung.Cooled);
    }

    private void SetPenalties(float[] byItem)
    {
        for (int item = 0; item < problem.Count; item++)
        {
            layout.SetPenalty(item, byItem[item]);
        }
    }

    private float Allowance(float cooled) => limits.ItemSize * Loose * MathF.Pow(Tight / Loose, cooled);

    private float GravityPenalty(float cooled) => Force(cooled) * problem.Count * cooled;

    /// <summary>Crowding counts most early on, when it is settled which items share a deck.</summary>
    private float Force(float cooled)
    {
        float crowding = Math.Max(1, 0.6f * scale.Crowding / scale.Distance);
        return Strictness * scale.Distance * MathF.Pow(crowding, 1 - (cooled / 2));
    }

    private float Temperature(float cooled) => Force(cooled) * limits.ItemSize * Hot * MathF.Pow(Cold / Hot, cooled);

    /// <summary>Sweeps one layout, notes what its items pay in penalties, and returns its energy.</summary>
    private float Sweep(SoftSpot[] spots, float temperature, int sweeps, float share)
    {
        for (int item = 0; item < spots.Length; item++)
        {
            layout.Put(item, spots[item]);
        }

        float restTemperature = Math.Min(temperature, 0.6f * Temperature(1));
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            moves.Sweep(free, temperature, restTemperature);
        }

        layout.Spots.CopyTo(spots);
        float energy = layout.CostWithoutPenalties();
        for (int item = 0; item < spots.Length; item++)
        {
            float own = layout.PenaltyShare(item);
            paid[item] += share * own;
            energy += own;
        }

        return energy;
    }

    private void SteerPenalties(float allowance, float ifOver, float ifWithin, float force)
    {
        for (int item = 0; item < problem.Count; item++)
        {
            float penalty = layout.PenaltyOf(item);
            float least = (free.Has(item) ? 0.4f : 2) * force;
            penalty *= paid[item] > penalty * allowance ? ifOver : ifWithin;
            layout.SetPenalty(item, Math.Clamp(penalty, least, 1e6f * force));
            paid[item] = 0;
        }
    }
}
