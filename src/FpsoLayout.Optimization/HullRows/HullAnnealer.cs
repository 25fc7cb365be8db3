namespace FpsoLayout.Optimization.HullRows;

/// <summary>
/// Cools a sequence of slots. The penalty for breaking a rule rises while rules are broken, and falls while they hold.
/// </summary>
internal sealed class HullAnnealer
{
    private const int MovesPerStage = 200;

    /// <summary>The first and last temperature, in costs of moving a typical module by its own length.</summary>
    private const float Hot = 0.5f, Cold = 0.002f;

    private readonly HullProblem problem;
    private readonly SoftHull layout;
    private readonly HullMoves moves;
    private readonly SeededRandom random;
    private readonly double movesPerStep;

    /// <summary>What moving a typical module by a metre costs.</summary>
    private readonly float force;
    private readonly float pitch;
    private RowSlot[] slots;
    private RowSlot[] trial;

    /// <param name="looseness">See <see cref="SoftHull"/>.</param>
    public HullAnnealer(HullProblem problem, HullWeights weights, SeededRandom random, float looseness = 0)
    {
        (this.problem, this.random) = (problem, random);
        layout = new SoftHull(problem, weights, looseness);
        moves = new HullMoves(problem, layout, random);
        (slots, trial) = (new RowSlot[problem.Count], new RowSlot[problem.Count]);
        double pipes = 2 * weights.Pipe * problem.Pipes.Sum(pipe => pipe.Rate);
        double area = weights.Area * problem.AreaRate * 2 * problem.Widths.Max();
        force = pipes + area > 0 ? (float)((pipes + area) / problem.Count) : 1;
        pitch = layout.Pitches.ToArray().Average();
        int workOnPipes = problem.IsPlain ? 0 : 3 * problem.Pipes.Length;
        (int offsets, int spacings) = (problem.Limits.Offsets.Length, problem.Limits.Spacings.Length);
        int workOnShip = problem.Hull.HasFixtures() ? 5 * (offsets + spacings) : 0;
        movesPerStep = 1e6 / (150 + (13 * problem.Count) + (2 * offsets) + workOnPipes + workOnShip);
    }

    /// <summary>The metres by which the plan returned last breaks the rules.</summary>
    public double Breach { get; private set; }

    /// <summary>Returns the best plan seen; it may break rules if none seen kept them.</summary>
    public HullPlan Anneal(long steps, SearchRun run)
    {
        moves.Scatter(slots);
        layout.Penalty = force;
        Reprice();
        (HullPlan? best, double least) = (null, double.PositiveInfinity);
        foreach (double done in run.Schedule(steps * movesPerStep / MovesPerStage, MovesPerStage / movesPerStep))
        {
            float temperature = force * pitch * Hot * MathF.Pow(Cold / Hot, (float)done);
            for (int move = 0; move < MovesPerStage && problem.Count > 1; move++)
            {
                if (TryMove(temperature) && done > 0.3 && layout.Energy < least && KeepsRules())
                {
                    best = layout.Plan();
                    least = layout.Energy - (1e-4 * temperature);
                    Breach = layout.Breach;
                }
            }

            Reprice();
            layout.Penalty = Math.Clamp(layout.Penalty * (KeepsRules() ? 0.97f : 1.05f), 0.1f * force, 1e3f * force);
            Reprice();
        }

        Breach = best is null ? layout.Breach : Breach;
        return best ?? layout.Plan();
    }

    private bool TryMove(float temperature)
    {
        slots.CopyTo(trial.AsSpan());
        moves.Change(trial);
        if (!random.Accepts(layout.Try(trial), temperature))
        {
            return false;
        }

        layout.Keep();
        (slots, trial) = (trial, slots);
        moves.Tidy(slots);
        return true;
    }

    /// <summary>A small breach is left to the flow, which slides the modules to mend it.</summary>
    private bool KeepsRules() => layout.Breach < 0.01f * pitch;

    private void Reprice()
    {
        layout.Try(slots);
        layout.Keep();
    }
}
