using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment.Annealing;

/// <summary>
/// Cools soft layouts until they have almost no overlaps. Each item's price of overlap is steered so that its overlap
/// follows a shrinking allowance, which suits a light pump and a 900 t vessel alike. A long run cools many layouts
/// side by side and lets the cheap ones replace the dear (population annealing), because the large items settle early
/// and a single layout would be stuck with wherever they did.
/// </summary>
internal sealed class EquipmentAnnealer
{
    /// <summary>The first and last temperature, in costs of moving a typical item by its own size.</summary>
    private const float Hot = 0.4f, Cold = 0.06f;

    /// <summary>The first and last allowance of overlap, in sizes of a typical item.</summary>
    private const float Loose = 0.15f, Tight = 0.006f;

    /// <summary>How much harder than thermal balance would the population is selected.</summary>
    private const float Greed = 3;

    private readonly ModuleModel model;
    private readonly SoftLimits limits;
    private readonly SoftModule layout;
    private readonly EquipmentMoves moves;
    private readonly Dice dice;
    private readonly float[] overlaps;
    private readonly Forces forces;
    private Melt melt;

    /// <summary>The prices of overlap when the last cooling ended.</summary>
    private float[] prices = [];

    public EquipmentAnnealer(ModuleModel model, SoftLimits limits, Dice dice)
    {
        (this.model, this.limits, this.dice) = (model, limits, dice);
        layout = new SoftModule(model, limits);
        moves = new EquipmentMoves(model, limits, layout, dice);
        melt = Melt.All(model.Count);
        overlaps = new float[model.Count];
        forces = Forces.Of(model, limits.ItemSize);
    }

    /// <summary>From 1 up: raises temperatures and prices of overlap together, so that fitting matters more and cost less.</summary>
    public float Strictness { get; set; } = 1;

    public double StepsPerSweep(Melt free) => free.Items.Length * (60 + model.Count + (8.0 * model.Limits.Separations.Count / model.Count)) / 50_000;

    /// <summary>Returns the layouts that are left at the end, cheapest first. They are still warm: <see cref="Quench"/> them.</summary>
    /// <param name="start">Null begins with the items scattered.</param>
    /// <param name="from">How far into the cooling to begin, from 0 to 1.</param>
    public IEnumerable<SoftSpot[]> Anneal(Arrangement? start, Melt free, float from, long sweeps, SearchRun run)
    {
        melt = free;
        int size = (int)Math.Max(1, (0.75 * Math.Sqrt((double)sweeps / free.Items.Length)) - 4);
        var population = new Population<SoftSpot>(size, () => start is null ? moves.Scattered() : [.. start.Spots.Select(SoftSpot.Of)], dice);
        for (int item = 0; item < model.Count; item++)
        {
            layout.Stiffen(item, (melt.Has(item) ? 1 : 3) * Force(from));
        }

        int perStage = (int)Math.Clamp(sweeps / size / 300, 1, 30);
        double stages = (double)sweeps / size / perStage;
        float steer = MathF.Exp((float)Math.Clamp(30 / stages, 0.02, 0.3)), warmer = Heat(from);
        foreach (double done in run.Stages(stages, size * perStage * StepsPerSweep(melt)))
        {
            float cooled = from + ((float)done * (1 - from)), heat = Heat(cooled);
            for (int member = 0; member < size; member++)
            {
                population.Energies[member] = Shake(population[member], heat, perStage, 1f / size);
            }

            Stiffen(limits.ItemSize * Loose * MathF.Pow(Tight / Loose, cooled), steer, 1 / steer, Force(cooled));
            population.Select(Greed * ((1 / heat) - (1 / warmer)));
            warmer = heat;
        }

        prices = [.. Enumerable.Range(0, model.Count).Select(layout.StiffnessOf)];
        return population.CheapestFirst();
    }

    /// <summary>Freezes a layout while prices only rise. Each further result has had longer to force what still overlaps elsewhere.</summary>
    public IEnumerable<Arrangement> Quench(SoftSpot[] spots, int sweepsEach, SearchRun run)
    {
        const int Stages = 30;
        for (int item = 0; item < model.Count; item++)
        {
            layout.Stiffen(item, prices[item]);
        }

        for (int pass = 0; pass == 0 || !run.IsOver; pass++)
        {
            foreach (double done in run.Stages(Stages, sweepsEach * StepsPerSweep(melt)))
            {
                Shake(spots, Heat(1) * MathF.Pow(0.1f, (float)done), sweepsEach, 1);
                Stiffen(1e-3f * limits.ItemSize, pass == 0 ? 1.12f : 1.25f, 1.02f, Force(1));
            }

            yield return new Arrangement([.. spots.Select(spot => spot.ToSpot())]);
        }
    }

    /// <summary>Crowding counts most early on, when it is settled which items share a deck.</summary>
    private float Force(float cooled) => Strictness * forces.Pull * MathF.Pow(Math.Max(1, 0.6f * forces.Crowding / forces.Pull), 1 - (cooled / 2));

    private float Heat(float cooled) => Force(cooled) * limits.ItemSize * Hot * MathF.Pow(Cold / Hot, cooled);

    /// <summary>Sweeps one layout, notes its overlaps, and returns its energy.</summary>
    private float Shake(SoftSpot[] spots, float heat, int sweeps, float share)
    {
        for (int item = 0; item < spots.Length; item++)
        {
            layout.Put(item, spots[item]);
        }

        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            moves.Sweep(melt, heat, Math.Min(heat, 0.6f * Heat(1)));
        }

        layout.Spots.CopyTo(spots);
        float energy = layout.CostWithoutOverlaps();
        for (int item = 0; item < spots.Length; item++)
        {
            float own = layout.Overlaps(item) / 2;
            overlaps[item] += share * own;
            energy += own;
        }

        return energy;
    }

    private void Stiffen(float allowance, float ifOver, float ifWithin, float force)
    {
        for (int item = 0; item < model.Count; item++)
        {
            float price = layout.StiffnessOf(item);
            layout.Stiffen(item,
                Math.Clamp(price * (overlaps[item] > price * allowance ? ifOver : ifWithin), (melt.Has(item) ? 0.4f : 2) * force, 1e6f * force));
            overlaps[item] = 0;
        }
    }
}
