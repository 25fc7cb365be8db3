using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>Cools a sequence of berths. The price of breaking a rule rises while rules are broken, and falls while they hold.</summary>
internal sealed class HullAnnealer
{
    private const int MovesPerStage = 200;

    /// <summary>The first and last temperature, in costs of moving a typical module by its own length.</summary>
    private const float Hot = 0.5f, Cold = 0.002f;

    private readonly HullModel model;
    private readonly SoftHull layout;
    private readonly HullMoves moves;
    private readonly Dice dice;
    private readonly double movesPerStep;

    /// <summary>What moving a typical module by a metre costs.</summary>
    private readonly float force;
    private readonly float pitch;
    private Berth[] berths;
    private Berth[] trial;

    public HullAnnealer(HullModel model, Weights weights, Dice dice)
    {
        (this.model, this.dice) = (model, dice);
        layout = new SoftHull(model, weights);
        moves = new HullMoves(model, layout, dice);
        (berths, trial) = (new Berth[model.Count], new Berth[model.Count]);
        double pulls = ((2 * weights.Pipe * model.Trunks.Sum(trunk => trunk.Rate)) + (weights.Area * model.AreaRate * 2 * model.Widths.Max())) / model.Count;
        force = pulls > 0 ? (float)pulls : 1;
        pitch = layout.Pitches.ToArray().Average();
        movesPerStep = 1e6 / (150 + (13 * model.Count) + (2 * model.Limits.Tethers.Length));
    }

    /// <summary>Returns the best plan seen; it may break rules if none seen kept them.</summary>
    public HullPlan Anneal(long steps, SearchRun run)
    {
        moves.Scatter(berths);
        layout.Strictness = force;
        Reprice();
        (HullPlan? best, double least) = (null, double.PositiveInfinity);
        foreach (double done in run.Stages(steps * movesPerStep / MovesPerStage, MovesPerStage / movesPerStep))
        {
            float heat = force * pitch * Hot * MathF.Pow(Cold / Hot, (float)done);
            for (int move = 0; move < MovesPerStage && model.Count > 1; move++)
            {
                berths.CopyTo(trial.AsSpan());
                moves.Change(trial);
                if (dice.Accepts(layout.Try(trial), heat))
                {
                    layout.Keep();
                    (berths, trial) = (trial, berths);
                    moves.Tidy(berths);
                    if (done > 0.3 && layout.Energy < least && Keeps())
                    {
                        (best, least) = (layout.Plan(), layout.Energy - (1e-4 * heat));
                    }
                }
            }

            Reprice();
            layout.Strictness = Math.Clamp(layout.Strictness * (Keeps() ? 0.97f : 1.05f), 0.1f * force, 1e3f * force);
            Reprice();
        }

        return best ?? layout.Plan();
    }

    /// <summary>A small breach is left to the flow network, which slides the modules to mend it.</summary>
    private bool Keeps() => layout.Breach < 0.01f * pitch;

    private void Reprice()
    {
        layout.Try(berths);
        layout.Keep();
    }
}
