using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// Cools a soft layout until it has almost no overlaps. Each item's price of overlap is steered so that its overlap
/// follows a shrinking allowance, which suits a light pump and a 900 t vessel alike.
/// </summary>
internal sealed class EquipmentAnnealer
{
    private static readonly float Hot = (float)Tune.Get("HOT", 0.5), Cold = (float)Tune.Get("COLD", 0.03);
    private static readonly float LooseStart = (float)Tune.Get("O0", 0.2), LooseEnd = (float)Tune.Get("O1", 0.02), Softest = (float)Tune.Get("SOFT", 0.2);
    private static readonly float Steer = (float)Tune.Get("STEER", 30), Quench = (float)Tune.Get("QUENCH", 0.1);

    private readonly ModuleModel model;
    private readonly SoftLimits limits;
    private readonly SoftModule layout;
    private readonly EquipmentMoves moves;

    /// <summary>What moving a typical item by a metre costs.</summary>
    private readonly float force;

    public EquipmentAnnealer(ModuleModel model, SoftLimits limits, Dice dice)
    {
        (this.model, this.limits) = (model, limits);
        layout = new SoftModule(model, limits);
        moves = new EquipmentMoves(model, limits, layout, dice);
        double lifts = model.Support.Select(costs => costs.Length > 1 ? Math.Abs(costs[1] - costs[0]) : 0).Order().ElementAt(model.Count / 2);
        double pulls = (((2 * model.Links.Sum(link => link.Rate)) + model.LengthRate) / model.Count) + (0.1 * lifts / limits.ItemSize);
        force = pulls > 0 ? (float)pulls : 1;
        SweepsPerStep = 60_000.0 / (model.Count * (30 + (model.Count / 2) + (4.0 * model.Limits.Separations.Count / model.Count)));
    }

    public double SweepsPerStep { get; }

    /// <summary>Scales the allowance of overlap. A tight module needs less.</summary>
    public float Leniency { get; set; } = 1;

    /// <param name="start">Null begins with the items scattered.</param>
    /// <param name="from">How far into the cooling to begin, from 0 to 1.</param>
    public Arrangement Anneal(Arrangement? start, float from, long sweeps, SearchRun run)
    {
        if (start is null)
        {
            moves.Scatter();
        }

        for (int item = 0; item < model.Count; item++)
        {
            layout.Stiffen(item, force / Leniency);
            if (start?.Spots[item] is { } spot)
            {
                layout.Put(item, limits.Clamped(item, (float)Grid.Metres(spot.X), (float)Grid.Metres(spot.Y), spot.Deck, spot.Pose));
            }
        }

        int perStage = (int)Math.Clamp(sweeps / 300, 1, 16);
        double stages = (double)sweeps / perStage;
        float steer = MathF.Exp((float)Math.Clamp(Steer / stages, 0.02, 0.3));
        foreach (double done in run.Stages(stages, perStage / SweepsPerStep))
        {
            float cooled = from + ((float)done * (1 + Quench - from)), quenched = Math.Max(0, cooled - 1) / Quench;
            float heat = force * limits.ItemSize * Hot * MathF.Pow(Cold / Hot, cooled) * MathF.Pow(0.1f, quenched);
            for (int sweep = 0; sweep < perStage; sweep++)
            {
                moves.Sweep(heat);
            }

            Stiffen(Leniency * limits.ItemSize * LooseStart * MathF.Pow(LooseEnd / LooseStart, cooled) * MathF.Pow(0.03f, quenched), steer);
        }

        return layout.ToArrangement();
    }

    private void Stiffen(float allowance, float steer)
    {
        for (int item = 0; item < model.Count; item++)
        {
            float price = layout.StiffnessOf(item);
            bool tooDeep = layout.Overlaps(item) > 2 * price * allowance;
            layout.Stiffen(item, Math.Clamp(tooDeep ? price * steer : price / steer, Softest * force, 1e4f * force));
        }
    }
}
