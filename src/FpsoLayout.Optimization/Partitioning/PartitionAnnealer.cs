namespace FpsoLayout.Optimization.Partitioning;

/// <summary>A partition within its limits, and its cost in a <see cref="PartitionProblem"/>.</summary>
internal sealed record Partition(int[] Homes, double Cost);

/// <summary>
/// One thread's annealing. A module may go beyond its limits at a price of its own, which rises while it does and
/// falls while it does not, so the search works along the edge of what is allowed however tight that is.
/// </summary>
internal sealed class PartitionAnnealer
{
    /// <summary>Temperatures are in typical edges.</summary>
    public const double Cold = 0.03;

    private const int WorkPerStep = 250_000;
    private const double PriceRise = 1.05;

    /// <summary>A rise of more than this many temperatures is never taken.</summary>
    private const double CutoffRise = 12;

    private readonly PartitionProblem problem;
    private readonly SearchRun run;
    private readonly Assignment state;
    private readonly Exchanges exchanges;
    private readonly double[] prices;
    private readonly int[] best;
    private double bestCost;
    private long work;

    public PartitionAnnealer(PartitionProblem problem, SearchRun run, SeededRandom random)
    {
        (this.problem, this.run, Random) = (problem, run, random);
        state = new Assignment(problem);
        exchanges = new Exchanges(problem, state, random);
        (prices, best) = (new double[problem.ModuleCount], new int[problem.GroupCount]);
    }

    public SeededRandom Random { get; }

    /// <summary>Null if the homes break a limit.</summary>
    public Partition? Checked(int[] homes)
    {
        state.Load(homes);
        return state.Overloaded == 0 ? new Partition(homes, state.Cost) : null;
    }

    /// <summary>
    /// Rearranges what the region's modules hold, and returns the best valid state that it meets, if any.
    /// </summary>
    public Partition? Anneal(int[] homes, int[] region, double hot, int sweeps)
    {
        Begin(homes, region, problem.TypicalEdge);

        // It cools faster if the run would end first. The second half, at the final temperature, is only for getting
        // back within the limits.
        double spentBefore = run.Spent, cooled = 0;
        for (int sweep = 0; cooled < 1 || (state.Overloaded > 0 && sweep < 2 * sweeps); sweep++)
        {
            double hurried = sweep % 8 == 0 ? (run.Spent - spentBefore) / (0.8 * (1 - spentBefore)) : 0;
            cooled = Math.Min(1, Math.Max(cooled + (1.0 / sweeps), hurried));
            if (!Sweep(problem.TypicalEdge * hot * Math.Pow(Cold / hot, cooled), byPipes: true))
            {
                break;
            }

            double overloadedShare = cooled < 1 ? Math.Min(0.3, 1.5 / region.Length) : 0;
            Reprice(region, overloadedShare, problem.TypicalEdge);
        }

        return Finish(region);
    }

    /// <summary>Looks only for a state within the limits, whatever it cuts.</summary>
    public Partition? Pack(int[] homes, int[] region, int sweeps)
    {
        Begin(homes, region, 1);
        for (int sweep = 0; sweep < sweeps && double.IsInfinity(bestCost); sweep++)
        {
            if (!Sweep(temperature: 0.1 * Math.Pow(0.001, sweep / (double)sweeps), byPipes: false))
            {
                break;
            }

            Reprice(region, overloadedShare: 0.3, unit: 1);
        }

        return Finish(region);
    }

    private void Begin(int[] homes, int[] region, double price)
    {
        state.Load(homes);
        exchanges.Confine(region);
        Array.Fill(prices, price);
        homes.CopyTo(best, 0);
        bestCost = state.Overloaded == 0 ? state.Cost : double.PositiveInfinity;
    }

    /// <summary>One proposal for each group, and whether the run goes on.</summary>
    private bool Sweep(double temperature, bool byPipes)
    {
        int moves = exchanges.Pool.Length;
        for (int move = 0; move < moves; move++)
        {
            if (exchanges.Propose(byPipes, out int from, out int to))
            {
                Decide(from, to, byPipes ? state.Change : 0, temperature);
            }
        }

        work += (moves + 1L) * problem.WorkPerMove;
        (long steps, work) = Math.DivRem(work, WorkPerStep);
        return moves > 0 && (steps == 0 || run.Step((int)steps));
    }

    private void Decide(int from, int to, double change, double temperature)
    {
        // Most proposals fail on their pipes alone, which spares adding up the loads.
        double rise = change - (prices[from] * state.Excess(from)) - (prices[to] * state.Excess(to));
        if (rise < CutoffRise * temperature)
        {
            rise += (prices[from] * state.ExcessAfter(from)) + (prices[to] * state.ExcessAfter(to));
        }

        if (Random.Accepts((float)(rise / temperature), 1))
        {
            Keep();
        }
        else
        {
            state.Undo();
        }
    }

    private void Keep()
    {
        state.Keep();
        if (state.Overloaded == 0 && state.Cost < bestCost - problem.Noise)
        {
            bestCost = state.Cost;
            foreach (int group in exchanges.Pool)
            {
                best[group] = state.Homes[group];
            }
        }
    }

    /// <param name="overloadedShare">Of the time, at which a module's price stays level.</param>
    private void Reprice(int[] region, double overloadedShare, double unit)
    {
        double fall = Math.Pow(PriceRise, -overloadedShare / (1 - overloadedShare));
        foreach (int module in region)
        {
            double factor = state.Excess(module) > 0 ? PriceRise : fall;
            prices[module] = Math.Clamp(prices[module] * factor, 0.05 * unit, 1e4 * unit);
        }
    }

    private Partition? Finish(int[] region)
    {
        if (double.IsInfinity(bestCost))
        {
            return null;
        }

        state.Load(best);
        Descent.Run(problem, state, region);
        return Checked(state.Copy());
    }
}
